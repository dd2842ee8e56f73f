package analysis

import (
	"cmp"
	"slices"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// outlineDepth is how deep an outline nests.
const outlineDepth = 16

// Entry is a variable or a function in an outline.
type Entry struct {
	Name string
	// Detail is a function's signature or a variable's last value.
	Detail         string
	IsFunction     bool
	Span, NameSpan source.Span
	Children       []Entry
}

// Outline lists what the file defines, with what each function defines inside it.
// The run gives the values, and may be nil.
func (d *Document) Outline(run *Run) []Entry {
	t := d.tree
	within := map[syntax.Node][]symbol{}
	for id := range d.names.Bindings {
		s := symbol{d, scope.ID(id)}
		if decl := s.binding().Decl; t.Kind(decl) == syntax.Target || s.firstFunction() != 0 && t.FunctionName(s.firstFunction()) == decl {
			owner := t.Root()
			if s.binding().Kind != scope.Global {
				owner = d.routineAround(decl).node
			}
			within[owner] = append(within[owner], s)
		}
	}
	var list func(owner syntax.Node, depth int) []Entry
	list = func(owner syntax.Node, depth int) []Entry {
		entries := make([]Entry, 0, len(within[owner]))
		for _, s := range within[owner] {
			decl := s.binding().Decl
			entry := Entry{Name: s.spelling(), Span: t.Span(t.Parent(decl)), NameSpan: t.Span(decl)}
			if fn := s.firstFunction(); fn != 0 {
				if entry.IsFunction, entry.Detail = true, d.signature(fn); depth < outlineDepth && fn != owner {
					entry.Children = list(fn, depth+1)
				}
			} else if run != nil {
				entry.Detail = d.brief(run.lastValue(s.id))
			}
			entries = append(entries, entry)
		}
		slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
		return entries
	}
	return list(t.Root(), 0)
}

// lastValue is what a variable held last, if the trace tells.
func (r *Run) lastValue(id scope.ID) (eval.Value, bool) {
	b := &r.names.Bindings[id]
	if b.Kind == scope.Global {
		return r.result.Global(r.module, id)
	}
	if record := r.result.Record(r.valueNode(b.Decl)); record != nil && b.Writes == 1 {
		return record.Last, record.Count > 0
	}
	return eval.Value{}, false
}

// brief is a value to set beside a name; empty if there is none.
func (d *Document) brief(v eval.Value, ok bool) string {
	if !ok {
		return ""
	}
	return "= " + diag.OneLine(d.style().Preview(v, hintWidth))
}

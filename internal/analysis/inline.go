package analysis

import (
	"slices"
	"strings"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// mostInlined is the most uses of a variable that can be inlined.
const mostInlined = 100

// inline puts a variable's formula in place of all its uses, and removes its assignment.
func (r *Run) inline(name syntax.Node, importers Importers) diag.Fix {
	t := r.tree
	s := symbol{r.Document, r.names.ID(name)}
	b := s.binding()
	assign, value := t.Parent(b.Decl), r.names.Value(s.id)
	if !t.Kind(name).IsName() || t.Kind(b.Decl) != syntax.Target || value == 0 || b.Reads == 0 || b.Reads > mostInlined || !r.isMovable(assign) {
		return diag.Fix{}
	}
	edits := []source.Edit{{Span: r.removal(assign)}}
	for use := range r.names.Uses(s.id) {
		if use == b.Decl {
			continue
		}
		if !r.canTake(use, assign) {
			return diag.Fix{}
		}
		text, ok := r.fitted(use, t.Text(value))
		if !ok {
			return diag.Fix{}
		}
		edits = append(edits, source.Edit{Span: t.Span(use), Text: text})
	}
	if !r.staysApart(assign, edits) || slices.ContainsFunc(r.users(s, importers)[1:], func(user *Document) bool { return len(user.mentions(s)) > 0 }) {
		return diag.Fix{}
	}
	return diag.Fix{Title: "Inline " + diag.Quote(s.spelling()), Edits: edits}
}

// staysApart reports whether the other statements are still as many after the edits. Where only
// their shape parts them, one that now starts with a bracket or an operator would join the one before.
func (d *Document) staysApart(removed syntax.Node, edits []source.Edit) bool {
	if d.tree.Grammar.Separator != syntax.Juxtaposed || d.tree.Parent(removed) != d.tree.Root() {
		return true
	}
	return len(d.edited(map[string][]source.Edit{d.ID: edits}).statements()) == len(d.statements())-1
}

// isMovable reports whether an assignment can go, and its value be computed later instead, any number of times.
func (r *Run) isMovable(assign syntax.Node) bool {
	t := r.tree
	block, value := t.Parent(assign), t.Body(assign)
	if !r.isStatement(assign) || assign == t.Body(block) || !r.isEditable(assign) || r.Language.Semantics.Echo == eval.EchoEverything {
		return false
	}
	// An error would move, and a function would lose its identity.
	v, ran := r.result.Once(assign)
	if record := r.result.Record(assign); record != nil {
		v, ran = record.Last, record.Count > 0
	}
	if ran && (!v.Known() || v.Kind() == eval.Function) || r.fails(assign) || r.makesFunction(value) {
		return false
	}
	e := r.effectsOf(value)
	for read := range e.reads {
		if read.Document == r.Document && r.changesAfter(read, assign) {
			return false
		}
	}
	return e.pure
}

// makesFunction reports whether n has a function that is not just handed to a built-in.
func (d *Document) makesFunction(n syntax.Node) bool {
	t := d.tree
	for child := range t.Subtree(n) {
		if call := t.Parent(child); t.Kind(child) == syntax.Lambda && (t.Kind(call) != syntax.Call || d.symbolOf(t.Child(call, 0)).builtin() == nil) {
			return true
		}
	}
	return false
}

func (d *Document) changesAfter(s symbol, n syntax.Node) bool {
	for use := range d.names.Uses(s.id) {
		if use > n && d.tree.Kind(use) != syntax.Name {
			return true
		}
	}
	return s.binding().Shared || s.id == 0
}

// canTake reports whether an assignment is sure to have run before a use, and its formula means the same there.
func (d *Document) canTake(use, assign syntax.Node) bool {
	t := d.tree
	// A closure may outlive the pass or the call that it was made in.
	outlives := t.Repeater(assign) != 0 && d.enclosingFunction(use) != d.enclosingFunction(assign)
	if use < assign || !t.Within(use, t.Parent(assign)) || outlives || !d.isEditable(use) {
		return false
	}
	meanings := map[string]symbol{}
	for n := range t.Subtree(t.Body(assign)) {
		if t.Kind(n) == syntax.Name && !t.Within(d.names.Of(n).Scope, assign) && !d.names.InFunctions(n) {
			meanings[t.NameOf(n)] = d.symbolOf(n)
		}
	}
	for name, meant := range meanings {
		if spelled, _ := t.Lookup(name); d.hides(spelled, meant, use, assign) {
			return false
		}
	}
	return true
}

// hides reports whether a name that means one thing in an assignment could mean another at a later use.
func (d *Document) hides(spelled syntax.Symbol, meant symbol, use, assign syntax.Node) bool {
	t := d.tree
	for id := range d.names.Bindings {
		b := &d.names.Bindings[id]
		if b.Symbol == spelled && !b.InFunctions && b.Kind >= scope.Global && (symbol{d, scope.ID(id)}) != meant && t.Within(use, b.Scope) &&
			(b.Decl > assign || !t.Within(assign, b.Scope)) {
			return true
		}
	}
	return !meant.isOwn() && len(d.imports) > 0 && d.imports[len(d.imports)-1].statement > assign
}

// removal is the text to delete with a statement: its semicolon, and its line if nothing else is there.
func (d *Document) removal(statement syntax.Node) source.Span {
	t := d.tree
	span := t.Span(statement)
	if next := t.Token(t.TokenFrom(span.End)); next.Kind == syntax.Semicolon {
		span.End = int(next.End)
	}
	line := d.File.Line(span.End)
	rest := d.File.Text[span.End:d.File.LineSpan(line).End]
	if d.startsLine(span.Start) && strings.TrimSpace(rest) == "" && line+1 < d.File.LineCount() {
		return source.Span{Start: span.Start - len(d.indentAt(span.Start)), End: d.File.LineSpan(line + 1).Start}
	}
	span.End += len(rest) - len(strings.TrimLeft(rest, " \t"))
	return span
}

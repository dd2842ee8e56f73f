package analysis

import (
	"slices"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// Diagnostics gives all that the text and the run show to be wrong, in the order of the text.
func (r *Run) Diagnostics() []diag.Diagnostic { return r.diagnostics() }

func (r *Run) diagnose() []diag.Diagnostic {
	type key struct {
		span source.Span
		code diag.Code
	}
	list := slices.Clone(r.checks().list)
	seen := map[key]bool{}
	keyOf := func(found diag.Diagnostic) key {
		// An import has one diagnostic, of whatever kind.
		if n := r.tree.Covering(found.Span); r.tree.Kind(r.tree.Parent(n)) == syntax.Import {
			return key{span: found.Span}
		}
		return key{found.Span, found.Code}
	}
	for _, found := range list {
		seen[keyOf(found)] = true
	}
	for _, problem := range r.result.Problems {
		warned := problem.Module == r.module && problem.Code == diag.UndefinedName && seen[key{r.tree.Span(problem.Node), diag.Trap}]
		if problem.Message == "" && !warned {
			continue // Check has it, or an error elsewhere explains it
		}
		if problem.Code == diag.AssertFailed && problem.Module == r.module {
			problem.Message += r.failedComparison(problem.Node)
		}
		found, ok := r.describe(problem)
		explained := found.Code == diag.NotFinite && (seen[key{found.Span, diag.LooseArguments}] || seen[key{found.Span, diag.Trap}])
		if ok && !explained && !seen[keyOf(found)] {
			seen[keyOf(found)] = true
			// The error says what the warning of it would.
			list = slices.DeleteFunc(list, func(other diag.Diagnostic) bool {
				return other.Span == found.Span && other.Code == diag.Trap && found.Code == diag.UndefinedName
			})
			list = append(list, found)
		}
	}
	return capped(append(list, r.neverRan()...))
}

// failedComparison gives the two sides of what an assertion compared, as a sentence.
func (r *Run) failedComparison(call syntax.Node) string {
	t := r.tree
	test := t.Unparen(t.Child(call, 1))
	if t.Kind(test) != syntax.Binary || t.Op(test) < syntax.Equal || t.Op(test) > syntax.GreaterEqual {
		return ""
	}
	a, ranLeft := r.once(t.Child(test, 0))
	b, ranRight := r.once(t.Child(test, 1))
	if !ranLeft || !ranRight || t.Kind(t.Child(test, 0)).IsLiteral() && t.Kind(t.Child(test, 1)).IsLiteral() {
		return ""
	}
	style := r.style()
	style.Tidy = style.Tidy && style.Preview(a, 40) != style.Preview(b, 40)
	return " (`" + diag.OneLine(style.Preview(a, 40)+" "+t.Op(test).String()+" "+style.Preview(b, 40)) + "`)"
}

// describe turns a problem of a run into a diagnostic of the main file. One that arose in another
// file is shown where this file leads to it; false if it is that file's business alone.
func (d *Document) describe(problem eval.Problem) (diag.Diagnostic, bool) {
	in := d.documentOf(problem.Module)
	found := in.explain(problem)
	var entry syntax.Node
	for _, caller := range problem.Callers {
		from := d.documentOf(caller.Module)
		if from == d && entry == 0 && in != d {
			entry = caller.Node
		} else if from.tree.Kind(caller.Node) != syntax.Import && caller != problem.Place {
			found.Related = append(found.Related, from.related(from.tree.Span(caller.Node), "called from "+diag.Quote(from.tree.Text(caller.Node))))
		}
	}
	if in == d {
		return found, true
	}
	if entry == 0 {
		through, _ := d.importLeadingTo(func(other *Document) bool { return other == in })
		entry = through.statement
	}
	if d.tree.Kind(entry) == syntax.Import {
		return d.failedImport(entry, in, found), isError(found) || found.Code == diag.StepLimit
	}
	return diag.Diagnostic{
		Span: d.tree.Span(entry), Code: found.Code, Message: in.locate(found),
		Related: append([]diag.Related{in.related(found.Span, found.Message)}, found.Related...),
	}, true
}

// explain finds the words and the span for a problem in d.
func (d *Document) explain(problem eval.Problem) diag.Diagnostic {
	n := problem.Node
	switch {
	case problem.Code == diag.StepLimit:
		span := d.tree.Span(n)
		span.End = min(span.End, d.File.LineAround(span.Start).End)
		return diag.Diagnostic{Span: span, Code: problem.Code, Message: problem.Message}
	case problem.Message != "":
		return diag.Diagnostic{Span: d.tree.Span(n), Code: problem.Code, Message: problem.Message}
	case problem.Code == diag.Constant:
		return d.assignedConstant(n)
	case problem.Code == diag.ImportClash:
		found, _ := d.clash(n)
		return found
	case problem.Code == diag.ImportMissing:
		found, _ := d.checkImport(d.importAt(n))
		return found
	}
	if d.Language.Lesson != nil {
		if lesson, ok := d.Language.Lesson(d.tree, n); ok {
			return lesson.Diagnostic
		}
	}
	if i := slices.IndexFunc(d.names.Unresolved, func(u scope.Unresolved) bool { return u.Name == n }); i >= 0 {
		return d.undefined(d.names.Unresolved[i], true)
	}
	return d.undefined(scope.Unresolved{Name: n}, true)
}

// neverRan dims the branches, loop bodies and ends of blocks that the run got to and passed by.
func (r *Run) neverRan() []diag.Diagnostic {
	t := r.tree
	f := &findings{}
	dim := func(first, last syntax.Node, message string) {
		if !r.result.Ran(first) && !r.isOpen(first) && r.reached(t.Parent(first)) {
			f.add(diag.Diagnostic{Span: source.Span{Start: t.Span(first).Start, End: t.Span(last).End}, Code: diag.NeverRan, Message: message})
		}
	}
	for _, n := range r.checks().forks {
		if f.full(diag.Hint) {
			break
		}
		switch t.Kind(n) {
		case syntax.If:
			for _, branch := range t.Children(n)[1:] {
				dim(branch, branch, "The run never took this branch.")
			}
		case syntax.While, syntax.For:
			dim(t.Body(n), t.Body(n), "This loop never made a pass.")
		case syntax.Block:
			if i := slices.IndexFunc(t.Children(n), func(s syntax.Node) bool { return !r.result.Ran(s) }); i > 0 {
				dim(t.Child(n, i), t.Body(n), "The run never got here.")
			}
		}
	}
	return f.list
}

// reached reports whether the run started the statement, body or branch that holds n.
func (r *Run) reached(n syntax.Node) bool {
	for n != 0 && !r.isLine(n) {
		n = r.tree.Parent(n)
	}
	return r.result.Ran(n)
}

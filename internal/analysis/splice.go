package analysis

// This file checks that new text reads, where it is put, as one node. It parses the statements
// around the place again, so it needs no knowledge of precedence or of where statements end.

import (
	"slices"

	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// windowLimit is the most bytes that are parsed again for a refactoring.
const windowLimit = 32 << 10

// window is the top-level statement that holds n, with the ones before and after it.
func (d *Document) window(n syntax.Node) source.Span {
	t, all := d.tree, d.statements()
	i, _ := slices.BinarySearch(all, n)
	window := source.Span{Start: t.Span(all[max(i-1, 0)]).Start, End: len(d.File.Text)}
	if i+2 < len(all) {
		window.End = t.Span(all[i+2]).Start
	}
	return window
}

// isEditable reports whether n's statement is sound and small enough to refactor.
func (d *Document) isEditable(n syntax.Node) bool {
	window := d.window(n)
	return window.End-window.Start <= windowLimit && !d.tree.Contains(d.tree.Statement(n), syntax.Bad)
}

// isExpression reports whether n stands where any value could.
func (d *Document) isExpression(n syntax.Node) bool {
	t := d.tree
	switch kind := t.Kind(n); {
	case kind.IsName() && kind != syntax.Name, t.IsCallee(n), kind == syntax.Bind, kind == syntax.Block, kind == syntax.Import,
		t.Kind(t.Parent(n)) == syntax.Import, t.IsDefinition(t.Parent(n)):
		return false
	}
	return !t.Grammar.Has(syntax.Commands) || !d.isStatement(n) && t.Kind(t.Parent(n)) != syntax.If
}

// splices reports whether, after edits near n, the first edit's text (less cut bytes at its end) is one node,
// and no error is new.
func (d *Document) splices(n syntax.Node, cut int, edits ...source.Edit) bool {
	window := d.window(n)
	text := d.File.Slice(window)
	edits = slices.Clone(edits)
	for i := range edits {
		edits[i].Span = source.Span{Start: edits[i].Span.Start - window.Start, End: edits[i].Span.End - window.Start}
	}
	before := syntax.Parse(source.NewFile(text), d.tree.Grammar)
	after := syntax.Parse(source.NewFile(source.Apply(text, edits)), d.tree.Grammar)
	first := edits[0]
	made := exactly(after, source.Span{Start: first.Span.Start, End: first.Span.Start + len(first.Text) - cut})
	if made == 0 || len(after.Errors) > len(before.Errors) {
		return false
	}
	return cut > 0 || after.Root()-(made-after.First(made)) == before.Root()-(n-d.tree.First(n))
}

// fitted is text to stand in place of n, in brackets if it needs them.
func (d *Document) fitted(n syntax.Node, text string) (string, bool) {
	for _, candidate := range []string{text, "(" + text + ")"} {
		if d.splices(n, 0, source.Edit{Span: d.tree.Span(n), Text: candidate}) {
			return candidate, true
		}
	}
	return "", false
}

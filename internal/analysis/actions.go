package analysis

import (
	"strings"

	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// ActionKind says what an action is for.
type ActionKind uint8

// The kinds of action.
const (
	QuickFix ActionKind = iota
	Rewrite
	Extract
	Inline
)

// Action is a change that the user may choose.
type Action struct {
	diag.Fix
	Kind ActionKind
	// Mends is the diagnostic of a quick fix.
	Mends *diag.Diagnostic
}

// Actions lists what can be done at a cursor or to a selection. Without a run, which may be nil,
// there are only quick fixes.
func (d *Document) Actions(selection source.Span, run *Run, importers Importers) []Action {
	var actions []Action
	for _, found := range d.Check() {
		// A fix may be wanted where it goes, such as at the end of the line that lacks a bracket.
		for _, fix := range found.Fixes {
			if found.Span.Meets(selection) || fix.Edits[0].Span.Meets(selection) {
				actions = append(actions, Action{fix, QuickFix, &found})
			}
		}
	}
	if run == nil {
		return actions
	}
	n := d.expressionAt(selection.Start)
	if selection.End > selection.Start {
		n = exactly(d.tree, d.trimmed(selection))
	}
	offer := func(kind ActionKind, fix diag.Fix) {
		if len(fix.Edits) > 0 {
			actions = append(actions, Action{Fix: fix, Kind: kind})
		}
	}
	if n != 0 && d.isEditable(n) {
		offer(Rewrite, run.replaceWithValue(n))
		offer(Inline, run.inline(n, importers))
		if selection.End > selection.Start {
			offer(Extract, run.extract(n))
		}
	}
	offer(Rewrite, run.resultAsComment(selection.Start))
	return actions
}

func (r *Run) replaceWithValue(n syntax.Node) diag.Fix {
	t := r.tree
	if t.Kind(n) == syntax.Target || t.IsCallee(n) {
		n = t.Parent(n)
	}
	if t.Kind(n) == syntax.Assign {
		n = t.Body(n)
	}
	v, ran := r.once(n)
	if !ran || !r.isExpression(n) || r.isSpelledOut(n) || !r.effectsOf(n).pure {
		return diag.Fix{}
	}
	text, ok := r.literal(v)
	if ok {
		text, ok = r.fitted(n, text)
	}
	if !ok {
		return diag.Fix{}
	}
	return diag.Replace("Replace "+diag.Quote(r.subject(n))+" with its value, "+diag.Quote(text), t.Span(n), text)[0]
}

// resultAsComment writes the hint of a line after it, in place of one written earlier.
func (r *Run) resultAsComment(offset int) diag.Fix {
	const mark = "# = "
	t := r.tree
	hints := r.Hints(source.At(offset), 0)
	if len(hints) == 0 || !t.Grammar.Has(syntax.Comments) {
		return diag.Fix{}
	}
	hint := hints[0]
	text := strings.TrimPrefix(strings.TrimPrefix(hint.Label, "= "), "» ")
	if v, ran := r.result.Once(hint.node); ran && !hint.printed {
		text = diag.OneLine(r.style().Preview(v, 200))
	}
	line := r.File.LineAround(offset)
	if text == "?" || int(t.Token(t.TokenFrom(line.End)).Start) < line.End {
		return diag.Fix{}
	}
	start := line.Start + len(strings.TrimRight(r.File.Slice(line), " \t"))
	edit := source.Edit{Span: source.Span{Start: start, End: line.End}, Text: "  " + mark + text}
	if r.inComment(line.End) {
		comment := t.Comments[t.CommentFrom(line.End)]
		if i := strings.Index(r.File.Slice(comment), mark); i >= 0 {
			edit = source.Edit{Span: source.Span{Start: comment.Start + i, End: line.End}, Text: mark + text}
		}
	}
	if r.File.Slice(edit.Span) == edit.Text {
		return diag.Fix{}
	}
	return diag.Fix{Title: "Write the result as a comment", Edits: []source.Edit{edit}}
}

package analysis

import (
	"context"
	"strings"

	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// copyLimit is how many characters of a value can be taken in hand.
const copyLimit = 1 << 20

// Evaluation is the value of a piece of a script.
type Evaluation struct {
	Span source.Span
	// Value is as a hover shows it, and Text as the script would print it.
	Value, Text string
}

// Evaluate gives the value of a selection where it stands, or of the expression at a cursor.
// Where it repeats, that is its last value. The error is a Refusal or the context's.
func (r *Run) Evaluate(ctx context.Context, selection source.Span) (Evaluation, error) {
	t := r.tree
	n := r.expressionAt(selection.Start)
	if selection.End > selection.Start {
		selection = r.trimmed(selection)
		if n = r.selected(selection); n == 0 {
			return r.evaluatePiece(ctx, selection)
		}
	} else if t.IsCallee(n) {
		n = t.Parent(n)
	}
	if n == 0 {
		return Evaluation{}, Refusal("There is no expression here.")
	}
	v, ran := r.once(n)
	if t.Repeater(n) != 0 && !t.Kind(n).IsLiteral() {
		replay, err := r.replay(ctx, r.Document, r.valueNode(n))
		if err != nil {
			return Evaluation{}, err
		}
		if record := replay.Record(r.valueNode(n)); record != nil {
			v, ran = record.Last, record.Count > 0
		}
	}
	switch {
	case ran && v.Known():
		return Evaluation{t.Span(n), r.style().Preview(v, copyLimit), r.style().Printed(v, copyLimit)}, nil
	case ran || r.isOpen(n):
		for _, found := range r.Diagnostics() {
			if isError(found) && t.Span(r.valueNode(n)).Covers(found.Span) {
				return Evaluation{}, Refusal(found.Message)
			}
		}
		return Evaluation{}, refuse("%s is unknown: an error or a limit leaves it open.", diag.Quote(r.subject(n)))
	}
	return Evaluation{}, refuse("%s has no value: the run never computed it.", diag.Quote(r.subject(n)))
}

// trimmed is a span without the space, comments and last semicolon at its ends.
func (d *Document) trimmed(span source.Span) source.Span {
	t := d.tree
	first, last := t.TokenFrom(span.Start), t.TokenFrom(span.End-1)
	for last >= first && (int(t.Token(last).Start) >= span.End || t.Token(last).Kind == syntax.Semicolon) {
		last--
	}
	if last < first {
		return source.At(span.Start)
	}
	return source.Span{Start: int(t.Token(first).Start), End: int(t.Token(last).End)}
}

// exactly is the innermost node with just this span, or 0.
func exactly(t *syntax.Tree, span source.Span) syntax.Node {
	if n := t.Covering(span); t.Span(n) == span && n != t.Root() && span.End > span.Start {
		return n
	}
	return 0
}

// selected is the node that a span is, or the last of the statements that it is; 0 if it is neither.
func (d *Document) selected(span source.Span) syntax.Node {
	t := d.tree
	if n := exactly(t, span); n != 0 {
		return n
	}
	if statements := t.Meeting(t.Covering(span), span); len(statements) > 0 && d.isStatement(statements[0]) {
		if last := statements[len(statements)-1]; span.Covers(t.Span(last)) {
			return last
		}
	}
	return 0
}

// evaluatePiece runs the script with brackets around a selection that is no node, such as "2 + 3" in "1 * 2 + 3".
func (r *Run) evaluatePiece(ctx context.Context, span source.Span) (Evaluation, error) {
	d := r.edited(map[string][]source.Edit{r.ID: diag.Bracket("", span)[0].Edits})
	wider := source.Span{Start: span.Start, End: span.End + len("()")}
	if d.tree.Kind(exactly(d.tree, wider)) != syntax.Paren || len(d.tree.Errors) > len(r.tree.Errors) || strings.TrimSpace(r.File.Slice(span)) == "" {
		return Evaluation{}, Refusal("The selection is not a whole expression.")
	}
	other, err := d.Run(ctx, r.steps)
	if err != nil {
		return Evaluation{}, err
	}
	result, err := other.Evaluate(ctx, wider)
	result.Span = span
	return result, err
}

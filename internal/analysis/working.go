package analysis

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"

	"reckon/internal/analysis/eval"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

const (
	// A formula of more nodes or characters is not worked.
	workingNodes = 120
	workingWidth = 200
	// A value of more characters is not put into a formula.
	operandWidth = 32
)

// lookup gives the value that a node had.
type lookup func(syntax.Node) (eval.Value, bool)

// formulaOf is the expression whose working explains n, or 0.
func (d *Document) formulaOf(n syntax.Node) syntax.Node {
	t := d.tree
	formula := d.valueNode(n)
	if t.Kind(n) == syntax.Target {
		formula = t.Body(formula)
	}
	if t.Kind(n).IsName() && formula == n || formula-t.First(formula) > workingNodes || t.Contains(formula, syntax.Block) {
		return 0
	}
	return formula
}

// working is the lines that lead from n to its value: the formula, the formula with the values
// of its names, then with those of its calls, and the result. Without values, it is just the result.
func (d *Document) working(n syntax.Node, v eval.Value, values lookup) []string {
	t := d.tree
	var steps []string
	if formula := d.formulaOf(n); formula != 0 && values != nil && !(d.isSpelledOut(formula) && t.Kind(formula) != syntax.Number) {
		steps = []string{d.rewritten(formula, nil), d.substituted(formula, values, false), d.substituted(formula, values, true)}
	}
	steps = slices.DeleteFunc(steps, func(step string) bool { return len(step) > workingWidth })
	result := d.style().Preview(v, hoverValueLimit)
	if len(steps) > 0 && strings.ReplaceAll(steps[0], "_", "") == result {
		steps = nil
	}
	steps = slices.Compact(append(steps, result))
	indent := ""
	switch {
	case t.Kind(n).IsName():
		steps[0], indent = t.Text(n)+" = "+steps[0], strings.Repeat(" ", runewidth.StringWidth(t.Text(n))+1)
	case len(steps) == 1 && !d.isSpelledOut(n):
		steps = []string{d.subject(n), result}
	}
	if len(steps) > 1 && indent == "" {
		steps[0] = "  " + steps[0]
	}
	for i := 1; i < len(steps); i++ {
		steps[i] = indent + "= " + steps[i]
	}
	return steps
}

// substituted is a formula with values in place of its names, and, if deep, of its calls and items.
func (d *Document) substituted(formula syntax.Node, values lookup, deep bool) string {
	t := d.tree
	return d.rewritten(formula, func(n syntax.Node) (string, bool) {
		kind := t.Kind(n)
		if kind == syntax.Lambda {
			return d.rewritten(n, nil), true
		}
		if kind != syntax.Name && (!deep || n == t.Unparen(formula) || kind != syntax.Call && kind != syntax.Index) {
			return "", false
		}
		v, ok := values(n)
		if !ok || !v.Known() || v.Kind() == eval.Function {
			return "", false
		}
		text := d.style().Preview(v, operandWidth+1)
		if parent := t.Kind(t.Parent(n)); text[0] == '-' && n != formula && (parent == syntax.Binary || parent == syntax.Unary) {
			text = "(" + text + ")"
		}
		return diag.OneLine(text), !strings.HasSuffix(text, "…")
	})
}

// rewritten is a node's text on one line and without comments, with the texts that replace gives
// in place of the outermost nodes that it gives one for. Of a very long node it is the start.
func (d *Document) rewritten(n syntax.Node, replace func(syntax.Node) (string, bool)) string {
	t := d.tree
	var edits []source.Edit
	var visit func(syntax.Node)
	visit = func(n syntax.Node) {
		if text, ok := replace(n); ok {
			edits = append(edits, source.Edit{Span: t.Span(n), Text: text})
			return
		}
		for _, child := range t.Children(n) {
			visit(child)
		}
	}
	if replace != nil {
		visit(n)
	}
	var out strings.Builder
	span := t.Span(n)
	for i, done := t.TokenFrom(span.Start), span.Start; done < span.End && out.Len() <= 4*workingWidth; i++ {
		token := t.Token(i)
		if int(token.Start) < done {
			continue
		}
		if token.Kind == syntax.Comma && t.Token(i+1).Kind.IsCloser() {
			done = int(t.Token(i + 1).Start)
			continue
		}
		if int(token.Start) > done && !(token.StartsLine() && (token.Kind.IsCloser() || t.Token(i-1).Kind.IsOpener())) {
			out.WriteByte(' ')
		}
		piece := source.Edit{Span: token.Span(), Text: diag.Shorten(d.File.Slice(token.Span()), 2*workingWidth)}
		if len(edits) > 0 && edits[0].Span.Start == piece.Span.Start {
			piece, edits = edits[0], edits[1:]
		}
		out.WriteString(diag.OneLine(piece.Text))
		done = piece.Span.End
	}
	return out.String()
}

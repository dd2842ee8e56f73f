package analysis

import (
	"math"
	"slices"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/plot"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
)

// describeValue shows an expression's value with its working, or its values if it repeats.
func (h *hoverer) describeValue(n syntax.Node, comment []string) {
	t := h.tree
	if t.Repeater(n) != 0 && !t.Kind(n).IsLiteral() {
		h.describeHistory(n, comment)
		return
	}
	v, ran := h.once(n)
	if !ran || !v.Known() {
		h.describeMissing(n, ran, comment)
		return
	}
	h.code(h.working(n, v, h.once)...)
	h.Prose(comment)
	h.remark(n, v)
	if chart, ok := listPlot(h.subject(n), v); ok {
		h.Plot(chart)
	}
}

// describeMissing says why an expression has no value.
func (h *hoverer) describeMissing(n syntax.Node, ran bool, comment []string) {
	fn := h.enclosingFunction(n)
	if ran || h.isOpen(n) || h.isBroken(n) {
		h.code(h.subject(n) + " = ?")
		h.Prose(comment)
		h.explainUnknown(n)
		return
	}
	h.code(h.subject(n))
	h.Prose(comment)
	if fn != 0 && !h.result.Ran(h.tree.Body(fn)) {
		h.Note("No value: nothing calls %s.", h.functionName(fn))
	} else {
		h.Note("No value: the run never computed this.")
	}
}

func (h *hoverer) explainUnknown(n syntax.Node) {
	for operand := range h.tree.Subtree(h.formulaOf(n)) {
		if v, ran := h.once(operand); ran && !v.Known() && h.tree.Kind(operand) == syntax.Name && h.names.ID(operand) != 0 {
			h.Note("Unknown, because an error or a limit leaves %s open.", h.tree.Text(operand))
			return
		}
	}
	h.Note("Unknown: an error or a limit leaves this open.")
}

// subject is a node's text, short and on one line.
func (d *Document) subject(n syntax.Node) string {
	return diag.Shorten(d.rewritten(n, nil), 60)
}

// remark adds what the text of a value does not tell.
func (h *hoverer) remark(n syntax.Node, v eval.Value) {
	const shortValue = 200
	exact := h.style()
	exact.Tidy = false
	if text := exact.Preview(v, shortValue); text != h.style().Preview(v, shortValue) {
		h.Note("Exactly %s", text)
	}
	if h.isApproximate(n, v) {
		h.Note("Approximate: past 2^53, whole numbers are no longer exact.")
	}
	switch v.Kind() {
	case eval.List:
		h.Note(listSummary(v))
	case eval.String:
		if length := len([]rune(h.style().Printed(v, hoverValueLimit))); length >= hoverValueLimit-2 {
			h.Note("Cut short: the string has " + diag.Count(len(v.Text()), "byte") + ".")
		}
	}
}

func (r *Run) isApproximate(n syntax.Node, v eval.Value) bool {
	if v.Kind() != eval.Number || !eval.Finite(v.Float()) || r.isSpelledOut(r.valueNode(n)) {
		return false
	}
	return math.Abs(v.Float()) > eval.MaxExact || slices.ContainsFunc(r.result.Problems, func(p eval.Problem) bool {
		return p.Code == diag.Approximate && p.Module == r.module && r.tree.Within(p.Node, r.valueNode(n))
	})
}

func isNumbers(v eval.Value) bool {
	return v.Kind() == eval.List && !slices.ContainsFunc(v.Items(), func(item eval.Value) bool { return item.Kind() != eval.Number })
}

func listSummary(v eval.Value) string {
	items := v.Items()
	summary := diag.Count(len(items), "item")
	if len(items) < 3 || !isNumbers(v) {
		return summary
	}
	least, greatest := math.Inf(1), math.Inf(-1)
	for _, item := range items {
		least, greatest = min(least, item.Float()), max(greatest, item.Float())
	}
	d := newDigest(eval.Style{Tidy: true}, eval.Num(least), eval.Num(greatest))
	return d.summary(summary, least, greatest)
}

func listPlot(name string, v eval.Value) (plot.Plot, bool) {
	if !isNumbers(v) || len(v.Items()) < 2 {
		return plot.Plot{}, false
	}
	items := v.Items()
	chart := plot.Plot{XLabel: "index", YLabel: name, Discrete: true,
		Points: plot.Thin(len(items), 256, func(i int) float64 { return items[i].Float() })}
	return chart, chart.Drawable()
}

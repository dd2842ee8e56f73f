package analysis

import (
	"slices"
	"strings"
	"unicode/utf8"

	"reckon/internal/analysis/eval"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// hintWidth is the most characters in a hint.
const hintWidth = 40

// Hint is what a line came to or printed. It stands at the line's end.
type Hint struct {
	Offset int
	Label  string

	// node is what the label is of, and printed says that the label is output.
	node    syntax.Node
	printed bool
}

// Hints gives the hints of the lines that meet a span. If digits is not 0, fractions are rounded to so many.
func (r *Run) Hints(span source.Span, digits int) []Hint {
	t := r.tree
	span = source.Span{Start: r.File.LineAround(span.Start).Start, End: r.File.LineAround(span.End).End}
	h := hinter{Run: r, style: r.style()}
	h.style.Digits = digits
	// Nodes come in the order of their ends, and inner ones first, so the last to speak of a line is its result.
	for n, last := r.nodesMeeting(span); n <= last; n++ {
		if !span.Touches(t.Span(n).End) {
			continue
		}
		if printout := r.result.Prints[n]; printout != nil {
			h.addPrint(n, printout)
		}
		if r.isLine(n) && h.hasResult(n) {
			h.addResult(n)
		}
	}
	return h.hints
}

type hinter struct {
	*Run
	style eval.Style
	hints []Hint
	// output is what the prints of the latest hint's line wrote, if each ran once.
	output string
}

// sameLine is the hint that the line on which n ends has so far, or nil.
func (h *hinter) sameLine(n syntax.Node) *Hint {
	if last := len(h.hints) - 1; last >= 0 && h.hints[last].Offset >= h.tree.Span(n).End {
		return &h.hints[last]
	}
	return nil
}

func (h *hinter) put(hint Hint) {
	if earlier := h.sameLine(hint.node); earlier != nil {
		hint.Offset = earlier.Offset
		*earlier = hint
		return
	}
	hint.Offset = h.File.LineAround(h.tree.Span(hint.node).End).End
	h.hints = append(h.hints, hint)
}

func (h *hinter) addPrint(call syntax.Node, p *eval.Printout) {
	if earlier := h.sameLine(call); earlier == nil || !earlier.printed {
		h.output = ""
	}
	var text, times string
	switch {
	case p.Last == nil:
		if text = "?"; h.fails(call) {
			return
		}
	case p.Count == 1 && !h.isOpen(call):
		h.output += p.Head
		text = h.output
	case h.cutShort(call):
		return
	default:
		var parts []string
		for _, v := range p.Last {
			parts = append(parts, h.style.Printed(v, hintWidth))
		}
		text, times = strings.Join(parts, " "), h.times(call, p.Count)
	}
	text = strings.NewReplacer("\n", " ⏎ ", "\t", " ").Replace(diag.Shorten(strings.TrimSuffix(text, "\n"), 2*hintWidth))
	if text != "" {
		h.put(Hint{Label: fit("» ", diag.Visible(text), times), node: call, printed: true})
	}
}

// hasResult reports whether a statement, body or branch computes something that its last line should show.
func (h *hinter) hasResult(n syntax.Node) bool {
	t := h.tree
	switch t.Kind(n) {
	case syntax.Assign:
		if t.Kind(t.Unparen(t.Body(n))) == syntax.Lambda || h.isLadder(t.Body(n)) {
			return false
		}
	case syntax.Block, syntax.If, syntax.Let, syntax.NamedLet:
		if !h.File.OneLine(t.Span(n)) { // the lines inside have it
			return false
		}
	case syntax.Lambda, syntax.While, syntax.For, syntax.Break, syntax.Continue, syntax.Return, syntax.Import, syntax.Bad:
		return false
	}
	return !h.isSpelledOut(n) || t.Repeater(n) != 0 || h.isLadder(t.Parent(n))
}

// isLadder reports whether n is an if whose branches stand on several lines without braces.
// Its value is shown at the branch that was taken, since its last line may be one that was not.
func (h *hinter) isLadder(n syntax.Node) bool {
	t := h.tree
	return t.Kind(n) == syntax.If && !h.File.OneLine(t.Span(n)) && h.File.Text[t.Span(n).End-1] != '}'
}

// isSpelledOut reports whether n's value can be read off its text.
func (d *Document) isSpelledOut(n syntax.Node) bool {
	t := d.tree
	switch t.Kind(n) {
	case syntax.Assign, syntax.Paren:
		return d.isSpelledOut(t.Body(n))
	case syntax.Unary:
		return t.Op(n) != syntax.Bang && t.Kind(t.Body(n)) == syntax.Number && d.isSpelledOut(t.Body(n))
	case syntax.List:
		return !slices.ContainsFunc(t.Children(n), func(item syntax.Node) bool { return !d.isSpelledOut(item) })
	case syntax.Number:
		return !strings.ContainsAny(t.Text(n), "xXbB")
	}
	return t.Kind(n).IsLiteral()
}

func (h *hinter) addResult(n syntax.Node) {
	t := h.tree
	v, ran := h.result.Once(n)
	times := ""
	if record := h.result.Record(n); record != nil && !h.cutShort(n) {
		v, ran, times = record.Last, record.Count > 0, h.times(n, record.Count)
	}
	assigns := t.Kind(n) == syntax.Assign
	if earlier := h.sameLine(n); earlier != nil && earlier.printed && t.Within(earlier.node, n) && (!assigns || v == h.Language.Semantics.Empty) {
		return
	}
	switch {
	case !ran || v.Kind() == eval.None && !assigns || h.result.Prints[n] != nil && v == h.Language.Semantics.Empty:
	case v.Kind() == eval.Function && t.Kind(n) == syntax.Name: // a call that is being typed
	case v.Known():
		text, sign := h.style.Preview(v, hintWidth), "= "
		if h.style.Digits > 0 && text != h.Run.style().Preview(v, hintWidth) {
			sign = "≈ "
		}
		h.put(Hint{Label: fit(sign, diag.Visible(strings.NewReplacer("\n", "⏎", "\t", " ").Replace(text)), times), node: n})
	case !h.fails(n):
		h.put(Hint{Label: "= ?", node: n})
	}
}

// cutShort reports whether n is in a loop that did not run to its end, so that it has no last value.
func (h *hinter) cutShort(n syntax.Node) bool {
	for n = h.tree.Repeater(n); len(h.result.Open) > 0 && h.tree.Kind(n).IsLoop(); n = h.tree.Repeater(n) {
		if h.result.Open[n] || h.isOpen(n) && h.enclosingFunction(n) == 0 {
			return true
		}
	}
	return false
}

func (h *hinter) times(n syntax.Node, count int64) string {
	switch {
	case h.isOpen(n):
		return " (ran " + diag.Thousands(count) + "+ times)"
	case count == 1:
		return " (ran once)"
	}
	return " (ran " + diag.Thousands(count) + " times)"
}

func fit(sign, text, times string) string {
	if utf8.RuneCountInString(sign+text+times) > hintWidth {
		times = strings.Replace(times, "ran ", "", 1)
	}
	return sign + diag.Shorten(text, hintWidth-utf8.RuneCountInString(sign+times)) + times
}

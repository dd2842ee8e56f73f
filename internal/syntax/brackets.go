package syntax

// matchBrackets links each bracket to its partner before parsing starts, so that the parser
// knows at an opening bracket whether it will ever close. It returns the indexes of the
// closing braces that have no partner.
//
// Where a file has as many closers of a kind as openers, nesting alone decides. Where it has
// not, indentation picks the odd one out: a closer that starts a line belongs to an opener
// on a line indented as far.
func matchBrackets(tokens []Token, perLine bool) (strayBraces []int) {
	var surplus [tokenKinds]int // openers less closers, by opener
	for i := range tokens {
		if kind := tokens[i].Kind; kind.IsOpener() {
			surplus[kind]++
		} else if kind.IsCloser() {
			surplus[kind-1]--
		}
	}
	var open []int32
	for i := range tokens {
		t := &tokens[i]
		if perLine && t.first {
			open = open[:0]
		}
		if t.Kind.IsOpener() {
			open = append(open, int32(i))
		}
		if !t.Kind.IsCloser() {
			continue
		}
		wanted := t.Kind - 1
		for len(open) > 0 {
			top := &tokens[open[len(open)-1]]
			if surplus[top.Kind] <= 0 || top.Kind == wanted && (!t.first || t.indent >= top.indent) {
				break
			}
			surplus[top.Kind]--
			open = open[:len(open)-1]
		}
		if len(open) > 0 {
			at := open[len(open)-1]
			if top := &tokens[at]; top.Kind == wanted && (surplus[wanted] >= 0 || !t.first || t.indent <= top.indent) {
				top.link, t.link = int32(i), at
				open = open[:len(open)-1]
				continue
			}
		}
		if surplus[wanted] < 0 {
			surplus[wanted]++
		}
		if t.Kind == RBrace {
			strayBraces = append(strayBraces, i)
		}
	}
	return strayBraces
}

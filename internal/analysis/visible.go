package analysis

import (
	"iter"

	"reckon/internal/analysis/eval"
	"reckon/internal/syntax"
)

// visibleName is something that a name could mean: a symbol, or else a built-in.
type visibleName struct {
	name        string
	inFunctions bool
	symbol      symbol
	builtin     *eval.Builtin
}

// visible yields what is in scope at an offset inside node at, innermost first. A name may come again,
// and then the first counts.
func (d *Document) visible(at syntax.Node, offset int) iter.Seq[visibleName] {
	own := func(s symbol) visibleName {
		return visibleName{name: s.spelling(), inFunctions: s.binding().InFunctions, symbol: s}
	}
	return func(yield func(visibleName) bool) {
		for id := range d.names.Visible(at, offset) {
			if !yield(own(symbol{d, id})) {
				return
			}
		}
		for _, in := range d.imports {
			if in.document == nil || d.tree.Span(in.statement).End > offset && d.enclosingFunction(at) == 0 {
				continue
			}
			for id := range in.document.names.Globals() {
				if !yield(own(symbol{in.document, id})) {
					return
				}
			}
		}
		for _, b := range d.Language.Semantics.Builtins {
			if !yield(visibleName{name: b.Name, inFunctions: d.Language.Scope.SeparateFunctions && b.Call != nil, builtin: b}) {
				return
			}
		}
	}
}

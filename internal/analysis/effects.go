package analysis

import (
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
)

// effects is what running some code may do, by its text and that of the functions it calls.
type effects struct {
	// pure says that it only gives a value: it prints nothing, draws no random number,
	// assigns nothing outside itself and does not jump out.
	pure bool
	// reads holds the variables outside it that the value depends on.
	reads map[symbol]bool

	seen map[*syntax.Tree]map[syntax.Node]bool
}

func (d *Document) effectsOf(nodes ...syntax.Node) *effects {
	e := &effects{pure: true, reads: map[symbol]bool{}, seen: map[*syntax.Tree]map[syntax.Node]bool{}}
	for _, n := range nodes {
		e.scan(d, n, 0)
	}
	return e
}

func (e *effects) scan(d *Document, code syntax.Node, depth int) {
	const deepest = 200
	t := d.tree
	if e.seen[t] == nil {
		e.seen[t] = map[syntax.Node]bool{}
	}
	if e.pure = e.pure && depth < deepest; e.seen[t][code] {
		return
	}
	e.seen[t][code] = true
	first := t.First(code)
	inside := func(n syntax.Node) bool { return first <= n && n <= code }
	for n := first; n <= code && e.pure; n++ {
		switch t.Kind(n) {
		case syntax.Bad:
			e.pure = false
		case syntax.Break, syntax.Continue:
			e.pure = inside(t.Repeater(n))
		case syntax.Return:
			e.pure = inside(d.enclosingFunction(n))
		case syntax.Target:
			e.pure = inside(d.names.Of(n).Scope)
		case syntax.Name:
			if !inside(d.names.Of(n).Scope) {
				e.reads[d.symbolOf(n)] = true
			}
		case syntax.Call:
			callee := t.Child(n, 0)
			if b := d.symbolOf(callee).builtin(); b != nil && b.Callback > 0 {
				callee = t.Child(n, b.Callback)
			}
			e.call(d, t.Unparen(callee), depth)
		}
	}
}

func (e *effects) call(d *Document, callee syntax.Node, depth int) {
	switch s := d.symbolOf(callee); {
	case d.tree.Kind(callee) == syntax.Lambda: // scanned where it stands
	case s.builtin() != nil:
		e.pure = !s.builtin().Impure && s.builtin().Callback == 0
	case s.function() != 0 && s.binding().Kind != scope.Ambiguous:
		e.scan(s.Document, s.function(), depth+1)
	default:
		e.pure = false
	}
}

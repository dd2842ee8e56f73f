package analysis

import (
	"reckon/internal/analysis/eval"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// extract gives an expression a name: in a statement before its own, or in a let around the body or
// branch that it is in. It is then computed earlier, so it and all that it overtakes must be pure.
func (r *Run) extract(n syntax.Node) diag.Fix {
	t := r.tree
	if !r.isExpression(n) || t.Kind(n) == syntax.Name || r.Language.Semantics.Echo == eval.EchoEverything {
		return diag.Fix{}
	}
	for t.Kind(t.Parent(n)) == syntax.Paren && r.isExpression(t.Parent(n)) {
		n = t.Parent(n)
	}
	root, overtaken, ok := r.unconditionalRoot(n)
	// Making a function does nothing yet, but its name shows when it is printed.
	if !ok || t.Kind(t.Unparen(n)) == syntax.Lambda || !r.effectsOf(append(overtaken, n)...).pure {
		return diag.Fix{}
	}
	name, start := r.freshName(), t.Span(root).Start
	definition := name + " = " + t.Text(t.Unparen(n))
	use, ok := r.fitted(n, name)
	edits := []source.Edit{{Span: source.At(start)}, {Span: t.Span(n), Text: use}}
	creates := !r.Language.Scope.TopLevelCreates || !r.inLetOrFunction(root)
	switch {
	case !ok:
		return diag.Fix{}
	case r.isStatement(root) && creates:
		ending := r.statementEnding(start)
		if edits[0].Text = definition + ending; !r.splices(n, len(ending), edits...) {
			return diag.Fix{}
		}
	case t.Grammar.HasKeyword(syntax.KeyLet) && (!creates || !t.Contains(root, syntax.Assign)):
		edits[0].Text = "let (" + definition + ") "
	default:
		return diag.Fix{}
	}
	if t.Span(n).Start == start {
		edits = []source.Edit{{Span: t.Span(n), Text: edits[0].Text + use}}
	}
	return diag.Fix{Title: "Extract to a variable", Edits: edits}
}

// unconditionalRoot is the statement, body or branch each run of which runs n once, and what it runs before n.
func (d *Document) unconditionalRoot(n syntax.Node) (root syntax.Node, before []syntax.Node, ok bool) {
	t := d.tree
	for ; !d.isLine(n); n = t.Parent(n) {
		parent := t.Parent(n)
		lazy := t.Kind(parent) == syntax.Binary && t.Op(parent) <= syntax.And && !d.Language.Semantics.EagerLogic
		if t.Kind(parent) == syntax.While || lazy && n == t.Body(parent) {
			return 0, nil, false
		}
		for _, sibling := range t.Children(parent) {
			if sibling < n && t.Kind(sibling) != syntax.Target {
				before = append(before, sibling)
			}
		}
	}
	return n, before, true
}

func (d *Document) inLetOrFunction(n syntax.Node) bool {
	for n = d.tree.Parent(n); n != 0; n = d.tree.Parent(n) {
		if kind := d.tree.Kind(n); kind == syntax.Let || kind.IsFunction() {
			return true
		}
	}
	return false
}

// statementEnding is what parts a new statement from the one that starts at an offset.
func (d *Document) statementEnding(offset int) string {
	separator, ending := d.tree.Grammar.Separator, " "
	if d.startsLine(offset) {
		ending = d.File.LineEnd() + d.indentAt(offset)
	}
	if separator == syntax.Semicolons || separator == syntax.Terminators || separator == syntax.LineOrSemicolon && ending == " " {
		return ";" + ending
	}
	return ending
}

// freshName is a name of letters alone, which every language allows, that nothing in reach has.
func (d *Document) freshName() string {
	taken := func(name string) bool {
		_, occurs := d.tree.Lookup(name)
		for _, other := range d.loader.documents {
			occurs = occurs || other.names.Global(name) != 0
		}
		return occurs || d.Language.Semantics.Builtin(name) != nil
	}
	name := "value"
	for stem, letter := name, 'B'; taken(name); letter++ {
		if name = stem + string(letter); letter == 'Z' {
			stem, letter = name, 'A'
		}
	}
	return name
}

package analysis

// This file finds what is wrong with a script without running it.

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// Check gives the diagnostics that need no run, in the order of the text.
func (d *Document) Check() []diag.Diagnostic { return capped(d.checks().list) }

// checked is what one pass over the tree finds.
type checked struct {
	list []diag.Diagnostic
	// forks are the nodes with a part that a run may pass by. Noting them here spares a second pass after the run.
	forks []syntax.Node
}

// findings collects diagnostics, and no more of one severity than can be shown.
type findings struct {
	list   []diag.Diagnostic
	counts [diag.Hint + 1]int
}

func (f *findings) full(severity diag.Severity) bool { return f.counts[severity] > diag.Limit }

func (f *findings) add(all ...diag.Diagnostic) {
	for _, found := range all {
		if severity := found.Severity(); !f.full(severity) {
			f.counts[severity]++
			f.list = append(f.list, found)
		}
	}
}

func (d *Document) check() checked {
	t := d.tree
	var forks []syntax.Node
	f := &findings{}
	f.add(t.Errors...)
	f.add(d.checkImports()...)
	for n := syntax.Node(1); n < t.Root(); n++ {
		switch t.Kind(n) {
		case syntax.Call:
			d.checkArguments(f, n)
		case syntax.Target:
			d.checkTarget(f, n)
		case syntax.Number:
			d.checkLiteral(f, n)
		case syntax.Lambda:
			d.checkParams(f, n)
		case syntax.If, syntax.While, syntax.For, syntax.Block:
			forks = append(forks, n)
		}
		if d.Language.Trap != nil && !f.full(diag.Warning) {
			if trap, ok := d.Language.Trap(t, n); ok && !d.isBroken(n) {
				f.add(trap)
			}
		}
	}
	d.checkUnused(f)
	return checked{d.withUndefined(f.list), forks}
}

// checkArguments counts the arguments of a call whose function is plain from the text.
func (d *Document) checkArguments(f *findings, call syntax.Node) {
	t := d.tree
	callee, count := t.Child(call, 0), len(t.Children(call))-1
	if t.Kind(callee) != syntax.Name || d.names.Of(callee).Shadows != 0 {
		return
	}
	s := d.symbolOf(callee)
	var least, most int
	fn := s.function()
	if b := s.builtin(); b != nil && b.Call != nil {
		least, most = b.Min, b.Max
	} else if fn != 0 {
		least = s.arity(fn)
		most = least
	} else {
		return
	}
	if count >= least && (most < 0 || count <= most) {
		return
	}
	semantics := d.Language.Semantics
	code, wrong := semantics.Miscount(count, least)
	if !wrong || f.full(diag.Codes[code].Severity) || d.isBroken(call) {
		return
	}
	found := diag.Diagnostic{Span: t.Span(call), Code: code, Message: semantics.MiscountMessage(s.spelling(), count, least, most)}
	if fn != 0 {
		found.Related = []diag.Related{s.related(s.tree.Span(s.binding().Decl), "defined as "+diag.Quote(s.signature(fn)))}
	}
	f.add(found)
}

func (d *Document) arity(fn syntax.Node) int {
	count := len(d.tree.Children(fn)) - 1
	if d.tree.Kind(d.tree.Child(fn, 0)) == syntax.Self {
		count--
	}
	return count
}

func (d *Document) checkTarget(f *findings, target syntax.Node) {
	switch b := d.names.Of(target); {
	case b.Kind == scope.Builtin:
		f.add(d.assignedConstant(target))
	case b.Kind == scope.Global && !b.Created && b.Decl == target && !d.isBroken(target):
		f.add(diag.Diagnostic{Span: d.tree.Span(target), Code: diag.Trap, Message: "A function or a `let` cannot create " +
			diag.Quote(d.tree.Text(target)) + ", so this fails if it runs. Assign it at the top level first, or declare it with `let`."})
	}
}

func (d *Document) assignedConstant(target syntax.Node) diag.Diagnostic {
	return diag.Diagnostic{Span: d.tree.Span(target), Code: diag.Constant, Message: diag.Quote(d.tree.Text(target)) + " is a constant, so it cannot be assigned."}
}

// checkLiteral warns of a number that no float can hold.
func (d *Document) checkLiteral(f *findings, n syntax.Node) {
	const shortestDoubtful = len("1e999")
	text := d.tree.Text(n)
	if len(text) < shortestDoubtful {
		return
	}
	switch x := d.tree.NumberOf(n); {
	case math.IsInf(x, 0):
		f.add(diag.Diagnostic{Span: d.tree.Span(n), Code: diag.NotFinite, Message: "This number is too large, so it is " + eval.Exact(x) + "."})
	case math.Abs(x) >= eval.MaxExact:
		held, _ := big.NewFloat(x).Int(nil)
		base := 10
		if strings.ContainsAny(text, "xXbB") {
			base = 0
		}
		if written, whole := new(big.Int).SetString(strings.ReplaceAll(text, "_", ""), base); whole && written.Cmp(held) != 0 {
			f.add(diag.Diagnostic{Span: d.tree.Span(n), Code: diag.Approximate,
				Message: "This number is past 2^53, where whole numbers are no longer exact: it is read as " + eval.Exact(x) + "."})
		}
	}
}

func (d *Document) checkParams(f *findings, fn syntax.Node) {
	if d.arity(fn) < 2 {
		return
	}
	seen := map[syntax.Symbol]bool{}
	for _, param := range d.tree.Params(fn) {
		if seen[d.tree.Symbol(param)] && d.tree.NameOf(param) != "_" {
			f.add(diag.Diagnostic{Span: d.tree.Span(param), Code: diag.Trap,
				Message: "There are two parameters named " + diag.Quote(d.tree.Text(param)) + ", and this one hides the first."})
		}
		seen[d.tree.Symbol(param)] = true
	}
}

func (d *Document) checkUnused(f *findings) {
	t := d.tree
	halfWritten := map[syntax.Node]bool{}
	for id := range d.names.Bindings {
		b := &d.names.Bindings[id]
		if b.Kind < scope.Local || b.Reads > 0 || t.Kind(b.Decl) == syntax.Self || f.full(diag.Hint) {
			continue
		}
		// While its scope is half written, a name is not yet unused.
		if _, known := halfWritten[b.Scope]; !known && len(t.Errors) > 0 {
			halfWritten[b.Scope] = d.isBroken(b.Scope) || t.Contains(b.Scope, syntax.Bad)
		}
		name := t.NameOf(b.Decl)
		if strings.HasPrefix(name, "_") || halfWritten[b.Scope] {
			continue
		}
		f.add(diag.Diagnostic{Span: t.Span(b.Decl), Code: diag.Unused, Message: diag.Quote(name) + " is never used."})
	}
}

// invisibleIn finds a character in a span that takes no room, in a language whose names may hold it.
func (d *Document) invisibleIn(span source.Span) (diag.Diagnostic, bool) {
	text := d.File.Slice(span)
	i := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsGraphic(r) })
	if i < 0 {
		return diag.Diagnostic{}, false
	}
	r, size := utf8.DecodeRuneInString(text[i:])
	character := source.Span{Start: span.Start + i, End: span.Start + i + size}
	return diag.Diagnostic{Span: span, Code: diag.BadCharacter, Message: diag.Invisible(r) + " It is read as part of a name.",
		Fixes: diag.Replace("Remove the invisible character", character, "")}, true
}

// capped puts diagnostics in the order of the text. If there are too many, the worst stay.
func capped(list []diag.Diagnostic) []diag.Diagnostic {
	list = slices.Clone(list)
	byPlace := func(a, b diag.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) }
	slices.SortStableFunc(list, byPlace)
	if len(list) <= diag.Limit {
		return list
	}
	slices.SortStableFunc(list, func(a, b diag.Diagnostic) int { return cmp.Compare(a.Severity(), b.Severity()) })
	if first := list[diag.Limit-1]; first.Severity() != diag.Hint {
		list[diag.Limit-1] = diag.Diagnostic{Span: first.Span, Code: diag.TooMany,
			Message: "There are more problems from here on. A file shows at most " + diag.Thousands(diag.Limit) + "."}
	}
	list = list[:diag.Limit]
	slices.SortStableFunc(list, byPlace)
	return list
}

func firstError(list []diag.Diagnostic) (diag.Diagnostic, bool) {
	if i := slices.IndexFunc(list, isError); i >= 0 {
		return list[i], true
	}
	return diag.Diagnostic{}, false
}

func isError(d diag.Diagnostic) bool { return d.Severity() == diag.Error }

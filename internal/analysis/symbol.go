package analysis

import (
	"strings"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// symbol is a binding of a document.
type symbol struct {
	*Document
	id scope.ID
}

// symbolOf is the binding that a name node means, in the file that declares it.
func (d *Document) symbolOf(name syntax.Node) symbol { return d.declared(d.names.ID(name)) }

func (d *Document) declared(id scope.ID) symbol {
	if b := &d.names.Bindings[id]; b.Kind == scope.Imported || b.Kind == scope.Ambiguous {
		return symbol{d.importAt(b.Decl).document, scope.ID(b.Slot)}
	}
	return symbol{d, id}
}

func (s symbol) binding() *scope.Binding { return &s.names.Bindings[s.id] }
func (s symbol) spelling() string        { return s.names.Name(s.id) }

// isOwn reports whether a script declares the symbol.
func (s symbol) isOwn() bool { return s.binding().Kind >= scope.Global }

// builtin is the built-in that the symbol is, or nil.
func (s symbol) builtin() *eval.Builtin {
	if s.binding().Kind != scope.Builtin {
		return nil
	}
	return s.Language.Semantics.Builtin(s.spelling())
}

// function is the function that the symbol always holds, or 0.
func (s symbol) function() syntax.Node {
	if !s.isOwn() {
		return 0
	}
	return s.names.Function(s.id)
}

// firstFunction is the function that the symbol's declaration gives it, or 0. It may be replaced later.
func (s symbol) firstFunction() syntax.Node {
	t, decl := s.tree, s.binding().Decl
	switch parent := t.Parent(decl); {
	case !s.isOwn():
	case t.Kind(decl) == syntax.Self:
		return parent
	case t.Kind(parent) == syntax.Assign || t.Kind(parent) == syntax.Bind:
		if value := t.Unparen(t.Child(parent, 1)); t.Kind(value) == syntax.Lambda {
			return value
		}
	}
	return 0
}

// comment is the comment above the symbol's declaration.
func (s symbol) comment() []string {
	decl := s.binding().Decl
	if !s.isOwn() || s.tree.Kind(decl) != syntax.Target {
		return nil
	}
	return s.commentAbove(decl)
}

// commentAbove is the comment lines straight above a node that starts its line.
func (d *Document) commentAbove(n syntax.Node) []string {
	const mostLines = 30
	t, start := d.tree, d.tree.Span(n).Start
	if !t.Token(t.TokenFrom(start)).StartsLine() {
		return nil
	}
	last := t.CommentFrom(start)
	first, line := last, d.File.Line(start)
	for first > 0 && last-first < mostLines && d.File.Line(t.Comments[first-1].Start) == line-1 && d.startsLine(t.Comments[first-1].Start) {
		first, line = first-1, line-1
	}
	var lines []string
	for _, comment := range t.Comments[first:last] {
		lines = append(lines, strings.TrimSpace(strings.TrimLeft(diag.Shorten(d.File.Slice(comment), 500), "#")))
	}
	return lines
}

// startsLine reports whether only space stands before an offset on its line.
func (d *Document) startsLine(offset int) bool {
	before := d.File.Slice(source.Span{Start: d.File.LineAround(offset).Start, End: offset})
	return strings.TrimSpace(strings.TrimPrefix(before, source.BOM)) == ""
}

// functionName is the name under which a function is defined, or else its keyword.
func (d *Document) functionName(fn syntax.Node) string {
	t := d.tree
	if name := t.FunctionName(fn); name != 0 {
		return t.NameOf(name)
	}
	return d.File.Slice(t.Token(t.TokenFrom(t.Span(fn).Start)).Span())
}

func (d *Document) paramNames(fn syntax.Node) []string {
	var names []string
	for _, param := range d.tree.Params(fn) {
		names = append(names, d.tree.NameOf(param))
	}
	return names
}

func (d *Document) signature(fn syntax.Node) string {
	return callText(d.functionName(fn), d.paramNames(fn))
}

func callText(name string, arguments []string) string {
	return diag.Shorten(name+"("+strings.Join(arguments, ", ")+")", 200)
}

// enclosingFunction is the innermost function around n, or 0.
func (d *Document) enclosingFunction(n syntax.Node) syntax.Node {
	for n = d.tree.Repeater(n); n != 0 && !d.tree.Kind(n).IsFunction(); {
		n = d.tree.Repeater(n)
	}
	return n
}

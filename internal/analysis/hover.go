package analysis

import (
	"context"
	"strings"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/markup"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// hoverValueLimit is how many characters of a value a hover shows.
const hoverValueLimit = 4000

// Hover is what an expression came to, and how.
type Hover struct {
	Span source.Span
	markup.Page
}

// Hover describes what is at an offset; nil if nothing is. The error is the context's.
func (r *Run) Hover(ctx context.Context, offset int) (*Hover, error) {
	n := r.expressionAt(offset)
	if n == 0 {
		return nil, nil
	}
	h := &hoverer{Run: r, ctx: ctx, Hover: &Hover{Span: r.tree.Span(n)}}
	h.describe(n)
	if err := ctx.Err(); err != nil || h.Empty() {
		return nil, err
	}
	return h.Hover, nil
}

// HasExpression reports whether there is anything at an offset for a hover to describe.
func (d *Document) HasExpression(offset int) bool { return d.expressionAt(offset) != 0 }

// expressionAt is the node that the token at a cursor stands for, or 0.
func (d *Document) expressionAt(offset int) syntax.Node {
	t := d.tree
	token, ok := t.TokenAt(offset)
	if !ok || token.Kind == syntax.Semicolon || token.Kind == syntax.Comma {
		return 0
	}
	switch n := t.Covering(token.Span()); t.Kind(n) {
	case syntax.Bad, syntax.File, syntax.Break, syntax.Continue:
		return 0
	case syntax.Bind:
		return t.Child(n, 0)
	case syntax.Return:
		return t.Child(n, 0)
	default:
		return n
	}
}

type hoverer struct {
	*Run
	*Hover
	ctx context.Context
}

func (h *hoverer) code(lines ...string) { h.Code(h.Language.ID, lines...) }

func (h *hoverer) describe(n syntax.Node) {
	t := h.tree
	if t.Kind(n) == syntax.Assign {
		n = t.Child(n, 0)
	}
	switch kind := t.Kind(n); {
	case kind == syntax.Import:
		h.describeImport(n)
	case t.Kind(t.Parent(n)) == syntax.Import:
		h.describeImport(t.Parent(n))
	case kind == syntax.Lambda:
		h.describeFunction(h.Document, n, 0)
	case kind.IsLoop():
		h.describeLoop(n)
	case kind.IsName():
		h.describeName(n)
	default:
		h.describeValue(n, nil)
	}
}

func (h *hoverer) describeName(name syntax.Node) {
	t := h.tree
	s := h.symbolOf(name)
	v, ran := h.once(name)
	var in *Document
	var fn syntax.Node
	switch assigned := t.Unparen(t.Body(t.Parent(name))); {
	case s.id == 0:
		return
	case s.builtin() != nil:
		h.describeBuiltin(name, s.builtin())
		return
	case t.Kind(name) == syntax.Target && t.Kind(assigned) == syntax.Lambda:
		in, fn = h.Document, assigned
	case ran && v.Kind() == eval.Function:
		module, node, builtin := v.Origin()
		if builtin != nil {
			h.describeBuiltin(name, builtin)
			return
		}
		in, fn = h.documentOf(module), node
	case s.function() != 0 && h.names.Of(name).Kind != scope.Ambiguous:
		in, fn = s.Document, s.function()
	}
	if fn != 0 {
		h.describeFunction(in, fn, name)
		return
	}
	// The comment above a first assignment need not hold for later values.
	var comment []string
	if s.binding().Writes == 1 || s.Document == h.Document && h.precedesChange(s, name) {
		comment = s.comment()
	}
	h.describeValue(name, comment)
	if s.Document != h.Document {
		h.Note("From %s.", s.name())
	}
}

// precedesChange reports whether a name stands before the second assignment of its variable, in code that runs once.
func (d *Document) precedesChange(s symbol, name syntax.Node) bool {
	for use := range d.names.Uses(s.id) {
		if use <= name && use != s.binding().Decl && d.tree.Kind(use) == syntax.Target {
			return false
		}
	}
	return d.tree.Repeater(name) == 0
}

func (h *hoverer) describeBuiltin(name syntax.Node, b *eval.Builtin) {
	if b.Call == nil {
		h.code(b.Name + " = " + h.style().Preview(b.Value, hoverValueLimit))
	} else {
		h.code(callText(b.Name, b.Params))
	}
	h.Note(b.Doc)
	if !b.Impure {
		h.describeCall(name)
	}
}

// describeCall adds the value of the call that a name makes. The cursor on a bracket
// beside a name means the name, so nothing else could show it.
func (h *hoverer) describeCall(name syntax.Node) bool {
	if call := h.tree.Parent(name); h.tree.IsCallee(name) {
		if v, ran := h.once(call); ran && v.Known() && v.Kind() != eval.None {
			h.Note("Here %s", diag.Shorten(h.substituted(call, h.once, false), 80)+" = "+h.style().Preview(v, 200))
			return true
		}
	}
	return false
}

func (h *hoverer) describeImport(statement syntax.Node) {
	const mostNames = 20
	from := h.importAt(statement).document
	if from == nil {
		return
	}
	var names []string
	for id := range from.names.Globals() {
		names = append(names, from.names.Name(id))
	}
	h.Note("%s brings "+diag.Count(len(names), "name")+".", from.name())
	if len(names) > mostNames {
		names = append(names[:mostNames], "…")
	}
	if len(names) > 0 {
		h.code(strings.Join(names, ", "))
	}
}

func (h *hoverer) describeLoop(loop syntax.Node) {
	replay, err := h.replay(h.ctx, h.Document, h.tree.Body(loop))
	if err != nil {
		return
	}
	var passes int64
	if record := replay.Record(h.tree.Body(loop)); record != nil {
		passes = record.Started
	}
	text := diag.Thousands(passes) + " passes"
	if passes == 1 {
		text = "1 pass"
	}
	switch {
	case h.isOpen(loop):
		h.Note("This loop made " + text + ". An error or a limit leaves open whether it would make more.")
	case h.tree.Repeater(loop) != 0:
		h.Note("This loop made " + text + " in all.")
	default:
		h.Note("This loop made " + text + ".")
	}
}

package analysis

import (
	"strings"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/markup"
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// Signature is the function of the call around a cursor.
type Signature struct {
	Name   string
	Params []string
	// Active is the parameter that the cursor is at; it may be past the last.
	Active int
	Doc    markup.Page
}

// openCall is a call whose arguments hold a cursor.
type openCall struct {
	callee syntax.Node
	// argument is the one at the cursor, and more says that another follows it.
	argument int
	more     bool
}

// Signature describes the call around an offset, finished or not; nil if there is none.
func (d *Document) Signature(offset int) *Signature {
	call, ok := d.callAround(offset)
	if !ok || d.inComment(offset) {
		return nil
	}
	s := d.symbolOf(call.callee).unalias()
	help := &Signature{Name: d.tree.NameOf(call.callee), Active: call.argument}
	if b := s.builtin(); b != nil && b.Call != nil {
		help.Params, help.Active = b.Params, activeParam(b, call)
		help.Doc.Note(b.Doc)
		return help
	}
	if s.firstFunction() == 0 {
		return nil
	}
	help.Params = s.paramNames(s.firstFunction())
	help.Doc.Prose(s.comment())
	return help
}

func activeParam(b *eval.Builtin, call openCall) int {
	switch {
	case b.Max < 0:
		return min(call.argument, len(b.Params)-1)
	case call.argument == 0 && !call.more && b.Min == 1 && strings.HasSuffix(b.Params[0], "?"):
		return 1 // a lone argument is the one that cannot be left out
	}
	return call.argument
}

// unalias follows assignments of one name to another.
func (s symbol) unalias() symbol {
	const farthest = 8
	for i := 0; i < farthest && s.isOwn() && s.tree.Kind(s.names.Value(s.id)) == syntax.Name; i++ {
		s = s.symbolOf(s.names.Value(s.id))
	}
	return s
}

// callAround goes by the tokens, since the tree of an unfinished call ends before the cursor.
func (d *Document) callAround(offset int) (openCall, bool) {
	t := d.tree
	next := t.TokenFrom(offset)
	if next == 0 {
		return openCall{}, false
	}
	first := t.TokenFrom(t.Span(t.Statement(t.Covering(t.Token(next - 1).Span()))).Start)
	commas := 0
	for i := next - 1; i > first; i-- {
		token := t.Token(i)
		partner, matched := token.Partner()
		switch {
		case token.Kind.IsCloser() && matched:
			i = partner
		case token.Kind == syntax.Comma:
			commas++
		case token.Kind == syntax.LBrace, token.Kind == syntax.Semicolon, token.Kind.IsOpener() && !matched && !d.continues(token, offset):
			return openCall{}, false
		case token.Kind.IsOpener():
			callee := t.Covering(t.Token(i - 1).Span())
			if token.Kind == syntax.LParen && t.Kind(callee) == syntax.Name {
				return openCall{callee, commas, d.commaFollows(next)}, true
			}
			commas = 0
		}
	}
	return openCall{}, false
}

// continues reports whether a cursor is on the line of an unclosed bracket, or indented under it.
func (d *Document) continues(opener syntax.Token, offset int) bool {
	return d.File.OneLine(source.Span{Start: int(opener.Start), End: offset}) || len(d.indentAt(offset)) > len(d.indentAt(int(opener.Start)))
}

func (d *Document) indentAt(offset int) string {
	line := d.File.Slice(d.File.LineAround(offset))
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

func (d *Document) commaFollows(i int) bool {
	for t := d.tree; !t.Token(i).StartsLine() && !t.Token(i).Kind.IsCloser(); i++ {
		if partner, matched := t.Token(i).Partner(); matched && t.Token(i).Kind.IsOpener() {
			i = partner
		} else if t.Token(i).Kind == syntax.Comma {
			return true
		}
	}
	return false
}

func (d *Document) inComment(offset int) bool {
	i := d.tree.CommentFrom(offset)
	return i < len(d.tree.Comments) && d.tree.Comments[i].Start < offset
}

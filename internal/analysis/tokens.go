package analysis

import (
	"iter"

	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// Class is what a token is, for colouring.
type Class uint8

// The classes.
const (
	Variable Class = iota
	Parameter
	Function
	Keyword
	Number
	String
	Comment
	Operator
)

// Token is a piece of text to colour. A string may span lines.
type Token struct {
	Span                        source.Span
	Class                       Class
	Declares, ReadOnly, Builtin bool
}

// Tokens yields the tokens that meet a span, in order.
func (d *Document) Tokens(span source.Span) iter.Seq[Token] {
	t := d.tree
	return func(yield func(Token) bool) {
		comments := t.Comments[t.CommentFrom(span.Start):]
		name, last := d.nodesMeeting(span)
		for _, token := range t.Tokens(t.TokenFrom(span.Start)) {
			for ; len(comments) > 0 && comments[0].Start < min(int(token.Start), span.End); comments = comments[1:] {
				if !yield(Token{Span: comments[0], Class: Comment}) {
					return
				}
			}
			if int(token.Start) >= span.End {
				return
			}
			out, coloured := classify(token)
			if token.Kind == syntax.Word {
				// Names are numbered in the order of the text.
				for name <= last && (!t.Kind(name).IsName() || t.Span(name).Start < int(token.Start)) {
					name++
				}
				if coloured = name <= last && t.Span(name) == token.Span() && d.names.ID(name) != 0; coloured {
					out = d.classifyName(name)
				}
			}
			if coloured && !yield(out) {
				return
			}
		}
	}
}

func classify(token syntax.Token) (Token, bool) {
	out := Token{Span: token.Span()}
	switch kind := token.Kind; {
	case kind == syntax.Numeral:
		out.Class = Number
	case kind == syntax.Quoted:
		out.Class = String
	case kind.IsKeyword():
		out.Class = Keyword
	case kind.IsOperator():
		out.Class = Operator
	default:
		return out, false
	}
	return out, true
}

func (d *Document) classifyName(name syntax.Node) Token {
	s := d.symbolOf(name)
	builtin := s.builtin()
	out := Token{Span: d.tree.Span(name), Declares: d.names.Of(name).Decl == name, Builtin: builtin != nil}
	switch {
	case s.binding().Kind == scope.Parameter:
		out.Class = Parameter
	case builtin != nil && builtin.Call != nil || s.firstFunction() != 0 || d.tree.IsCallee(name):
		out.Class = Function
	default:
		out.ReadOnly = builtin != nil || s.Document != d
	}
	return out
}

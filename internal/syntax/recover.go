package syntax

import (
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// report records the first error of a statement.
func (p *parser) report(span source.Span, code diag.Code, message string, fixes ...diag.Fix) {
	if !p.quiet && len(p.Errors) <= diag.Limit {
		p.Errors = append(p.Errors, diag.Diagnostic{Span: span, Code: code, Message: message, Fixes: fixes})
	}
	p.quiet = true
}

// silent reports whether an error would be dropped, so that working out its words is wasted.
func (p *parser) silent() bool {
	p.quiet = p.quiet || len(p.Errors) > diag.Limit
	return p.quiet
}

// missing is the empty node that stands for what is not there.
func (p *parser) missing() Node { return p.join(Bad, p.previous().End) }

// doubt marks the name at the start of a broken statement, as in "x 5" or "x += 1":
// the statement was probably meant to assign it.
func (p *parser) doubt(statement Node) {
	first := p.First(statement)
	if p.Kind(first) == Name && p.startOf(first) == p.startOf(statement) && !p.IsCallee(first) {
		p.nodes[first].kind = Doubtful
	}
}

// salvage skips one token of broken code, and pushes it if later stages need to know of it.
func (p *parser) salvage() {
	if p.token().Kind == Word {
		kind := Name
		if p.ahead(1).Kind == Equals {
			kind = Doubtful
		}
		p.push(p.leaf(kind))
	} else if kind, allowed := p.jumpKind(); allowed {
		p.push(p.leaf(kind))
	} else {
		p.next()
	}
}

// skipStatement reads to the end of a broken statement, and makes a Bad node of it and of
// what was pushed since mark.
func (p *parser) skipStatement(mark int, start int32) Node {
	for p.pos == p.start || !p.atStatementEnd() {
		t := p.token()
		if p.salvage(); t.Kind == Semicolon {
			return p.finish(Bad, mark, start)
		}
		if t.Kind.IsOpener() && t.link != unmatched {
			for p.pos <= int(t.link) {
				p.salvage()
			}
			if t.Kind == LBrace && p.Grammar.Has(Commands) && p.kind != KeyElse {
				break
			}
		}
	}
	n := p.finish(Bad, mark, start)
	p.accept(Semicolon)
	return n
}

func (p *parser) atStatementEnd() bool {
	t := p.token()
	switch {
	case p.kind == EOF, p.kind == RBrace && t.link != unmatched:
		return true
	case p.kind == Semicolon:
		return p.Grammar.Separator <= Terminators
	case !t.first, p.kind == KeyThen, p.kind == KeyElse:
		return false
	}
	before := p.previous().Kind
	unfinished := before.IsOperator() && before != Percent || before == KeyThen || before == KeyElse
	return !unfinished || p.atAssignment()
}

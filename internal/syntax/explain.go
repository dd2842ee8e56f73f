package syntax

// This file finds the words for a mistake. The most specific explanation is tried first;
// since a statement reports once, the general ones after it then do nothing.

import (
	"slices"

	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// found names the current token in a message.
func (p *parser) found() string { return diag.Quote(p.spelled(p.token())) }

// onThisLine reports whether the current token is part of the statement that is being read.
func (p *parser) onThisLine() bool { return p.kind != EOF && (!p.token().first || p.pos == p.start) }

// expected complains at the current token, or at the end of the line if that is where it stops.
func (p *parser) expected(complaint string) {
	if !p.onThisLine() {
		p.report(p.previous().Span(), diag.Syntax, complaint)
		return
	}
	p.knownMistake()
	if p.kind == Equals && p.infix[Equal] != 0 {
		p.report(p.token().Span(), diag.Syntax, "`=` assigns; to compare, write `==`.", diag.Replace("Change to `==`", p.token().Span(), "==")...)
	}
	p.report(p.token().Span(), diag.Syntax, complaint)
}

// missingOperand explains why no value starts at the current token.
func (p *parser) missingOperand() Node {
	if !p.silent() {
		p.explainOperand()
	}
	if p.kind == Invalid && p.onThisLine() {
		return p.leaf(Bad)
	}
	return p.missing()
}

func (p *parser) explainOperand() {
	before := p.previous()
	if p.onThisLine() {
		p.knownMistake()
		p.unknownPrefix()
	}
	switch {
	case before.Kind.IsOpener() && before.link == unmatched && !p.onThisLine():
		p.unclosed(bracket{opener: before, closer: before.Kind + 1})
	case p.onThisLine() && (p.kind == Comma || p.kind.IsKeyword() || !before.Kind.IsOperator() && p.kind.IsOperator()):
		p.report(p.token().Span(), diag.Syntax, "A value is missing before "+p.found()+".")
	case before.Kind == RParen:
		p.report(before.Span(), diag.Syntax, "A body is missing after this `)`.")
	default:
		p.report(before.Span(), diag.Syntax, "A value is missing after "+diag.Quote(p.spelled(before))+".")
	}
}

// unknownPrefix explains -x in a language that cannot negate.
func (p *parser) unknownPrefix() {
	sign, operand := p.token(), p.ahead(1)
	if p.kind != Minus || operand.first || operand.Kind.IsOperator() || !p.opensOperand(operand.Kind) {
		return
	}
	lack := " has no prefix `-`"
	if p.Grammar.Has(SignedNumbers) {
		lack = " can only put `-` before a number"
	}
	last := p.pos + 1
	if t := p.Tokens[last]; t.Kind == Word && p.Tokens[last+1].Kind == LParen {
		last++
	}
	if t := p.Tokens[last]; t.Kind.IsOpener() && t.link != unmatched {
		last = int(t.link)
	}
	span := source.Span{Start: int(sign.Start), End: int(p.Tokens[last].End)}
	mended := "0 - " + p.File.Text[operand.Start:span.End]
	message := p.Grammar.Name + lack + ". Write " + diag.Quote(mended) + "."
	if before := p.previous().Kind; before.IsOperator() && before != Equals || p.Tokens[last+1].Kind.IsOperator() {
		mended = "(" + mended + ")"
	}
	var fixes []diag.Fix
	if !operand.Kind.IsKeyword() {
		fixes = diag.Replace("Change to "+diag.Quote(mended), span, mended)
	}
	p.report(sign.Span(), diag.Syntax, message, fixes...)
}

func (p *parser) unclosed(b bracket) {
	if p.silent() {
		return
	}
	if p.onThisLine() && p.kind != Semicolon && p.previous() != b.opener {
		p.knownMistake()
	}
	closer := b.closer.String()
	text, at := closer, int(p.previous().End)
	if b.closer == RBrace && !p.File.OneLine(source.Span{Start: int(b.opener.Start), End: at}) {
		line := p.File.LineAround(int(b.opener.Start))
		first := p.Tokens[p.TokenFrom(line.Start)]
		text = p.File.LineEnd() + p.File.Text[line.Start:max(line.Start, int(first.Start))] + closer
		at = p.File.LineAround(at).End
	} else if b.closer == RBrace {
		text = " }"
	}
	p.report(b.opener.Span(), diag.UnclosedBracket,
		"This `"+b.opener.Kind.String()+"` is never closed: a `"+closer+"` is missing.",
		diag.Replace("Add `"+closer+"`", source.At(at), text)...)
}

// strayStatement explains a token that cannot start a statement.
func (p *parser) strayStatement() {
	if p.silent() {
		return
	}
	p.knownMistake()
	p.unknownPrefix()
	span := p.token().Span()
	switch {
	case p.kind == Semicolon:
		p.report(span, diag.Syntax, "This `;` has no statement before it.", diag.Replace("Remove `;`", span, "")...)
	case p.kind == KeyElse || p.kind == KeyThen:
		p.report(span, diag.Syntax, "This "+p.found()+" belongs to no `if`.")
	case p.kind == Equals:
		p.report(span, diag.Syntax, "A name is missing before `=`.")
	case p.kind.IsOperator() && p.pos > 0 && p.token().first && p.lineEnds:
		p.report(span, diag.Syntax, "A line cannot start with "+p.found()+". To continue the line above, end that line with it.")
	case p.kind.IsOperator():
		p.report(span, diag.Syntax, "A value is missing before "+p.found()+".")
	}
	p.report(span, diag.Syntax, "A statement cannot start with "+p.found()+".")
}

// strayAfter explains a token that follows a whole statement on its line.
func (p *parser) strayAfter(statement Node) {
	if p.silent() {
		return
	}
	p.foreignKeyword(statement)
	if p.kind == Equals {
		p.badTarget(statement)
	}
	p.knownMistake()
	if p.Grammar.Separator <= Terminators && p.atCommand() && p.Kind(statement) != Name {
		p.report(p.token().Span(), diag.MissingSemicolon, "A `;` or a line end is missing before "+p.found()+".",
			diag.Replace("Add `;`", source.At(int(p.previous().End)), ";")...)
	}
	p.strayToken()
}

// strayInside explains a token that stands where a closing bracket should.
func (p *parser) strayInside(b bracket) {
	if p.silent() {
		return
	}
	p.knownMistake()
	span := p.token().Span()
	switch {
	case p.kind == Equals && p.infix[Equal] != 0:
		p.expected("")
	case p.kind == Equals:
		p.report(span, diag.Syntax, "Only a name can be assigned, and here only as a statement of its own.")
	case p.kind == Comma || p.kind == Semicolon:
		p.report(span, diag.Syntax, "Expected `"+b.closer.String()+"` here, not "+p.found()+".")
	}
	p.strayToken()
}

func (p *parser) strayToken() {
	span := p.token().Span()
	if p.startsOperand() {
		p.report(span, diag.Syntax, "An operator is missing before "+p.found()+".")
	}
	p.report(span, diag.Syntax, p.found()+" does not belong here.")
}

func (p *parser) badTarget(statement Node) {
	if _, _, foreign := p.foreign(); foreign {
		return
	}
	switch span := p.Span(statement); {
	case p.Kind(statement) == Index && p.Grammar.Has(Reserved):
		p.report(span, diag.HeldBack, "A list cannot be changed. Make a new one with `map` or `+`, and assign that.")
	case p.Kind(statement) == Call && !p.Grammar.Has(Definitions) && p.Grammar.HasKeyword(KeyLambda):
		p.report(span, diag.Syntax, "Only a name can be assigned. A function is written `f = λ(x) …`.")
	case p.Kind(statement) == Call && !p.Grammar.Has(Definitions):
		p.report(span, diag.Syntax, p.Grammar.Name+" has no function definitions.")
	case p.Kind(statement) == Assign && !p.Grammar.Has(InnerAssignments):
		p.report(p.token().Span(), diag.Syntax, p.Grammar.Name+" assigns one name at a time.")
	case p.pos == p.start+1 && p.previous().Kind.IsKeyword():
		p.report(span, diag.Syntax, diag.Quote(p.Text(statement))+" is a keyword, so it cannot be a name.")
	default:
		p.report(p.token().Span(), diag.Syntax, "Only a name can stand before `=`.")
	}
}

// foreignKeyword explains a statement that starts with a keyword that is misspelt or from another language.
func (p *parser) foreignKeyword(statement Node) {
	first := p.Tokens[p.start]
	if first.Kind != Word {
		return
	}
	word, span := p.spelled(first), first.Span()
	lone := p.Kind(statement) == Name
	switch {
	case lone && p.kind == Word && slices.Contains([]string{"var", "const", "let"}, word):
		p.report(span, diag.Syntax, "A variable needs no `"+word+"`: write `"+p.spelled(p.token())+" = …`.",
			diag.Replace("Remove `"+word+"`", source.Span{Start: span.Start, End: int(p.token().Start)}, "")...)
	case lone && p.kind == Word && slices.Contains([]string{"def", "function", "func", "fn"}, word):
		advice := " has no function definitions."
		if p.Grammar.Has(Definitions) {
			advice = " defines a function as `" + p.spelled(p.token()) + "(x) = …`."
		} else if p.Grammar.HasKeyword(KeyLambda) {
			advice = " defines a function as `" + p.spelled(p.token()) + " = λ(x) …`."
		}
		p.report(span, diag.Syntax, p.Grammar.Name+advice)
	case lone && p.startsOperand() && (word == "print" || word == "println"):
		p.report(span, diag.Syntax, "`"+word+"` needs brackets: `"+word+"(…)`.")
	case (word == "while" || word == "for") && p.Grammar.Separator != Juxtaposed:
		p.report(span, diag.Syntax, p.Grammar.Name+" has no loops.")
	case lone && len(word) > 2 && p.startsOperand():
		var keywords []string
		for keyword, kind := range p.Grammar.Keywords {
			if slices.Contains([]TokenKind{KeyIf, KeyWhile, KeyFor, KeyReturn, KeyImport}, kind) {
				keywords = append(keywords, keyword)
			}
		}
		if keyword := diag.Nearest(word, slices.Values(keywords)); keyword != "" {
			p.report(span, diag.Syntax, diag.Quote(word)+" is not a keyword. Did you mean `"+keyword+"`?",
				diag.Replace("Change to `"+keyword+"`", span, keyword)...)
		}
	}
}

func (p *parser) chainedComparison(left Node) {
	middle, op := p.Child(left, 1), p.token()
	var fixes []diag.Fix
	if kind := p.Kind(middle); kind == Name || kind == Number {
		fixes = diag.Replace("Split with `&&`", source.At(int(op.Start)), "&& "+p.Text(middle)+" ")
	}
	p.report(op.Span(), diag.Syntax, "Comparisons do not chain. Join two with `&&`, as in `a < b && b < c`.", fixes...)
}

package syntax

// This file knows the mistakes that can be told from a token and its neighbours alone:
// habits from other languages, from everyday arithmetic and from word processors.

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// knownMistake reports the current token if it is one of these.
func (p *parser) knownMistake() {
	if p.silent() {
		return
	}
	p.foreignSpelling()
	p.afterNumber()
	t := p.token()
	switch {
	case p.kind == Invalid:
		p.invalid()
	case p.kind.IsCloser() && t.link == unmatched:
		p.report(t.Span(), diag.UnclosedBracket, "This "+p.found()+" closes nothing: its `"+(p.kind-1).String()+"` is missing.",
			diag.Replace("Remove "+p.found(), t.Span(), "")...)
	case p.kind.IsOperator() && p.kind != Equals && p.infix[p.kind] == 0 && p.prefix[p.kind] == 0:
		p.report(t.Span(), diag.Syntax, p.Grammar.Name+" has no "+p.found()+" operator.")
	case p.kind == LBracket && !p.Grammar.Has(Lists):
		p.report(t.Span(), diag.Syntax, p.Grammar.Name+" has no lists.")
	case p.kind == Equals && p.previous().End == t.Start && p.previous().Kind >= Plus && p.previous().Kind <= Caret:
		p.compoundAssignment()
	}
}

// atKnownMistake reports a known mistake, and whether there was one.
func (p *parser) atKnownMistake() bool {
	p.knownMistake()
	return p.quiet
}

// foreign finds a spelling from another language that covers the start of the current token.
func (p *parser) foreign() (Foreign, source.Span, bool) {
	at := int(p.token().Start)
	for _, f := range p.Grammar.Foreign {
		for _, t := range []Token{p.previous(), p.token()} {
			span := source.Span{Start: int(t.Start), End: int(t.Start) + len(f.Text)}
			if span.End > at && span.End >= int(t.End) && strings.HasPrefix(p.File.Text[t.Start:], f.Text) {
				return f, span, true
			}
		}
	}
	return Foreign{}, source.Span{}, false
}

func (p *parser) foreignSpelling() {
	f, span, ok := p.foreign()
	if !ok {
		return
	}
	var fixes []diag.Fix
	if f.Instead != "" {
		fixes = diag.Replace("Change to `"+f.Instead+"`", span, f.Instead)
	}
	p.report(span, diag.Syntax, f.Message, fixes...)
}

func (p *parser) compoundAssignment() {
	op := p.previous()
	span := source.Span{Start: int(op.Start), End: int(p.token().End)}
	name, fixes := "x", []diag.Fix(nil)
	if p.pos >= 2 && p.Tokens[p.pos-2].Kind == Word {
		name = p.spelled(p.Tokens[p.pos-2])
		// With more than one token after it, the value might need brackets.
		if after := p.ahead(2); after.first || after.Kind == Semicolon || after.Kind == RBrace {
			fixes = diag.Replace("Write it out", span, "= "+name+" "+p.spelled(op))
		}
	}
	p.report(span, diag.Syntax, fmt.Sprintf("%s has no `%s=`. Write `%s = %[3]s %[2]s …`.", p.Grammar.Name, p.spelled(op), name), fixes...)
}

// heldBack is the code for a form that the language either reserves or just lacks.
func (p *parser) heldBack() diag.Code {
	if p.Grammar.Has(Reserved) {
		return diag.HeldBack
	}
	return diag.Syntax
}

// afterNumber explains 1,234 and 20% and 5 km.
func (p *parser) afterNumber() {
	number, t := p.previous(), p.token()
	if number.Kind != Numeral || t.first {
		return
	}
	digits, touching := p.spelled(number), number.End == t.Start
	span := source.Span{Start: int(number.Start), End: int(t.End)}
	switch {
	case p.kind == Comma && touching && p.ahead(1).Kind == Numeral && p.ahead(1).Start == t.End:
		p.commaInNumber()
	case p.kind == Percent && p.atPercentage():
		fraction := "(" + digits + " / 100)"
		p.report(span, diag.HeldBack, "Percentages are not supported yet: write "+diag.Quote(fraction)+". For a remainder, put a space before `%`.",
			diag.Replace("Change to "+diag.Quote(fraction), span, fraction)...)
	case p.kind == Word && touching && (p.spelled(t) == "e" || p.spelled(t) == "E") && p.Grammar.Has(Exponents):
		p.report(span, diag.Syntax, "An exponent needs digits, as in `1e3`.")
	case p.kind == Word && touching && p.spelled(t)[0] == '_' && p.Grammar.Has(RichNumbers):
		p.report(span, diag.Syntax, "In a number, `_` may only stand between two digits.")
	case p.kind == Word && p.Grammar.Has(Reserved) && p.ahead(1).Kind != Equals:
		gap := source.Span{Start: int(number.End), End: int(t.Start)}
		fixes := diag.Replace("Multiply by "+p.found(), gap, " * ")
		if p.ahead(1).first {
			fixes = append(diag.Replace("Make "+p.found()+" a comment", gap, "  # "), fixes...)
		}
		p.report(span, diag.HeldBack, "Units are not supported yet. Put "+p.found()+" in a comment, or write `*` to multiply.", fixes...)
	case p.kind == Word && touching:
		p.report(span, diag.Syntax, "A name cannot start with a digit. To multiply, write `*`.",
			diag.Replace("Multiply by "+p.found(), source.At(int(t.Start)), " * ")...)
	case p.kind == Invalid && touching && p.spelled(t) == "." && !p.Grammar.Has(TrailingDot):
		p.report(span, diag.Syntax, "A digit must follow the decimal point.", diag.Replace("Remove the point", t.Span(), "")...)
	}
}

func (p *parser) commaInNumber() {
	last, groups := p.pos-1, 0
	thousands := len(p.spelled(p.previous())) <= 3 && p.spelled(p.previous()) != "0"
	for p.Tokens[last+1].Kind == Comma && p.Tokens[last+2].Kind == Numeral && p.Tokens[last+2].Start == p.Tokens[last].End+1 {
		last, groups = last+2, groups+1
		whole, _, _ := strings.Cut(p.spelled(p.Tokens[last]), ".")
		thousands = thousands && len(whole) == 3
	}
	span := source.Span{Start: int(p.previous().Start), End: int(p.Tokens[last].End)}
	text, separator := p.File.Slice(span), ""
	if p.Grammar.Has(RichNumbers) {
		separator = "_"
	}
	message := "A number cannot hold a comma."
	var fixes []diag.Fix
	offer := func(reason, mended string) {
		message += " " + reason + ", write " + diag.Quote(mended) + "."
		fixes = append(fixes, diag.Replace("Change to "+diag.Quote(mended), span, mended)...)
	}
	if thousands {
		offer("For thousands", strings.ReplaceAll(text, ",", separator))
	}
	if groups == 1 && !strings.Contains(p.spelled(p.Tokens[last]), ".") {
		offer("For a decimal comma", strings.NewReplacer(".", separator, ",", ".").Replace(text))
	}
	p.report(span, p.heldBack(), message, fixes...)
}

// invalid explains a token that the lexer could not read.
func (p *parser) invalid() {
	t, g := p.token(), p.Grammar
	text, span := p.spelled(t), t.Span()
	r, _ := utf8.DecodeRuneInString(text)
	switch {
	case strings.ContainsRune(g.Quotes, r):
		p.unclosedString()
	case isForeignQuote(r):
		p.foreignString()
	case isDigit(text[0]):
		p.report(span, diag.Syntax, p.found()+" is not a number. Write hexadecimal as `0xFF` and binary as `0b101`.")
	case r == '#':
		p.report(span, diag.Syntax, g.Name+" has no comments.")
	case unicode.Is(unicode.Sc, r):
		p.report(span, p.heldBack(), "Currency signs are not supported. Leave out the "+p.found()+".", diag.Replace("Remove "+p.found(), span, "")...)
	case r == '.' && p.ahead(1).Kind == Word && g.Has(Reserved):
		p.report(span, diag.HeldBack, "Fields and methods are not supported yet. Call a function instead, as in `len(xs)`.")
	case r == '.' && p.ahead(1).Kind == Numeral && !g.Has(LeadingDot):
		p.report(span, diag.Syntax, "A number needs a digit before its point.", diag.Replace("Add `0`", source.At(span.Start), "0")...)
	case r == utf8.RuneError:
		p.report(span, diag.BadCharacter, "This character was lost in decoding. Save the file as UTF-8 and type it again.")
	case !unicode.IsGraphic(r):
		p.report(span, diag.BadCharacter, diag.Invisible(r)+" Delete it.", diag.Replace("Remove the invisible character", span, "")...)
	case lookalikes[r] != "":
		p.report(span, diag.BadCharacter, p.found()+" only looks like `"+lookalikes[r]+"`.", diag.Replace("Change to `"+lookalikes[r]+"`", span, lookalikes[r])...)
	case g.NamePart(r):
		p.report(span, diag.BadCharacter, p.found()+" is not a name. "+g.NameRule)
	case unicode.In(r, unicode.L, unicode.M) || r == '_':
		p.report(span, diag.BadCharacter, p.found()+" cannot be part of a name. "+g.NameRule)
	default:
		p.report(span, diag.BadCharacter, p.found()+" has no meaning in "+g.Name+".")
	}
}

var lookalikes = map[rune]string{
	'–': "-", '—': "-", '‐': "-", '‑': "-", '−': "-", '×': "*", '·': "*", '÷': "/", '≤': "<=", '≥': ">=", '≠': "!=",
	'（': "(", '）': ")", '，': ",", '；': ";", '＝': "=", '＋': "+",
}

func (p *parser) unclosedString() {
	t := p.token()
	text := p.spelled(t)
	quote := text[:1]
	// Brackets and a semicolon at the end of the line were most likely meant as code.
	inside := strings.TrimRight(text, ")]; \t")
	at := source.At(int(t.Start) + len(inside))
	if last, size := utf8.DecodeLastRuneInString(inside[1:]); isForeignQuote(last) {
		at.Start -= size
	}
	p.report(t.Span(), diag.UnclosedString, "This string is never closed: a `"+quote+"` is missing.",
		diag.Replace("Add `"+quote+"`", at, quote)...)
}

func (p *parser) foreignString() {
	t, g := p.token(), p.Grammar
	if g.Quotes == "" {
		p.report(t.Span(), diag.Syntax, g.Name+" has no strings.")
		return
	}
	text, quote := p.spelled(t), g.Quotes[:1]
	opener, size := utf8.DecodeRuneInString(text)
	if strings.ContainsRune("“”„", opener) && strings.Contains(g.Quotes, `"`) {
		quote = `"`
	}
	inside := text[size:]
	if last, size := utf8.DecodeLastRuneInString(inside); isForeignQuote(last) {
		inside = inside[:len(inside)-size]
	}
	message := g.Name + " writes strings between `" + quote + "` quotes."
	if strings.ContainsRune(curlyQuotes, opener) {
		message = "Curly quotes do not make a string. Use the straight `" + quote + "`."
	}
	p.report(t.Span(), diag.BadCharacter, message,
		diag.Replace("Use `"+quote+"` quotes", t.Span(), quote+strings.ReplaceAll(inside, quote, `\`+quote)+quote)...)
}

package editing

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// firstInput is the value of v0 before any edit.
const firstInput = 100

// dialect says how to write the sheet in one language.
type dialect struct {
	id, fileName string
	// preamble is what the language needs above the first line.
	preamble string
	// declare stands before the name of a variable.
	declare string
	// function is the format of a line that defines function K.
	function string
	// typeNote follows a variable's name in the hover of a server that has checked its type.
	typeNote string
}

var (
	reckonDialect = dialect{
		id: "reckon", fileName: "sheet.rk",
		function: "f%[1]d(x) = x * 2 + %[1]d",
	}
	typeScriptDialect = dialect{
		id: "typescript", fileName: "sheet.ts", declare: "const ", typeNote: ": number",
		function: "function f%[1]d(x: number) { return x * 2 + %[1]d }",
	}
	goDialect = dialect{
		id: "go", fileName: "sheet.go", preamble: "package sheet\n", declare: "var ", typeNote: " int",
		function: "func f%[1]d(x int) int { return x*2 + %[1]d }",
	}
)

// sheet is the document under test. Counting from 0, line 0 sets v0, lines 1, 11, 21 and so on
// define a function, and every other line I sets vI from v0 through the latest function.
// The count of lines is a multiple of ten, so the last one sets a variable.
type sheet struct {
	dialect
	lines int
	// input is the value of v0.
	input int
	// bracketed puts the input in brackets, which changes the tree but no value.
	bracketed bool
}

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type change struct {
	Range span   `json:"range"`
	Text  string `json:"text"`
}

func (s *sheet) text() string {
	var text strings.Builder
	text.WriteString(s.preamble)
	for i := range s.lines {
		text.WriteString(s.line(i) + "\n")
	}
	return text.String()
}

func (s *sheet) line(i int) string {
	switch {
	case i == 0 && s.bracketed:
		return fmt.Sprintf("%sv0 = (%d)", s.declare, s.input)
	case i == 0:
		return fmt.Sprintf("%sv0 = %d", s.declare, s.input)
	case i%10 == 1:
		return fmt.Sprintf(s.function, latestFunction(i))
	}
	return fmt.Sprintf("%sv%d = f%d(v0) + %d * 3", s.declare, i, latestFunction(i), i)
}

func latestFunction(line int) int { return (line - 1) / 10 }

// at is the position in the document of a column in line i of the sheet.
func (s *sheet) at(i, column int) position {
	return position{i + strings.Count(s.preamble, "\n"), column}
}

// edit gives v0 a value that it never had, so that no cache can know the answer. It has another
// number of digits than the last, so that all the text after it moves. To reshape also adds or
// removes the brackets.
func (s *sheet) edit(reshape bool) change {
	number := span{s.at(0, len(s.declare+"v0 = ")), s.at(0, len(s.line(0)))}
	const wide = 1_000_000
	if s.input < wide {
		s.input += wide + 1
	} else {
		s.input -= wide - 1
	}
	s.bracketed = s.bracketed != reshape
	return change{number, s.line(0)[number.Start.Character:]}
}

func (s *sheet) lastName() string { return "v" + strconv.Itoa(s.lines-1) }

func (s *sheet) lastNameAt() position { return s.at(s.lines-1, len(s.declare)) }

func (s *sheet) lastValue() int {
	i := s.lines - 1
	return s.input*2 + latestFunction(i) + i*3
}

// lastScreen is what an editor shows with the cursor on the last line.
func (s *sheet) lastScreen() span {
	return span{s.at(max(s.lines-screenLines, 0), 0), s.at(s.lines, 0)}
}

// insideLastUse is the place after the "v" of v0 on the last line, where every variable is a
// candidate for completion.
func (s *sheet) insideLastUse() position {
	last := s.lines - 1
	return s.at(last, strings.Index(s.line(last), "(v0)")+len("(v"))
}

var number = regexp.MustCompile(`\b\d+(\.\d+)?\b`)

// showsLastValue reports whether a text holds the last line's current value as a whole word.
func (s *sheet) showsLastValue(text string) bool {
	return slices.Contains(number.FindAllString(text, -1), strconv.Itoa(s.lastValue()))
}

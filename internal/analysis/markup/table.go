package markup

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"

	"reckon/internal/syntax/diag"
)

// Table adds rows of cells under a header. The cells are set to the right and padded,
// so that the Markdown also reads well where it is shown as it is.
func (p *Page) Table(header []string, rows [][]string) {
	all := append([][]string{header}, rows...)
	var plain, marked []string
	for _, row := range align(all, diag.OneLine) {
		plain = append(plain, strings.TrimRight(strings.Join(row, "  "), " "))
	}
	aligned := align(all, cell)
	rule := make([]string, len(header))
	for i, title := range aligned[0] {
		rule[i] = strings.Repeat("-", runewidth.StringWidth(title)-1) + ":"
	}
	for _, row := range slices.Insert(aligned, 1, rule) {
		marked = append(marked, "| "+strings.Join(row, " | ")+" |")
	}
	p.add(strings.Join(plain, "\n"), strings.Join(marked, "\n"))
}

func align(rows [][]string, write func(string) string) [][]string {
	out := make([][]string, len(rows))
	for column := range rows[0] {
		width := 2
		for i, row := range rows {
			out[i] = append(out[i], write(row[column]))
			width = max(width, runewidth.StringWidth(out[i][column]))
		}
		for _, row := range out {
			row[column] = runewidth.FillLeft(row[column], width)
		}
	}
	return out
}

func cell(text string) string {
	text = diag.OneLine(text)
	switch escaped := escape(text); {
	case strings.TrimPrefix(escaped, `\`) == text && !strings.Contains(text, "  ") && !strings.ContainsAny(text, "|`*_[<&~#$@"):
		return text
	case strings.Trim(text, "0123456789.e+-") == "":
		return text
	case strings.Contains(text, "|"): // a bar ends a cell even inside a code span
		return escaped
	}
	return codeSpan(text)
}

// Package report gathers figures and targets as Markdown.
package report

import (
	"fmt"
	"strings"
)

// Report is a Markdown text that counts the targets in it.
type Report struct {
	text         strings.Builder
	targets, met int
}

// Heading starts a section.
func (r *Report) Heading(title string) { r.Paragraph("## %s", title) }

// Paragraph adds formatted text.
func (r *Report) Paragraph(format string, args ...any) {
	r.text.WriteString(fmt.Sprintf(format, args...) + "\n\n")
}

// Table adds a table, unless it has no rows.
func (r *Report) Table(header []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	lines := []string{line(header), "|" + strings.Repeat(" --- |", len(header))}
	for _, row := range rows {
		lines = append(lines, line(row))
	}
	r.Paragraph("%s", strings.Join(lines, "\n"))
}

func line(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }

// AtLeast is the cell for a ratio that must reach a limit.
func (r *Report) AtLeast(ratio, limit float64) string {
	return r.judge(ratio >= limit, ratio, "≥", limit)
}

// AtMost is the cell for a ratio that must not pass a limit.
func (r *Report) AtMost(ratio, limit float64) string {
	return r.judge(ratio <= limit, ratio, "≤", limit)
}

func (r *Report) judge(met bool, ratio float64, relation string, limit float64) string {
	r.targets++
	verdict := "**missed**"
	if met {
		r.met++
		verdict = "met"
	}
	return fmt.Sprintf("%s (%s %.4g: %s)", Times(ratio), relation, limit, verdict)
}

// String is the whole text, with the count of targets at its end.
func (r *Report) String() string {
	return fmt.Sprintf("%s%d of %d targets met.\n", r.text.String(), r.met, r.targets)
}

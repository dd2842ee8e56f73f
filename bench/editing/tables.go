package editing

import (
	"fmt"
	"strconv"

	"reckon/bench/report"
)

// The targets, as ratios.
const (
	lead   = 3   // over TypeScript, in both times and in memory
	growth = 1.2 // of any cost, against the growth in lines
)

func addTables(r *report.Report, results []result, withPeers bool) {
	r.Heading("Editing")
	r.Paragraph("Over stdio; median of %d edits and of %d starts.", edits, starts)
	if withPeers {
		r.Paragraph("Peers: TypeScript %s (native server), gopls %s.", typeScriptVersion, goplsVersion)
	}
	allFigures(r, results, withPeers)
	if withPeers {
		againstTypeScript(r, results)
	}
	scaling(r, results)
	againstEdit(r, results)
}

func header(first ...string) []string {
	return append(first, "edit to hover", "reshaping edit to hover", "start to first hover", "peak memory")
}

func allFigures(r *report.Report, results []result, withPeers bool) {
	var rows [][]string
	for _, each := range results {
		add := func(name string, f figures) {
			rows = append(rows, []string{strconv.Itoa(each.lines), name, report.Time(f.edit), report.Time(f.reshape), report.Time(f.start), report.Memory(f.peakBytes)})
		}
		add("Reckon", each.reckon)
		if withPeers {
			add("TypeScript", each.typeScript)
			add("gopls", each.gopls)
		}
	}
	r.Table(header("lines", "server"), rows)
}

// ratios is a row that judges each figure of a, divided by that of b, against a limit.
func ratios(title string, a, b figures, judge func(ratio, limit float64) string, limit float64) []string {
	return []string{
		title,
		judge(report.Ratio(a.edit, b.edit), limit),
		judge(report.Ratio(a.reshape, b.reshape), limit),
		judge(report.Ratio(a.start, b.start), limit),
		judge(report.Ratio(a.peakBytes, b.peakBytes), limit),
	}
}

func againstTypeScript(r *report.Report, results []result) {
	var rows [][]string
	for _, each := range results {
		rows = append(rows, ratios(fmt.Sprintf("%d lines", each.lines), each.typeScript, each.reckon, r.AtLeast, lead))
	}
	r.Table(header("TypeScript ÷ Reckon"), rows)
}

func scaling(r *report.Report, results []result) {
	var rows [][]string
	for i := 1; i < len(results); i++ {
		small, large := results[i-1], results[i]
		title := fmt.Sprintf("%d to %d lines", small.lines, large.lines)
		rows = append(rows, ratios(title, large.reckon, small.reckon, r.AtMost, growth*report.Ratio(large.lines, small.lines)))
	}
	r.Table(header("Reckon's growth"), rows)
}

func againstEdit(r *report.Report, results []result) {
	var rows [][]string
	for _, each := range results {
		for i, e := range extrasFor(each.lines) {
			took, edit := each.reckon.extras[i], each.reckon.baseline
			rows = append(rows, []string{
				strconv.Itoa(each.lines), e.name, report.Time(took), report.Time(edit), r.AtMost(report.Ratio(took, edit), e.limit),
			})
		}
	}
	r.Table([]string{"lines", "Reckon", "time", "one edit, in turn with it", "time ÷ edit"}, rows)
}

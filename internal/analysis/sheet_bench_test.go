package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"reckon/internal/analysis"
	"reckon/internal/syntax"
)

// BenchmarkSheet splits the cost of one edit of a 10,000-line sheet into its stages, for profiling.
func BenchmarkSheet(b *testing.B) {
	var text strings.Builder
	text.WriteString("v0 = 100\n")
	for i := 1; i < 10_000; i++ {
		if i%10 == 1 {
			fmt.Fprintf(&text, "f%d(x) = x * 2 + %[1]d\n", i/10)
		} else {
			fmt.Fprintf(&text, "v%d = f%d(v0) + %[1]d * 3\n", i, (i-1)/10)
		}
	}
	d := open(reckon, text.String())
	for _, stage := range []struct {
		name string
		work func()
	}{
		{"parse", func() { syntax.Parse(d.File, reckon.Grammar) }},
		{"parse and resolve", func() { analysis.Open(d.Script, nil) }},
		{"run", func() { live(d, analysis.DefaultSteps) }},
		{"all", func() { live(analysis.Open(d.Script, nil), analysis.DefaultSteps).Diagnostics() }},
	} {
		b.Run(stage.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				stage.work()
			}
		})
	}
}

package running

import (
	"testing"

	"reckon/bench/programs"
)

// BenchmarkReckon runs each program alone, for profiling.
func BenchmarkReckon(b *testing.B) {
	for _, program := range programs.Compared() {
		text, err := program.Source(".rk")
		if err != nil {
			b.Fatal(err)
		}
		for _, r := range []runner{reckonRun, reckonLive} {
			b.Run(program.Name+"/"+r.name, func(b *testing.B) {
				for b.Loop() {
					if _, err := r.run(text, program.N); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

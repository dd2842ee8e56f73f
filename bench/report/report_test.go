package report

import (
	"testing"
	"time"
)

func TestTargetsAreJudgedAndCounted(t *testing.T) {
	var r Report
	r.Table([]string{"no rows"}, nil)
	r.Table([]string{"at least", "at most"}, [][]string{
		{r.AtLeast(3, 3), r.AtMost(1, 2.5)},
		{r.AtLeast(2.9, 3), r.AtMost(2.6, 2.5)},
	})
	want := `| at least | at most |
| --- | --- |
| 3.00× (≥ 3: met) | 1.00× (≤ 2.5: met) |
| 2.90× (≥ 3: **missed**) | 2.60× (≤ 2.5: **missed**) |

2 of 4 targets met.
`
	if got := r.String(); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestMedian(t *testing.T) {
	if got := Median([]time.Duration{90, 1, 7, 2, 3}); got != 3 {
		t.Errorf("got %v, want 3ns", got)
	}
}

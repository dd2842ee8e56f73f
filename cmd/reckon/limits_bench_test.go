//go:build linux

package main

import (
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// BenchmarkMisbehaving gives the time and the peak memory of a whole process for each script.
func BenchmarkMisbehaving(b *testing.B) {
	for _, c := range misbehaving {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command("reckon", "show", "-")
				cmd.Stdin = strings.NewReader(c.script)
				if err := cmd.Run(); cmd.ProcessState == nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)/1024, "peak-MB")
			}
		})
	}
}

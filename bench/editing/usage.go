package editing

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// usage is what a process and its living descendants have used, as Linux's /proc tells.
// (The figure that wait gives would not do: a child inherits the peak of its parent.)
type usage struct {
	// ticks is processor time.
	ticks int64
	// peakBytes is the sum of each process's highest resident memory.
	peakBytes int64
}

func treeUsage(pid string) (usage, error) {
	total, err := processUsage(pid)
	if err != nil {
		return usage{}, err
	}
	lists, err := filepath.Glob("/proc/" + pid + "/task/*/children")
	if err != nil {
		return usage{}, err
	}
	// A thread or a child may end at any moment, and then has nothing to add.
	for _, list := range lists {
		children, err := os.ReadFile(list)
		if err != nil {
			continue
		}
		for child := range strings.FieldsSeq(string(children)) {
			if u, err := treeUsage(child); err == nil {
				total.ticks += u.ticks
				total.peakBytes += u.peakBytes
			}
		}
	}
	return total, nil
}

func processUsage(pid string) (usage, error) {
	status, err := os.ReadFile("/proc/" + pid + "/status")
	if err != nil {
		return usage{}, err
	}
	var kilobytes int64
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	if _, err := fmt.Sscan(peak, &kilobytes); err != nil {
		return usage{}, fmt.Errorf("process %s has ended", pid)
	}
	stat, err := os.ReadFile("/proc/" + pid + "/stat")
	if err != nil {
		return usage{}, err
	}
	// User and system time are the 12th and 13th field after the name, which may hold spaces.
	fields := strings.Fields(string(stat[strings.LastIndexByte(string(stat), ')')+1:]))
	u := usage{peakBytes: kilobytes << 10}
	for _, field := range fields[11:13] {
		ticks, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			return usage{}, err
		}
		u.ticks += ticks
	}
	return u, nil
}

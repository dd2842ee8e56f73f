package main

import (
	"os"
	"runtime/debug"
)

// softMemoryLimit makes the collector work harder before the process nears 512 MB.
const softMemoryLimit = 400 << 20

func tuneCollector() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(softMemoryLimit)
	}
}

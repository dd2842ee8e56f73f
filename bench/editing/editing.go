// Package editing times language servers over real stdio, as an editor drives them.
package editing

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"reckon/bench/report"
)

// Options says what to measure.
type Options struct {
	// Sizes are the sheets' counts of lines, each a multiple of ten, in rising order.
	Sizes []int
	// Peers adds TypeScript's server and gopls.
	Peers bool
	// Reckon is the path of the binary; if empty, it is built from the folder above.
	Reckon string
}

// extra is a measurement that only Reckon gets, to compare with its own edit.
type extra struct {
	name  string
	probe probe
	// limit is the target, in edits.
	limit float64
}

func extrasFor(lines int) []extra {
	extras := []extra{
		{"edit to diagnostics", editToDiagnostics, 1},
		// A run for each edit would cost as many edits; reading them all is not free either.
		{fmt.Sprintf("burst of %d edits to hover", burstEdits), burstToHover, burstEdits / 10},
	}
	if lines == 10_000 {
		extras = append(extras,
			extra{fmt.Sprintf("inlay hints for %d lines", screenLines), inlayHints, 1},
			extra{"completion", completion, 1},
			extra{fmt.Sprintf("semantic tokens for %d lines", screenLines), semanticTokens, 1})
	}
	return extras
}

// result has the figures of all servers on one sheet.
type result struct {
	lines                     int
	reckon, typeScript, gopls figures
}

// Bench measures the servers at each size and adds the tables to a report.
func Bench(r *report.Report, options Options) (err error) {
	if runtime.GOOS != "linux" {
		return errors.New("the editing benchmark needs Linux, since it reads memory use from /proc")
	}
	scratch, err := os.MkdirTemp("", "reckon-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()

	reckon, err := reckonServer(options.Reckon, scratch)
	if err != nil {
		return err
	}
	var typeScript, gopls *server
	if options.Peers {
		if typeScript, gopls, err = peerServers(scratch); err != nil {
			return err
		}
	}
	var results []result
	for _, lines := range options.Sizes {
		each, err := measureAll(lines, scratch, reckon, typeScript, gopls)
		if err != nil {
			return err
		}
		results = append(results, each)
	}
	addTables(r, results, options.Peers)
	return nil
}

// measureAll measures the servers on one sheet, one after the other. The peers may be nil.
func measureAll(lines int, scratch string, reckon, typeScript, gopls *server) (r result, err error) {
	r.lines = lines
	var probes []probe
	for _, e := range extrasFor(lines) {
		probes = append(probes, e.probe)
	}
	if r.reckon, err = measure(reckon, lines, scratch, probes); err != nil || typeScript == nil {
		return r, err
	}
	if r.typeScript, err = measure(typeScript, lines, scratch, nil); err != nil {
		return r, err
	}
	r.gopls, err = measure(gopls, lines, scratch, nil)
	return r, err
}

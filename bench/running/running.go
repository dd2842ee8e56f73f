// Package running times programs in Reckon and in other interpreters written in Go.
package running

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"reckon/bench/programs"
	"reckon/bench/report"
)

// The targets, as ratios.
const (
	meanLead    = 4   // over the best peer, as a geometric mean
	leastLead   = 1   // over the best peer, on each program
	liveCost    = 2.5 // against `reckon run`
	appendsCost = 30  // for ten times as many: midway between linear (10) and quadratic (100)
)

// Bench measures all programs and adds the tables to a report.
func Bench(r *report.Report, withPeers bool) error {
	r.Heading("Running")
	r.Paragraph("In one process, from source text to checked result; best of %d.", rounds)
	var rivals []runner
	if withPeers {
		rivals = peers
	}
	var results []result
	for _, p := range programs.Compared() {
		times, err := measure(p, slices.Concat([]runner{reckonRun, reckonLive}, rivals))
		if err != nil {
			return err
		}
		results = append(results, result{p, times})
	}
	if withPeers {
		againstPeers(r, results)
	}
	liveAgainstRun(r, results)
	return appending(r)
}

type result struct {
	programs.Program
	times timings
}

func againstPeers(r *report.Report, results []result) {
	header := []string{"program", "n", reckonRun.name}
	var versions []string
	for _, peer := range peers {
		header = append(header, peer.name)
		versions = append(versions, peer.name+" "+version(peer.module))
	}
	var rows [][]string
	product := 1.0
	for _, p := range results {
		own, best := p.times[reckonRun.name], p.times[peers[0].name]
		row := []string{p.Name, strconv.Itoa(p.N), report.Time(own)}
		for _, peer := range peers {
			row = append(row, report.Time(p.times[peer.name]))
			best = min(best, p.times[peer.name])
		}
		lead := report.Ratio(best, own)
		product *= lead
		rows = append(rows, append(row, report.Time(p.times[plainGo]), r.AtLeast(lead, leastLead)))
	}
	r.Paragraph("Peers: %s.", strings.Join(versions, ", "))
	r.Table(append(header, plainGo, "best peer ÷ Reckon"), rows)
	r.Paragraph("Geometric mean: %s.", r.AtLeast(math.Pow(product, 1/float64(len(results))), meanLead))
}

func liveAgainstRun(r *report.Report, results []result) {
	var rows [][]string
	for _, p := range results {
		run, live := p.times[reckonRun.name], p.times[reckonLive.name]
		rows = append(rows, []string{p.Name, report.Time(run), report.Time(live), r.AtMost(report.Ratio(live, run), liveCost)})
	}
	r.Table([]string{"program", reckonRun.name, reckonLive.name, "live ÷ run"}, rows)
}

func appending(r *report.Report) error {
	runners := []runner{reckonRun, reckonLive}
	var rows [][]string
	for _, p := range programs.Appending() {
		few, err := measure(p, runners)
		if err != nil {
			return err
		}
		tenfold := p
		tenfold.N *= 10
		many, err := measure(tenfold, runners)
		if err != nil {
			return err
		}
		for _, each := range runners {
			a, b := few[each.name], many[each.name]
			rows = append(rows, []string{
				p.Name + ", " + each.name, strconv.Itoa(p.N), report.Time(a), report.Time(b), r.AtMost(report.Ratio(b, a), appendsCost),
			})
		}
	}
	r.Table([]string{"appending in a loop", "n", "at n", "at 10n", "growth (linear is 10, quadratic 100)"}, rows)
	return nil
}

package editing

import (
	"log"
	"os"
	"time"

	"reckon/bench/report"
)

const (
	edits  = 15
	starts = 5
)

// figures is what one server came to on one sheet.
type figures struct {
	// edit changes a number, and reshape the tree as well.
	edit, reshape, start time.Duration
	peakBytes            int64
	// extras has a time for each extra probe, and baseline that of plain edits made between them.
	extras   []time.Duration
	baseline time.Duration
}

// measure takes a server's figures on a sheet of so many lines.
func measure(srv *server, lines int, scratch string, extras []probe) (figures, error) {
	log.Printf("editing %d lines with %s", lines, srv.name)
	var f figures
	sh := sheet{dialect: srv.dialect, lines: lines, input: firstInput}
	folder, err := os.MkdirTemp(scratch, "project")
	if err != nil {
		return f, err
	}
	if err := writeProject(srv, sh, folder); err != nil {
		return f, err
	}
	// This session comes first, so that the timed starts find the binary and the files cached.
	if err := withSession(srv, sh, folder, func(s *session) error { return f.takeEdits(s, extras) }); err != nil {
		return f, err
	}
	f.start, err = startToHover(srv, sh, folder)
	return f, err
}

func (f *figures) takeEdits(s *session, extras []probe) error {
	// Settling first samples the helpers that a server runs while it loads.
	if err := s.settle(); err != nil {
		return err
	}
	if _, err := s.hover(); err != nil {
		return err
	}
	times, err := medians(s, []probe{editToHover, reshapeToHover})
	if err != nil {
		return err
	}
	// Memory is read before the extras, when all servers have done the same.
	f.edit, f.reshape, f.peakBytes = times[0], times[1], s.peakBytes
	if len(extras) == 0 {
		return nil
	}
	if times, err = medians(s, append([]probe{editToHover}, extras...)); err != nil {
		return err
	}
	f.baseline, f.extras = times[0], times[1:]
	return nil
}

// medians times each probe. They take turns, so that a slow spell of the machine hits them all.
func medians(s *session, probes []probe) ([]time.Duration, error) {
	times := make([][]time.Duration, len(probes))
	for range edits {
		for i, p := range probes {
			if err := s.settle(); err != nil {
				return nil, err
			}
			took, err := p(s)
			if err != nil {
				return nil, err
			}
			times[i] = append(times[i], took)
		}
	}
	var result []time.Duration
	for _, all := range times {
		result = append(result, report.Median(all))
	}
	return result, s.settle()
}

func startToHover(srv *server, sh sheet, folder string) (time.Duration, error) {
	var times []time.Duration
	for range starts {
		err := withSession(srv, sh, folder, func(s *session) error {
			arrived, err := s.hover()
			times = append(times, arrived.Sub(s.started))
			return err
		})
		if err != nil {
			return 0, err
		}
	}
	return report.Median(times), nil
}

package editing

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"
)

const (
	screenLines = 50
	burstEdits  = 100
)

// A probe times one exchange with an idle server, and checks the answer.
type probe func(*session) (time.Duration, error)

func editToHover(s *session) (time.Duration, error) { return editsToHover(s, 1, false) }

func reshapeToHover(s *session) (time.Duration, error) { return editsToHover(s, 1, true) }

func burstToHover(s *session) (time.Duration, error) { return editsToHover(s, burstEdits, false) }

func editsToHover(s *session, edits int, reshape bool) (time.Duration, error) {
	start := time.Now()
	for range edits {
		if err := s.edit(reshape); err != nil {
			return 0, err
		}
	}
	arrived, err := s.hover()
	return arrived.Sub(start), err
}

func editToDiagnostics(s *session) (time.Duration, error) {
	start := time.Now()
	if err := s.edit(false); err != nil {
		return 0, err
	}
	var params struct {
		Version     int
		Diagnostics []json.RawMessage
	}
	m, err := s.await(func(m message) bool {
		return json.Unmarshal(m.Params, &params) == nil && params.Version == s.version
	})
	if err != nil {
		return 0, fmt.Errorf("diagnostics of version %d: %w", s.version, err)
	}
	if len(params.Diagnostics) > 0 {
		return 0, fmt.Errorf("the sheet has a problem: %s", params.Diagnostics[0])
	}
	return m.arrived.Sub(start), nil
}

// askAfterEdit times a request alone, on a version that is analysed but that it has not seen yet.
func askAfterEdit(s *session, method string, params object, result any) (time.Duration, error) {
	if _, err := editToHover(s); err != nil {
		return 0, err
	}
	if err := s.settle(); err != nil {
		return 0, err
	}
	start := time.Now()
	arrived, err := s.ask(method, params, result)
	return arrived.Sub(start), err
}

func inlayHints(s *session) (time.Duration, error) {
	var hints []struct{ Label json.RawMessage }
	took, err := askAfterEdit(s, "inlayHint", object{"range": s.sheet.lastScreen()}, &hints)
	if err != nil {
		return 0, err
	}
	for _, hint := range hints {
		if s.sheet.showsLastValue(string(hint.Label)) {
			return took, nil
		}
	}
	return 0, fmt.Errorf("none of %d inlay hints has the value %d", len(hints), s.sheet.lastValue())
}

func completion(s *session) (time.Duration, error) {
	var list struct{ Items []json.RawMessage }
	took, err := askAfterEdit(s, "completion", object{"position": s.sheet.insideLastUse()}, &list)
	if err == nil && len(list.Items) == 0 {
		err = errors.New("completion offers nothing")
	}
	return took, err
}

func semanticTokens(s *session) (time.Duration, error) {
	const numbersPerToken = 5
	var tokens struct{ Data []int }
	took, err := askAfterEdit(s, "semanticTokens/range", object{"range": s.sheet.lastScreen()}, &tokens)
	lines := min(s.sheet.lines, screenLines)
	if count := len(tokens.Data) / numbersPerToken; err == nil && count < lines {
		err = fmt.Errorf("only %d semantic tokens for %d lines", count, lines)
	}
	return took, err
}

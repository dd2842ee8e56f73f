//go:build linux

package editing

import (
	"strings"
	"testing"
)

// The probes check their own answers, so this finds a harness that no longer fits the server.
func TestProbesAgainstReckon(t *testing.T) {
	t.Chdir("..") // the server is built from the folder above the benchmark's
	folder := t.TempDir()
	srv, err := reckonServer("", folder)
	check(t, err)
	sh := sheet{dialect: srv.dialect, lines: 100, input: firstInput}
	check(t, writeProject(srv, sh, folder))

	check(t, withSession(srv, sh, folder, func(s *session) error {
		for _, p := range []probe{editToHover, reshapeToHover, burstToHover, editToDiagnostics, inlayHints, completion, semanticTokens} {
			if _, err := p(s); err != nil {
				return err
			}
		}
		s.sheet.edit(false) // never sent, so the server's value is stale
		if _, err := s.hover(); err == nil || !strings.Contains(err.Error(), "lacks the value") {
			t.Errorf("a stale hover gave the error %v", err)
		}
		return nil
	}))
}

package editing

import (
	"bytes"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// session is a running server with the sheet open.
type session struct {
	*client
	server  *server
	sheet   sheet
	uri     string
	version int

	cmd       *exec.Cmd
	started   time.Time
	peakBytes int64
}

// writeProject puts the sheet and the files that the server expects beside it into a folder.
func writeProject(srv *server, sh sheet, folder string) error {
	err := os.WriteFile(filepath.Join(folder, sh.fileName), []byte(sh.text()), 0o600)
	for name, text := range srv.project {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	return err
}

func fileURI(path string) string { return (&url.URL{Scheme: "file", Path: path}).String() }

// withSession starts a server in a project's folder, opens the sheet, does some work and ends it.
func withSession(srv *server, sh sheet, folder string, work func(*session) error) error {
	s := &session{server: srv, sheet: sh, uri: fileURI(filepath.Join(folder, sh.fileName)), version: 1}
	// Encoding a large sheet takes a while, so it is done before the clock starts.
	didOpen, err := frame(object{"method": "textDocument/didOpen", "params": object{
		"textDocument": object{"uri": s.uri, "languageId": sh.id, "version": s.version, "text": sh.text()},
	}})
	if err != nil {
		return err
	}
	var stderr bytes.Buffer
	if err := s.start(folder, &stderr); err != nil {
		return err
	}
	if err = s.open(folder, didOpen); err == nil {
		err = work(s)
	}
	// There is nothing to save, and all that Wait can tell is that the server was killed.
	err = errors.Join(err, s.cmd.Process.Kill())
	_ = s.cmd.Wait()
	if err != nil {
		return fmt.Errorf("%s, %d lines: %w\n%s", srv.name, sh.lines, err, &stderr)
	}
	return nil
}

func (s *session) start(folder string, stderr *bytes.Buffer) error {
	s.cmd = exec.Command(s.server.command[0], s.server.command[1:]...)
	s.cmd.Dir, s.cmd.Env, s.cmd.Stderr = folder, append(os.Environ(), s.server.env...), stderr
	s.cmd.WaitDelay = time.Second
	to, err := s.cmd.StdinPipe()
	if err != nil {
		return err
	}
	from, err := s.cmd.StdoutPipe()
	if err != nil {
		return err
	}
	s.started = time.Now()
	if err := s.cmd.Start(); err != nil {
		return err
	}
	s.client = newClient(from, to, s.server.settings)
	return nil
}

func (s *session) open(folder string, didOpen []byte) error {
	_, err := s.call("initialize", object{
		"processId":        os.Getpid(),
		"rootUri":          fileURI(folder),
		"workspaceFolders": []object{{"uri": fileURI(folder), "name": "sheet"}},
		"capabilities": object{
			"workspace": object{"configuration": true},
			"textDocument": object{
				"hover":              object{"contentFormat": []string{"markdown"}},
				"publishDiagnostics": object{"versionSupport": true},
			},
		},
	}, &object{})
	if err != nil {
		return err
	}
	if err := s.notify("initialized", object{}); err != nil {
		return err
	}
	return s.write(didOpen)
}

// edit sends a change to v0, without waiting.
func (s *session) edit(reshape bool) error {
	s.version++
	return s.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": s.uri, "version": s.version},
		"contentChanges": []change{s.sheet.edit(reshape)},
	})
}

// ask makes a request about the sheet.
func (s *session) ask(method string, params object, result any) (arrived time.Time, err error) {
	params["textDocument"] = object{"uri": s.uri}
	return s.call("textDocument/"+method, params, result)
}

// hover asks about the name on the last line, and checks the answer.
func (s *session) hover() (arrived time.Time, err error) {
	var result struct{ Contents struct{ Value string } }
	if arrived, err = s.ask("hover", object{"position": s.sheet.lastNameAt()}, &result); err != nil {
		return arrived, err
	}
	text := result.Contents.Value
	if s.server.evaluates && !s.sheet.showsLastValue(text) {
		return arrived, fmt.Errorf("the hover lacks the value %d: %q", s.sheet.lastValue(), text)
	}
	if want := s.sheet.lastName() + s.sheet.typeNote; !s.server.evaluates && !strings.Contains(text, want) {
		return arrived, fmt.Errorf("the hover lacks %q: %q", want, text)
	}
	return arrived, nil
}

// settle waits until the server is idle, so that no measurement pays for the one before.
// Memory is sampled here, where looking disturbs no timing.
func (s *session) settle() error {
	const (
		interval   = 10 * time.Millisecond
		quietLooks = 5
	)
	deadline := time.Now().Add(patience)
	ticks := int64(-1)
	for quiet := 0; quiet < quietLooks; quiet++ {
		if time.Now().After(deadline) {
			return fmt.Errorf("the server is still busy after %v", patience)
		}
		time.Sleep(interval)
		u, err := treeUsage(strconv.Itoa(s.cmd.Process.Pid))
		if err != nil {
			return err
		}
		s.peakBytes = max(s.peakBytes, u.peakBytes)
		if u.ticks != ticks {
			ticks, quiet = u.ticks, 0
		}
	}
	return nil
}

//go:build linux || darwin

package disk_test

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"reckon/internal/disk"
)

func TestPipe(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe.rk")
	check(t, syscall.Mkfifo(pipe, 0o644))
	_, err := disk.ReadRegular(pipe) // with no writer, opening it would block
	wantError(t, err, "it is a pipe")

	written := make(chan error, 1)
	go func() { written <- os.WriteFile(pipe, []byte(script), 0) }()
	f := must(disk.Read(pipe))
	if check(t, <-written); f.Text != script {
		t.Errorf("read %q", f.Text)
	}
	wantError(t, f.Rewrite(""), "it is a pipe")
}

func TestDevice(t *testing.T) {
	_, err := disk.ReadRegular(os.DevNull)
	wantError(t, err, "it is a device")
}

func TestRewriteKeepsLinkModeAndOwner(t *testing.T) {
	path, link := save(t, "old"), filepath.Join(t.TempDir(), "link.rk")
	check(t, os.Symlink(path, link))
	check(t, os.Chmod(path, 0o751))
	if os.Getuid() == 0 {
		check(t, os.Chown(path, 1234, 5678))
	}
	before := must(os.Stat(path))

	check(t, must(disk.Read(link)).Rewrite("new"))
	wantAlone(t, path, "new")
	if target := must(os.Readlink(link)); target != path {
		t.Errorf("the link leads to %s", target)
	}
	after := must(os.Stat(path))
	was, is := before.Sys().(*syscall.Stat_t), after.Sys().(*syscall.Stat_t)
	if after.Mode() != before.Mode() || is.Uid != was.Uid || is.Gid != was.Gid {
		t.Errorf("got %v %d:%d, want %v %d:%d", after.Mode(), is.Uid, is.Gid, before.Mode(), was.Uid, was.Gid)
	}
}

func TestFailedWriteLeavesFileWhole(t *testing.T) {
	const room = 1 << 20
	path := save(t, "old")
	f := must(disk.Read(path))
	var limit syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: room, Max: limit.Max}))
	err := f.Rewrite(strings.Repeat("x", 2*room))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	wantError(t, err, "file too large")
	wantAlone(t, path, "old")
}

func TestWalkLinks(t *testing.T) {
	inTree(t, "real/a.rk")
	for link, target := range map[string]string{
		"root": "real", "real/b.rk": "a.rk", "real/loop": ".", "real/folder.rk": "..", "real/self.rk": "self.rk", "real/.#a.rk": "nowhere",
	} {
		check(t, os.Symlink(target, link))
	}
	check(t, syscall.Mkfifo("real/pipe.rk", 0o644))
	wantWalk(t.Context(), t, "root", nil, "root/a.rk", "root/b.rk")
}

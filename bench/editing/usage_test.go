//go:build linux

package editing

import (
	"bufio"
	"os/exec"
	"strconv"
	"testing"
)

func TestUsageIncludesChildren(t *testing.T) {
	// The inner shell says when it is there. Both end when their input does.
	cmd := exec.Command("sh", "-c", "sh -c 'echo; read line'; true")
	in, err := cmd.StdinPipe()
	check(t, err)
	out, err := cmd.StdoutPipe()
	check(t, err)
	check(t, cmd.Start())
	defer func() {
		check(t, in.Close())
		check(t, cmd.Wait())
	}()
	_, err = bufio.NewReader(out).ReadString('\n')
	check(t, err)

	pid := strconv.Itoa(cmd.Process.Pid)
	tree, err := treeUsage(pid)
	check(t, err)
	own, err := processUsage(pid)
	check(t, err)
	if own.peakBytes == 0 || tree.peakBytes <= own.peakBytes {
		t.Errorf("the process has %d bytes and its tree %d; want more in the tree", own.peakBytes, tree.peakBytes)
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

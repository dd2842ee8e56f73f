package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/peterh/liner"
	"golang.org/x/term"
)

var errAborted = liner.ErrPromptAborted

// lineInput reads lines: with editing, history and completion at a terminal, and plainly from anything else.
type lineInput struct {
	editor *liner.State
	plain  *bufio.Reader
	// cooked and raw are the terminal's modes for running a script and for editing a line.
	cooked, raw liner.ModeApplier
}

func newLineInput(names func() []string) *lineInput {
	cooked, err := liner.TerminalMode()
	if err != nil || !term.IsTerminal(int(os.Stdout.Fd())) {
		return &lineInput{plain: bufio.NewReader(os.Stdin)}
	}
	in := &lineInput{editor: liner.NewLiner(), cooked: cooked}
	in.raw, _ = liner.TerminalMode() // it just worked
	in.editor.SetCtrlCAborts(true)
	in.editor.SetTabCompletionStyle(liner.TabPrints)
	in.editor.SetWordCompleter(func(line string, cursor int) (head string, choices []string, tail string) {
		typed, tail := string([]rune(line)[:cursor]), string([]rune(line)[cursor:])
		head = strings.TrimRightFunc(typed, func(r rune) bool { return unicode.In(r, unicode.L, unicode.N) || r == '_' })
		for _, name := range names() {
			if strings.HasPrefix(name, typed[len(head):]) {
				choices = append(choices, name)
			}
		}
		return head, choices, tail
	})
	return in
}

func (in *lineInput) interactive() bool { return in.editor != nil }

func (in *lineInput) read(prompt string) (string, error) {
	if in.editor == nil {
		line, err := in.plain.ReadString('\n')
		return strings.TrimRight(line, "\r\n"), err
	}
	if err := in.raw.ApplyMode(); err != nil {
		return "", err
	}
	line, err := in.editor.Prompt(prompt)
	if strings.TrimSpace(line) != "" {
		in.editor.AppendHistory(line)
	}
	if err != nil {
		return "", err
	}
	return line, in.cooked.ApplyMode()
}

func (in *lineInput) close() {
	if in.editor != nil {
		_ = in.editor.Close() // the process is about to end
		fmt.Println()
	}
}

// Package programs holds the benchmark's programs, in each language and in plain Go.
//
// Each takes its size from a variable n, which the interpreter's runner defines, and gives one
// number or string. Numbers in inner loops fit 32 bits, beyond which Starlark changes to slow
// big integers.
package programs

import "embed"

//go:embed *.rk *.js *.lua *.star
var files embed.FS

// Program is one task.
type Program struct {
	// Name is the file name without its extension.
	Name string
	// N is the size to measure at.
	N int
	// Plain does the task in Go, and gives the result that the others must give.
	Plain func(n int) string
}

// Compared lists the programs that exist in every language. They are sized so that the best
// peer takes a few hundred milliseconds and the live run stays within its step budget.
func Compared() []Program {
	return []Program{
		{"fib", 30, fib},
		{"loop", 4_000_000, loop},
		{"closures", 150_000, closures},
		{"lists", 1500, lists},
		{"strings", 750, buildStrings},
	}
}

// Appending lists the programs, in Reckon only, whose time must grow in step with n.
func Appending() []Program {
	return []Program{
		{"append_list", 100_000, appendList},
		{"append_string", 100_000, appendString},
	}
}

// Source is the program's text in the language of a file extension.
func (p Program) Source(extension string) (string, error) {
	text, err := files.ReadFile(p.Name + extension)
	return string(text), err
}

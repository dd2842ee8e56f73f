package running

import (
	"fmt"
	"runtime/debug"

	"github.com/dop251/goja"
	lua "github.com/yuin/gopher-lua"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

var peers = []runner{
	{name: "goja", module: "github.com/dop251/goja", extension: ".js", run: runGoja},
	{name: "gopher-lua", module: "github.com/yuin/gopher-lua", extension: ".lua", run: runLua},
	{name: "starlark-go", module: "go.starlark.net", extension: ".star", run: runStarlark},
}

// runGoja runs the text as the body of a function, since globals are much slower than locals.
func runGoja(text string, n int) (string, error) {
	value, err := goja.New().RunString(fmt.Sprintf("(function (n) { 'use strict'; %s\n})(%d)", text, n))
	if err != nil {
		return "", err
	}
	return value.String(), nil
}

func runLua(text string, n int) (string, error) {
	state := lua.NewState()
	defer state.Close()
	if err := state.DoString(fmt.Sprintf("local n = %d; %s", n, text)); err != nil {
		return "", err
	}
	return state.Get(-1).String(), nil
}

func runStarlark(text string, n int) (string, error) {
	options := &syntax.FileOptions{While: true, Recursion: true}
	given := starlark.StringDict{"n": starlark.MakeInt(n)}
	globals, err := starlark.ExecFileOptions(options, &starlark.Thread{}, "program.star", text, given)
	if err != nil {
		return "", err
	}
	switch result := globals["result"].(type) {
	case starlark.Int:
		return result.String(), nil
	case starlark.String:
		return result.GoString(), nil
	}
	return "", errNoResult
}

// version is that of a module linked into this program.
func version(module string) string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, dep := range info.Deps {
			if dep.Path == module {
				return dep.Version
			}
		}
	}
	return "(unknown version)"
}

package running

import (
	"context"
	"fmt"
	"strings"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/lang"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

var (
	reckonRun  = runner{name: "reckon run", extension: ".rk", run: runReckon}
	reckonLive = runner{name: "live run", extension: ".rk", run: runReckonLive}
)

// runReckon does what `reckon run` does. The result is what the script prints.
func runReckon(text string, n int) (string, error) {
	var out strings.Builder
	_, _, err := evaluate(text, n, eval.Options{Out: &out})
	return strings.TrimSuffix(out.String(), "\n"), err
}

// runReckonLive runs with budget and trace, as for an editor. The result is the value that the
// trace has for the last statement.
func runReckonLive(text string, n int) (string, error) {
	tree, result, err := evaluate(text, n, eval.Options{Live: true, Steps: eval.DefaultSteps})
	if err != nil {
		return "", err
	}
	statements := tree.Children(tree.Root())
	switch value, ran := result.Once(statements[len(statements)-1]); {
	case ran && value.Kind() == eval.Number:
		return eval.Exact(value.Float()), nil
	case ran && value.Kind() == eval.String:
		return value.Text(), nil
	}
	return "", errNoResult
}

func evaluate(text string, n int, options eval.Options) (*syntax.Tree, *eval.Result, error) {
	l := lang.ByID("reckon")
	tree := syntax.Parse(source.NewFile(fmt.Sprintf("n = %d\n%s", n, text)), l.Grammar)
	if len(tree.Errors) > 0 {
		return nil, nil, fmt.Errorf("syntax error: %s", tree.Errors[0].Message)
	}
	names := scope.Resolve(tree, l.Scope, scope.Outside{IsBuiltin: l.IsBuiltin})
	result, err := eval.Run(context.Background(), &eval.Module{Tree: tree, Names: names}, l.Semantics, options)
	if err != nil {
		return nil, nil, err
	}
	if len(result.Problems) > 0 {
		first := result.Problems[0]
		return nil, nil, fmt.Errorf("%v at %q: %s", first.Code, tree.Text(first.Node), first.Message)
	}
	return tree, result, nil
}

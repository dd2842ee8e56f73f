package analysis

import (
	"context"
	"slices"
	"sync"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
)

// DefaultSteps is the live run's step budget, unless the user sets another.
const DefaultSteps = eval.DefaultSteps

// Run is a document with what its live run computed.
type Run struct {
	*Document
	result *eval.Result
	steps  int64
	// failures holds the nodes at which the run had an error, in order.
	failures []syntax.Node

	diagnostics func() []diag.Diagnostic
	open        func() []bool
}

// Run runs the document as an editor does: to the end whatever fails, and within a step budget.
// The error is the context's.
func (d *Document) Run(ctx context.Context, steps int64) (*Run, error) {
	result, err := eval.Run(ctx, d.module, d.Language.Semantics, eval.Options{Live: true, Steps: steps})
	if err != nil {
		return nil, err
	}
	r := &Run{Document: d, result: result, steps: steps}
	for _, problem := range result.Problems {
		if problem.Module == d.module && diag.Codes[problem.Code].Severity == diag.Error {
			r.failures = append(r.failures, problem.Node)
		}
	}
	slices.Sort(r.failures)
	r.diagnostics, r.open = sync.OnceValue(r.diagnose), sync.OnceValue(r.findOpen)
	return r, nil
}

func (d *Document) style() eval.Style { return d.Language.Semantics.Style }

// valueNode is the expression that gives a declared or assigned name its value, or else n.
func (d *Document) valueNode(n syntax.Node) syntax.Node {
	t := d.tree
	parent := t.Parent(n)
	if t.Kind(n) == syntax.Target {
		return parent
	}
	if t.Kind(n) == syntax.Param && t.Kind(t.Parent(parent)) == syntax.Let && t.Child(parent, 1) != 0 {
		return t.Child(parent, 1)
	}
	return n
}

// once is the value of a node outside all functions and loops; false if it did not run to its end.
func (r *Run) once(n syntax.Node) (eval.Value, bool) {
	if r.tree.Kind(n).IsLiteral() {
		return eval.Literal(r.tree, n), true
	}
	return r.result.Once(r.valueNode(n))
}

// fails reports whether n holds an error, rather than only depending on one.
func (r *Run) fails(n syntax.Node) bool {
	i, _ := slices.BinarySearch(r.failures, r.tree.First(n))
	return i < len(r.failures) && r.failures[i] <= n || r.tree.Contains(n, syntax.Bad)
}

// replay runs the script again to get the history of some nodes of a document, which may be an imported one.
func (r *Run) replay(ctx context.Context, in *Document, nodes ...syntax.Node) (*eval.Replay, error) {
	focus := eval.Focus{Module: in.module, Nodes: nodes}
	// What is in no function is over when its statement is.
	if in == r.Document && !slices.ContainsFunc(nodes, func(n syntax.Node) bool { return r.enclosingFunction(n) != 0 }) {
		next, _ := slices.BinarySearch(r.statements(), r.tree.Statement(slices.Max(nodes))+1)
		focus.Until = r.tree.Child(r.tree.Root(), next)
	}
	return r.result.Replay(ctx, focus)
}

// isOpen reports whether n might have run, or run more often, but for an error or a limit.
func (r *Run) isOpen(n syntax.Node) bool { return r.open() != nil && r.open()[n] }

// findOpen marks the code that the run left open, and all the functions that such code might call.
func (r *Run) findOpen() []bool {
	if len(r.result.Open) == 0 {
		return nil
	}
	t := r.tree
	open := make([]bool, t.Root()+1)
	var pending []syntax.Node
	for n := range r.result.Open {
		pending = append(pending, n)
	}
	for called := false; len(pending) > 0; {
		region := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for n, first := region, t.First(region); n >= first; n-- {
			if open[n] {
				n = t.First(n)
				continue
			}
			open[n] = true
			if t.Kind(n) == syntax.Name && r.names.Of(n).Kind >= scope.Global {
				pending = r.appendBody(pending, n)
			}
			if !called && (t.Kind(n) == syntax.Call || t.Kind(n).IsName() && r.isBroken(n)) {
				called, pending = true, append(pending, r.passedAround()...)
			}
		}
	}
	return open
}

// passedAround lists the bodies of the functions that are ever used as values, and so may be called under any name.
func (r *Run) passedAround() (bodies []syntax.Node) {
	t := r.tree
	for fn := range r.names.Functions {
		if name := t.FunctionName(fn); t.Kind(fn) == syntax.Lambda && (name == 0 || r.names.Function(r.names.ID(name)) != fn || t.Kind(name) == syntax.Self) {
			bodies = append(bodies, t.Body(fn))
		}
	}
	for n := syntax.Node(1); n < t.Root(); n++ {
		if t.Kind(n) == syntax.Name && !t.IsCallee(n) && r.names.Of(n).Kind >= scope.Global {
			bodies = r.appendBody(bodies, n)
		}
	}
	return bodies
}

func (r *Run) appendBody(bodies []syntax.Node, name syntax.Node) []syntax.Node {
	if fn := r.names.Function(r.names.ID(name)); fn != 0 {
		return append(bodies, r.tree.Body(fn))
	}
	return bodies
}

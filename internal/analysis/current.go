package analysis

// This file finds the values that variables have at a cursor. The trace of the live run has most of
// them; one that is assigned again later, or lives in a function or a loop, takes a replay.

import (
	"context"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// addValues gives the variables among the candidates the values that they have at an offset in node at.
func (r *Run) addValues(ctx context.Context, candidates []Candidate, at syntax.Node, offset int) {
	var watched []syntax.Node
	var rewound []*Candidate
	repeated := map[*Candidate]syntax.Node{}
	for i := range candidates {
		c := &candidates[i]
		if c.Kind != OfferVariable {
			continue
		}
		if c.symbol.Document != r.Document {
			c.Detail = r.brief(r.result.Global(c.symbol.module, c.symbol.id))
			continue
		}
		b, write := c.symbol.binding(), r.latestWrite(c.symbol, at, offset)
		switch {
		case b.Kind == scope.Global && (b.Writes == 1 && !b.Shared || r.enclosingFunction(at) != 0):
			c.Detail = r.brief(r.result.Global(r.module, c.symbol.id))
		case write != 0 && r.tree.Repeater(write) != 0:
			repeated[c], watched = write, append(watched, write)
		case write != 0:
			c.Detail = r.brief(r.once(write))
		case b.Kind == scope.Global && r.tree.Repeater(at) == 0:
			rewound = append(rewound, c)
		}
	}
	if len(watched) > 0 {
		replay, err := r.replay(ctx, r.Document, watched...)
		for c, write := range repeated {
			if record := replay.Record(write); err == nil && record != nil {
				c.Detail = r.brief(record.Last, record.Count > 0)
			}
		}
	}
	if len(rewound) > 0 {
		r.addRewound(ctx, rewound, offset)
	}
}

// addRewound gives globals the values that they have before the top-level statement at an offset.
func (r *Run) addRewound(ctx context.Context, candidates []*Candidate, offset int) {
	result := r.result
	if rest := r.tree.Meeting(r.tree.Root(), source.Span{Start: offset, End: len(r.File.Text)}); len(rest) > 0 {
		replay, err := result.Replay(ctx, eval.Focus{Until: rest[0]})
		if err != nil {
			return
		}
		result = replay.Result
	}
	for _, c := range candidates {
		c.Detail = r.brief(result.Global(r.module, c.symbol.id))
	}
}

// latestWrite is the node that gave a variable the value which it has at an offset in node at, if the text
// tells: its last assignment on the way there within the top-level statement, or its declaration.
func (r *Run) latestWrite(s symbol, at syntax.Node, offset int) syntax.Node {
	t, b := r.tree, s.binding()
	if b.Writes == 0 {
		return r.valueNode(b.Decl)
	}
	if at == t.Root() || b.Shared {
		return 0
	}
	statement := t.Statement(at)
	for n, first := statement, t.First(statement); n >= first; n-- {
		assign := t.Parent(n)
		if t.Kind(n) != syntax.Target || r.names.ID(n) != s.id || t.Span(assign).End >= offset || t.Within(at, assign) {
			continue
		}
		if r.isStatement(assign) && t.Within(at, t.Parent(assign)) {
			return assign
		}
		return 0
	}
	if t.Kind(b.Decl) == syntax.Param {
		return r.valueNode(b.Decl)
	}
	return 0
}

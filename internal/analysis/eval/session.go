package eval

import (
	"context"

	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
)

// Session runs a script that grows, keeping its globals from one part to the next.
type Session struct{ m *machine }

type sessionKey struct {
	name        string
	inFunctions bool
}

// NewSession starts a session, which is never live.
func NewSession(semantics *Semantics, options Options) *Session {
	m := newMachine(context.Background(), semantics, options)
	m.session = map[sessionKey]*Value{}
	return &Session{m}
}

// Run runs the new statements of a module that holds the whole script so far.
// It gives the error that stopped them, if any.
func (s *Session) Run(ctx context.Context, module *Module, statements []syntax.Node) ([]Problem, error) {
	s.m.ctx, s.m.Problems = ctx, nil
	clear(s.m.reported)
	s.m.startBudget()
	err := s.m.runMain(module, statements)
	return s.m.Problems, err
}

// sessionGlobal finds a global by name, since each part of a session numbers its bindings anew.
func (m *machine) sessionGlobal(u *unit, id scope.ID) *Value {
	key := sessionKey{u.Names.Name(id), u.Names.Bindings[id].InFunctions}
	if m.session[key] == nil {
		m.session[key] = new(Unset())
	}
	return m.session[key]
}

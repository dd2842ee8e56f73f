package analysis

import (
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// Routine is a named function, or the top level of a file, in the hierarchy of calls.
type Routine struct {
	Document     *Document
	Name, Detail string
	// Span is all of it, and NameSpan its name; that is empty for a file.
	Span, NameSpan source.Span

	node syntax.Node
}

// Calls are the places where one routine calls another, or hands it on to be called.
type Calls struct {
	Routine Routine
	Spans   []source.Span
}

// RoutineAt finds the function that the name at an offset means.
func (d *Document) RoutineAt(offset int) (Routine, bool) {
	if name := d.tree.NameAt(offset); name != 0 {
		if s := d.symbolOf(name); s.firstFunction() != 0 {
			return s.routine(s.firstFunction()), true
		}
	}
	return Routine{}, false
}

// TopLevel is the file's own routine.
func (d *Document) TopLevel() Routine {
	return Routine{Document: d, Name: d.name(), Detail: "top level", Span: d.File.All(), node: d.tree.Root()}
}

func (d *Document) routine(fn syntax.Node) Routine {
	t := d.tree
	name := t.FunctionName(fn)
	if name == 0 { // in brackets
		return d.routineAround(fn)
	}
	return Routine{d, t.NameOf(name), d.signature(fn), t.Span(t.Parent(name)), t.Span(name), fn}
}

func (d *Document) routineAround(n syntax.Node) Routine {
	if fn := d.enclosingFunction(n); fn != 0 {
		return d.routine(fn)
	}
	return d.TopLevel()
}

// Callers lists the routines that call this one.
func (r Routine) Callers(importers Importers) []Calls {
	d := r.Document
	if r.node == d.tree.Root() {
		return nil
	}
	var list callList
	for _, use := range d.references(d.symbolOf(d.tree.FunctionName(r.node)), importers) {
		if !use.Writes {
			list.add(use.Document.routineAround(use.node), use.Span)
		}
	}
	return list.calls
}

// Callees lists the functions that this routine calls.
func (r Routine) Callees() []Calls {
	d, t := r.Document, r.Document.tree
	var list callList
	for n := range t.Subtree(r.node) {
		if t.Kind(n) != syntax.Name {
			continue
		}
		if s := d.symbolOf(n); s.firstFunction() != 0 && d.routineAround(n).node == r.node {
			list.add(s.routine(s.firstFunction()), t.Span(n))
		}
	}
	return list.calls
}

type callList struct {
	calls []Calls
	index map[Routine]int
}

func (l *callList) add(r Routine, span source.Span) {
	i, ok := l.index[r]
	if !ok {
		if l.index == nil {
			l.index = map[Routine]int{}
		}
		i, l.index[r], l.calls = len(l.calls), len(l.calls), append(l.calls, Calls{Routine: r})
	}
	l.calls[i].Spans = append(l.calls[i].Spans, span)
}

package analysis

import (
	"slices"
	"strings"

	"reckon/internal/analysis/lang"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
)

// withUndefined adds the undefined names to a list, and drops what a lesson of the language explains better.
func (d *Document) withUndefined(list []diag.Diagnostic) []diag.Diagnostic {
	t := d.tree
	lessons := d.lessons()
	covered := func(found diag.Diagnostic) bool {
		return slices.ContainsFunc(lessons, func(l lang.Lesson) bool { return l.Covers.Covers(found.Span) })
	}
	list = slices.DeleteFunc(list, covered)
	meant := map[string]bool{}
	for _, lesson := range lessons {
		list, meant[lesson.Defines] = append(list, lesson.Diagnostic), true
	}
	// A suggestion looks at every name, so a large file gets fewer.
	suggestions, count := max(1, 500_000/len(d.names.Bindings)), 0
	for _, u := range d.names.Unresolved {
		if count > diag.Limit {
			break
		}
		if !meant[t.NameOf(u.Name)] && !covered(diag.Diagnostic{Span: t.Span(u.Name)}) {
			found := d.undefined(u, count < suggestions)
			if d.inOtherSpace(u.Name) && !d.alwaysRuns(u.Name) {
				found.Code = diag.Trap // the script is sound unless this runs, and then the run reports it
			}
			list = append(list, found)
			count++
		}
	}
	return list
}

// lessons asks the language about each name that is not defined, also in broken code.
func (d *Document) lessons() []lang.Lesson {
	t := d.tree
	if d.Language.Lesson == nil {
		return nil
	}
	var lessons []lang.Lesson
	done := 0
	for n := syntax.Node(1); n < t.Root() && len(lessons) <= diag.Limit; n++ {
		if t.Kind(n).IsName() && d.names.ID(n) == 0 && t.Span(n).Start >= done {
			if lesson, ok := d.Language.Lesson(t, n); ok {
				lessons, done = append(lessons, lesson), lesson.Covers.End
			}
		}
	}
	return lessons
}

func (d *Document) undefined(u scope.Unresolved, suggest bool) diag.Diagnostic {
	t, name := d.tree, d.tree.NameOf(u.Name)
	found := diag.Diagnostic{Span: t.Span(u.Name), Code: diag.UndefinedName, Message: diag.Quote(name) + " is not defined."}
	if hidden, ok := d.invisibleIn(found.Span); ok {
		return hidden
	}
	if u.Later != 0 {
		found.Message = diag.Quote(name) + " is used before it is assigned."
		found.Related = []diag.Related{d.related(t.Span(u.Later), "first assigned here")}
		return found
	}
	if !suggest {
		return found
	}
	wantsFunction, inOtherSpace := d.names.InFunctions(u.Name), d.inOtherSpace(u.Name)
	nearest := diag.Nearest(name, func(yield func(string) bool) {
		if earlier := d.loader.earlier; earlier != nil {
			for _, other := range earlier.Names() {
				if earlier.Has(other, wantsFunction) && !yield(other) {
					return
				}
			}
		}
		for v := range d.visible(u.Name, found.Span.Start) {
			if v.inFunctions == wantsFunction && !yield(v.name) {
				return
			}
		}
		for _, word := range []string{"true", "false", "none"} {
			// Too many words are one letter away from "none".
			if _, has := t.Grammar.Keywords[word]; has && (word != "none" || strings.EqualFold(name, word)) && !yield(word) {
				return
			}
		}
	})
	switch {
	case inOtherSpace && wantsFunction:
		found.Message = diag.Quote(name) + " is a variable, and there is no function of that name. To multiply, write `*`."
	case inOtherSpace:
		found.Message = diag.Quote(name) + " is a function, and there is no variable of that name. Call it: " + diag.Quote(name+"(…)") + "."
	case nearest != "":
		if hidden, ok := d.invisibleInName(nearest); ok {
			found.Message += " Its definition has an invisible character."
			found.Fixes, found.Related = hidden.Fixes, []diag.Related{d.related(hidden.Span, hidden.Message)}
			break
		}
		found.Message += " Did you mean " + diag.Quote(nearest) + "?"
		found.Fixes = diag.Replace("Change to "+diag.Quote(nearest), found.Span, nearest)
	}
	return found
}

// inOtherSpace reports whether a name is a function where a variable is wanted, or the other way round.
func (d *Document) inOtherSpace(name syntax.Node) bool {
	other := !d.names.InFunctions(name)
	return d.Language.Scope.SeparateFunctions && (d.Language.IsBuiltin(d.tree.NameOf(name), other) ||
		slices.ContainsFunc(d.names.Bindings[1:], func(b scope.Binding) bool { return b.Symbol == d.tree.Symbol(name) && b.InFunctions == other }))
}

// alwaysRuns reports whether n is outside all functions, loops and branches.
func (d *Document) alwaysRuns(n syntax.Node) bool {
	for !d.isLine(n) {
		n = d.tree.Parent(n)
	}
	return d.tree.Parent(n) == d.tree.Root()
}

func (d *Document) invisibleInName(name string) (diag.Diagnostic, bool) {
	return d.invisibleIn(d.tree.Span(d.names.Bindings[d.names.Global(name)].Decl))
}

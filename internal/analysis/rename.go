package analysis

// A rename is checked by making it: every file that sees the name is resolved again,
// and each name must still mean what it did.

import (
	"fmt"

	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// Change is the edits to one document.
type Change struct {
	Document *Document
	Edits    []source.Edit
}

// Refusal is a sentence that tells the user why something cannot be done.
type Refusal string

func (r Refusal) Error() string { return string(r) }

func refuse(format string, args ...any) error { return Refusal(fmt.Sprintf(format, args...)) }

// ErrNoName says that there is no name at the cursor.
var ErrNoName error = Refusal("There is no name here to rename.")

// PrepareRename gives the name at an offset, or says why it cannot be renamed.
func (d *Document) PrepareRename(offset int) (source.Span, error) {
	name := d.tree.NameAt(offset)
	if name == 0 {
		return source.Span{}, ErrNoName
	}
	var err error
	switch quoted := diag.Quote(d.tree.Text(name)); d.names.Of(name).Kind {
	case scope.Undefined:
		err = refuse("%s is not defined, so it cannot be renamed.", quoted)
	case scope.Builtin:
		err = refuse("%s is built in, so it cannot be renamed.", quoted)
	case scope.Ambiguous:
		err = refuse("Two imports bring %s. Rename it in one of their files.", quoted)
	}
	return d.tree.Span(name), err
}

// Rename gives the name at an offset another spelling in all files, or says why it cannot.
func (d *Document) Rename(offset int, to string, importers Importers) ([]Change, error) {
	if _, err := d.PrepareRename(offset); err != nil {
		return nil, err
	}
	if err := checkName(d.tree.Grammar, to); err != nil {
		return nil, err
	}
	s := d.symbolOf(d.tree.NameAt(offset))
	users, edits := d.users(s, importers), map[string][]source.Edit{}
	var changes []Change
	for _, user := range users {
		for _, mention := range user.mentions(s) {
			edits[user.ID] = append(edits[user.ID], source.Edit{Span: mention.Span, Text: to})
		}
		if len(edits[user.ID]) > 0 {
			changes = append(changes, Change{user, edits[user.ID]})
		}
	}
	for _, user := range users {
		if reason := user.conflict(user.edited(edits), diag.Quote(to)); reason != "" {
			if user != d {
				reason += " of " + diag.Quote(user.name())
			}
			return nil, refuse("%s cannot become %s: %s.", diag.Quote(s.spelling()), diag.Quote(to), reason)
		}
	}
	return changes, nil
}

func checkName(g *syntax.Grammar, name string) error {
	if g.IsName(name) {
		return nil
	}
	if t := syntax.Parse(source.NewFile(name), g); t.TokenCount() == 2 && t.Token(0).Kind.IsKeyword() {
		return refuse("%s is a keyword of %s, so it cannot be a name.", diag.Quote(name), g.Name)
	}
	return refuse("%s is not a name in %s. %s", diag.Quote(name), g.Name, g.NameRule)
}

// conflict says how a document's meaning differs after a rename, ending with the line; empty if it does not.
func (d *Document) conflict(after *Document, to string) string {
	t := d.tree
	online := func(n syntax.Node) string { return " on line " + diag.Thousands(d.File.Line(t.Span(n).Start)+1) }
	if after.tree.Root() != t.Root() {
		return "it would run into the text beside it"
	}
	if clashes := after.names.Clashes; len(clashes) > len(d.names.Clashes) {
		return "another import brings that name too," + online(clashes[len(clashes)-1].Second)
	}
	type place struct {
		scope       syntax.Node
		symbol      syntax.Symbol
		inFunctions bool
	}
	declared := map[place]syntax.Node{}
	for n := syntax.Node(1); n < t.Root(); n++ {
		if after.tree.Kind(n) != t.Kind(n) {
			return "it would run into the text beside it" + online(n)
		}
		if !t.Kind(n).IsName() {
			continue
		}
		was, is := d.names.Of(n), after.names.Of(n)
		renamed := t.NameOf(n) != after.tree.NameOf(n)
		switch {
		case was.Kind == is.Kind && was.Decl == is.Decl:
		case !renamed:
			return "it would merge with, or hide, the " + to + online(n)
		case is.Kind == scope.Builtin:
			return "that is a built-in constant, and would be assigned" + online(n)
		default:
			return "it would merge with, or be hidden by, the " + to + online(max(is.Decl, 1))
		}
		if is.Decl != n {
			continue
		}
		if (was.Shadows != 0 && (renamed || is.Shadows == 0) || is.Shadows != 0 && (renamed || was.Shadows == 0)) && !d.assignedFirst(d.names.ID(n)) {
			return "the name also stands for a built-in or imported one until it is assigned" + online(n)
		}
		here := place{is.Scope, is.Symbol, is.InFunctions}
		if twin := declared[here]; twin != 0 && t.NameOf(twin) != t.NameOf(n) {
			return "that name is already declared" + online(twin)
		}
		declared[here] = n
	}
	return ""
}

// assignedFirst reports whether a global is sure to be assigned before it is read.
func (d *Document) assignedFirst(id scope.ID) bool {
	t := d.tree
	assign := t.Parent(d.names.Bindings[id].Decl)
	if t.Parent(assign) != t.Root() {
		return false
	}
	for use := range d.names.Uses(id) {
		if use < assign && use != t.Child(assign, 0) && (!t.Within(use, assign) || t.Kind(t.Body(assign)) != syntax.Lambda) {
			return false
		}
	}
	return true
}

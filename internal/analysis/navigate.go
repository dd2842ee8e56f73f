package analysis

import (
	"iter"

	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/source"
)

// Importers yields the documents that import a file directly, each in its current version.
type Importers func(of *Document) iter.Seq[*Document]

// Reference is one mention of a variable or function.
type Reference struct {
	Location
	Writes, Declares bool

	node syntax.Node
}

// Definition finds where the name or the import at an offset comes from.
func (d *Document) Definition(offset int) (Location, bool) {
	if name := d.tree.NameAt(offset); name != 0 {
		s := d.symbolOf(name)
		return s.at(s.binding().Decl), s.isOwn()
	}
	for _, link := range d.Links() {
		if link.Span.Touches(offset) {
			return Location{Document: link.Target}, true
		}
	}
	return Location{}, false
}

// Link is the path of an import.
type Link struct {
	Span   source.Span
	Target *Document
}

// Links lists the imports that could be read.
func (d *Document) Links() []Link {
	var links []Link
	for _, in := range d.imports {
		if span := d.importSpan(in.statement); in.document != nil {
			links = append(links, Link{source.Span{Start: span.Start + 1, End: span.End - 1}, in.document})
		}
	}
	return links
}

// Highlights lists the mentions in this file of the name at an offset.
func (d *Document) Highlights(offset int) []Reference {
	if name := d.tree.NameAt(offset); name != 0 && d.names.ID(name) != 0 {
		return d.mentions(d.symbolOf(name))
	}
	return nil
}

// References lists the mentions of the name at an offset, in all files.
func (d *Document) References(offset int, importers Importers) []Reference {
	name := d.tree.NameAt(offset)
	if name == 0 || d.names.ID(name) == 0 {
		return nil
	}
	return d.references(d.symbolOf(name), importers)
}

func (d *Document) references(s symbol, importers Importers) []Reference {
	var all []Reference
	for _, user := range d.users(s, importers) {
		all = append(all, user.mentions(s)...)
	}
	return all
}

// users lists the documents that can see a symbol which d can, the declaring one first.
func (d *Document) users(s symbol, importers Importers) []*Document {
	users := []*Document{s.Document}
	if s.Document != d {
		users = append(users, d)
	}
	if s.binding().Kind == scope.Global && s.tree.Grammar.HasKeyword(syntax.KeyImport) {
		for other := range importers(s.Document) {
			if other.ID != d.ID && other.ID != s.ID {
				users = append(users, other)
			}
		}
	}
	return users
}

// mentions lists the names in d that mean a symbol, which may be another file's.
func (d *Document) mentions(s symbol) []Reference {
	// A name has a binding for each import that changes what it means.
	means := map[scope.ID]bool{}
	spelled, occurs := d.tree.Lookup(s.spelling())
	for id := range d.names.Bindings {
		if occurs && id != 0 && d.names.Bindings[id].Symbol == spelled {
			other := d.declared(scope.ID(id))
			means[scope.ID(id)] = other.ID == s.ID && other.id == s.id
		}
	}
	t := d.tree
	var found []Reference
	for n := syntax.Node(1); occurs && n < t.Root(); n++ {
		if t.Kind(n).IsName() && t.Symbol(n) == spelled && means[d.names.ID(n)] {
			found = append(found, Reference{d.at(n), t.Kind(n) != syntax.Name, d.names.Of(n).Decl == n, n})
		}
	}
	return found
}

// Package analysis answers what an editor asks about a script, one feature in each file.
// It takes text and byte offsets, gives plain data, and does no I/O of its own.
//
// A Document knows what the text alone tells. A Run adds what the script computed.
// Both are immutable, and safe to share.
package analysis

import (
	"sync"

	"reckon/internal/analysis/eval"
	"reckon/internal/analysis/lang"
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// Script is a text to analyse.
type Script struct {
	// Path is where the script's imports start from; empty if it has no place.
	Path string
	// ID is the same for all the paths to one file.
	ID       string
	Language *lang.Language
	File     *source.File
}

// Reader gets the script that an import names. Its error is the cause, in a few words.
type Reader func(path string) (Script, error)

// Document is one version of a script, parsed and resolved together with all that it imports.
type Document struct {
	Script
	tree    *syntax.Tree
	names   *scope.Info
	module  *eval.Module
	imports []imported
	loader  *loader
	checks  func() checked
}

// Location is a span of a document.
type Location struct {
	Document *Document
	Span     source.Span
}

// Open analyses a script.
func Open(script Script, read Reader) *Document { return newLoader(read).open(script) }

// Retyped is what Open would give for a later version of d, if that differs in one number alone; else nil.
// Trying other inputs is the commonest edit of a long calculation, and it changes neither the tree nor the bindings.
func (d *Document) Retyped(script Script, read Reader) *Document {
	if d == nil || d.Language != script.Language {
		return nil
	}
	tree := d.tree.Retyped(script.File)
	switch {
	case tree == nil:
		return nil
	case len(d.imports) > 0: // they may bring other names by now
		return newLoader(read).link(script, tree, nil)
	}
	return newLoader(read).link(script, tree, d.names.On(tree))
}

func (l *loader) open(script Script) *Document {
	return l.link(script, syntax.Parse(script.File, script.Language.Grammar), nil)
}

// link loads a tree's imports and, unless its names are given, resolves them.
func (l *loader) link(script Script, tree *syntax.Tree, names *scope.Info) *Document {
	language := script.Language
	d := &Document{Script: script, loader: l, tree: tree, names: names}
	d.module = &eval.Module{Path: script.Path, Tree: d.tree, Imports: map[syntax.Node]*eval.Module{}}
	outside := scope.Outside{IsBuiltin: language.IsBuiltin, Imports: map[syntax.Node]*scope.Info{}}
	if len(l.chain) == 0 && l.earlier != nil {
		outside.Earlier = l.earlier.Has
	}
	l.loadImports(d)
	for _, in := range d.imports {
		if in.document != nil {
			d.module.Imports[in.statement], outside.Imports[in.statement] = in.document.module, in.document.names
		}
	}
	if names == nil {
		d.names = scope.Resolve(d.tree, language.Scope, outside)
	}
	d.module.Names = d.names
	d.checks = sync.OnceValue(d.check)
	return d
}

// edited is the document as it would be after edits to it and to the files that it imports, by their IDs.
func (d *Document) edited(edits map[string][]source.Edit) *Document {
	apply := func(script Script) Script {
		if own := edits[script.ID]; len(own) > 0 {
			script.File = source.NewFile(source.Apply(script.File.Text, own))
		}
		return script
	}
	return Open(apply(d.Script), func(path string) (Script, error) {
		script, err := d.loader.reread(path)
		if err != nil {
			return script, err
		}
		return apply(script), nil
	})
}

func (d *Document) at(n syntax.Node) Location { return Location{d, d.tree.Span(n)} }

func (d *Document) related(span source.Span, message string) diag.Related {
	return diag.Related{Path: d.Path, File: d.File, Span: span, Message: message}
}

func (d *Document) statements() []syntax.Node { return d.tree.Children(d.tree.Root()) }

// nodesMeeting is the range of node numbers of the top-level statements that meet a span.
func (d *Document) nodesMeeting(span source.Span) (first, last syntax.Node) {
	statements := d.tree.Meeting(d.tree.Root(), span)
	if len(statements) == 0 {
		return 1, 0
	}
	return d.tree.First(statements[0]), statements[len(statements)-1]
}

// isStatement reports whether n stands directly in the file or in a block.
func (d *Document) isStatement(n syntax.Node) bool {
	kind := d.tree.Kind(d.tree.Parent(n))
	return kind == syntax.File || kind == syntax.Block
}

// isLine reports whether n is a statement, body, branch or bound value, which a run traces even where it repeats.
func (d *Document) isLine(n syntax.Node) bool {
	t := d.tree
	switch parent := t.Parent(n); t.Kind(parent) {
	case syntax.File, syntax.Block, syntax.Return:
		return true
	case syntax.If, syntax.Bind:
		return n != t.Child(parent, 0)
	case syntax.Lambda, syntax.NamedLet, syntax.Let, syntax.While, syntax.For:
		return n == t.Body(parent)
	}
	return false
}

// isBroken reports whether n lies in code with a syntax error.
func (d *Document) isBroken(n syntax.Node) bool {
	for ; n != 0 && len(d.tree.Errors) > 0; n = d.tree.Parent(n) {
		if d.tree.Kind(n) == syntax.Bad {
			return true
		}
	}
	return false
}

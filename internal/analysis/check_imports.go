package analysis

import (
	"strings"

	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/source"
)

// checkImports gives each import at most one diagnostic.
func (d *Document) checkImports() []diag.Diagnostic {
	var found []diag.Diagnostic
	for _, in := range d.imports {
		if problem, ok := d.checkImport(in); ok {
			found = append(found, problem)
		}
	}
	return found
}

func (d *Document) checkImport(in imported) (diag.Diagnostic, bool) {
	if in.document == nil {
		return diag.Diagnostic{Span: d.importSpan(in.statement), Code: in.code, Message: in.failure}, true
	}
	if inner, ok := firstError(in.document.Check()); ok {
		return d.failedImport(in.statement, in.document, inner), true
	}
	return d.clash(in.statement)
}

func (d *Document) importSpan(statement syntax.Node) source.Span {
	return d.tree.Span(d.tree.Child(statement, 0))
}

func (d *Document) clash(statement syntax.Node) (diag.Diagnostic, bool) {
	problem := diag.Diagnostic{Span: d.importSpan(statement), Code: diag.ImportClash}
	var names []string
	var first syntax.Node
	for _, clash := range d.names.Clashes {
		if clash.Second == statement && (first == 0 || clash.First == first) {
			first, names = clash.First, append(names, diag.Quote(clash.Name))
		}
	}
	if first == 0 {
		return problem, false
	}
	if len(names) > 4 {
		names = append(names[:3], diag.Thousands(len(names)-3)+" more")
	}
	problem.Message = diag.Quote(d.importAt(first).document.name()) + " and " + diag.Quote(d.importAt(statement).document.name()) +
		" both bring " + strings.Join(names, ", ") + ". Give one of them another name."
	problem.Related = []diag.Related{d.related(d.importSpan(first), "the other import")}
	return problem, true
}

// failedImport shows an error of another file at the import that leads to it.
func (d *Document) failedImport(statement syntax.Node, in *Document, inner diag.Diagnostic) diag.Diagnostic {
	outer := diag.Diagnostic{Span: d.importSpan(statement), Code: inner.Code, Message: inner.Message, Related: inner.Related}
	if inner.Code == diag.ImportCycle || inner.Code == diag.ImportFailed {
		return outer
	}
	if inner.Severity() == diag.Error {
		outer.Code = diag.ImportFailed
	}
	outer.Message = in.locate(inner)
	outer.Related = []diag.Related{in.related(inner.Span, inner.Message)}
	return outer
}

// locate is a diagnostic's message for a reader of another file.
func (d *Document) locate(problem diag.Diagnostic) string {
	return "In " + diag.Quote(d.name()) + ", line " + diag.Thousands(d.File.Line(problem.Span.Start)+1) + ": " + problem.Message
}

package analysis

import (
	"reckon/internal/syntax/diag"
	"reckon/internal/syntax/format"
	"reckon/internal/syntax/source"
)

// Format gives the edits that lay the script out, with indent as one level.
// If the script does not parse, it gives the syntax errors instead.
func (d *Document) Format(indent string) ([]source.Edit, []diag.Diagnostic) {
	return format.Edits(d.tree, indent), capped(d.tree.Errors)
}

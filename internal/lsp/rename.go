package lsp

import (
	"errors"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"reckon/internal/analysis"
)

func prepareRename(r *request, params *protocol.PrepareRenameParams) (any, error) {
	span, err := r.document().PrepareRename(r.offset(params.Position))
	if errors.Is(err, analysis.ErrNoName) {
		return nil, nil
	}
	return &protocol.PrepareRenamePlaceholder{Range: r.rangeOf(span), Placeholder: r.file.Slice(span)}, err
}

func rename(r *request, params *protocol.RenameParams) (any, error) {
	changes, err := r.document().Rename(r.offset(params.Position), params.NewName, r.importers(searchDisk))
	if err != nil {
		return nil, err
	}
	return r.workspaceEdit(changes...), r.ctx.Err()
}

// workspaceEdit names the versions that the edits are for, if the client can check them.
func (r *request) workspaceEdit(changes ...analysis.Change) *protocol.WorkspaceEdit {
	edit := &protocol.WorkspaceEdit{}
	if !r.client.versionedEdits {
		edit.Changes = map[uri.URI][]protocol.TextEdit{}
	}
	for _, change := range changes {
		target, edits := r.uriOf(change.Document), r.mapperOf(change.Document.File).textEdits(change.Edits)
		if !r.client.versionedEdits {
			edit.Changes[target] = edits
			continue
		}
		one := &protocol.TextDocumentEdit{Edits: convert(edits, func(e protocol.TextEdit) protocol.TextDocumentEditElement { return &e })}
		one.TextDocument.URI = target
		if open, ok := r.overlay[change.Document.ID]; ok && open.uri == target {
			one.TextDocument.Version = &open.version
		}
		edit.DocumentChanges = append(edit.DocumentChanges, one)
	}
	return edit
}

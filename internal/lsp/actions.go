package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"reckon/internal/analysis"
	"reckon/internal/syntax/diag"
)

var actionKinds = []protocol.CodeActionKind{
	analysis.QuickFix: protocol.CodeActionKindQuickFix,
	analysis.Rewrite:  protocol.CodeActionKindRefactorRewrite,
	analysis.Extract:  protocol.CodeActionKindRefactorExtract,
	analysis.Inline:   protocol.CodeActionKindRefactorInline,
}

func codeActions(r *request, params *protocol.CodeActionParams) (any, error) {
	wanted := func(kind protocol.CodeActionKind) bool {
		return len(params.Context.Only) == 0 || slices.ContainsFunc(params.Context.Only, func(only protocol.CodeActionKind) bool {
			return only == "" || strings.HasPrefix(string(kind)+".", string(only)+".")
		})
	}
	// Nearly every line has a refactoring, so a cursor that only passes by gets no light bulb for them.
	passing := params.Context.TriggerKind == protocol.CodeActionTriggerKindAutomatic && params.Range.Start == params.Range.End
	var run *analysis.Run
	if !passing && slices.ContainsFunc(actionKinds[analysis.Rewrite:], wanted) {
		run = r.runIfQuick()
	}
	d := r.document()
	actions := slices.DeleteFunc(d.Actions(r.span(params.Range), run, r.importers(searchKnown)), func(action analysis.Action) bool {
		return !wanted(actionKinds[action.Kind])
	})
	editOf := func(action analysis.Action) *protocol.WorkspaceEdit {
		return r.workspaceEdit(analysis.Change{Document: d, Edits: action.Edits})
	}
	if !r.client.literalActions {
		return convert(actions, func(action analysis.Action) protocol.Command {
			return protocol.Command{Title: action.Title, Command: commandApply, Arguments: []protocol.LSPAny{encode(editOf(action))}}
		}), nil
	}
	return convert(actions, func(action analysis.Action) protocol.CodeAction {
		out := protocol.CodeAction{Title: action.Title, Kind: &actionKinds[action.Kind], Edit: editOf(action)}
		if action.Mends != nil {
			out.Diagnostics = r.client.diagnostics([]diag.Diagnostic{*action.Mends}, r.mapper, r.overlay)
			out.IsPreferred = new(len(action.Mends.Fixes) == 1)
		}
		return out
	}), nil
}

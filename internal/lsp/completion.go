package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"reckon/internal/analysis"
	"reckon/internal/disk"
)

// pathTriggers start completion in the path of an import, and nowhere else.
var pathTriggers = []string{`"`, "'", "/"}

// completionKinds gives each kind, and then the one for a client that only knows the protocol's first ones.
var completionKinds = map[analysis.CandidateKind][2]protocol.CompletionItemKind{
	analysis.OfferVariable: {protocol.CompletionItemKindVariable, protocol.CompletionItemKindVariable},
	analysis.OfferFunction: {protocol.CompletionItemKindFunction, protocol.CompletionItemKindFunction},
	analysis.OfferConstant: {protocol.CompletionItemKindConstant, protocol.CompletionItemKindVariable},
	analysis.OfferKeyword:  {protocol.CompletionItemKindKeyword, protocol.CompletionItemKindKeyword},
	analysis.OfferSnippet:  {protocol.CompletionItemKindSnippet, protocol.CompletionItemKindSnippet},
	analysis.OfferFile:     {protocol.CompletionItemKindFile, protocol.CompletionItemKindFile},
	analysis.OfferFolder:   {protocol.CompletionItemKindFolder, protocol.CompletionItemKindFile},
}

func completion(r *request, params *protocol.CompletionParams) (any, error) {
	list := &protocol.CompletionList{Items: []protocol.CompletionItem{}}
	offset := r.offset(params.Position)
	found, inPath := r.document().CompletePath(offset, disk.List)
	if !inPath {
		if params.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter {
			return list, nil
		}
		run := r.runIfQuick()
		ctx, cancel := context.WithTimeout(r.ctx, patience)
		defer cancel()
		found = r.document().Complete(ctx, offset, run)
	}
	list.IsIncomplete = found.Partial
	replaced := r.rangeOf(found.Span)
	for i := range found.Candidates {
		if c := &found.Candidates[i]; c.Kind != analysis.OfferSnippet || r.client.snippets {
			item := r.client.completionItem(c, replaced)
			item.SortText = protocol.NewOptional(fmt.Sprintf("%04d", i))
			list.Items = append(list.Items, item)
		}
	}
	return list, nil
}

func (c *client) completionItem(candidate *analysis.Candidate, replaced protocol.Range) protocol.CompletionItem {
	edit, kinds := &protocol.TextEdit{Range: replaced, NewText: candidate.Label}, completionKinds[candidate.Kind]
	item := protocol.CompletionItem{Label: candidate.Label, Kind: kinds[1], TextEdit: edit, Documentation: documentation(&candidate.Doc, c.completionFormat)}
	if slices.Contains(c.completionKinds, kinds[0]) {
		item.Kind = kinds[0]
	}
	if candidate.Snippet != "" && c.snippets {
		edit.NewText, item.InsertTextFormat = candidate.Snippet, protocol.InsertTextFormatSnippet
	}
	// With a space in it, the editor would keep offering a snippet after its keyword has been typed.
	if word, _, ok := strings.Cut(candidate.Label, " "); ok && candidate.Kind == analysis.OfferSnippet {
		item.FilterText = protocol.NewOptional(word)
	}
	if candidate.Detail != "" {
		if item.Detail = protocol.NewOptional(candidate.Detail); c.labelDetails {
			item.LabelDetails = &protocol.CompletionItemLabelDetails{Description: &candidate.Detail}
		}
	}
	return item
}

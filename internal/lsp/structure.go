package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"reckon/internal/analysis"
)

func folds(r *request, _ *protocol.FoldingRangeParams) (any, error) {
	kinds := map[analysis.FoldKind]protocol.FoldingRangeKind{
		analysis.FoldComments: protocol.FoldingRangeKindComment, analysis.FoldImports: protocol.FoldingRangeKindImports,
	}
	all := r.document().Folds()
	if limit := int(r.client.foldLimit); limit > 0 {
		all = all[:min(len(all), limit)]
	}
	return convert(all, func(fold analysis.Fold) protocol.FoldingRange {
		return protocol.FoldingRange{StartLine: uint32(fold.First), EndLine: uint32(fold.Last), Kind: kinds[fold.Kind]}
	}), nil
}

func selections(r *request, params *protocol.SelectionRangeParams) (any, error) {
	return convert(params.Positions, func(position protocol.Position) protocol.SelectionRange {
		var inner *protocol.SelectionRange
		for _, span := range slices.Backward(r.document().Selections(r.offset(position))) {
			inner = &protocol.SelectionRange{Range: r.rangeOf(span), Parent: inner}
		}
		return *inner
	}), nil
}

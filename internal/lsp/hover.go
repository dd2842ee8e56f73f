package lsp

import "go.lsp.dev/protocol"

func hover(r *request, params *protocol.HoverParams) (any, error) {
	offset := r.offset(params.Position)
	if !r.document().HasExpression(offset) {
		return nil, nil
	}
	run, err := r.run()
	if err != nil {
		return nil, err
	}
	found, err := run.Hover(r.ctx, offset)
	if found == nil {
		return nil, err
	}
	format := r.client.hoverFormat
	format.Charts = r.settings.charts
	return &protocol.Hover{Contents: content(&found.Page, format), Range: new(r.rangeOf(found.Span))}, nil
}

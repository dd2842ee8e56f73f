import {
  CancellationTokenSource,
  DecorationRangeBehavior,
  Disposable,
  Range,
  type TextEditor,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import { type InlayHint, InlayHintRequest } from 'vscode-languageclient';

import { isScript } from './languages';
import type { Server } from './server';
import { useInlayHints } from './settings';
import { asLabel } from './text';

/** Lines beyond the screen that get values too, so that scrolling does not outrun them. */
const marginLines = 40;

/** When a run takes longer than this, the values of the text before it are taken away. */
const staleAfterMs = 1000;

/**
 * Draws the server's inlay hints at the ends of their lines.
 *
 * VS Code's own drawing suits types, not values: while one types, it keeps the hint at the cursor
 * to its old width, so that `= 439.27` shows as `= 439.2…` or `…`, and Enter carries it to the next line.
 */
export class InlineValues {
  private readonly pending = new Map<TextEditor, CancellationTokenSource>();

  private readonly style = window.createTextEditorDecorationType({
    isWholeLine: true,
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
    after: {
      color: new ThemeColor('reckon.valueForeground'),
      backgroundColor: new ThemeColor('reckon.valueBackground'),
      margin: '0 0 0 1.5ch',
    },
  });

  private readonly listeners: Disposable;

  constructor(private readonly server: Server) {
    const updateAll = () => {
      this.update(window.visibleTextEditors);
    };
    this.listeners = Disposable.from(
      server.onDidChangeState(updateAll),
      server.onDidChangeValues(updateAll),
      window.onDidChangeVisibleTextEditors(updateAll),
      workspace.onDidOpenTextDocument(updateAll), // also fires when a document changes its language
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        this.update([textEditor]);
      }),
      workspace.onDidChangeTextDocument(({ document }) => {
        this.update(window.visibleTextEditors.filter((editor) => editor.document === document));
      }),
    );
  }

  private update(editors: readonly TextEditor[]): void {
    for (const editor of editors) {
      this.pending.get(editor)?.cancel();
      if (isScript(editor.document) && this.server.state.kind === 'running' && !useInlayHints()) {
        void this.draw(editor);
      } else {
        editor.setDecorations(this.style, []);
      }
    }
  }

  private async draw(editor: TextEditor): Promise<void> {
    const source = new CancellationTokenSource();
    this.pending.set(editor, source);
    const clear = setTimeout(() => {
      editor.setDecorations(this.style, []);
    }, staleAfterMs);

    // The client hears of an edit from the same event, and has to pass it on first.
    await new Promise(setImmediate);
    const hints = await this.fetch(editor, source).catch(() => []);
    clearTimeout(clear);
    if (!source.token.isCancellationRequested) {
      this.pending.delete(editor);
      editor.setDecorations(this.style, hints.map(decoration));
    }
  }

  private async fetch(editor: TextEditor, { token }: CancellationTokenSource): Promise<InlayHint[]> {
    const [first, last] = [editor.visibleRanges.at(0), editor.visibleRanges.at(-1)];
    if (first === undefined || last === undefined || token.isCancellationRequested) {
      return [];
    }
    const range = {
      start: { line: Math.max(0, first.start.line - marginLines), character: 0 },
      end: { line: last.end.line + marginLines, character: 0 },
    };
    const textDocument = { uri: editor.document.uri.toString() };
    return (await this.server.request(InlayHintRequest.type, { textDocument, range }, token)) ?? [];
  }

  dispose(): void {
    this.listeners.dispose();
    this.style.dispose();
  }
}

function decoration({ position: { line }, label }: InlayHint) {
  const text = typeof label === 'string' ? label : label.map((part) => part.value).join('');
  return { range: new Range(line, 0, line, 0), renderOptions: { after: { contentText: asLabel(text) } } };
}

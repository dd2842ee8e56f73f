import { Disposable, type Range, type TextEditor, ThemeColor, window, workspace } from 'vscode';

import { asLabel } from './text';

/** A label after an expression. It lasts until the cursor moves or the script changes. */
export class Callout {
  private editor: TextEditor | undefined;

  private readonly style = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor('editor.wordHighlightStrongBackground'),
    after: {
      color: new ThemeColor('button.foreground'),
      backgroundColor: new ThemeColor('button.background'),
      margin: '0 0.5ch',
    },
  });

  private readonly listeners = Disposable.from(
    window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === this.editor) {
        this.hide();
      }
    }),
    window.onDidChangeActiveTextEditor(() => {
      this.hide();
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === this.editor?.document && contentChanges.length > 0) {
        this.hide();
      }
    }),
  );

  show(editor: TextEditor, range: Range, label: string): void {
    this.hide();
    this.editor = editor;
    const contentText = asLabel(label);
    editor.setDecorations(this.style, [{ range, renderOptions: { after: { contentText } } }]);
  }

  private hide(): void {
    this.editor?.setDecorations(this.style, []);
    this.editor = undefined;
  }

  dispose(): void {
    this.listeners.dispose();
    this.style.dispose();
  }
}

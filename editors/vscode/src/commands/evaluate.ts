import { env, Range } from 'vscode';
import type * as lsp from 'vscode-languageclient';

import type { Callout } from '../callout';
import type { Server } from '../server';
import { oneLine } from '../text';
import { scriptEditor } from './editor';

interface Evaluation {
  /** As a hover shows it, with strings in quotes. */
  value: string;
  /** As the script would print it. */
  text: string;
  range: lsp.Range;
}

export async function evaluateSelection(server: Server, callout: Callout): Promise<void> {
  const { value, show } = await evaluate(server, callout);
  show(`= ${value}`);
}

export async function copyValue(server: Server, callout: Callout): Promise<void> {
  const { value, text, show } = await evaluate(server, callout);
  await env.clipboard.writeText(text);
  show(`copied ${oneLine(value, 40)}`);
}

/** Evaluates the selection, or the expression under the cursor. `show` puts a label after that expression. */
async function evaluate(server: Server, callout: Callout) {
  const editor = scriptEditor();
  const { document, selection } = editor;
  const version = document.version;
  const { value, text, range } = (await server.execute('reckon.evaluate', {
    uri: document.uri.toString(),
    range: { start: plain(selection.start), end: plain(selection.end) },
  })) as Evaluation;

  const show = (label: string) => {
    if (document.version === version) {
      const { start, end } = range;
      callout.show(editor, new Range(start.line, start.character, end.line, end.character), label);
    }
  };
  return { value, text, show };
}

function plain({ line, character }: lsp.Position): lsp.Position {
  return { line, character };
}

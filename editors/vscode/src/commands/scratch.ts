import { Range, window, workspace } from 'vscode';

const content = '# Values appear as you type. Hover over a name or an operator for more.\n';

export async function newScratch(): Promise<void> {
  const document = await workspace.openTextDocument({ language: 'reckon', content });
  const end = document.positionAt(document.getText().length);
  await window.showTextDocument(document, { selection: new Range(end, end) });
}

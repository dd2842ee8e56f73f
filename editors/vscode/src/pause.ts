import {
  CancellationError,
  type CancellationToken,
  type Diagnostic,
  DiagnosticSeverity,
  languages,
  Uri,
  workspace,
} from 'vscode';
import { type Middleware, vsdiag } from 'vscode-languageclient';

import { isScript } from './languages';

const pauseMs = 700;

/**
 * Holds back new problems until typing pauses, since half a line is nearly always an error.
 * A report that adds none passes at once, so a squiggle goes as soon as it is mended.
 */
export class TypingPause {
  private lastEditTime = 0;

  private readonly listener = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (isScript(document) && contentChanges.length > 0) {
      this.lastEditTime = Date.now();
    }
  });

  readonly provideDiagnostics: Middleware['provideDiagnostics'] = async (document, previous, token, next) => {
    const report = await next(document, previous, token);
    const shown = languages.getDiagnostics(document instanceof Uri ? document : document.uri);
    if (
      report?.kind === vsdiag.DocumentDiagnosticReportKind.full &&
      problems(report.items) > problems(shown)
    ) {
      await wait(this.lastEditTime + pauseMs - Date.now(), token);
    }
    return report;
  };

  dispose(): void {
    this.listener.dispose();
  }
}

function problems(diagnostics: Diagnostic[]): number {
  return diagnostics.filter(
    ({ source, severity }) => source === 'reckon' && severity <= DiagnosticSeverity.Warning,
  ).length;
}

/** The next edit cancels the wait, and the client then asks again. */
function wait(ms: number, token: CancellationToken): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, Math.max(0, ms));
    token.onCancellationRequested(() => {
      reject(new CancellationError());
    });
  });
}

import { CancellationTokenSource, ProgressLocation, type Uri, window, workspace } from 'vscode';

import type { Server } from '../server';
import { messageOf } from '../text';
import { scriptEditor } from './editor';

interface RunResult {
  output: string;
  error?: string;
}

/** Most runs end before this, and a notification for them would only flash. */
const progressDelayMs = 500;

/** Runs scripts, one at a time, into an output panel. */
export class Runner {
  private readonly panel = window.createOutputChannel('Reckon Output', 'plaintext');
  private current: CancellationTokenSource | undefined;

  constructor(private readonly server: Server) {}

  async run(uri?: Uri): Promise<void> {
    const { document } = scriptEditor(uri);
    this.current?.cancel();
    const source = (this.current = new CancellationTokenSource());
    const name = workspace.asRelativePath(document.uri);

    const report = this.server.execute('reckon.run', { uri: document.uri.toString() }, source.token).then(
      (result) => describe(name, result as RunResult),
      (error: unknown) => (source.token.isCancellationRequested ? `[${name} was stopped]` : messageOf(error)),
    );
    const timer = setTimeout(() => {
      this.panel.replace(`[${name} is running]\n`);
      offerCancel(report, source);
    }, progressDelayMs);
    const text = await report;
    clearTimeout(timer);
    if (source === this.current) {
      this.panel.replace(`${text}\n`);
      this.panel.show(true);
    }
  }

  dispose(): void {
    this.current?.cancel();
    this.current = undefined;
    this.panel.dispose();
  }
}

function describe(name: string, { output, error }: RunResult): string {
  const ending = error
    ? `${error.trimEnd()}\n[${name} failed]`
    : `[${name} finished${output ? '' : ', and printed nothing'}]`;
  return output === '' || output.endsWith('\n') ? output + ending : `${output}\n${ending}`;
}

function offerCancel(work: Promise<unknown>, source: CancellationTokenSource): void {
  const options = { location: ProgressLocation.Notification, title: 'Running the script', cancellable: true };
  void window.withProgress(options, (_progress, token) => {
    token.onCancellationRequested(() => {
      source.cancel();
    });
    return work;
  });
}

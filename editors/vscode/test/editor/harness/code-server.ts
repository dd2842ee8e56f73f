import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import * as path from 'node:path';
import { promisify } from 'node:util';

/** A value that scripts/test-editor.sh provides. */
export function given(name: string): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`${name} is not set: run this through "npm run test:editor"`);
  }
  return value;
}

export interface CodeServer {
  host: string;
  stop(): Promise<void>;
}

/** Starts VS Code's server for a new user, who has the packaged extension and an empty PATH. */
export async function startCodeServer(home: string, settings: object, trusted: boolean): Promise<CodeServer> {
  const modules = path.join(given('RECKON_CODE_SERVER'), 'node_modules');
  const node = path.join(modules, 'node/bin/node');
  const entry = path.join(modules, 'code-server/out/node/entry.js');
  const env = { HOME: home, PATH: path.join(home, 'bin'), EXTENSIONS_GALLERY: '{}' };

  const user = path.join(home, '.local/share/code-server/User');
  await mkdir(user, { recursive: true });
  await writeFile(path.join(user, 'settings.json'), JSON.stringify(settings));
  await promisify(execFile)(node, [entry, '--install-extension', given('RECKON_VSIX')], { env });

  const disabled = ['telemetry', 'update-check', 'proxy', ...(trusted ? ['workspace-trust'] : [])];
  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--auth',
    'none',
    ...disabled.map((name) => `--disable-${name}`),
  ];
  // It gets a process group of its own, so that its children can be ended with it.
  const child = spawn(node, [entry, ...flags], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = () => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGKILL');
    }
  };
  process.once('exit', kill);
  const exited = once(child, 'exit');

  const host = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const address = /listening on http:\/\/([\d.:]+)\//.exec(output)?.[1];
      if (address) {
        resolve(address);
      }
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    exited.then(() => {
      reject(new Error(`code-server ended:\n${output}`));
    }, reject);
  });
  return {
    host,
    async stop() {
      kill();
      await exited;
    },
  };
}

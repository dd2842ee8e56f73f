import assert from 'node:assert/strict';
import { mkdir, mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { test, type TestContext } from 'node:test';

import { locateServer, type Places } from '../../src/locate';

/** Makes files with the given modes, and places that point among them. */
async function machine(t: TestContext, modes: Record<string, number>) {
  const root = await mkdtemp(path.join(tmpdir(), 'reckon-locate-'));
  t.after(() => rm(root, { recursive: true }));
  const at = (name: string) => path.join(root, name);
  for (const [name, mode] of Object.entries(modes)) {
    await mkdir(path.dirname(at(name)), { recursive: true });
    await writeFile(at(name), '', { mode });
  }
  const places = {
    setting: '',
    extension: at('ext'),
    home: at('home'),
    trustedFolder: at('work'),
    searchPath: at('bin'),
  };
  return { at, locate: (changes: Partial<Places> = {}) => locateServer({ ...places, ...changes }) };
}

test('the bundled server comes before the PATH, and is made executable', async (t) => {
  const { at, locate } = await machine(t, { 'ext/server/reckon': 0o644, 'bin/reckon': 0o755 });
  assert.equal(await locate(), at('ext/server/reckon'));
  assert.equal((await stat(at('ext/server/reckon'))).mode & 0o111, 0o111);
});

test('without a bundled server, the absolute folders of the PATH are searched', async (t) => {
  const { at, locate } = await machine(t, { 'bin/reckon': 0o755 });
  assert.equal(await locate(), at('bin/reckon'));
  await assert.rejects(locate({ searchPath: path.relative('.', at('bin')) }), /no "reckon" on the PATH/);
});

test('the setting comes first: absolute, from home, from the workspace or by name', async (t) => {
  const { at, locate } = await machine(t, {
    'ext/server/reckon': 0o755,
    'home/go/reckon': 0o755,
    'work/out/reckon': 0o755,
    'bin/reckon-next': 0o755,
  });
  assert.equal(await locate({ setting: at('home/go/reckon') }), at('home/go/reckon'));
  assert.equal(await locate({ setting: '~/go/reckon' }), at('home/go/reckon'));
  assert.equal(await locate({ setting: 'out/reckon' }), at('work/out/reckon'));
  assert.equal(await locate({ setting: ' reckon-next ' }), at('bin/reckon-next'));
});

test('a wrong setting is explained, and nothing else is used instead', async (t) => {
  const { locate } = await machine(t, {
    'ext/server/reckon': 0o755,
    'work/out/notes': 0o644,
    'work/reckon': 0o755,
  });
  await assert.rejects(locate({ setting: './missing' }), /"\.\/missing", which does not exist/);
  await assert.rejects(locate({ setting: './out' }), /is not a file/);
  await assert.rejects(locate({ setting: './out/notes' }), /is not executable/);
  await assert.rejects(locate({ setting: 'reckon' }), /is not on the PATH/);
  await assert.rejects(
    locate({ setting: './reckon', trustedFolder: undefined }),
    /no trusted folder is open/,
  );
});

// Builds the .vsix for one platform, with the server inside:
//
//   npm run package -- --target linux-x64 --server path/to/reckon --out path/to/reckon.vsix

import { chmod, cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { parseArgs } from 'node:util';

import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

import manifest from '../package.json';

const root = path.dirname(__dirname);
const assets = ['README.md', 'images/icon.png', 'images/file.svg', 'languages', 'snippets', 'syntaxes'];

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { target, server, out } = parseArgs({ options: { target: text, server: text, out: text } }).values;
  if (!target || !server || !out || !/^(linux|darwin|win32)-(x64|arm64)$/.test(target)) {
    throw new Error(
      'usage: npm run package -- --target {linux,darwin,win32}-{x64,arm64} --server FILE --out FILE',
    );
  }
  // npm runs a script in the package's folder, and names the caller's in INIT_CWD.
  const fromCaller = (file: string) => path.resolve(process.env.INIT_CWD ?? '', file);

  // Each package is put together in a folder of its own, so that several can be built at once.
  const stage = await mkdtemp(path.join(tmpdir(), 'reckon-vsix-'));
  try {
    const program = path.join(stage, 'server', target.startsWith('win32') ? 'reckon.exe' : 'reckon');
    await cp(fromCaller(server), program, { dereference: true });
    await chmod(program, 0o755);
    for (const asset of assets) {
      await cp(path.join(root, asset), path.join(stage, asset), { recursive: true });
    }
    await writeFile(path.join(stage, 'ThirdPartyNotices.txt'), await notices(await bundle(stage)));
    await writeManifest(stage);

    await mkdir(path.dirname(fromCaller(out)), { recursive: true });
    await createVSIX({
      cwd: stage,
      packagePath: fromCaller(out),
      target,
      dependencies: false,
      skipLicense: true,
      allowMissingRepository: true,
    });
  } finally {
    await rm(stage, { recursive: true });
  }
}

/** Bundles the extension, and gives the folders of the packages that went into it. */
async function bundle(stage: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/extension.ts'],
    outfile: path.join(stage, manifest.main),
    bundle: true,
    external: ['vscode'],
    platform: 'node',
    target: 'node20',
    minify: true,
    keepNames: true,
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)].sort();
}

/** The licences of the bundled packages, which ask to be passed on. */
async function notices(folders: string[]): Promise<string> {
  const sections = folders.map(async (folder) => {
    const licence = (await readdir(path.join(root, folder))).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) {
      throw new Error(`${folder} has no licence file`);
    }
    return `${folder.replace(/.*node_modules\//, '')}\n\n${await readFile(path.join(root, folder, licence), 'utf8')}`;
  });
  return (await Promise.all(sections)).join('\n---\n\n');
}

async function writeManifest(stage: string): Promise<void> {
  const version = (await readFile(path.join(root, '../../cmd/reckon/VERSION'), 'utf8')).trim();
  const forBuilding = {
    scripts: undefined,
    prettier: undefined,
    dependencies: undefined,
    devDependencies: undefined,
  };
  const shipped = { ...manifest, ...forBuilding, version, files: await readdir(stage) };
  await writeFile(path.join(stage, 'package.json'), JSON.stringify(shipped, null, 2));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});

import { access, chmod, constants, stat } from 'node:fs/promises';
import * as path from 'node:path';

/** Where the server may be. */
export interface Places {
  /** The value of `reckon.serverPath`. */
  setting: string;
  extension: string;
  home: string;
  /** The first workspace folder, if there is one and it is trusted. */
  trustedFolder: string | undefined;
  /** The value of `PATH`. */
  searchPath: string;
}

/**
 * Finds the server: the setting, else the one in the extension, else `reckon` on the path.
 * The result is absolute, because Windows would look for a bare name in the workspace first.
 * An error's message says what is wrong in words for the user.
 */
export async function locateServer(places: Places): Promise<string> {
  const setting = places.setting.trim();
  if (setting !== '') {
    return configured(setting, places);
  }
  const bundled = path.join(places.extension, 'server', program('reckon'));
  if (await isFile(bundled)) {
    // Unpacking an extension can lose the mode of its files.
    if (!(await isExecutable(bundled))) {
      await chmod(bundled, 0o755);
    }
    return bundled;
  }
  const found = await search('reckon', places.searchPath);
  if (found === undefined) {
    throw new Error('this build of the extension has no server in it, and there is no "reckon" on the PATH');
  }
  return found;
}

async function configured(setting: string, places: Places): Promise<string> {
  const wrong = (why: string) => new Error(`reckon.serverPath is "${setting}", which ${why}`);
  const expanded = setting.replace(/^~(?=[\\/])/, () => places.home);
  if (path.basename(expanded) === expanded) {
    const found = await search(expanded, places.searchPath);
    if (found === undefined) {
      throw wrong('is not on the PATH');
    }
    return found;
  }
  if (!path.isAbsolute(expanded) && places.trustedFolder === undefined) {
    throw wrong('is a relative path, and no trusted folder is open');
  }
  const file = program(path.resolve(places.trustedFolder ?? '', expanded));
  if (!(await isFile(file))) {
    throw wrong((await succeeds(access(file))) ? 'is not a file' : 'does not exist');
  }
  if (!(await isExecutable(file))) {
    throw wrong('is not executable');
  }
  return file;
}

async function search(name: string, searchPath: string): Promise<string | undefined> {
  for (const folder of searchPath.split(path.delimiter)) {
    const file = path.join(folder, program(name));
    if (path.isAbsolute(file) && (await isFile(file)) && (await isExecutable(file))) {
      return file;
    }
  }
  return undefined;
}

function program(name: string): string {
  return process.platform === 'win32' && path.extname(name) === '' ? `${name}.exe` : name;
}

async function isFile(file: string): Promise<boolean> {
  return (await stat(file).catch(() => undefined))?.isFile() ?? false;
}

function isExecutable(file: string): Promise<boolean> {
  return succeeds(access(file, constants.X_OK));
}

function succeeds(attempt: Promise<void>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

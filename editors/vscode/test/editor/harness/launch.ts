import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { after, before, test } from 'node:test';

import { chromium } from 'playwright-core';

import { given, startCodeServer } from './code-server';
import { patienceMs } from './eventually';
import { Workbench, writeInto } from './workbench';

export interface Options {
  /** User settings, over the quiet ones below. */
  settings?: Record<string, unknown>;
  /** What the workspace holds when it is opened. */
  files?: Record<string, string>;
  /** False opens the workspace in Restricted Mode. */
  trusted?: boolean;
  /** Device pixels to a CSS pixel. */
  scale?: number;
}

/** These only take away what would get in a test's way or move in a screenshot. */
const quiet = {
  'chat.disableAIFeatures': true,
  'editor.cursorBlinking': 'solid',
  'editor.fontFamily': "'JetBrains Mono', monospace",
  'editor.minimap.enabled': false,
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.colorTheme': 'Dark Modern',
  'workbench.quickOpen.closeOnFocusLost': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

/** Opens VS Code in a browser, on a new workspace. */
export async function launch({ settings, files = {}, trusted = true, scale = 1 }: Options) {
  const home = await mkdtemp(path.join(tmpdir(), 'reckon-vscode-'));
  const folder = path.join(home, 'scripts');
  await mkdir(folder);
  for (const [name, text] of Object.entries(files)) {
    await writeInto(folder, name, text);
  }
  const [server, browser] = await Promise.all([
    startCodeServer(home, { ...quiet, ...settings }, trusted),
    chromium.launch({ executablePath: given('RECKON_CHROMIUM') }),
  ]);
  const close = async () => {
    await browser.close();
    await server.stop();
    await rm(home, { recursive: true, maxRetries: 5 });
  };
  try {
    const page = await browser.newPage({
      viewport: { width: 1200, height: 760 },
      deviceScaleFactor: scale,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(patienceMs);
    await page.goto(`http://${server.host}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view').waitFor({ timeout: 2 * patienceMs });
    return { code: new Workbench(page, folder), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Gives a `test` whose tests share one window. Each leaves a screenshot, whether it passes or not. */
export function testsInVSCode(options: Options = {}) {
  let window: Awaited<ReturnType<typeof launch>> | undefined;
  before(async () => {
    window = await launch(options);
  });
  after(() => window?.close());

  return (name: string, body: (code: Workbench) => Promise<void>): void => {
    test(name, async () => {
      if (window === undefined) {
        throw new Error('VS Code did not start');
      }
      try {
        await body(window.code);
      } finally {
        await window.code.screenshot(name);
        await window.code.tidy();
      }
    });
  };
}

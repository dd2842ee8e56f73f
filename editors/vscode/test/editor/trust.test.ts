import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import * as path from 'node:path';

import { testsInVSCode } from './harness/launch';
import { sees } from './harness/workbench';

const test = testsInVSCode({
  trusted: false,
  files: {
    // From `~`, since a relative path would be refused anyway.
    '.vscode/settings.json': JSON.stringify({ 'reckon.serverPath': '~/scripts/own-server' }),
    'own-server': '#!/bin/sh\n: >"$0.ran"\n',
  },
});

test('a workspace chooses the server only once it is trusted', async (code) => {
  const ownServerRan = () => existsSync(path.join(code.folder, 'own-server.ran'));

  await sees(code.page.locator('.statusbar'), /Restricted Mode/);
  await code.open('stranger.rk', 'double = λ(x) x × 2\ndouble(21)\n');
  await code.lineIs(2, 'double(21)«= 42»');
  assert.equal(ownServerRan(), false);
  assert.equal(await code.editor.locator('.unicode-highlight').count(), 0);
  await code.screenshot('restricted mode');

  await code.command('Workspaces: Manage Workspace Trust');
  await code.page
    .locator('.workspace-trust-editor')
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await sees(code.notifications, /own-server" did not answer/);
  assert.equal(ownServerRan(), true);
});

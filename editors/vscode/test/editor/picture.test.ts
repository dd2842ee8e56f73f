import assert from 'node:assert/strict';
import { copyFile, readFile } from 'node:fs/promises';
import * as path from 'node:path';

import { drawnChart } from './harness/chart';
import { eventually } from './harness/eventually';
import { testsInVSCode } from './harness/launch';

const repository = path.join(__dirname, '../../../..');

const test = testsInVSCode({
  scale: 2,
  settings: {
    'breadcrumbs.enabled': false,
    'editor.hover.above': false,
    'editor.lightbulb.enabled': 'off',
    'editor.overviewRulerBorder': false,
    'editor.scrollbar.vertical': 'hidden',
    'window.commandCenter': false,
    'window.customTitleBarVisibility': 'never',
    'window.menuBarVisibility': 'hidden',
    'workbench.activityBar.location': 'hidden',
    'workbench.layoutControl.enabled': false,
  },
});

test('the picture of the README', async (code) => {
  const script = await readFile(path.join(repository, 'examples/loan.rk'), 'utf8');
  const line = script.split('\n').findIndex((text) => text.startsWith('  balance = ')) + 1;
  assert.ok(line > 0, 'the example has a loop that changes the balance');

  await code.open('loan.rk', script);
  await code.command('View: Toggle Primary Side Bar Visibility');
  await code.page.setViewportSize({ width: 900, height: 716 });
  await code.page.addStyleTag({ content: '.monaco-workbench { font-family: Inter, sans-serif !important }' });
  await code.editor.click();
  await code.lineIs(line, /«= .+»$/);
  await code.hoverAt(line, 3, /pass/);
  await drawnChart(code.hover);
  await eventually(async () => {
    const [hover, chart] = await Promise.all([
      code.hover.boundingBox(),
      code.hover.locator('img').boundingBox(),
    ]);
    assert.ok(
      hover && chart && chart.y + chart.height <= hover.y + hover.height,
      'the chart shows without scrolling',
    );
  });

  if (process.env.RECKON_UPDATE_PICTURE) {
    await copyFile(
      await code.screenshot('the picture of the README'),
      path.join(repository, 'docs/images/vscode.png'),
    );
  }
});

import assert from 'node:assert/strict';

import { testsInVSCode } from './harness/launch';
import { sees } from './harness/workbench';

// A run is limited to some budgets, and an endless one must not end before it is cancelled.
const test = testsInVSCode({ settings: { 'reckon.stepBudget': 1e9 } });

// First, since the command has to start the extension.
test('a scratch script has values', async (code) => {
  await code.command('Reckon: New Scratch Script');
  await code.cursorIsAt(2, 1);
  await code.type('6 * 7');
  await code.lineIs(2, '6 * 7«= 42»');
});

test('evaluate the selection', async (code) => {
  await code.open('select.rk', 'total = 1250 * (1 + 0.2) - 100\n');
  await code.goTo(1, 16);
  await code.press(...Array<string>(9).fill('Shift+ArrowRight'), 'Shift+Enter');
  await code.lineIs(1, 'total = 1250 * (1 + 0.2)«= 1.2» - 100«= 1400»');
  await code.screenshot('an evaluated selection');
  await code.press('Home');
  await code.lineIs(1, 'total = 1250 * (1 + 0.2) - 100«= 1400»');
});

test('evaluating says why there is no value', async (code) => {
  await code.open('nothing.rk', '# only a comment\n');
  await code.command('Reckon: Evaluate Selection');
  await sees(code.notifications, /expression|value/);
});

test('copy the value under the cursor', async (code) => {
  await code.open('copy.rk', "label = 'total:  ' + 6 * 7\nlabel\n");
  await code.goTo(2, 3);
  await code.command('Reckon: Copy Value');
  await code.lineIs(2, /«copied 'total: {2}42'»/);
  assert.equal(await code.page.evaluate(() => navigator.clipboard.readText()), 'total:  42');
});

test('switch inline values off and on', async (code) => {
  await code.open('toggle.rk', '6 * 7\n');
  await code.lineIs(1, '6 * 7«= 42»');
  await code.command('Reckon: Toggle Inline Values');
  await code.lineIs(1, '6 * 7');
  await sees(code.status, /Values off/);
  await code.status.click();
  await code.lineIs(1, '6 * 7«= 42»');
});

test('run a file with its unsaved text', async (code) => {
  await code.open('run.rk', "for n in range(1, 4) { print('square', n ^ 2) }\n");
  await code.command('Reckon: Run File');
  await sees(code.output, /square 1\s+square 4\s+square 9\s+\[run\.rk finished\]/);
  await code.goTo(2, 1);
  await code.type('1 / 0');
  await code.press('Control+F5');
  await sees(code.output, /square 9\s[^]*zero[^]*\[run\.rk failed\]/);
});

test('cancel an endless run', async (code) => {
  await code.open('endless.rk', 'while true {}\n');
  await code.command('Reckon: Run File');
  await code.notifications.getByRole('button', { name: 'Cancel' }).click();
  await sees(code.output, /\[endless\.rk was stopped\]/);
});

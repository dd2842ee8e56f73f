import assert from 'node:assert/strict';
import { test } from 'node:test';

import { asLabel, oneLine, withoutLinks } from '../../src/text';

test('withoutLinks breaks every link, and looks the same', () => {
  const text = '[a](command:one) [[b]](https:two)';
  assert.doesNotMatch(withoutLinks(text), /\]\(/);
  assert.equal(withoutLinks(text).replaceAll('\u200b', ''), text);
});

test('oneLine cuts between characters', () => {
  assert.equal(oneLine('😀😀😀', 3), '😀😀😀');
  assert.equal(oneLine('😀😀😀😀', 3), '😀😀…');
});

test('oneLine leaves no control character', () => {
  assert.equal(oneLine('a\r\nb\tc\fd\u202ee', 20), 'a↵b c\ufffdd\ufffde');
});

test('asLabel keeps runs of spaces, and cannot end a CSS string', () => {
  assert.equal(asLabel('a  b\f').trim(), 'a\u00a0\u00a0b\ufffd');
});

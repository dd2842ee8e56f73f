import assert from 'node:assert/strict';
import { describe, test } from 'node:test';

import { highlight } from './tokenize';

const cases: Record<string, [text: string, want: string][]> = {
  'source.reckon': [
    ["x = '#' # it's", "name‹x› op‹=› string‹'#'› comment‹# it's›"],
    ['1_000.5e-3 .5 0xFF 0b101', 'number‹1_000.5e-3› number‹.5› number‹0xFF› number‹0b101›'],
    ['größe2 × 3 − π ÷ 2', 'name‹größe2› op‹×› number‹3› op‹−› name‹π› op‹÷› number‹2›'],
    ['f(a, b) = g(a)', 'definition‹f› parameter‹a› parameter‹b› op‹=› call‹g› name‹a›'],
    ['f(a) == 1', 'call‹f› name‹a› op‹==› number‹1›'],
    ['λ(n) λx', 'keyword‹λ› parameter‹n› name‹λx›'],
    [
      'if (iffy) then none else begin',
      'keyword‹if› name‹iffy› keyword‹then› constant‹none› keyword‹else› name‹begin›',
    ],
    ['let (a = 1) !a', 'keyword‹let› name‹a› op‹=› number‹1› op‹!› name‹a›'],
    [String.raw`"\u{1F600}\q"`, String.raw`string‹"› escape‹\u{1F600}› invalid‹\q› string‹"›`],
    ["'unclosed\nnext", "string‹'unclosed› name‹next›"],
  ],
  'source.ael': [
    ['x1 total$', 'name‹x› number‹1› name‹total$›'],
    ['# if 1e3', 'name‹#› name‹if› number‹1› name‹e› number‹3›'],
    ['f(x) = sin(x) ^ 2.', 'definition‹f› parameter‹x› op‹=› call‹sin› name‹x› op‹^› number‹2.›'],
  ],
  'source.lambda': [
    ['n-1 x=1 n - 1', 'name‹n-1› name‹x=1› name‹n› op‹-› number‹1›'],
    [
      'if if-empty? then false # no',
      'keyword‹if› name‹if-empty?› keyword‹then› constant‹false› comment‹# no›',
    ],
    [
      'f = λ loop(a) loop(a);',
      'definition‹f› op‹=› keyword‹λ› definition‹loop› parameter‹a› call‹loop› name‹a›',
    ],
    ['"a\\"\nb" while', 'string‹"a› escape‹\\"› string‹b"› name‹while›'],
  ],
  'source.printly': [
    [
      'IF (iffy && True) { print(.5); }',
      'keyword‹IF› name‹iffy› op‹&&› constant‹True› call‹print› number‹.5›',
    ],
    ["'a\n\\'b' Total", "string‹'a› escape‹\\'› string‹b'› invalid‹Total›"],
    ['# then', 'name‹then›'],
  ],
  'source.tapdigit': [
    ['x_1 = 2E-3 * 1.', 'name‹x_1› op‹=› number‹2E-3› op‹*› number‹1.›'],
    ['sin(pi) ^ pie', 'call‹sin› constant‹pi› name‹pie›'],
  ],
  'markdown.reckon.codeblock': [
    ['a = 1\n```reckon\nb = 2\n```\nc = 3', 'name‹b› op‹=› number‹2›'],
    ["~~~rk title\n'open\n~~~\nc = 3", "string‹'open›"],
    ['```reckoning\nb = 2\n```', ''],
  ],
};

for (const [scopeName, examples] of Object.entries(cases)) {
  describe(scopeName, () => {
    for (const [text, want] of examples) {
      test(JSON.stringify(text), async () => {
        assert.equal(await highlight(scopeName, text), want);
      });
    }
  });
}

import { expect, test } from '@jest/globals';
import { inert } from '../../src/action/log.js';
import { commandsIn } from '../support/action.js';

test.each([
  '::error::x',
  ' \t::add-mask::x',
  ':::error::x',
  'first\n::error::x',
  'first\r::error::x',
  '\u00a0::error::x',
  ':\u200b:error::x',
  '\u001b[31m::error::x',
  'before ##[error]x',
  '###[[error]x',
  '#\u0000#[error]x',
])('%j is no command', (text) => {
  expect(commandsIn(inert(text))).toEqual([]);
  expect(inert(text)).toMatch(/(error|add-mask)(::|])x$/);
});

test('other text is left alone', () => {
  const text = '> Task :cart:test\n\tCart::total is [é] ## 1';
  expect(inert(text)).toBe(text);
});

import { expect, test } from '@jest/globals';
import { outputMask } from '../../src/action/secrets.js';

test.each([
  ['-Ppassword=open-sesame', {}, 'open-sesame'],
  ['-Ppassword=open-sesame -Ppassword=open', {}, 'open-sesame'],
  ['-P key="open sesame"', {}, 'open sesame'],
  ['--system-prop=api.token=a<b&c', {}, 'a&lt;b&amp;c'],
  ['-Dsecret=open-sesame "', {}, 'open-sesame'],
  ['', { INPUT_TOKEN: 'open-sesame' }, 'open-sesame'],
  ['', { SIGNING_KEY: 'first line\nsecond line' }, 'second line'],
])('with %j and %j, %j is hidden', (commandLine, env, text) => {
  expect(outputMask(commandLine, env)(`(${text})`)).toBe('(***)');
});

test('a value under an ordinary name stays', () => {
  const text = '> Task :integrationTest in /some/folder';
  expect(outputMask('-Pprofile=integration', { PWD: '/some/folder' })(text)).toBe(text);
});

import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { maskFor, mayHoldSecret, outputMaskFor } from '../../src/secrets/secrets.js';
import { parseProperties, userProperties } from '../../src/secrets/user-properties.js';
import { Repo, useScratch } from '../git/scratch.js';

useScratch();

test.each([
  ['postgres://app:open-sesame@db:5432/shop', 'open-sesame'],
  ['redis://:open-sesame@cache', 'open-sesame'],
  ['amqp://app:open%2Fsesame@queue', 'open/sesame'],
  ['mysql://app:op@n/se:same@db/shop', 'op@n/se:same'],
  ['https://app:open-sesame@host/list?by=me@example.invalid', 'open-sesame'],
  ['a://one:first-secret@host,b://two:open-sesame@host', 'open-sesame'],
  ['https://0123456789abcdefghij@host/shop.git', '0123456789abcdefghij'],
  ['jdbc:mysql://db/shop?user=app&password=open-sesame&ssl=true', 'open-sesame'],
  ['jdbc:sqlserver://db;user=app;Password=open-sesame;', 'open-sesame'],
  ['jdbc:oracle:thin:app/open-sesame@db:1521/shop', 'open-sesame'],
  ['-Xmx1g -Dorg.gradle.project.repoPassword=open-sesame -Dx=y', 'open-sesame'],
  ['-Dhttps.proxyPassword="open sesame" -Xmx1g', 'open sesame'],
  ["'-Dapi.token=open sesame' -Xmx1g", 'open sesame'],
  ['-Dorg.gradle.jvmargs="-Xmx1g -DtrustStorePassword=open-sesame"', 'open-sesame'],
])('in a variable, an argument or a property, %s hides %s', (value, secret) => {
  const masks = [maskFor, outputMaskFor].flatMap((maskOf) => [
    maskOf([], { PLAIN: value }),
    maskOf([`-Pplain=${value}`], {}),
    maskOf(['migrate', '--url', value], {}),
    maskOf([], {}, { properties: [['org.gradle.jvmargs', value]] }),
  ]);
  expect(masks.map((mask) => mask(`(${secret})`))).toEqual(masks.map(() => '(***)'));
  expect(mayHoldSecret(['migrate', '--url', value])).toBe(true);
});

test.each([
  'https://registry.example.invalid:8443/@scope/name',
  'ssh://deploy@host:2222/shop.git',
  'jdbc:h2:mem:shop;MODE=PostgreSQL',
  '-Xmx1g -Dfile.encoding=UTF-8 -Duser.language=english',
])('%s holds no secret', (value) => {
  expect(maskFor([], { PLAIN: value })(value)).toBe(value);
  expect(mayHoldSecret(['migrate', `--url=${value}`, '--private=true'])).toBe(false);
});

test('any password that is encoded into a URL is hidden in both forms', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[!-)+-~]{6,20}$/), (password) => {
      const inUrl = encodeURIComponent(password);
      const mask = maskFor([], { DATABASE_URL: `postgres://app:${inUrl}@db/shop` });
      expect([mask(password), mask(inUrl)]).toEqual(['***', '***']);
    }),
    { seed: 1 },
  );
});

test('a value that the user names is hidden, also in JSON, HTML and Base64', () => {
  const mask = maskFor([], {}, { values: ['a"b<c>d', '{', ''] });
  expect(mask('{ a"b<c>d a\\"b<c>d a&quot;b&lt;c&gt;d YSJiPGM+ZA')).toBe('{ *** *** *** ***');
});

test('properties are read as Java reads them', () => {
  const text = '# a=b \\\n  one = 1\r\ntwo:2\\\n    3\n\n! c\nthree \\u00e9\\=\\\\\nfo\\ ur=#4\nfive';
  expect(parseProperties(text)).toEqual([
    ['one', '1'],
    ['two', '23'],
    ['three', 'é=\\'],
    ['fo ur', '#4'],
    ['five', ''],
  ]);
});

test('the secrets of the Gradle user home are hidden, however it is named', () => {
  const folder = new Repo();
  folder.write({
    'my home/gradle.properties': 'repoUser=someone\nrepoPassword=sésame\nsigningKey=first line\\nsecond line',
  });
  const none = { GRADLE_USER_HOME: folder.path('absent') };
  for (const [words, env] of [
    [[], { GRADLE_USER_HOME: folder.path('my home') }],
    [['-g', 'my home'], none],
    [['--gradle-user-home=my home'], none],
    [['-Dgradle.user.home=my home'], none],
    [[], { ...none, GRADLE_OPTS: '-Xmx1g -Dgradle.user.home="my home"' }],
  ]) {
    const mask = outputMaskFor([], {}, { properties: userProperties(words, env, folder.root) });
    expect(mask('someone sésame sÃ©same second line')).toBe('someone *** *** ***');
  }
});

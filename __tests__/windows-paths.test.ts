// The logic that meets Windows' paths, with Node's rules for them. It shows nothing about Windows itself.
import { expect, jest, test } from '@jest/globals';
import { win32 } from 'node:path';

jest.unstable_mockModule('node:path', () => ({ ...win32, default: win32 }));
const { isOutside } = await import('../src/base/paths.js');
const { PortablePaths } = await import('../src/gradle/portable-paths.js');
const { executableFrom } = await import('../src/pipeline/parse-values.js');
const { BuildOutput } = await import('../src/results/formats/build-output.js');

const portable = new PortablePaths('D:\\a\\my shop', { home: 'D:\\a\\my shop\\.home' });

test.each([
  ['D:\\a\\my shop\\app\\src', 'app/src', false],
  ['d:\\A\\My Shop\\App', 'App', false],
  ['D:\\a\\my shop', '', false],
  ['D:\\a\\my shop 2\\x', 'D:/a/my shop 2/x', true],
  ['C:\\a\\my shop\\x', 'C:/a/my shop/x', true],
  ['\\\\server\\share\\x.jar', '//server/share/x.jar', true],
  ['D:\\a\\my shop\\.home\\x.jar', 'D:/a/my shop/.home/x.jar', true],
])('%s is "%s" in keys', (path, expected, outside) => {
  expect([portable.path(path), isOutside(portable.path(path))]).toEqual([expected, outside]);
});

test.each([
  'D:\\a\\my shop\\app\\A.kt:3: error: no\r',
  'e: file:///D:/a/my%20shop/app/A.kt:3:1 no\r',
  'e: d:\\a\\my shop\\app\\A.kt: (3, 1): no\r',
  '[ant:checkstyle] [ERROR] D:\\a\\my shop\\app\\A.kt:3:1: no\r',
])('the line %j leads into the repository', (text) => {
  const output = new BuildOutput();
  output.accept(text);
  expect(output.findings.map(({ file, line }) => [portable.path(file), line])).toEqual([['app/A.kt', 3]]);
});

test('an executable can be named with either slash', () => {
  const named = ['.\\tools\\gradle.bat', './tools/gradle.bat'].map((typed) => executableFrom(typed, 'D:\\a'));
  expect(named).toEqual(Array(2).fill('D:\\a\\tools\\gradle.bat'));
});

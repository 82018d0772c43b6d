import { expect, test } from '@jest/globals';
import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { outputOf } from '../../../scripts/command.js';
import { withTemporaryFolder, writeFiles } from '../../../scripts/files.js';
import { commandFor } from '../../../src/gradle/process/executable.js';

const SH = '#!/bin/sh\nfor word in "$0" "$@"; do\n  echo "[$word]"\ndone\n';
const BASH = '#!/usr/bin/env bash\nwords=("$0" "$@")\nprintf "[%s]\\n" "${words[@]}"\n';

test.each([
  ['no run bit', SH, 0o644],
  ['no run bit, and the syntax of bash', BASH, 0o644],
  ['CRLF', SH.replaceAll('\n', '\r\n'), 0o755],
  ['a byte-order mark, CRLF and no run bit', `\uFEFF${BASH.replaceAll('\n', '\r\n')}`, 0o644],
])('a wrapper with %s knows its place and gets its arguments', (_, script, mode) =>
  withTemporaryFolder(async (folder) => {
    const wrapper = join(folder, 'my app/gradlew');
    await writeFiles(folder, { 'my app/gradlew': script });
    await chmod(wrapper, mode);
    const [command, ...leading] = commandFor(join(folder, 'my app'), undefined, false);
    expect(await outputOf(command, [...leading, 'a b', '$x*'])).toBe(`[${wrapper}]\n[a b]\n[$x*]\n`);
  }),
);

test('each system gets its own wrapper, whichever is named, and else what is on the PATH', () =>
  withTemporaryFolder(async (folder) => {
    expect(commandFor(folder, undefined, true)).toEqual(['gradle']);
    await writeFiles(folder, { gradlew: SH, 'gradlew.bat': '' });
    const [script, batch] = [join(folder, 'gradlew'), join(folder, 'gradlew.bat')];
    for (const named of [undefined, 'gradlew', script, batch]) {
      expect(commandFor(folder, named, true)).toEqual([batch]);
      expect(commandFor(folder, named, false)).toEqual(['sh', script]);
    }
    expect(commandFor(folder, 'gradle8', false)).toEqual(['gradle8']);
  }));

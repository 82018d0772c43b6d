// Which program stands for Gradle, and how to start it.
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import { decodeFile } from '../../base/text.js';

export type Command = readonly [string, ...string[]];

/** @param executable A name on the PATH or an absolute path. By default the wrapper, else `gradle`. */
export function commandFor(directory: string, executable: string | undefined, windows: boolean): Command {
  const chosen = executable ?? 'gradlew';
  if (!/^gradlew(\.bat)?$/i.test(basename(chosen))) return [chosen];
  // One workflow may name the wrapper for a matrix of systems.
  const stem = resolve(directory, chosen).replace(/\.bat$/i, '');
  const wrapper = windows ? `${stem}.bat` : stem;
  if (!existsSync(wrapper)) return [isAbsolute(chosen) ? wrapper : (executable ?? 'gradle')];
  return windows ? [wrapper] : asScript(wrapper);
}

/** A commit or a checkout on Windows may have cost the script its run bit, or given it CRLF. It is left as it is. */
function asScript(path: string): Command {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    // Starting it will tell what is wrong.
    return [path];
  }
  const script = decodeFile(bytes).replaceAll('\r\n', '\n');
  const shell = /^#!.*\bbash\b/.test(script) ? 'bash' : 'sh';
  // The script finds its jar through $0, which is the word after its text.
  if (script !== bytes.toString() && !script.includes('\0')) return [shell, '-c', script, path];
  return isExecutable(path) ? [path] : [shell, path];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

// A script that a step calls, or a file from which it takes a tool's version, sets up the job as much as the step does.
import { groupBy } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { entriesAt, field, textAt } from '../../github/json.js';

/** The model shows what these do, and steps mostly name them to key a cache. */
const OF_GRADLE =
  /(^|\/)(gradlew(\.bat)?|gradle\.properties)$|\.(gradle|gradle\.kts|versions\.toml|lockfile)$/;
const OF_A_CACHE = /^(cache|key$|restore-keys$)/;

/** The words of a step's command, inputs and variables that may be paths. */
export function pathsIn(step: unknown): string[] {
  const values = ['with', 'env']
    .flatMap((key) => entriesAt(field(step, key)))
    .flatMap(([name, value]) => (typeof value === 'string' && !OF_A_CACHE.test(name) ? value : []));
  return [textAt(step, 'run') ?? '', ...values]
    .flatMap((text) => text.replaceAll('\\', '/').match(/[\p{L}\p{N}_./+-]+/gu) ?? [])
    .filter((word) => /[./]/.test(word))
    .map((word) => word.replace(/^(\.{0,2}\/)+/, ''));
}

/** A command may run in any folder, and a path may start with a variable, so their ends are compared. */
export function filesNamed(words: readonly string[], files: readonly string[]): string[] {
  const byName = groupBy(words, baseName);
  const endsWith = (path: string, end: string) => `/${path}`.endsWith(`/${end}`);
  return files.filter(
    (file) =>
      byName.get(baseName(file))?.some((word) => endsWith(file, word) || endsWith(word, file)) === true &&
      !OF_GRADLE.test(file),
  );
}

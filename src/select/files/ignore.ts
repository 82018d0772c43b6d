import picomatch from 'picomatch';

/** Prose, licences and repository chores. Under a `src` folder they are more likely test data. */
const DEFAULT_IGNORE = [
  '*.{md,markdown,adoc,asciidoc,rst}',
  '{LICENSE,LICENCE,NOTICE,COPYING,AUTHORS,CHANGELOG,CONTRIBUTING,README}{,.txt}',
  '{CODEOWNERS,.gitignore,.gitattributes,.mailmap,.git-blame-ignore-revs,renovate.json,renovate.json5}',
  '/{.idea,.vscode,.devcontainer}',
  // What of them sets up the running job is in every key all the same.
  '/.github/{*.yml,*.yaml,*.json,workflows,actions,*_TEMPLATE}',
  '/{doc,docs}/**/*.{png,jpg,jpeg,gif,svg}',
];

/** Reads globs as in a .gitignore at the repository's root. The last one that matches decides. */
function compile(globs: readonly string[]): (path: string) => boolean | undefined {
  const rules = globs.flatMap((typed) => {
    const negated = typed.startsWith('!');
    const glob = typed
      .slice(negated ? 1 : 0)
      .replaceAll('\\', '/')
      .replace(/\/+$/, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\/+/, '') : `**/${glob}`;
    if (glob === '' || rooted === '') return [];
    return [{ negated, matches: picomatch([rooted, `${rooted}/**`], { dot: true, nonegate: true }) }];
  });
  return (path) => {
    const rule = rules.findLast(({ matches }) => matches(path));
    return rule && !rule.negated;
  };
}

/** Whether a `!glob` of the user's says that a file counts. */
export function takingBack(globs: readonly string[]): (path: string) => boolean {
  const byUser = compile(globs);
  return (path) => byUser(path) === false;
}

/** The user's globs add to the defaults, and `!glob` takes files back. */
export function ignoring(globs: readonly string[]): (path: string) => boolean {
  const [byUser, byDefault] = [compile(globs), compile(DEFAULT_IGNORE)];
  return (path) => byUser(path) ?? (!/(^|\/)src\//.test(path) && byDefault(path) === true);
}

import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { git, gitLine } from './command.js';
import { listIndex, SUBMODULE } from './listing.js';
import { recordsOf, unlessAbsent } from './paths.js';
import { isRoot, resolveCommit } from './repository.js';
import { tokenVariables } from './token.js';

const COPIED_REFS = ['refs/heads', 'refs/remotes', 'refs/tags'];
/** The settings that decide which files git sees, and what it makes of their content. */
const CONTENT_SETTING =
  /^(filter\.|core\.(autocrlf|eol|filemode|symlinks|longpaths|attributesfile|excludesfile)$)/;

/**
 * Lays a commit out in an empty folder, as a repository of its own that borrows the objects of `root`.
 * Unlike `git worktree add`, this registers nothing in `root`, so deleting the folder is all the cleaning up.
 */
export async function checkOut(root: string, commit: string, into: string): Promise<void> {
  const found = await resolveCommit(root, commit);
  if ('problem' in found) throw new Error(found.problem);
  await layOut(root, found.commit, resolve(into));
}

async function layOut(root: string, commit: string, into: string): Promise<void> {
  await createRepository(root, commit, into);
  await copySettings(root, into);
  await writeFiles(root, commit, into);

  for (const { path, mode, id } of await listIndex(into)) {
    if (mode !== SUBMODULE) continue;
    const submodule = join(root, path);
    if (!(await isRoot(submodule))) continue;
    const found = await resolveCommit(submodule, id);
    if ('problem' in found) throw new Error(`Submodule ${path}: ${found.problem}`);
    await layOut(submodule, id, join(into, path));
  }
}

async function createRepository(root: string, commit: string, into: string): Promise<void> {
  const [format, refs, commonDir] = await Promise.all([
    gitLine(root, ['rev-parse', '--show-object-format']),
    git(root, ['for-each-ref', '--format=%(objectname) %(refname)', ...COPIED_REFS]),
    gitLine(root, ['rev-parse', '--git-common-dir']),
  ]);
  const source = resolve(root, commonDir);
  const target = join(into, '.git');
  await mkdir(into, { recursive: true });
  await git(into, ['init', '--quiet', '--template=', `--object-format=${format}`], {
    // HEAD and the refs are written as plain files below.
    env: { GIT_DEFAULT_REF_FORMAT: 'files' },
  });
  await writeFile(join(target, 'objects/info/alternates'), `${join(source, 'objects')}\n`);
  await writeFile(join(target, 'packed-refs'), refs);
  await writeFile(join(target, 'HEAD'), `${commit}\n`);
  for (const file of ['shallow', 'info/attributes', 'info/exclude']) {
    await mkdir(dirname(join(target, file)), { recursive: true });
    await unlessAbsent(copyFile(join(source, file), join(target, file)));
  }
}

/** Otherwise git could see other files and modes there, or call a converted file changed. */
async function copySettings(root: string, into: string): Promise<void> {
  const [wanted, present] = await Promise.all([contentSettings(root), contentSettings(into)]);
  for (const [name, value] of wanted) {
    if (present.get(name) !== value) await git(into, ['config', '--local', '--', name, value]);
  }
}

async function contentSettings(root: string): Promise<Map<string, string>> {
  const settings = new Map<string, string>();
  for (const record of recordsOf(await git(root, ['config', '--list', '-z']))) {
    const [name = '', ...lines] = record.split('\n');
    if (CONTENT_SETTING.test(name)) settings.set(name, lines.length === 0 ? 'true' : lines.join('\n'));
  }
  return settings;
}

/** The user's repository does the writing: only it has the keys of its filters and can fetch missing blobs. */
async function writeFiles(root: string, commit: string, into: string): Promise<void> {
  await git(into, ['read-tree', '--reset', '-u', '--no-recurse-submodules', commit], {
    env: {
      ...(await tokenVariables(root)),
      GIT_DIR: await gitLine(root, ['rev-parse', '--absolute-git-dir']),
      GIT_WORK_TREE: into,
      GIT_INDEX_FILE: join(into, '.git/index'),
    },
    config: {
      'core.sparseCheckout': 'false',
      'index.sparse': 'false',
      // The shared half of a split index would land in the user's repository.
      'core.splitIndex': 'false',
      'core.ignoreStat': 'false',
      'core.fsmonitor': '',
      'core.hooksPath': join(into, '.git/hooks'),
      'gc.auto': '0',
      'maintenance.auto': 'false',
    },
  });
}

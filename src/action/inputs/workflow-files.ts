// A workflow sets the build's environment, so it counts as build logic, with all the local files that it uses.
import { readdir, readFile, realpath } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { parse } from 'yaml';
import { closure } from '../../base/collections.js';
import { relativeIfInside } from '../../git/paths.js';
import { textAt } from '../../github/json.js';
import type { Job } from './job.js';

export const WORKFLOWS = '.github/workflows';
const ACTIONS = '.github/actions';
export const YAML_FILE = /\.ya?ml$/;

/** Files and folders, from the repository's root, or absolute if they lie outside it. */
export async function workflowLogic(root: string, job: Job, which: 'running' | 'all'): Promise<string[]> {
  const workspace = await realpath(job.workspace).catch(() => job.workspace);
  const running = job.workflow?.repository === job.repository ? job.workflow.path : undefined;
  if (which === 'running' && running !== undefined) {
    const { paths, complete } = await filesUsedBy([join(root, running)], root, workspace);
    if (complete) return portable(root, paths);
  }
  const names = await readdir(join(root, WORKFLOWS)).catch(() => []);
  const files = names.filter((name) => YAML_FILE.test(name)).map((name) => join(root, WORKFLOWS, name));
  const { paths } = await filesUsedBy(files, root, workspace);
  const folders = [join(root, WORKFLOWS), join(root, ACTIONS)];
  const rest = paths.filter((path) => !folders.some((folder) => contains(folder, path)));
  return portable(root, [...folders, ...rest]);
}

/** Collects workflow files and action folders, by absolute path. */
async function filesUsedBy(start: readonly string[], root: string, workspace: string) {
  const targets = new Set(start);
  const paths: string[] = [];
  let complete = true;
  for (const target of targets) {
    const files = YAML_FILE.test(target)
      ? [target]
      : [join(target, 'action.yml'), join(target, 'action.yaml')];
    const document = (await Promise.all(files.map(readYaml))).find(Boolean);
    complete &&= document !== undefined;
    // As a folder, an action at the root would turn every source file into build logic.
    paths.push(...(contains(target, root) ? [...files, ...entryPoints(target, document)] : [target]));
    // git knows a link by its text, which does not change when the file behind it does.
    targets.add(await realpath(target).catch(() => target));
    for (const uses of usesIn(document)) {
      // The runner takes an action in ./ from the workspace, and anything else from the repository.
      const from = uses.startsWith('$') || YAML_FILE.test(uses) ? root : workspace;
      targets.add(resolve(from, `.${uses.slice(1)}`));
    }
  }
  return { paths, complete };
}

export async function readYaml(file: string): Promise<object | undefined> {
  try {
    const document: unknown = parse(await readFile(file, 'utf8'), { logLevel: 'error' });
    return isObject(document) ? document : undefined;
  } catch {
    return undefined;
  }
}

/** The local ones, at any depth, so that a new way of nesting steps hides none. */
function usesIn(document: object | undefined): string[] {
  const nodes = closure(document ? [document] : [], (node) => Object.values(node).filter(isObject));
  return [...nodes]
    .flatMap((node) => textAt(node, 'uses')?.trim().replaceAll('\\', '/') ?? [])
    .filter((uses) => /^[.$]\//.test(uses));
}

function entryPoints(folder: string, action: object | undefined): string[] {
  return ['pre', 'main', 'post', 'image']
    .flatMap((key) => textAt(action, 'runs', key) ?? [])
    .filter((file) => !file.startsWith('docker://'))
    .map((file) => resolve(folder, file));
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

const contains = (folder: string, path: string) => relativeIfInside(folder, path) !== undefined;

function portable(root: string, paths: readonly string[]): string[] {
  const all = paths.map((path) => relativeIfInside(root, path) ?? path.replaceAll(sep, '/'));
  return [...new Set(all)].sort();
}

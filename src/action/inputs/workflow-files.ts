// The files of workflows and local actions. They set the build's environment, so those that count are in every key.
import { readdir, readFile, realpath } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { parse } from 'yaml';
import { closure } from '../../base/collections.js';
import { relativeIfInside } from '../../git/paths.js';
import { textAt } from '../../github/json.js';
import { isLocal, usesOf } from '../workflow/steps.js';
import type { Job } from './job.js';

export const WORKFLOWS = '.github/workflows';
const ACTIONS = '.github/actions';
export const YAML_FILE = /\.ya?ml$/;

/** For a job that cannot be found in the text. Paths are from the repository's root, or absolute outside it. */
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

/** The files and folders behind some local `uses`. Undefined if one cannot be read. */
export async function logicBehind(uses: readonly string[], root: string, workspace: string) {
  const targets = uses.map((each) => targetOf(each, root, workspace));
  const { paths, complete } = await filesUsedBy(targets, root, workspace);
  return complete ? portable(root, paths) : undefined;
}

/** The runner takes an action in ./ from the workspace, and anything else from the repository. */
export function targetOf(uses: string, root: string, workspace: string): string {
  return resolve(uses.startsWith('$') || YAML_FILE.test(uses) ? root : workspace, `.${uses.slice(1)}`);
}

/** Collects workflow files and action folders, by absolute path. */
async function filesUsedBy(start: readonly string[], root: string, workspace: string) {
  const targets = new Set(start);
  const paths: string[] = [];
  let complete = true;
  for (const target of targets) {
    const files = definitionsOf(target);
    const document = (await Promise.all(files.map(readYaml))).find(Boolean);
    complete &&= document !== undefined;
    // As a folder, an action at the root would turn every source file into build logic.
    paths.push(...(contains(target, root) ? [...files, ...entryPoints(target, document)] : [target]));
    // git knows a link by its text, which does not change when the file behind it does.
    targets.add(await realpath(target).catch(() => target));
    for (const uses of usesIn(document)) targets.add(targetOf(uses, root, workspace));
  }
  return { paths, complete };
}

export function definitionsOf(target: string): string[] {
  return YAML_FILE.test(target) ? [target] : [join(target, 'action.yml'), join(target, 'action.yaml')];
}

export async function readYaml(file: string): Promise<object | undefined> {
  try {
    const document: unknown = parse(await readFile(file, 'utf8'), { logLevel: 'error' });
    // This throws on an alias inside its own anchor, which no reader could walk to its end.
    JSON.stringify(document);
    return isObject(document) ? document : undefined;
  } catch {
    return undefined;
  }
}

/** The local ones, at any depth, so that a new way of nesting steps hides none. */
export function usesIn(document: object | undefined): string[] {
  const nodes = closure(document ? [document] : [], (node) => Object.values(node).filter(isObject));
  return [...nodes].map(usesOf).filter(isLocal);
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

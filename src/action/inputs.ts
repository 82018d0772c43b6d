import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import {
  CACHE_VALUES,
  DEFAULTS,
  parseRetries,
  executableFrom,
  parseChoice,
  SELECT_VALUES,
  splitList,
  splitWords,
  type Request,
} from '../pipeline/request.js';
import type { Job } from './job.js';

const MODES = ['all'] as const;
const DEFAULT_CHECK_NAME = 'Ripple';

/** The inputs of action.yml. `base` and `scope` are set only if the user set them. */
export interface Inputs extends Omit<Request, 'scope' | 'logic' | 'notes' | 'target'> {
  readonly scope: string | undefined;
  readonly mode: (typeof MODES)[number];
  readonly token: string | undefined;
  readonly checkName: string;
  /** As JSON. */
  readonly matrix: string | undefined;
}

/** @param input Gives an input's text, which is empty if it is not set. */
export function readInputs(input: (name: string) => string, { event, workspace }: Job): Inputs {
  const given = (name: string) => input(name).trim() || undefined;
  const list = (name: string) => splitList(name, input(name));
  const mode = parseChoice('mode', given('mode'), MODES);
  if (mode === undefined && event.name === 'issue_comment') {
    throw new UsageError(
      'This version of Ripple does not answer comments. Do not run it on `issue_comment`, or set `mode: all` to build what is checked out.',
    );
  }
  const tasks = splitWords('tasks', input('tasks'));
  return {
    tasks: tasks.length > 0 ? tasks : DEFAULTS.tasks,
    arguments: splitWords('arguments', input('arguments')),
    directory: resolve(workspace, given('directory') ?? DEFAULTS.directory),
    gradle: executableFrom(given('gradle'), workspace),
    base: given('base'),
    select:
      parseChoice('select', given('select'), SELECT_VALUES) ??
      (event.name === 'schedule' ? 'all' : DEFAULTS.select),
    cache: parseChoice('cache', given('cache'), CACHE_VALUES) ?? DEFAULTS.cache,
    retries: parseRetries('retries', given('retries')),
    ignore: list('ignore'),
    alwaysRun: list('always-run'),
    volatile: list('volatile'),
    scope: given('scope'),
    mode: mode ?? 'all',
    token: given('token'),
    checkName: given('check-name') ?? DEFAULT_CHECK_NAME,
    matrix: given('matrix'),
  };
}

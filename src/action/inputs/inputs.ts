import { resolve } from 'node:path';
import {
  CACHE_VALUES,
  TRACE_VALUES,
  DEFAULTS,
  executableFrom,
  parseChoice,
  parseRetries,
  parseShards,
  SELECT_VALUES,
  splitList,
  splitWords,
} from '../../pipeline/parse-values.js';
import type { Request } from '../../pipeline/request.js';
import { identityOf, type Identity } from './identity.js';
import type { Job } from './job.js';
import { parsePipeline, readModeInputs, type Given, type ModeInputs } from './mode.js';

const COMMENT_VALUES = ['never', 'on-failure', 'always'] as const;
const ARTIFACT_VALUES = ['on-failure', 'never'] as const;

/** The inputs that say where to report. */
export interface Reporting {
  /** Absolute. */
  readonly directory: string;
  readonly token: string | undefined;
  readonly identity: Identity;
  readonly comment: (typeof COMMENT_VALUES)[number];
  readonly artifact: (typeof ARTIFACT_VALUES)[number];
  /** The lines of `mask`. */
  readonly secrets: readonly string[];
}

interface Settings extends Reporting, Omit<Request, 'scope' | 'logic' | 'notes' | 'target'> {
  readonly scope: string | undefined;
  /** The name that the jobs of one plan share. */
  readonly pipeline: string;
  /** As JSON. */
  readonly matrix: string | undefined;
}

/** The inputs of action.yml. `base` and `scope` are set only if the user set them. */
export type Inputs = Settings & ModeInputs;

export function givenIn(input: (name: string) => string): Given {
  return (name) => input(name).trim() || undefined;
}

export function directoryOf(given: Given, { workspace }: Job): string {
  return resolve(workspace, given('directory') ?? DEFAULTS.directory);
}

/** Refuses nothing, so that there is a check in which to report what `readInputs` refuses. */
export function readReporting(input: (name: string) => string, job: Job): Reporting {
  const given = givenIn(input);
  return {
    directory: directoryOf(given, job),
    token: given('token'),
    identity: identityOf(given, job),
    comment: COMMENT_VALUES.find((value) => value === given('comment')?.toLowerCase()) ?? 'never',
    artifact: ARTIFACT_VALUES.find((value) => value === given('artifact')?.toLowerCase()) ?? 'on-failure',
    secrets: given('mask')?.split(/\r?\n/) ?? [],
  };
}

/** @param input Gives an input's text, which is empty if it is not set. */
export function readInputs(input: (name: string) => string, job: Job): Inputs {
  const { event, workspace } = job;
  const given = givenIn(input);
  const list = (name: string) => splitList(name, input(name));
  const modeInputs = readModeInputs(given);
  const tasks = splitWords('tasks', input('tasks'));
  return {
    ...readReporting(input, job),
    ...modeInputs,
    tasks: tasks.length > 0 ? tasks : DEFAULTS.tasks,
    arguments: splitWords('arguments', input('arguments')),
    gradle: executableFrom(given('gradle'), workspace),
    base: given('base'),
    select:
      parseChoice('select', given('select'), SELECT_VALUES) ??
      (event.name === 'schedule' ? 'all' : DEFAULTS.select),
    cache: parseChoice('cache', given('cache'), CACHE_VALUES) ?? DEFAULTS.cache,
    trace: parseChoice('trace', given('trace'), TRACE_VALUES) ?? DEFAULTS.trace,
    retries: parseRetries('retries', given('retries')),
    ignore: list('ignore'),
    alwaysRun: list('always-run'),
    volatile: list('volatile'),
    scope: given('scope'),
    shards: parseShards('shards', given('shards')),
    pipeline: parsePipeline(given('pipeline')),
    comment: parseChoice('comment', given('comment'), COMMENT_VALUES) ?? 'never',
    artifact: parseChoice('artifact', given('artifact'), ARTIFACT_VALUES) ?? 'on-failure',
    matrix: given('matrix'),
  };
}

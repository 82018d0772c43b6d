// Which jobs can change what Ripple's tests meet, and how much of each.
import { closure } from '../../base/collections.js';
import { entriesAt, field, listAt, textAt, without } from '../../github/json.js';
import { isLocal, usesOf, type Steps } from './steps.js';

export interface WrittenJob {
  /** The path of its workflow. */
  readonly file: string;
  readonly id: string;
  readonly text: unknown;
}

/** The keys of a job and its first steps, as far as they count. */
export interface JobPart {
  readonly keys: Readonly<Record<string, unknown>>;
  readonly steps: readonly unknown[];
  /** Another counted job takes something from it. */
  readonly supplies: boolean;
}

/** They say when a job runs, and not how. */
const SCHEDULING = ['needs', 'concurrency', 'timeout-minutes'];

export const calledBy = ({ text }: WrittenJob) => (isLocal(usesOf(text)) ? usesOf(text).slice(2) : undefined);

export class CountedJobs {
  readonly #all: readonly WrittenJob[];
  readonly #steps: Steps;
  /** How many of a job's steps count. */
  readonly #counted = new Map<WrittenJob, { steps: number; supplies: boolean }>();

  constructor(all: readonly WrittenJob[], steps: Steps) {
    this.#all = all;
    this.#steps = steps;
  }

  get parts(): [WrittenJob, JobPart][] {
    return [...this.#counted.keys()].map((job) => [job, this.#partOf(job)]);
  }

  /** Adds a job that runs Ripple, with the calls that lead to it, and the jobs that follow its plan. */
  add(job: WrittenJob): void {
    const callers = closure([job], ({ file }) => this.#all.filter((other) => calledBy(other) === file));
    for (const each of callers) this.#count(each, this.#steps.upToRipple(each.text), false);
    if (!this.#steps.maySet(job.text, 'mode', 'plan')) return;
    for (const later of this.after(job)) {
      const steps = this.#steps.upToRipple(later.text);
      if (this.#steps.maySet(later.text, 'mode', 'run', 'report')) this.#count(later, steps, false);
      // A shard's step may be in a workflow or an action that cannot be seen from here.
      else if (steps === 0 && this.#readBy(later, without(later.text, 'if', 'needs')).includes(job))
        this.#count(later, Infinity, true);
    }
  }

  /** The jobs that wait for this one. */
  after(job: WrittenJob): WrittenJob[] {
    return this.#all.filter((other) => this.#before(other).includes(job));
  }

  #count(job: WrittenJob, steps: number, supplies: boolean): void {
    const known = this.#counted.get(job);
    if (known && known.steps >= steps && (known.supplies || !supplies)) return;
    this.#counted.set(job, {
      steps: Math.max(steps, known?.steps ?? 0),
      supplies: supplies || known?.supplies === true,
    });
    const part = this.#partOf(job);
    const fetches =
      ['uses', 'services', 'container'].some((key) => key in part.keys) ||
      part.steps.some((step) => this.#steps.mayFetch(step));
    if (fetches) for (const other of this.#before(job)) this.#count(other, Infinity, true);
    for (const other of this.#readBy(job, [part.keys, part.steps.map((step) => this.#steps.effectOf(step))]))
      this.#count(other, stepsBehindOutputs(other.text), true);
  }

  #partOf(job: WrittenJob): JobPart {
    const { steps = 0, supplies = false } = this.#counted.get(job) ?? {};
    const keys = without(
      job.text,
      'steps',
      'strategy',
      ...SCHEDULING,
      ...(supplies ? [] : ['if', 'outputs']),
    );
    const strategy = field(job.text, 'strategy');
    const matrix = typeof strategy === 'object' ? field(strategy, 'matrix') : strategy;
    const all = listAt(job.text, 'steps');
    const overlap = all.some((step) => ['background', 'parallel'].some((key) => key in without(step)));
    return { keys: { ...keys, matrix }, steps: overlap ? all : all.slice(0, steps), supplies };
  }

  /** The jobs that it waits for, also by way of others. */
  #before(job: WrittenJob): WrittenJob[] {
    const needed = ({ file, text }: WrittenJob) => {
      const ids = [field(text, 'needs') ?? []].flat().map((id) => JSON.stringify(id).toLowerCase());
      return this.#all.filter((other) => other.file === file && ids.includes(`"${other.id.toLowerCase()}"`));
    };
    return [...closure(needed(job), needed)];
  }

  /** Those of them whose outputs some part of it may read. */
  #readBy(job: WrittenJob, part: unknown): WrittenJob[] {
    const isNamed = namedIn(part, 'needs');
    return this.#before(job).filter(({ id }) => isNamed(id));
  }
}

/** Which members of a context, such as `inputs`, some text may read. Any use but `inputs.name` may read all. */
export function namedIn(part: unknown, context: string): (name: string) => boolean {
  // In JSON a line break ends in a letter, so no word boundary can be asked for in front.
  const uses = JSON.stringify(part).matchAll(new RegExp(`${context}\\b(?:\\.([\\w-]+))?`, 'gi'));
  const names = new Set([...uses].map(([, name]) => name?.toLowerCase()));
  return (name) => names.has(undefined) || names.has(name.toLowerCase());
}

function stepsBehindOutputs(job: unknown): number {
  const outputs = entriesAt(field(job, 'outputs')).map(([, value]) => value);
  // Any step can set a variable or write a file.
  if (/\b(env|job|hashFiles)\b/i.test(JSON.stringify(outputs))) return Infinity;
  const isNamed = namedIn(outputs, 'steps');
  return listAt(job, 'steps').findLastIndex((step) => isNamed(textAt(step, 'id') ?? '')) + 1;
}

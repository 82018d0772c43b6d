// What of the workflows' text sets up the running job. All of it goes into every key, and a key that GitHub adds later
// counts until it is listed as neutral. No expression is evaluated, so no secret gets here.
import { closure } from '../../base/collections.js';
import { digestOfBytes } from '../../base/digest.js';
import { baseName } from '../../base/paths.js';
import { entriesAt, field, without } from '../../github/json.js';
import { calledBy, CountedJobs, namedIn, type JobPart, type WrittenJob } from './counted-jobs.js';
import { pathsIn } from './named-files.js';
import { isLocal, Steps, stepsNamed, usesOf } from './steps.js';

/** Where Ripple runs. */
export interface Position {
  /** The path of the workflow that the event started, and of the one that has the job. */
  readonly started: string;
  readonly file: string;
  readonly job: string;
  /** The runner's name for the job's step. */
  readonly step: string;
  /** Ripple's repository, unless it runs from the checkout. */
  readonly ripple: string | undefined;
  /** The user's. */
  readonly scope: string | undefined;
  readonly plans: boolean;
}

export interface Documents {
  /** By path. Undefined for one that does not parse. */
  readonly workflows: ReadonlyMap<string, unknown>;
  readonly readAction: (uses: string) => unknown;
}

export interface SetUp {
  /** Digests, by labels such as "the job's `env`". */
  readonly digests: Readonly<Record<string, string>>;
  /** The local actions and workflows whose files count whole, as `uses` names them. */
  readonly uses: readonly string[];
  /** What may be paths in the counted steps. */
  readonly paths: readonly string[];
}

interface Context extends Pick<Documents, 'workflows'> {
  readonly all: readonly WrittenJob[];
  readonly steps: Steps;
  /** The job from which labels are worded. Undefined if several must agree on them. */
  readonly home: WrittenJob | undefined;
}

type Fact = readonly [label: string, value: unknown];

/** Undefined if the text does not show which job and step are running. */
export function setUpIn({ workflows, readAction }: Documents, at: Position): SetUp | undefined {
  const jobsOf = (file: string) =>
    entriesAt(field(workflows.get(file), 'jobs')).map(([id, text]): WrittenJob => ({ file, id, text }));
  const running = closure([at.started], (file) => jobsOf(file).flatMap((job) => calledBy(job) ?? []));
  // Jobs that share a scope get equal keys only if each counts them all, in whichever workflow they are.
  const files = [...(at.scope === undefined ? running : workflows.keys())];
  if (!running.has(at.file) || files.some((file) => workflows.get(file) === undefined)) return undefined;
  const all = files.flatMap(jobsOf);
  const own = all.find(({ file, id }) => file === at.file && id === at.job);
  const named = stepsNamed(own?.text, at.step);
  if (!own || named.length === 0) return undefined;

  const steps = new Steps(at.ripple, named, readAction);
  const counted = new CountedJobs(all, steps);
  const isFollowedBy = (mode: string) =>
    counted.after(own).some(({ text }) => steps.maySet(text, 'mode', mode));
  if (at.plans && !(steps.maySet(own.text, 'mode', 'plan') && ['run', 'report'].every(isFollowedBy)))
    return undefined;
  for (const job of all)
    if (job === own || (at.scope !== undefined && steps.maySet(job.text, 'scope', at.scope)))
      counted.add(job);

  return setUpOf(counted.parts, { workflows, all, steps, home: at.scope === undefined ? own : undefined });
}

function setUpOf(parts: readonly [WrittenJob, JobPart][], context: Context): SetUp {
  const { all, steps } = context;
  const files = [...new Set(parts.map(([{ file }]) => file))];
  const facts = [
    ...parts.flatMap(([job, part]) => factsOfJob(job, part, context)),
    ...files.flatMap((file) => factsOfWorkflow(file, context)),
  ];
  // A call on the way to a counted job is covered by that job. Any other hands over what all of its jobs make.
  const suppliers = parts.filter(([, { supplies }]) => supplies).map(([job]) => job);
  const called = (job: WrittenJob) => all.filter(({ file }) => file === calledBy(job));
  const calledJobs = [...closure(suppliers.flatMap(called), called)].map(({ text }) => text);
  const ownSteps = parts.flatMap(([, part]) => part.steps);
  const uses = [...ownSteps, ...suppliers.map(({ text }) => text)].map(usesOf).filter(isLocal);
  const allSteps = ownSteps.flatMap((step) => steps.within(step));

  const readers = [facts.map(([, value]) => value), allSteps, calledJobs];
  const digests = [...facts, ...files.flatMap((file) => factsOfInputs(file, readers, context))]
    .filter(([, value]) => value !== undefined)
    .map(([label, value]) => [label, digestOfBytes(JSON.stringify(value))] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    digests: Object.fromEntries(digests),
    uses: [...new Set(uses)].sort(),
    paths: allSteps.filter((step) => !steps.isRipple(step)).flatMap(pathsIn),
  };
}

function factsOfJob(job: WrittenJob, part: JobPart, { all, steps, home }: Context): Fact[] {
  const title = job === home ? 'the job' : `the job \`${job.id}\`${inFile(job.file, home)}`;
  const labelOf = (key: string) => (job === home ? `the job's \`${key}\`` : `\`${key}\` of ${title}`);
  // A base may count as green by a check of this name, which must not have been another job's.
  const nameOf = ({ id, text }: WrittenJob) => field(text, 'name') ?? id;
  const namesakes = all.filter((other) => other.file === job.file && nameOf(other) === nameOf(job));
  const keys = { ...part.keys, name: [nameOf(job), namesakes.length] };
  return [
    ...Object.entries(keys).map(([key, value]): Fact => [labelOf(key), value]),
    ...part.steps.map((step, index): Fact => [`step ${index + 1} of ${title}`, steps.effectOf(step)]),
  ];
}

function factsOfWorkflow(file: string, { workflows, home }: Context): Fact[] {
  return Object.entries(without(workflows.get(file), 'name', 'run-name', 'on', 'concurrency', 'jobs')).map(
    ([key, value]) => [`the workflow's \`${key}\`${inFile(file, home)}`, value],
  );
}

/** The defaults of those that the counted text may read. */
function factsOfInputs(file: string, readers: unknown, { workflows, home }: Context): Fact[] {
  const isNamed = namedIn(readers, 'inputs');
  const readsEvent = /event_path|toJSON\( *github(\.event)? *\)|github(\.event)?\[/i.test(
    JSON.stringify(readers),
  );
  return entriesAt(field(workflows.get(file), 'on')).flatMap(([event, trigger]) =>
    entriesAt(field(trigger, 'inputs'))
      .filter(([name]) => readsEvent || isNamed(name))
      .map(([name, input]): Fact => [
        `the input \`${name}\` of \`${event}\`${inFile(file, home)}`,
        without(input, 'description'),
      ]),
  );
}

const inFile = (file: string, home: WrittenJob | undefined) =>
  file === home?.file ? '' : ` in ${baseName(file)}`;

import { closest, distance } from 'fastest-levenshtein';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UsageError } from '../base/errors.js';
import {
  CACHE_VALUES,
  TRACE_VALUES,
  DEFAULTS,
  executableFrom,
  parseChoice,
  parseCommits,
  parseRetries,
  parseShard,
  parseShards,
  SELECT_VALUES,
  splitList,
  splitWords,
} from '../pipeline/parse-values.js';
import type { ReplayOptions } from '../pipeline/replay/replay.js';
import type { Request } from '../pipeline/request.js';
import { parseRerun } from '../rerun/grammar/grammar.js';
import { combinationProblem } from './combinations.js';
import { defaultStoreOf, replayFolder } from './default-store.js';

const COMMANDS = ['run', 'plan', 'report', 'rerun', 'why', 'graph', 'replay'] as const;
const OPTIONS = {
  directory: { type: 'string' },
  gradle: { type: 'string' },
  base: { type: 'string' },
  select: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  'always-run': { type: 'string', multiple: true },
  volatile: { type: 'string', multiple: true },
  scope: { type: 'string' },
  cache: { type: 'string' },
  trace: { type: 'string' },
  retries: { type: 'string' },
  shards: { type: 'string' },
  shard: { type: 'string' },
  out: { type: 'string' },
  plan: { type: 'string' },
  tasks: { type: 'string' },
  exclude: { type: 'string', multiple: true },
  repeat: { type: 'string' },
  only: { type: 'boolean' },
  commits: { type: 'string' },
  verify: { type: 'boolean' },
  compare: { type: 'boolean' },
  workflow: { type: 'string' },
  'mask-variable': { type: 'string', multiple: true },
  store: { type: 'string' },
  format: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export interface Invocation {
  readonly command: (typeof COMMANDS)[number];
  /** For `why`. */
  readonly selector: string;
  /** No task was named. */
  readonly defaultTasks: boolean;
  readonly format: 'text' | 'mermaid';
  readonly store: string;
  /** The store is the default one of `request.directory`. */
  readonly defaultStore: boolean;
  /** The folder that `plan` writes to, or that `run` and `report` read. */
  readonly planDir: string | undefined;
  readonly shard: number | undefined;
  /** The values of the variables that `--mask-variable` names. */
  readonly secrets: readonly string[];
  readonly replay: ReplayOptions;
  readonly request: Request;
}

/** Our own words, and those after `--`. */
export function splitAtDashes(argv: readonly string[]): [string[], string[]] {
  const at = argv.indexOf('--');
  return at < 0 ? [[...argv], []] : [argv.slice(0, at), argv.slice(at + 1)];
}

export function parseInvocation(
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
): Invocation | 'help' | 'version' {
  const [own, forGradle] = splitAtDashes(argv);
  const { values, positionals } = parseStrictly(own);
  if (values.help === true || positionals[0] === 'help') return 'help';
  if (values.version === true) return 'version';

  const [typed, ...words] = positionals;
  const command = COMMANDS.find((name) => name === typed?.toLowerCase());
  if (!command) {
    const near = typed && nearest(typed, COMMANDS);
    const hint = near ? `Did you mean ${near}? Use` : 'Use';
    const problem =
      typed === undefined ? 'Name a command' : `There is no command "${typed}". ${hint} one of these`;
    throw new UsageError(
      `${problem}: ${COMMANDS.join(', ')}. For example: ripple run check. See ripple --help.`,
    );
  }
  const selector = command === 'why' ? words.shift() : '';
  if (selector === undefined) throw new UsageError('Name a task or a test class, as in: ripple why CartTest');
  if (values.format !== undefined && command !== 'graph')
    throw new UsageError('Only `ripple graph` has --format. For JSON, use --json.');
  const problem = combinationProblem(command, values, words);
  if (problem !== undefined) throw new UsageError(problem);

  const tasks = command === 'rerun' ? splitWords('--tasks', values.tasks ?? '') : words;
  const rerunWords = [
    ...words,
    ...(values.exclude ?? []).flatMap((selector) => ['--exclude', selector]),
    ...(values.repeat === undefined ? [] : ['--repeat', values.repeat]),
  ];
  const list = (name: 'ignore' | 'always-run' | 'volatile' | 'mask-variable') =>
    splitList(`--${name}`, values[name]?.join('\n') ?? '');
  const given = (value: string | undefined) => (value?.trim() ? value : undefined);
  // A shell leaves the tilde of --store=~/x alone.
  const path = (value: string | undefined) => given(value)?.replace(/^~(?=$|[/\\])/, () => homedir());
  const directory = resolve(path(values.directory) ?? DEFAULTS.directory);
  const planDir = path(values.out ?? values.plan);
  return {
    command,
    selector,
    defaultTasks: tasks.length === 0,
    format: parseChoice('--format', values.format, ['text', 'mermaid']) ?? 'text',
    store: resolve(path(values.store) ?? defaultStoreOf(directory, env)),
    defaultStore: given(values.store) === undefined,
    planDir: planDir === undefined ? undefined : resolve(planDir),
    shard: parseShard('--shard', values.shard),
    secrets: list('mask-variable').map((name) => valueToMask(name, env)),
    replay: {
      commits: parseCommits('--commits', values.commits),
      verify: values.verify === true,
      compare: values.compare === true,
      workflow: path(values.workflow),
      home: replayFolder(env),
    },
    request: {
      tasks: tasks.length > 0 ? tasks : DEFAULTS.tasks,
      arguments: forGradle,
      directory,
      gradle: executableFrom(path(values.gradle), '.'),
      base: given(values.base)?.trim(),
      select: parseChoice('--select', values.select, SELECT_VALUES) ?? DEFAULTS.select,
      target: undefined,
      cache: parseChoice('--cache', values.cache, CACHE_VALUES) ?? DEFAULTS.cache,
      trace: parseChoice('--trace', values.trace, TRACE_VALUES) ?? DEFAULTS.trace,
      retries: parseRetries('--retries', values.retries),
      shards: parseShards('--shards', values.shards),
      ignore: list('ignore'),
      alwaysRun: list('always-run'),
      volatile: list('volatile'),
      scope: given(values.scope)?.trim() ?? 'terminal',
      logic: [],
      rerun: command === 'rerun' ? { ...parseRerun(rerunWords), only: values.only } : undefined,
      notes: [],
    },
  };
}

/** The error does not quote the name, which may be the secret itself. */
function valueToMask(name: string, env: NodeJS.ProcessEnv): string {
  const value = env[name];
  if (typeof value === 'string') return value;
  throw new UsageError(
    '--mask-variable names a variable that is not set. Give its name, without a $, and export it.',
  );
}

function nearest(typed: string, names: readonly string[]): string | undefined {
  const near = closest(typed.toLowerCase(), names);
  return typed.length > 2 && distance(typed.toLowerCase(), near) <= 2 ? near : undefined;
}

function parseStrictly(args: string[]) {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) {
      // The parser takes `-base` for four letters.
      const word = rawName.startsWith('--') ? rawName : (args[token.index]?.split('=', 1)[0] ?? rawName);
      const near = nearest(word.replace(/^-+/, ''), Object.keys(OPTIONS));
      const hint =
        near && !/^(-[PD]|--tests$)/.test(word)
          ? `Did you mean --${near}?`
          : `If it is Gradle's, put it after --, as in: ripple run -- ${word}`;
      throw new UsageError(`There is no option ${word}. ${hint}`);
    }
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (value === undefined || (!inlineValue && value.startsWith('-'))))
      throw new UsageError(`${rawName} needs a value. See ripple --help.`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  }
  return parseArgs({ args, options: OPTIONS, allowPositionals: true });
}

import { UsageError } from '../base/errors.js';
import { withoutCredentials } from './credentials.js';

const CONTINUOUS = 'never ends, so there would be no verdict. Remove it.';
const DRY = 'runs nothing. Remove it; `ripple plan` shows what would run.';
const ELSEWHERE = 'hides where the build is. Remove it, and set `directory` instead.';
const REFUSED: Readonly<Record<string, string>> = {
  '--continuous': CONTINUOUS,
  '-t': CONTINUOUS,
  '--dry-run': DRY,
  '-m': DRY,
  '--task-graph': DRY,
  '--project-dir': ELSEWHERE,
  '-p': ELSEWHERE,
  ...Object.fromEntries(
    ['--version', '-v', '--help', '-h', '-?', '--status', '--stop', '--foreground'].map((flag) => [
      flag,
      'builds nothing. Remove it.',
    ]),
  ),
};

/** These cannot change an outcome, so they stay out of keys. Every flag that is not listed goes in. */
const NEUTRAL =
  /^(-[qwidsS]|--(no-)?(parallel|configuration-cache|configure-on-demand|isolated-projects|build-cache|daemon|scan|watch-fs|continue|fail-fast)|--(quiet|warn|info|debug|stacktrace|full-stacktrace|offline|profile|refresh-dependencies|rerun|rerun-tasks))$/;
/** These take a value that is neutral, or whose whole effect shows in the model. */
const NEUTRAL_WITH_VALUE = new Set([
  ...['--console', '--max-workers', '--priority', '--configuration-cache-problems', '--project-cache-dir'],
  ...['-g', '--gradle-user-home', '-I', '--init-script', '-x', '--exclude-task', '--tests'],
]);
const NEUTRAL_PROPERTY =
  /^-Dorg\.gradle\.((unsafe\.)?(isolated-projects|configuration-cache.*)|parallel|caching|console|daemon|configureondemand|workers\.max|logging\..*)$/;
const PROPERTY_FLAGS: Readonly<Record<string, string>> = { '--project-prop': '-P', '--system-prop': '-D' };
/** The model is read without these: they would conflict with ours, or publish a scan of nothing. */
const NOT_FOR_MODEL =
  /^(--(no-)?(configuration-cache|isolated-projects)|--scan|--profile|--warning-mode(=.*)?)$/;

/** The user's tasks and arguments, as one Gradle command line. */
export class CommandLine {
  readonly #words: readonly string[];
  /** The arguments that go into keys, by a label that is safe to show: `argument -Pdb` for `-Pdb=secret`. */
  readonly settings: Readonly<Record<string, string>>;
  /** The user asks Gradle to distrust earlier results. */
  readonly reruns: boolean;
  /** The user has Gradle resolve dependencies anew, or from another user home. */
  readonly refreshes: boolean;
  /** The user turns Gradle's build cache off. */
  readonly refusesCache: boolean;

  constructor(words: readonly string[]) {
    const flags = words.flatMap(flagsIn);
    for (const flag of flags) {
      if (Object.hasOwn(REFUSED, flag)) throw new UsageError(`Gradle's ${flag} ${REFUSED[flag] ?? ''}`);
    }
    // An empty task name stands for the build's default tasks.
    this.#words = words.filter((word) => word !== '');
    this.settings = withoutCredentials(settingsOf(words));
    this.reruns = flags.includes('--rerun-tasks') || flags.includes('--rerun');
    this.refreshes = words.some((word) =>
      /^(--refresh-|-U$|-g|--gradle-user-home|-Dgradle\.user\.home)/.test(word),
    );
    this.refusesCache = words.some((word) =>
      /^(--?no-build-cache|(-D)?org\.gradle\.caching=false)$/.test(word),
    );
  }

  /** Whether the line might name such a task by a path, perhaps abbreviated: `:lib:cJ` for `compileJava`. */
  mayName(taskName: string): boolean {
    const initial = (name: string) => name.charAt(0).toLowerCase();
    return this.#words.some(
      (word) => word.includes(':') && initial(word.slice(word.lastIndexOf(':') + 1)) === initial(taskName),
    );
  }

  forModel(): string[] {
    return [
      ...this.#plainConsole(),
      ...this.#words.filter((word, at, all) => !NOT_FOR_MODEL.test(word) && all[at - 1] !== '--warning-mode'),
      // Our own script may use what Gradle has deprecated.
      '--warning-mode=none',
      '--dry-run',
      '--no-configuration-cache',
      '-Dorg.gradle.unsafe.isolated-projects=false',
      '-Dorg.gradle.isolated-projects=false',
    ];
  }

  /** The user's own line, less any work. It tells whether the build configures without our script. */
  forDryRun(): string[] {
    return [...this.#plainConsole(), ...this.#words.filter((word) => word !== '--scan'), '--dry-run'];
  }

  /** @param final False for a preparing invocation, which should publish no scan of its own. */
  forRun(final: boolean): string[] {
    const keepGoing = this.#words.some((word) => /^--(no-)?continue$/.test(word)) ? [] : ['--continue'];
    return [
      ...this.#plainConsole(),
      ...keepGoing,
      ...this.#words.filter((word) => final || word !== '--scan'),
    ];
  }

  /** Gradle refuses an option that is given twice. */
  withBuildCache(): string[] {
    return this.#words.includes('--build-cache') ? [] : ['--build-cache'];
  }

  #plainConsole(): string[] {
    return this.#words.some((word) => flagOf(word) === '--console') ? [] : ['--console=plain'];
  }
}

function flagOf(word: string): string {
  return word.split('=', 1)[0] ?? '';
}

/** Gradle also takes a long option after one dash, letters run together, and a value right after a letter. */
function flagsIn(word: string): string[] {
  const flag = flagOf(word);
  if (/^-(dry-run|continuous|task-graph|project-dir|rerun-tasks|version|help|status|stop)$/.test(flag))
    return [`-${flag}`];
  if (/^-[qwidsSamtvh]+$/.test(flag)) return Array.from(flag.slice(1), (letter) => `-${letter}`);
  return [/^-p(?!arallel$|rofile$|riority$|roject-)/.test(flag) ? '-p' : flag];
}

function settingsOf(words: readonly string[]): Record<string, string> {
  const settings: Record<string, string> = {};
  const add = (label: string, value: string) => {
    settings[`argument ${label}`] = `${settings[`argument ${label}`] ?? ''}\t${value}`;
  };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const flag = flagOf(word);
    if (!word.startsWith('-') || NEUTRAL.test(word)) continue;
    if (NEUTRAL_WITH_VALUE.has(flag)) {
      if (flag === word) at++;
    } else if (/^-[PD]/.test(word) || Object.hasOwn(PROPERTY_FLAGS, flag)) {
      const prefix = PROPERTY_FLAGS[flag] ?? word.slice(0, 2);
      const attached = word.slice(word.startsWith('--') ? flag.length + 1 : 2);
      const assignment = attached === '' ? (words[++at] ?? '') : attached;
      const label = prefix + flagOf(assignment);
      if (!NEUTRAL_PROPERTY.test(label)) add(label, assignment);
    } else {
      // The next word may be this option's value.
      const next = words[at + 1] ?? '-';
      add(flag, flag === word && !next.startsWith('-') ? next : word);
    }
  }
  return settings;
}

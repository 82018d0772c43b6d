// Phrases that every form of output shares.
import { simpleName } from '../base/names.js';
import type { Link, Reason } from '../model/reason.js';
import { RULES } from '../select/rules/table.js';

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : noun.endsWith('s') ? 'es' : 's'}`;
}

export function duration(ms: number): string {
  if (ms < 9_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Empty if the time would read "0.0 s". */
export function timeClause(ms: number | undefined, clause: (time: string) => string): string {
  return ms !== undefined && ms >= 50 ? clause(duration(ms)) : '';
}

/** Such as "3 tasks and 2 test classes". */
export function tasksAndClasses(tasks: number, classes: number): string {
  return count(tasks, 'task') + (classes > 0 ? ` and ${count(classes, 'test class')}` : '');
}

export function size(bytes: number): string {
  if (bytes < 999_500) return `${Math.ceil(bytes / 1000)} kB`;
  return bytes < 999_950_000 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** Completes "It runs:" or "It is skipped:". The text may hold names from the user's build. */
export function because(reason: Reason): string {
  switch (reason.kind) {
    case 'passed-before':
      return 'passed before with the same inputs';
    case 'unaffected':
      return 'unaffected since the base';
    case 'not-used':
      return 'reaches what changed, but did not use it when it last passed';
    case 'not-needed':
      return 'nothing that runs needs it';
    case 'no-tests':
      return 'no tests';
    case 'disabled':
      return 'disabled by the build';
    case 'still-failed':
      return 'failed before with the same inputs, and was not asked for';
    case 'passed-on-rerun':
      return 'its failed tests passed in an earlier rerun';
    case 'not-asked':
      return 'not asked for';
    case 'asked':
      return 'asked for';
    case 'blocked':
      return `blocked by ${reason.by}`;
    case 'changed': {
      const named = reason.changes.map(
        ({ label, how }) =>
          `${label.replace(/^(file|setting) /, '')} ${how === 'changed' ? how : `was ${how}`}`,
      );
      return named.join(', ') + (reason.more > 0 ? `, and ${reason.more} more` : '');
    }
    case 'reaches':
      return `${reason.chain[0]?.title ?? 'code that it reaches'} changed`;
    case 'has-affected-classes':
      return 'some of its classes must run';
    case 'failed-before':
      return 'failed before with the same inputs';
    case 'passed-alone':
      return 'failed before with the same inputs, and has only passed alone since';
    case 'failed-after':
      return 'failed after other classes in its JVM, and has not passed after them since';
    case 'came-before':
      return `ran before ${simpleName(reason.failed)} in the JVM where that failed`;
    case 'shares-container':
      return `may share a container with ${simpleName(reason.with)}, which runs`;
    case 'no-record':
      return 'no pass on record';
    case 'select-all':
      return 'everything is selected';
    case 'always-run':
      return 'listed in always-run';
    case 'requested':
      return 'requested, and later steps may want its files';
    case 'no-outputs':
      return 'declares no outputs, so it cannot be judged';
    case 'unknown':
      return `${reason.task} cannot be judged: ${reason.cause}`;
    case 'whole':
      return `its task runs whole: ${reason.cause}`;
    case 'needed':
      return `needed by ${reason.by}`;
    case 'finalizes':
      return `finalizes ${reason.by}`;
    case 'judged':
      return `${reason.by} judges a whole run`;
    case 'reports':
      return `reports on ${reason.by}`;
  }
}

/** One line per step, from the change to the test. */
export function chainLines(chain: readonly Link[]): string[] {
  return chain.map(({ title, rule }, index) => {
    if (index === 0) return `${title} changed`;
    const says = RULES.find(({ name }) => name === rule)?.says;
    return `→ ${title}${rule === undefined ? '' : `  [${rule}${says === undefined ? '' : `: ${says}`}]`}`;
  });
}

import type { Task } from '../model/task.js';
import { namesClass, namesTask } from './patterns.js';

interface Pattern {
  readonly typed: string;
  readonly task: string;
  readonly className: string | undefined;
}

/** Patterns of tasks and classes that run whatever is known: `:a:lint`, `lint`, `*IT`, `pkg.*`, `:a:test/Foo`. */
export class AlwaysRun {
  readonly #patterns: readonly Pattern[];
  readonly #used = new Set<Pattern>();

  constructor(patterns: readonly string[], tasks: readonly Task[]) {
    this.#patterns = patterns.map((typed) => {
      const slash = typed.indexOf('/');
      if (slash >= 0) return { typed, task: typed.slice(0, slash), className: typed.slice(slash + 1) };
      if (typed.includes(':') || tasks.some((task) => task.name === typed))
        return { typed, task: typed, className: undefined };
      return { typed, task: '*', className: typed };
    });
  }

  hasTask(task: Task): boolean {
    return this.#any((pattern) => pattern.className === undefined && namesTask(pattern.task, task.id));
  }

  mayHaveClassesOf(task: Task): boolean {
    return this.#patterns.some(
      (pattern) => pattern.className !== undefined && namesTask(pattern.task, task.id),
    );
  }

  hasClass(task: Task, name: string): boolean {
    return this.#any(
      (pattern) =>
        pattern.className !== undefined &&
        namesTask(pattern.task, task.id) &&
        namesClass(pattern.className, name),
    );
  }

  /** The patterns that have matched nothing so far. */
  unused(): string[] {
    return this.#patterns.filter((pattern) => !this.#used.has(pattern)).map((pattern) => pattern.typed);
  }

  #any(matches: (pattern: Pattern) => boolean): boolean {
    const found = this.#patterns.filter(matches);
    for (const pattern of found) this.#used.add(pattern);
    return found.length > 0;
  }
}

// Which steps of a job run Ripple, and what of a step can change a build.
import { closure } from '../../base/collections.js';
import { entriesAt, field, listAt, textAt, without } from '../../github/json.js';

/**
 * They install what their `with` names, whichever version they have. That `with` always counts: the base's keys are
 * computed with this job's tools, so only the text can tell that the base passed with others.
 */
const SET_UP = new Set([
  ...['checkout', 'upload-artifact', 'setup-java', 'setup-node', 'setup-python', 'setup-go'].map(
    (name) => `actions/${name}`,
  ),
  'gradle/actions/setup-gradle',
  'gradle/actions/wrapper-validation',
  'gradle/gradle-build-action',
  'gradle/wrapper-validation-action',
  'graalvm/setup-graalvm',
  'oracle-actions/setup-java',
]);
const CACHE = /^actions\/cache(\/restore|\/save)?$/;
const STAYS_HERE = /^\s*($|#|(chmod|cp|echo|export|mkdir) )/;
/** Ripple's inputs that say how it reports, stores and spreads its work. */
const NEUTRAL_INPUTS = ['token', 'check-name', 'comment', 'artifact', 'mask', 'cache', 'shards', 'needs'];
/** Of a Ripple step whose text cannot be read. */
const ANY_INPUTS = { mode: '${{', scope: '${{' };

export const isLocal = (uses: string) => /^[.$]\//.test(uses);
export const usesOf = (node: unknown) => textAt(node, 'uses')?.trim().replaceAll('\\', '/') ?? '';

/** Less its version. */
function actionOf(step: unknown): string {
  const uses = usesOf(step);
  return isLocal(uses) ? uses : uses.replace(/@.*/, '').toLowerCase();
}

/** The steps that the runner may mean by a name: the step's id, or one like `__owner_repository_2`. */
export function stepsNamed(job: unknown, name: string): unknown[] {
  const plain = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');
  return listAt(job, 'steps').filter((step) => {
    const [id, action] = [textAt(step, 'id'), actionOf(step)];
    if (action === '' || id !== undefined) return action !== '' && id === name;
    const made = isLocal(action) ? 'self' : action.split('/', 2).join('');
    return name.startsWith('__') && [name, name.replace(/_\d+$/, '')].map(plain).includes(plain(made));
  });
}

export class Steps {
  readonly #ripple: string | undefined;
  readonly #running: ReadonlySet<string>;
  readonly #readAction: (uses: string) => unknown;

  /**
   * @param ripple Its repository, unless it runs from the checkout.
   * @param running Whatever these use is Ripple, or wraps it.
   */
  constructor(
    ripple: string | undefined,
    running: readonly unknown[],
    readAction: (uses: string) => unknown,
  ) {
    this.#ripple = ripple?.toLowerCase();
    this.#running = new Set(running.map(actionOf));
    this.#readAction = readAction;
  }

  isRipple(step: unknown): boolean {
    return actionOf(step) === this.#ripple;
  }

  /** The step, and those of the local composite actions that it leads to. */
  within(step: unknown): unknown[] {
    const inside = (outer: unknown) =>
      isLocal(usesOf(outer)) ? listAt(this.#readAction(usesOf(outer)), 'runs', 'steps') : [];
    return [...closure([step], inside)];
  }

  /** Whether an input of a Ripple step of the job may have one of these values. */
  maySet(job: unknown, input: string, ...values: string[]): boolean {
    return listAt(job, 'steps')
      .flatMap((step) => this.#inputsIn(step))
      .flatMap((inputs) => entriesAt(inputs).filter(([name]) => name.toLowerCase() === input))
      .map(([, value]) => String(value).trim().toLowerCase())
      .some((text) => text.includes('${{') || values.some((value) => value.toLowerCase() === text));
  }

  /** How many steps lead up to the last that runs Ripple, with that one. So a job's Ripple steps share their passes. */
  upToRipple(job: unknown): number {
    return listAt(job, 'steps').findLastIndex((step) => this.#inputsIn(step).length > 0) + 1;
  }

  /** What can change a build. */
  effectOf(step: unknown): unknown {
    const action = actionOf(step);
    const rest = without(step, 'name', 'timeout-minutes');
    if (this.isRipple(step)) return { ...rest, uses: action, with: without(rest.with, ...NEUTRAL_INPUTS) };
    return SET_UP.has(action) || CACHE.test(action) ? { ...rest, uses: action } : rest;
  }

  /** Whether it may fetch what another job has made, such as an artifact, a cache entry or an image. */
  mayFetch(step: unknown): boolean {
    const action = actionOf(step);
    if (action !== '') return !this.isRipple(step) && !SET_UP.has(action);
    const commands = (textAt(step, 'run') ?? '?').split(/[\n;&|`(]/);
    return !commands.every((command) => STAYS_HERE.test(command));
  }

  /** The `with` of each Ripple step that it is or wraps. */
  #inputsIn(step: unknown): unknown[] {
    const seen = this.within(step).filter((each) => this.isRipple(each));
    if (seen.length > 0) return seen.map((each) => field(each, 'with'));
    return this.#running.has(actionOf(step)) ? [ANY_INPUTS] : [];
  }
}

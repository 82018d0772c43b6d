import type { Request } from '../../pipeline/request.js';
import { commentFor } from '../../rerun/comment.js';
import type { RerunRequest } from '../../rerun/request.js';
import { meaningOf, namesType, type Reading } from '../../rerun/selector.js';
import { requestFor } from '../request.js';
import type { Step } from '../step.js';

/** Starts the note on selectors that a step has left to the others. */
export const LEFT_TO_OTHERS = 'The request may be meant for another Ripple step';

/**
 * Plans or runs the step's request, with what a comment has asked for. Where several steps get one request, a
 * selector that finds nothing here may be meant for another build, and must not turn this check red. So the
 * step goes on without it, and with none left makes an ordinary run.
 *
 * @param problemsOf A sentence for each selector that found no test.
 */
export async function follow<T>(
  { inputs, job, pickedUp: { asked, doubt }, log, signal }: Step,
  work: (request: Request) => Promise<T>,
  problemsOf: (outcome: T) => readonly string[],
): Promise<T> {
  const note = asked
    ? `${asked.by} asked for this run in a comment: \`${commentFor(asked.command)}\``
    : doubt && `This is an ordinary run, since ${doubt}`;
  if (note !== undefined) log[asked ? 'note' : 'warn'](note);
  const select = asked?.command.kind === 'all' ? 'all' : inputs.select;
  const request = await requestFor({ ...inputs, select }, job, log, signal);
  const noted = { ...request, notes: [...request.notes, ...(note === undefined ? [] : [note])] };
  if (asked?.command.kind !== 'rerun') return work(noted);

  const rerun = asked.command.request;
  const outcome = await work({ ...noted, rerun });
  const problems = asked.shared ? problemsOf(outcome) : [];
  const rest = withoutUnmatched(rerun, problems);
  if (!rest) return outcome;
  const instead = rest.selectors.length > 0 || rerun.selectors.length === 0 ? rest : undefined;
  const here = instead
    ? `follows only \`${commentFor({ kind: 'rerun', request: instead })}\``
    : 'makes an ordinary run';
  return work({
    ...noted,
    rerun: instead,
    notes: [...noted.notes, `${LEFT_TO_OTHERS}, so this one ${here}. ${problems.join(' ')}`],
  });
}

/** Undefined if no problem is about a selector. */
export function withoutUnmatched(
  request: RerunRequest,
  problems: readonly string[],
): RerunRequest | undefined {
  const found = (selector: string) => !problems.some((problem) => isAbout(problem, selector));
  const [selectors, excluded] = [request.selectors.filter(found), request.excluded.filter(found)];
  const same = selectors.length === request.selectors.length && excluded.length === request.excluded.length;
  return same ? undefined : { ...request, selectors, excluded };
}

/** A problem first quotes the selector, or its task, or its class and then its method. */
function isAbout(problem: string, selector: string): boolean {
  const [before, first = '', between, second] = problem.split('`');
  const { task, readings } = meaningOf(selector);
  const isMethod = ({ className, method }: Reading) =>
    method === second && namesType(className, first, (text) => text.toLowerCase());
  if (between === ' has no test ') return readings.some(isMethod);
  return first === selector || (first === task && before?.includes(' task ') === true);
}

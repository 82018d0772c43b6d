import type { Plan } from '../../model/plan.js';
import type { Request } from '../../pipeline/request.js';
import { commentFor } from '../../rerun/grammar/comment.js';
import { requestFor } from '../inputs/request.js';
import type { Step } from '../step.js';

/** Starts the note on selectors that a step has left to the others. */
export const LEFT_TO_OTHERS = 'The request may be meant for another Ripple step';

/**
 * Plans or runs the step's request, with what a comment has asked for. Where several steps get one request, a
 * selector that finds nothing here may be meant for another build, and must not turn this check red. So the
 * step goes on without it, and with none left makes an ordinary run.
 *
 * @param rerunOf What came of the selectors.
 */
export async function withCommentRequest<T>(
  { inputs, job, fromComment: { asked, doubt }, log, signal }: Step,
  work: (request: Request) => Promise<T>,
  rerunOf: (outcome: T) => Plan['rerun'],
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
  const { problems = [], unmatched = [] } = rerunOf(outcome) ?? {};
  if (!asked.shared || unmatched.length === 0) return outcome;
  const matched = (selectors: readonly string[]) => selectors.filter((each) => !unmatched.includes(each));
  const rest = { ...rerun, selectors: matched(rerun.selectors), excluded: matched(rerun.excluded) };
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

// The `needs` input: how the jobs before the report ended. A job that died uploads nothing, and without this, the
// result of an earlier attempt or of another pipeline would pass for its own. That would be a false green.
import { UsageError } from '../../base/errors.js';
import { parseJson, textAt } from '../../github/json.js';

/** Results, such as `success` or `skipped`, by job id. */
export type Needs = ReadonlyMap<string, string>;

export function parseNeeds(text: string | undefined): Needs {
  const jobs = Object.entries(Object(parseJson(text ?? '')) as object);
  const results = jobs.flatMap(([id, job]) => {
    const result = textAt(job, 'result');
    return result === undefined ? [] : [[id, result] as const];
  });
  if (results.length > 0 && results.length === jobs.length) return new Map(results);
  throw new UsageError(
    '`mode: report` must know how the other jobs ended. List the plan job and the shard job under `needs` of this job, and give this step `needs: ${{ toJSON(needs) }}`.',
  );
}

/** A sentence for each job that did not succeed. Any but the one that plans may have been skipped. */
export function jobFailuresIn(needs: Needs, planner?: string): string[] {
  return [...needs]
    .filter(([id, result]) => result !== 'success' && (result !== 'skipped' || id === planner))
    .map(([id, result]) => `The job "${id}" ${result === 'failure' ? 'failed' : `was ${result}`}.`);
}

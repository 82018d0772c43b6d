// Reads check runs: those that Ripple has made, and those that GitHub makes for jobs.
import type { Api } from '../api.js';
import { field, textAt } from '../json.js';
import { parseExternalId, type ParsedId } from './check-id.js';

const READ = 'checks: read';

export interface Check {
  readonly id: number;
  readonly name: string;
  readonly commit: string;
  /** Its conclusion, or `pending`. */
  readonly result: string;
  /** Set if Ripple made it. */
  readonly origin: ParsedId | undefined;
  /** Neither Ripple nor another app than GitHub Actions made it. */
  readonly ofJob: boolean;
  /** The jobs of one workflow run share it, over all attempts. */
  readonly suite: unknown;
}

/** By default GitHub gives only the newest run of each name, behind which another could hide. */
export async function checksOn(api: Api, commit: string): Promise<Check[]> {
  return (await api.list(`commits/${commit}/check-runs?filter=all`, 'check_runs', READ)).map(checkOf);
}

export async function readCheck(api: Api, id: string): Promise<Check> {
  return checkOf(await api.get(`check-runs/${id}`, READ));
}

function checkOf(run: unknown): Check {
  const origin = parseExternalId(textAt(run, 'external_id'));
  return {
    id: Number(field(run, 'id')),
    name: textAt(run, 'name') ?? '',
    commit: textAt(run, 'head_sha') ?? '',
    result: textAt(run, 'status') === 'completed' ? (textAt(run, 'conclusion') ?? 'unknown') : 'pending',
    origin,
    ofJob: origin === undefined && (textAt(run, 'app', 'slug') ?? 'github-actions') === 'github-actions',
    suite: field(run, 'check_suite', 'id'),
  };
}

import { paged, type Rest } from './rest.js';

export interface CheckRun {
  id: number;
  head_sha: string;
  name: string;
  status: string;
  conclusion: string | null;
  check_suite: { id: number };
}

export class Checks {
  /** Oldest first. */
  readonly runs: CheckRun[] = [];

  constructor(rest: Rest) {
    rest.route('checks.list', 'GET commits/{ref}/check-runs', ['checks', 'read'], (call) => {
      const all = this.runs.filter((run) => run.head_sha === call.params.ref);
      const latest = new Map(all.map((run) => [`${run.check_suite.id} ${run.name}`, run]));
      const runs = call.url.searchParams.get('filter') === 'all' ? all : [...latest.values()];
      const newestFirst = runs.toSorted((a, b) => b.id - a.id);
      return paged(call, newestFirst, (page) => ({ total_count: runs.length, check_runs: page }));
    });
  }

  /** @param result A conclusion, or `queued` or `in_progress`. It replaces a run of the same name and suite. */
  add(commit: string, name: string, result: string, suite = 1) {
    const open = result === 'queued' || result === 'in_progress';
    this.runs.push({
      id: this.runs.length + 1,
      head_sha: commit,
      name,
      status: open ? result : 'completed',
      conclusion: open ? null : result,
      check_suite: { id: suite },
    });
  }
}

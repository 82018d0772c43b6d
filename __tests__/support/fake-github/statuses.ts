import { paged, type Rest } from './rest.js';

type State = 'success' | 'pending' | 'failure' | 'error';

export class Statuses {
  readonly #all: { id: number; commit: string; context: string; state: State }[] = [];

  constructor(rest: Rest) {
    rest.route('statuses.combined', 'GET commits/{ref}/status', ['statuses', 'read'], (call) => {
      const sha = call.params.ref;
      const own = this.#all.filter(({ commit }) => commit === sha);
      const latest = [
        ...new Map(own.map(({ id, context, state }) => [context, { id, context, state }])).values(),
      ];
      const state = combined(latest.map((status) => status.state));
      const url = call.url.href;
      return paged(call, latest, (statuses) => ({ state, sha, url, total_count: latest.length, statuses }));
    });
  }

  add(commit: string, context: string, state: State) {
    this.#all.push({ id: this.#all.length + 1, commit, context, state });
  }
}

function combined(states: State[]) {
  if (states.includes('failure') || states.includes('error')) return 'failure';
  return states.length === 0 || states.includes('pending') ? 'pending' : 'success';
}

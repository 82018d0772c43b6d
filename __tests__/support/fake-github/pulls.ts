import type { Rest } from './rest.js';
import { failure } from './server.js';

export const REPOSITORY_ID = 100;

export interface Pull {
  head: string;
  branch: string;
  /** Of the repository that it comes from. */
  source: number;
  state: 'open' | 'closed';
}

/** What the API still reports each role as. */
const PERMISSIONS = { admin: 'admin', maintain: 'write', write: 'write', triage: 'read', read: 'read' };

/** Pull requests, and who may do what in the repository. */
export class Pulls {
  readonly all = new Map<number, Pull>();
  readonly roles = new Map<string, keyof typeof PERMISSIONS>();

  constructor(rest: Rest) {
    rest.route('pulls.get', 'GET pulls/{number}', ['pull-requests', 'read'], ({ params }) => {
      const number = Number(params.number);
      if (!this.all.has(number)) return failure(404, 'Not Found');
      const { head, branch, source, state } = this.all.get(number);
      return { body: { number, state, head: { sha: head, ref: branch, repo: { id: source } } } };
    });
    rest.route('permission', 'GET collaborators/{login}/permission', ['metadata', 'read'], ({ params }) => {
      const role = this.roles.get(params.login);
      return { body: { permission: PERMISSIONS[role] ?? 'none', role_name: role ?? '' } };
    });
  }

  open(number: number, head: string, more: Partial<Pull> = {}) {
    this.all.set(number, { head, branch: `change-${number}`, source: REPOSITORY_ID, state: 'open', ...more });
    return this.all.get(number);
  }
}

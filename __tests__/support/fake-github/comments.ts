import { bytesOf, jsonOf, paged, timeOf, type Rest } from './rest.js';
import { failure, type Call, type Reply } from './server.js';

export interface Comment {
  id: number;
  node_id: string;
  pullRequest: number;
  user: { login: string; type: string };
  body: string;
  created_at: string;
  lastEditedAt: string | null;
  reactions: string[];
}

const TOO_LONG = failure(422, 'Body is too long (maximum is 65536 characters)');
const REACTIONS = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'rocket', 'eyes'];
const fits = (body: string) => bytesOf(body) <= 65_536;
const shown = ({ id, node_id, user, body, created_at }: Comment) => ({ id, node_id, user, body, created_at });

/** Comments on pull requests. A token that may write can edit or delete anybody's. */
export class Comments {
  /** Oldest first. */
  readonly all: Comment[] = [];
  readonly #rest: Rest;
  #made = 0;

  constructor(rest: Rest) {
    this.#rest = rest;
    const change = (name: string, pattern: string, handler: (comment: Comment, call: Call) => Reply) =>
      rest.route(`comments.${name}`, pattern, ['pull-requests', 'write'], (call) => {
        const comment = this.all.find(({ id }) => String(id) === call.params.id);
        return comment ? handler(comment, call) : failure(404, 'Not Found');
      });
    rest.route('comments.list', 'GET issues/{number}/comments', ['pull-requests', 'read'], (call) =>
      paged(call, this.on(Number(call.params.number)), (page) => page.map(shown)),
    );
    rest.route('comments.create', 'POST issues/{number}/comments', ['pull-requests', 'write'], (call) => {
      const { body } = jsonOf(call);
      return fits(body)
        ? { status: 201, body: shown(this.add(Number(call.params.number), rest.loginOf(call), body)) }
        : TOO_LONG;
    });
    change('update', 'PATCH issues/comments/{id}', (comment, call) => {
      const { body } = jsonOf(call);
      return fits(body) ? { body: shown(this.edit(comment, body)) } : TOO_LONG;
    });
    change('delete', 'DELETE issues/comments/{id}', (comment) => {
      this.all.splice(this.all.indexOf(comment), 1);
      rest.nodes.delete(comment.node_id);
      return { status: 204 };
    });
    change('react', 'POST issues/comments/{id}/reactions', ({ reactions }, call) => {
      const { content } = jsonOf(call);
      if (!REACTIONS.includes(content)) return failure(422, 'Validation Failed');
      if (reactions.includes(content)) return { body: { content } };
      reactions.push(content);
      return { status: 201, body: { content } };
    });
  }

  on(pullRequest: number) {
    return this.all.filter((comment) => comment.pullRequest === pullRequest);
  }

  add(pullRequest: number, login: string, body: string) {
    const id = ++this.#made;
    const user = { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' };
    const times = { created_at: timeOf(Date.now()), lastEditedAt: null };
    const comment: Comment = { id, node_id: `IC_${id}`, pullRequest, user, body, ...times, reactions: [] };
    this.all.push(comment);
    this.#rest.nodes.set(comment.node_id, comment);
    return comment;
  }

  edit(comment: Comment, body: string) {
    return Object.assign(comment, { body, lastEditedAt: timeOf(Date.now()) });
  }

  /** Of the `issue_comment` event for a new comment, on a pull request that `author` opened. */
  payloadOf(comment: Comment) {
    const issue = { number: comment.pullRequest, user: { login: 'author' }, pull_request: {} };
    // A member may have no more than read access.
    return { action: 'created', issue, comment: { ...shown(comment), author_association: 'MEMBER' } };
  }
}

import { bytesOf, jsonOf, paged, type Rest } from './rest.js';
import { failure } from './server.js';

export interface Comment {
  id: number;
  pullRequest: number;
  user: { login: string };
  body: string;
}

const TOO_LONG = failure(422, 'Body is too long (maximum is 65536 characters)');
const fits = (body: string) => bytesOf(body) <= 65_536;

/** Pull requests, as far as comments on them go. */
export class Comments {
  /** Oldest first. */
  readonly all: Comment[] = [];
  /** The head commit of each pull request. */
  readonly heads = new Map<number, string>();

  constructor(rest: Rest) {
    rest.route('pulls.get', 'GET pulls/{number}', ['pull-requests', 'read'], ({ params }) => {
      const sha = this.heads.get(Number(params.number));
      return sha ? { body: { number: Number(params.number), head: { sha } } } : failure(404, 'Not Found');
    });
    rest.route('comments.list', 'GET issues/{number}/comments', ['pull-requests', 'read'], (call) =>
      paged(call, this.on(Number(call.params.number)), (page) => page),
    );
    rest.route('comments.create', 'POST issues/{number}/comments', ['pull-requests', 'write'], (call) => {
      const { body } = jsonOf(call);
      return fits(body)
        ? { status: 201, body: this.add(Number(call.params.number), rest.loginOf(call), body) }
        : TOO_LONG;
    });
    // A token that may write can edit anybody's comment.
    rest.route('comments.update', 'PATCH issues/comments/{id}', ['pull-requests', 'write'], (call) => {
      const comment = this.all.find(({ id }) => String(id) === call.params.id);
      const { body } = jsonOf(call);
      if (!comment) return failure(404, 'Not Found');
      return fits(body) ? { body: Object.assign(comment, { body }) } : TOO_LONG;
    });
  }

  on(pullRequest: number) {
    return this.all.filter((comment) => comment.pullRequest === pullRequest);
  }

  add(pullRequest: number, login: string, body: string) {
    const comment = { id: this.all.length + 1, pullRequest, user: { login }, body };
    this.all.push(comment);
    return comment;
  }
}

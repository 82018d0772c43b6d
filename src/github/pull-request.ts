import { clipBytes } from '../render/clip.js';
import type { Api } from './api.js';
import { ApiFault, MOST_BODY_BYTES, UNREADABLE_ANSWER } from './connection.js';
import { field, numberAt, textAt } from './json.js';

const READ = 'pull-requests: read';
const WRITE = 'pull-requests: write';
const LAST_EDIT = 'query($id: ID!) { node(id: $id) { ... on IssueComment { lastEditedAt } } }';

export interface Head {
  readonly open: boolean;
  readonly commit: string;
  readonly branch: string | undefined;
  /** Undefined if the fork is deleted. */
  readonly repositoryId: number | undefined;
}

export interface Comment {
  readonly id: number;
  readonly nodeId: string;
  readonly author: string;
  readonly body: string;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
}

export function commentOf(json: unknown): Comment {
  return {
    id: Number(field(json, 'id')),
    nodeId: textAt(json, 'node_id') ?? '',
    author: textAt(json, 'user', 'login') ?? '',
    body: textAt(json, 'body') ?? '',
    createdAt: Date.parse(textAt(json, 'created_at') ?? ''),
  };
}

/** No person can have such a login. */
export function isBot(login: string): boolean {
  return login.endsWith('[bot]');
}

/** A pull request and its conversation. */
export class PullRequest {
  readonly number: number;
  readonly #api: Api;
  #self: Promise<string> | undefined;

  constructor(api: Api, number: number) {
    this.#api = api;
    this.number = number;
  }

  async head(): Promise<Head> {
    const json = await this.#api.get(`pulls/${this.number}`, READ);
    const commit = textAt(json, 'head', 'sha');
    if (commit === undefined) throw new ApiFault(UNREADABLE_ANSWER);
    return {
      open: textAt(json, 'state') === 'open',
      commit,
      branch: textAt(json, 'head', 'ref'),
      repositoryId: numberAt(json, 'head', 'repo', 'id'),
    };
  }

  /** The login under which the token writes. */
  self(): Promise<string> {
    return (this.#self ??= this.#api.login(WRITE));
  }

  /** By the repository's roles. How GitHub labels an author, as a member or a collaborator, says nothing of it. */
  async mayWrite(login: string): Promise<boolean> {
    const json = await this.#api.get(`collaborators/${encodeURIComponent(login)}/permission`, READ);
    return ['admin', 'write'].includes(textAt(json, 'permission') ?? '');
  }

  /** Oldest first. */
  async comments(permission = READ): Promise<Comment[]> {
    return (await this.#api.list(`issues/${this.number}/comments`, undefined, permission)).map(commentOf);
  }

  /** The token's own comment that starts with the text. Only the start counts, since the rest may quote anything. */
  async ownComment(start: string): Promise<Comment | undefined> {
    const marked = (await this.comments(WRITE)).filter(({ body }) => body.startsWith(start));
    const self = marked.length > 0 ? await this.self() : undefined;
    return marked.find(({ author }) => author === self);
  }

  /** Anyone with write access can edit any comment. REST's `updated_at` misses an edit within the same second. */
  async isUnedited({ nodeId }: Comment): Promise<boolean> {
    return field(await this.#api.query(LAST_EDIT, { id: nodeId }, READ), 'node', 'lastEditedAt') === null;
  }

  /** @param marker The first line, by which the comment is found if GitHub's answer is lost. */
  async post(marker: string, markdown: string): Promise<number> {
    const path = `issues/${this.number}/comments`;
    const write = { method: 'POST', path, body: bodyOf(marker, markdown), permission: WRITE } as const;
    return Number(field(await this.#api.add(write, () => this.ownComment(marker)), 'id'));
  }

  edit(id: number, marker: string, markdown: string): Promise<void> {
    const body = bodyOf(marker, markdown);
    return this.#api.replace({ method: 'PATCH', path: `issues/comments/${id}`, body, permission: WRITE });
  }

  remove(id: number): Promise<void> {
    return this.#api.replace({ method: 'DELETE', path: `issues/comments/${id}`, permission: WRITE });
  }

  react(id: number, content: 'eyes' | 'rocket' | 'confused'): Promise<void> {
    const path = `issues/comments/${id}/reactions`;
    return this.#api.replace({ method: 'POST', path, body: { content }, permission: WRITE });
  }
}

function bodyOf(marker: string, markdown: string): object {
  return { body: clipBytes(`${marker}\n${markdown}`, MOST_BODY_BYTES) };
}

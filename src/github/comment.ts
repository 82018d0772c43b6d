import { clipBytes } from '../render/clip.js';
import type { Api } from './api.js';
import { field, textAt } from './json.js';
import { MOST_BODY_BYTES } from './limits.js';

const PERMISSION = 'pull-requests: write';

export interface Comment {
  readonly pullRequest: number;
  /** The head of the pull request that the text is about. */
  readonly head: string;
  /** A hexadecimal digest. A pull request has one comment for each. */
  readonly scope: string;
  readonly markdown: string;
  /** Whether to write one if there is none to update. */
  readonly create: boolean;
}

/** Keeps one comment up to date. It writes nothing once the pull request has another head. */
export async function keepComment(
  api: Api,
  { pullRequest, head, scope, markdown, create }: Comment,
): Promise<void> {
  const marker = `<!-- ripple:${scope} -->`;
  const path = `issues/${pullRequest}/comments`;
  const find = async () => {
    // Only at the start, because a report for another scope may quote anything.
    const marked = (await api.list(path, undefined, PERMISSION)).filter((each) =>
      textAt(each, 'body')?.startsWith(marker),
    );
    if (marked.length === 0) return undefined;
    const self = await api.identity(PERMISSION);
    return marked.find((each) => textAt(each, 'user', 'login') === self);
  };

  const existing = await find();
  if (existing === undefined && !create) return;
  // Asked last, to leave a newer run the least time to come in between.
  if (textAt(await api.get(`pulls/${pullRequest}`, PERMISSION), 'head', 'sha') !== head) return;
  const write = {
    body: { body: clipBytes(`${marker}\n${markdown}`, MOST_BODY_BYTES) },
    permission: PERMISSION,
  };
  if (existing === undefined) await api.add({ ...write, method: 'POST', path }, find);
  else
    await api.replace({
      ...write,
      method: 'PATCH',
      path: `issues/comments/${Number(field(existing, 'id'))}`,
    });
}

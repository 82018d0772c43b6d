// Answers a comment. It holds a write token, so it reads nothing of the pull request's code and runs nothing.
import { messageOf } from '../../base/errors.js';
import type { Progress } from '../../base/progress.js';
import { connect } from '../../github/connect.js';
import { ApiFault, type Connection } from '../../github/connection.js';
import { field, numberAt, textAt } from '../../github/json.js';
import { commentOf, isBot, PullRequest } from '../../github/pull-request.js';
import { helpReply, nearMissReply } from '../../render/markdown/replies.js';
import { prose } from '../../render/markdown/text.js';
import { readComment, type Command } from '../../rerun/grammar/comment.js';
import { commentLink, newReplyMarker, type Conversation } from './conversation.js';
import { startBuilds, type Patience } from './start-builds.js';
import { answerWhy } from './why.js';

const PATIENCE: Patience = { waitMs: 600_000, pollMs: 15_000 };

export interface HandlerOptions {
  readonly connection: Connection;
  readonly repositoryUrl: string;
  /** The server has an artifact service. */
  readonly hasArtifacts: boolean;
  readonly log: Pick<Progress, 'note'>;
  readonly patience?: Patience;
}

interface Answer {
  /** Markdown. */
  readonly reply?: string;
  readonly reaction?: 'rocket' | 'confused';
}

/** Throws an ApiFault if GitHub lets it down, after telling the commenter if it can. */
export async function handleComment(payload: unknown, setting: HandlerOptions): Promise<void> {
  const { connection, repositoryUrl, log } = setting;
  const comment = commentOf(field(payload, 'comment'));
  const number = numberAt(payload, 'issue', 'number');
  const command = readComment(comment.body);
  const ignored = reasonToIgnore(payload);
  if (ignored !== undefined || command === undefined || number === undefined) {
    log.note(`There is nothing to do: ${ignored ?? 'the comment holds no command for Ripple'}.`);
    return;
  }

  const api = await connect(connection);
  const pull = new PullRequest(api, number);
  const conversation = { api, pull, comment, repositoryUrl, signal: connection.signal };
  const say = (markdown: string) => {
    log.note(markdown);
    const source = commentLink('this comment', repositoryUrl, number, comment.id);
    return pull.post(newReplyMarker(), `${markdown}\n\n<sub>In answer to ${source}.</sub>`);
  };
  try {
    const opener = textAt(payload, 'issue', 'user', 'login');
    const { reply, reaction } = await answer(command, conversation, opener, setting);
    if (reply !== undefined) await say(reply);
    if (reaction !== undefined) await react(conversation, reaction);
  } catch (error) {
    if (error instanceof ApiFault)
      await say(prose(`Ripple cannot follow the command: ${messageOf(error)}`)).catch(() => undefined);
    throw error;
  }
}

function reasonToIgnore(payload: unknown): string | undefined {
  // Someone else may have made the edit, and a command must not run twice for a mended word.
  if (textAt(payload, 'action') !== 'created') return 'only a new comment can give a command';
  if (field(payload, 'issue', 'pull_request') === undefined) return 'the comment is not on a pull request';
  const byBot =
    textAt(payload, 'comment', 'user', 'type') === 'Bot' ||
    isBot(textAt(payload, 'comment', 'user', 'login') ?? '');
  return byBot ? 'a bot wrote the comment' : undefined;
}

/** @param opener The author of the pull request. */
async function answer(
  command: Command,
  conversation: Conversation,
  opener: string | undefined,
  { hasArtifacts, log, patience = PATIENCE }: HandlerOptions,
): Promise<Answer> {
  if (command.kind === 'help') return { reply: helpReply() };
  if (command.kind === 'near-miss') return { reply: nearMissReply(command.advice), reaction: 'confused' };
  const { pull, comment } = conversation;
  const refuse = (...sentences: string[]): Answer => ({
    reply: sentences.map(prose).join('\n\n'),
    reaction: 'confused',
  });
  const mayAsk = command.kind === 'why' && comment.author === opener;
  if (!mayAsk && !(await pull.mayWrite(comment.author)))
    return refuse(`\`/ripple ${command.kind}\` needs write access to this repository. Ask a maintainer.`);
  await react(conversation, 'eyes');

  if (command.kind === 'why')
    return hasArtifacts
      ? { reply: await answerWhy(conversation, command.selector) }
      : refuse(
          'GitHub Enterprise Server lacks the artifact service that keeps the reasons. Use `ripple why` in a terminal.',
        );
  const { runs, refusals } = await startBuilds(conversation, command, patience);
  if (runs === 0) return refuse('Nothing was started.', ...refusals);
  log.note(`The request is recorded, and the pull request's workflow runs again.`);
  return { ...(refusals.length > 0 && refuse(...refusals)), reaction: 'rocket' };
}

/** A reaction is only a courtesy. */
async function react(
  { pull, comment }: Conversation,
  content: 'eyes' | 'rocket' | 'confused',
): Promise<void> {
  await pull.react(comment.id, content).catch((error: unknown) => {
    if (!(error instanceof ApiFault)) throw error;
  });
}

import { lineMap } from '../../git/line-map.js';
import { resolveCommit } from '../../git/repository.js';
import type { Annotation } from '../../render/annotations.js';
import type { PublishTarget } from './target.js';

const FETCH_TIMEOUT_MS = 15_000;

/** A pull request's run tests a merge, but its check sits on the head. This finds each annotation's line there. */
export async function movedToHead(
  annotations: readonly Annotation[],
  { tested, commit }: Pick<PublishTarget, 'tested' | 'commit'>,
): Promise<readonly Annotation[]> {
  if (annotations.length === 0 || !tested || commit === undefined || commit === tested.commit)
    return annotations;
  const withSource = (annotation: Annotation) => ({
    ...annotation,
    column: undefined,
    message: `${annotation.message}\n\nThis is ${annotation.path}:${annotation.line} in ${tested.commit.slice(0, 7)}, the commit that was tested.`,
  });
  try {
    if ('problem' in (await resolveCommit(tested.root, commit, FETCH_TIMEOUT_MS)))
      return annotations.map(withSource);
    const find = await lineMap(tested.root, tested.commit, commit);
    const moved: Annotation[] = [];
    for (const annotation of annotations) {
      const { path, line, exact } = await find(annotation);
      moved.push({ ...(exact ? annotation : withSource(annotation)), path, line });
    }
    return moved;
  } catch {
    return annotations.map(withSource);
  }
}

import { lineMap } from '../../git/line-map.js';
import { resolveCommit } from '../../git/repository.js';
import type { Annotation } from '../../render/annotations.js';
import type { Destination } from './destination.js';

const FETCH_TIMEOUT_MS = 15_000;

/** Moves annotations from the commit that was tested to the one that shows them. */
export async function placed(
  annotations: readonly Annotation[],
  { tested, commit }: Pick<Destination, 'tested' | 'commit'>,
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

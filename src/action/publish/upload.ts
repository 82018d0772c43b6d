import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { uploadArtifact, whyNoArtifacts, type ArtifactAccess } from '../../github/artifact.js';
import { ApiFault } from '../../github/connection.js';
import type { Report } from '../../model/report.js';
import { REASONS_FILE, writeReasons } from '../comments/reasons.js';
import { withDeadline } from '../deadline.js';
import { newReasonsName } from '../matrix/artifact-names.js';
import { copyMasked, type ReportFiles } from './report-files.js';
import type { PublishTarget } from './target.js';

const BUDGET_MS = 120_000;
/** Even a green run waits for this one. */
const REASONS_BUDGET_MS = 15_000;

/**
 * Uploads the reports as one artifact, and resolves to its id if there was anything to upload.
 *
 * @param scratch A private folder that the caller removes.
 */
export async function uploadReports(
  sources: ReportFiles,
  { identity, attempt, artifact }: Pick<PublishTarget, 'identity' | 'attempt' | 'artifact'>,
  scratch: string,
  access: ArtifactAccess,
): Promise<number | undefined> {
  if (artifact === 'never' || sources.reports.length === 0) return undefined;
  const why = whyNoArtifacts(access.env);
  if (why !== undefined)
    throw new ApiFault(`${why} Set \`artifact: never\`, and add an upload step of your own.`);
  // Two calls of one reusable workflow agree in all the rest.
  const name = `ripple-${identity.slug}-attempt-${attempt}-${randomBytes(3).toString('hex')}`;
  const folder = join(scratch, 'artifact');
  return withDeadline(BUDGET_MS, access.signal, async (signal) => {
    const files = await copyMasked(sources, folder, signal);
    return files.length === 0 ? undefined : uploadArtifact({ name, folder, files }, { ...access, signal });
  });
}

/** For `/ripple why`. Where there are no artifacts, that command says so, and this does nothing. */
export async function uploadReasons(
  report: Report,
  mask: ReportFiles['mask'],
  { takesComments, pullRequest, identity, attempt }: PublishTarget,
  scratch: string,
  access: ArtifactAccess,
): Promise<void> {
  if (!takesComments || pullRequest === undefined || whyNoArtifacts(access.env) !== undefined) return;
  const name = newReasonsName({ pullRequest, scope: identity.scope, attempt: Number(attempt) });
  const file = join(scratch, REASONS_FILE);
  await writeFile(file, writeReasons(report, identity.name, mask));
  await withDeadline(REASONS_BUDGET_MS, access.signal, (signal) =>
    uploadArtifact({ name, folder: scratch, files: [file] }, { ...access, signal }),
  );
}

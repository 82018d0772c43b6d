import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { artifactObstacle, uploadArtifact, type ArtifactAccess } from '../../github/artifact.js';
import { ApiFault } from '../../github/connection.js';
import { REASONS_FILE } from '../comments/reasons.js';
import { within } from '../deadline.js';
import { newReasonsName, type ReasonsLabel } from '../matrix/artifact-names.js';
import { gather, type Sources } from './attachments.js';
import type { Destination } from './destination.js';

const BUDGET_MS = 120_000;
/** Even a green run waits for this one. */
const REASONS_BUDGET_MS = 15_000;

/**
 * Uploads the reports as one artifact, and resolves to its id if there was anything to upload.
 *
 * @param scratch A private folder that the caller removes.
 */
export async function uploadReports(
  sources: Sources,
  { identity, attempt, artifact }: Pick<Destination, 'identity' | 'attempt' | 'artifact'>,
  scratch: string,
  access: ArtifactAccess,
): Promise<number | undefined> {
  if (artifact === 'never' || sources.reports.length === 0) return undefined;
  const obstacle = artifactObstacle(access.env);
  if (obstacle !== undefined)
    throw new ApiFault(`${obstacle} Set \`artifact: never\`, and add an upload step of your own.`);
  // Two calls of one reusable workflow agree in all the rest.
  const name = `ripple-${identity.slug}-attempt-${attempt}-${randomBytes(3).toString('hex')}`;
  const folder = join(scratch, 'artifact');
  return within(BUDGET_MS, access.signal, async (signal) => {
    const files = await gather(sources, folder, signal);
    return files.length === 0 ? undefined : uploadArtifact({ name, folder, files }, { ...access, signal });
  });
}

/** For `/ripple why`. Where there are no artifacts, that command says so, and this does nothing. */
export async function uploadReasons(
  text: string,
  label: ReasonsLabel,
  scratch: string,
  access: ArtifactAccess,
): Promise<void> {
  if (artifactObstacle(access.env) !== undefined) return;
  const file = join(scratch, REASONS_FILE);
  await writeFile(file, text);
  await within(REASONS_BUDGET_MS, access.signal, (signal) =>
    uploadArtifact({ name: newReasonsName(label), folder: scratch, files: [file] }, { ...access, signal }),
  );
}

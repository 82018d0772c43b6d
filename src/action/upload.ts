import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { artifactObstacle, uploadArtifact, type Uploader } from '../github/artifact.js';
import { ApiFault } from '../github/connection.js';
import { gather, type Sources } from './attachments.js';
import { within } from './deadline.js';
import type { Destination } from './destination.js';

const BUDGET_MS = 120_000;

/**
 * Uploads the log and the reports as one artifact, and resolves to its id if there was anything to upload.
 *
 * @param scratch A private folder that the caller removes.
 */
export async function uploadReports(
  sources: Sources,
  { identity, attempt }: Pick<Destination, 'identity' | 'attempt'>,
  scratch: string,
  uploader: Uploader,
): Promise<number | undefined> {
  const obstacle = artifactObstacle(uploader.env);
  if (obstacle !== undefined) throw new ApiFault(obstacle);
  // Two calls of one reusable workflow agree in all the rest.
  const name = `ripple-${identity.slug}-attempt-${attempt}-${randomBytes(3).toString('hex')}`;
  const folder = join(scratch, 'artifact');
  return within(BUDGET_MS, uploader.signal, async (signal) => {
    const files = await gather(sources, folder, signal);
    return files.length === 0 ? undefined : uploadArtifact({ name, folder, files }, { ...uploader, signal });
  });
}

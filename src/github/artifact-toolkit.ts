// The process in which the artifact client runs. It answers one request.
import { once } from 'node:events';
import { messageOf } from '../base/errors.js';

/** The argument on which the action's entry calls `serveArtifacts`. */
export const ARTIFACT_COMMAND = 'artifacts';

const PARALLEL_DOWNLOADS = 8;

export interface Artifact {
  readonly id: number;
  readonly name: string;
  /** Of the archive, as the service recorded it at the upload. */
  readonly digest?: string | undefined;
}

export interface Upload {
  readonly name: string;
  readonly folder: string;
  /** Absolute, and inside the folder. */
  readonly files: readonly string[];
}

export interface Download {
  readonly artifact: Artifact;
  readonly folder: string;
}

export type ArtifactRequest =
  | { readonly kind: 'upload'; readonly upload: Upload }
  | { readonly kind: 'list' }
  | { readonly kind: 'download'; readonly downloads: readonly Download[] };

export interface ArtifactAnswers {
  readonly upload: { readonly id: number | undefined };
  readonly list: { readonly artifacts: readonly Artifact[] };
  /** The names of those whose content does not match their digest. */
  readonly download: { readonly damaged: readonly string[] };
}

export async function serveArtifacts(): Promise<void> {
  const [request] = (await once(process, 'message')) as [ArtifactRequest];
  process.on('disconnect', () => process.exit());
  try {
    process.send?.({ answer: await answerTo(request) });
  } catch (error) {
    process.send?.({ error: messageOf(error) });
  }
}

async function answerTo(request: ArtifactRequest): Promise<ArtifactAnswers[keyof ArtifactAnswers]> {
  const { default: client } = await import('@actions/artifact');
  if (request.kind === 'list') return client.listArtifacts();
  if (request.kind === 'upload') {
    const { name, files, folder } = request.upload;
    return { id: (await client.uploadArtifact(name, [...files], folder)).id };
  }
  const damaged: string[] = [];
  const queue = request.downloads.values();
  const drain = async () => {
    for (const { artifact, folder } of queue) {
      const options = { path: folder, expectedHash: artifact.digest };
      if ((await client.downloadArtifact(artifact.id, options)).digestMismatch) damaged.push(artifact.name);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
  return { damaged };
}

import { constants, gunzipSync } from 'node:zlib';

/** An entry is a gzipped tar whose first file, METADATA, is a short list of Java properties. */
const HEAD_BYTES = 4096;

/** The work that made a build cache entry. For a task, that is its path within its own build. */
export function identityOf(entry: Uint8Array): string | undefined {
  try {
    const head = gunzipSync(entry.subarray(0, HEAD_BYTES), { finishFlush: constants.Z_SYNC_FLUSH });
    return /^identity=(.*)$/m
      .exec(head.toString('latin1', 0, HEAD_BYTES))?.[1]
      ?.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code: string | undefined, plain: string) =>
        code === undefined ? plain : String.fromCharCode(parseInt(code, 16)),
      );
  } catch {
    return undefined;
  }
}

import { constants, gunzipSync } from 'node:zlib';
import { unlessThrown } from '../../base/errors.js';

/** An entry is a gzipped tar whose first file, METADATA, is a short list of Java properties. */
const HEAD_BYTES = 4096;

/** The work that made a build cache entry. For a task, that is its path within its own build. */
export function identityOf(entry: Uint8Array): string | undefined {
  const options = { finishFlush: constants.Z_SYNC_FLUSH };
  const head = unlessThrown(() => gunzipSync(entry.subarray(0, HEAD_BYTES), options));
  return /^identity=(.*)$/m
    .exec(head?.toString('latin1', 0, HEAD_BYTES) ?? '')?.[1]
    ?.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code: string | undefined, plain: string) =>
      code === undefined ? plain : String.fromCharCode(parseInt(code, 16)),
    );
}

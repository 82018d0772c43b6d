import crypto from 'node:crypto';

/** Node has it from 20.12. For short data it takes half the time of a Hash object. */
const { hash: hashAtOnce } = crypto as Partial<typeof crypto>;

const cut = Buffer.alloc(22);

/** 132 bits of SHA-256, in base64url. */
export function digestOfBytes(data: Uint8Array | string): string {
  const whole =
    hashAtOnce?.('sha256', data, 'base64url') ?? crypto.createHash('sha256').update(data).digest('base64url');
  // A slice would keep the whole text alive, and a large build holds millions of digests.
  return cut.toString('latin1', 0, cut.write(whole, 'latin1'));
}

/** For a name in which case is ignored, such as a cache key or a folder. */
export function hexDigest(text: string, length: number): string {
  return crypto.createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** Each part is framed by its length, so no two lists share an encoding. */
export function digestOf(parts: Iterable<string>): string {
  let text = '';
  for (const part of parts) text += `${part.length}:${part}`;
  return digestOfBytes(text);
}

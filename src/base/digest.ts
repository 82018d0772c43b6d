import { createHash } from 'node:crypto';

/** 132 bits of SHA-256, in base64url. */
export function digestOfBytes(data: Uint8Array | string): string {
  return createHash('sha256').update(data).digest('base64url').slice(0, 22);
}

/** Each part is framed by its length, so no two lists share an encoding. */
export function digestOf(parts: Iterable<string>): string {
  let text = '';
  for (const part of parts) text += `${part.length}:${part}`;
  return digestOfBytes(text);
}

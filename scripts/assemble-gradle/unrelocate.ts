const PREFIXES = ['org/gradle/internal/impldep/', 'org.gradle.internal.impldep.'];

const POOL_COUNT_OFFSET = 8;
const POOL_OFFSET = 10;
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;

/** The bytes that follow each other tag in the constant pool (JVMS 4.4). */
const CONSTANT_SIZES = new Map([
  ...[7, 8, 16, 19, 20].map((tag) => [tag, 2] as const),
  [15, 3],
  ...[3, 4, 9, 10, 11, 12, 17, 18].map((tag) => [tag, 4] as const),
  [LONG, 8],
  [DOUBLE, 8],
]);

/** Gives third-party names their own packages back. */
export function unrelocate(text: string): string {
  // A bare prefix is a constant of Gradle's own relocator, which buildSrc needs.
  if (PREFIXES.includes(text)) return text;
  return PREFIXES.reduce((result, prefix) => result.replaceAll(prefix, ''), text);
}

/** Only the constant pool holds names, and the rest of a class refers to it by index, not by offset. */
export function unrelocateClass(bytes: Buffer): Buffer {
  if (!bytes.includes('impldep')) return bytes;
  const parts = [bytes.subarray(0, POOL_OFFSET)];
  const count = bytes.readUInt16BE(POOL_COUNT_OFFSET);
  let offset = POOL_OFFSET;
  for (let index = 1; index < count; index++) {
    const tag = bytes.readUInt8(offset);
    const size = tag === UTF8 ? 2 + bytes.readUInt16BE(offset + 1) : CONSTANT_SIZES.get(tag);
    if (size === undefined) throw new Error(`Unknown constant pool tag ${tag} at offset ${offset}`);
    const constant = bytes.subarray(offset, offset + 1 + size);
    parts.push(tag === UTF8 ? unrelocateUtf8(constant) : constant);
    offset += constant.length;
    if (tag === LONG || tag === DOUBLE) index++;
  }
  return Buffer.concat([...parts, bytes.subarray(offset)]);
}

/** Latin-1 maps bytes to characters one to one, so modified UTF-8 passes through undamaged. */
function unrelocateUtf8(constant: Buffer): Buffer {
  const text = unrelocate(constant.toString('latin1', 3));
  const result = Buffer.alloc(3 + text.length);
  result.writeUInt8(UTF8);
  result.writeUInt16BE(text.length, 1);
  result.write(text, 3, 'latin1');
  return result;
}

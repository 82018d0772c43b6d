import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import type { Field } from '../summary.js';
import { joined, NONE } from '../unique-list.js';
import { readAttributes } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { ACC_STATIC } from './flags.js';
import type { ReferenceCollector } from './reference-collector.js';

/** What a field refers to goes to the header, whose hash covers it too. */
export function readField(input: Cursor, context: ClassContext, references: ReferenceCollector): Field {
  const { hasher, pool, symbols } = context;
  const start = hasher.start();
  const isStatic = (hasher.u2(input.u2()) & ACC_STATIC) !== 0;
  const name = pool.text(hasher.constant(input.u2(), Kind.text));
  const types = references.signature(hasher.constant(input.u2(), Kind.text));
  const { signature, annotated } = readAttributes(input, context, {
    references,
    special(attribute, body) {
      if (attribute !== 'ConstantValue') return 'other';
      references.value(hasher.constant(body.u2(), Kind.fieldValue));
      return 'hashed';
    },
  });
  const generic = signature === 0 ? NONE : symbols.classesIn(signature);
  return { name, isStatic, signatureTypes: joined(types, generic), annotated, hash: hasher.peek(start) };
}

export function readRecordComponents(
  input: Cursor,
  context: ClassContext,
  references: ReferenceCollector,
): void {
  const { hasher } = context;
  for (let count = hasher.u2(input.u2()); count > 0; count--) {
    hasher.constant(input.u2(), Kind.text);
    references.signature(hasher.constant(input.u2(), Kind.text));
    readAttributes(input, context, { references });
  }
}

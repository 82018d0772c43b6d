import type { Instructions } from '../code/instructions.js';
import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import type { KotlinMetadata } from '../kotlin/kotlin-metadata.js';
import type { UniqueList } from '../unique-list.js';
import { AnnotationReader } from './annotations.js';
import type { ClassContext } from './class-context.js';
import type { ReferenceCollector } from './reference-collector.js';

/** What the attributes that may occur anywhere say about their owner. */
export interface CommonAttributes {
  /** The index of its generic signature, or 0. */
  signature: number;
  annotated: boolean;
}

export interface AttributeOwner {
  readonly references: ReferenceCollector;
  /** Receives `annotation/Type.element` for its own run-time annotations. */
  readonly elements?: UniqueList<string>;
  readonly titles?: string[];
  readonly kotlin?: KotlinMetadata;
  /** Set for the attributes of a Code attribute. */
  readonly instructions?: Instructions;
  /**
   * Handles the attributes special to this kind of owner, whose name is already hashed. `dropped` takes
   * the attribute out of the hash again, and lets its body go unread.
   */
  readonly special?: (name: string, body: Cursor) => Handling;
}

export type Handling = 'hashed' | 'dropped' | 'other';

/** Reads a table of attributes. Their number is not hashed, since some are left out of the hash. */
export function readAttributes(
  input: Cursor,
  context: ClassContext,
  owner: AttributeOwner,
): CommonAttributes {
  const { hasher, pool } = context;
  const common = { signature: 0, annotated: false };
  for (let count = input.u2(); count > 0; count--) {
    const nameIndex = input.u2();
    const name = pool.text(nameIndex);
    const body = input.take(input.u4());
    if (name === 'RuntimeVisibleAnnotations') {
      if (new AnnotationReader(context, body).declarations(nameIndex, owner)) common.annotated = true;
    } else if (name === 'RuntimeInvisibleAnnotations') {
      new AnnotationReader(context, body).declarations(nameIndex, {});
    } else {
      const start = hasher.start();
      hasher.constant(nameIndex, Kind.text);
      const handling = owner.special?.(name, body) ?? 'other';
      if (handling === 'dropped') {
        hasher.discard(start);
        continue;
      }
      if (handling === 'other') readCommon(name, body, context, owner, common);
    }
    body.expectEnd();
  }
  // Every attribute starts with the tag of its name, which is never 0.
  hasher.u1(0);
  return common;
}

export function skipAttributes(input: Cursor): void {
  for (let count = input.u2(); count > 0; count--) {
    input.skip(2);
    input.skip(input.u4());
  }
}

/** Skips a table of fields or methods. */
export function skipMembers(input: Cursor): void {
  for (let count = input.u2(); count > 0; count--) {
    input.skip(6);
    skipAttributes(input);
  }
}

/** Hashes a list of classes and returns their names. */
export function readClassList(input: Cursor, { hasher, pool }: ClassContext): string[] {
  const length = hasher.u2(input.u2());
  return Array.from({ length }, () => pool.className(hasher.constant(input.u2(), Kind.class)));
}

function readCommon(
  name: string,
  body: Cursor,
  context: ClassContext,
  { references, instructions }: AttributeOwner,
  common: CommonAttributes,
): void {
  const { hasher } = context;
  switch (name) {
    case 'Signature':
      common.signature = hasher.constant(body.u2(), Kind.text);
      references.signature(common.signature);
      break;
    case 'RuntimeVisibleTypeAnnotations':
      if (new AnnotationReader(context, body).typeUses({ references }, instructions)) common.annotated = true;
      break;
    case 'RuntimeInvisibleTypeAnnotations':
      new AnnotationReader(context, body).typeUses({}, instructions);
      break;
    default: {
      const length = hasher.u4(body.end - body.position);
      hasher.raw(body.skip(length), length);
    }
  }
}

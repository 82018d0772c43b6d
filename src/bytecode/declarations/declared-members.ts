import { readAttributes, readClassList, skipAttributes, type Handling } from '../class-file/attributes.js';
import type { ClassContext } from '../class-file/class-context.js';
import { ParameterNames, readMethodAttribute } from '../class-file/parameters.js';
import type { ReferenceCollector } from '../class-file/reference-collector.js';
import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';

/** Those that `readAttributes` understands by itself, or that have no content. */
const COMMON_ATTRIBUTES = /^(Signature|Deprecated|Synthetic|Runtime(Inv|V)isibleTypeAnnotations)$/;

/** Throws for an attribute of another language or tool: its compiler may read anything, even code. */
export function commonAttribute(name: string): Handling {
  if (!COMMON_ATTRIBUTES.test(name)) throw new ClassFormatError(`unknown attribute ${name}`);
  return 'other';
}

/** Hashes a table of fields or methods without their code, less those that do not count. */
export function hashDeclaredMembers(
  input: Cursor,
  context: ClassContext,
  references: ReferenceCollector,
  counts: (flags: number, name: string) => boolean,
): void {
  const { hasher, pool } = context;
  for (let count = input.u2(); count > 0; count--) {
    const flags = input.u2();
    const name = input.u2();
    const descriptor = input.u2();
    if (!counts(flags, pool.text(name))) {
      skipAttributes(input);
      continue;
    }
    hasher.constant(name, Kind.text);
    hasher.constant(descriptor, Kind.text);
    hasher.u2(flags);
    readAttributes(input, context, {
      references,
      special(attribute, body) {
        switch (attribute) {
          case 'ConstantValue':
            hasher.constant(body.u2(), Kind.fieldValue);
            return 'hashed';
          case 'Exceptions':
            readClassList(body, context);
            return 'hashed';
          case 'Code':
            parameterNamesIn(body, context, new ParameterNames(context, flags, descriptor)).hash();
            return 'hashed';
          default:
            return readMethodAttribute(attribute, body, context, references) === 'hashed'
              ? 'hashed'
              : commonAttribute(attribute);
        }
      },
    });
  }
  // Every member starts with the tag of its name, which is never 0.
  hasher.u1(0);
}

/** javac hands these names to processors when a class has no MethodParameters. */
function parameterNamesIn(code: Cursor, { pool }: ClassContext, names: ParameterNames): ParameterNames {
  // The sizes of the stack and the frame, the instructions, and the exception handlers.
  code.skip(4);
  code.skip(code.u4());
  code.skip(8 * code.u2());
  for (let count = code.u2(); count > 0; count--) {
    const name = pool.text(code.u2());
    const body = code.take(code.u4());
    if (name === 'LocalVariableTable') names.read(body);
  }
  return names;
}

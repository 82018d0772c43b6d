import { Kind } from '../constants/constant-pool.js';
import { supertypeArgumentsIn } from '../constants/signatures.js';
import type { Cursor } from '../cursor.js';
import { KotlinMetadata } from '../kotlin/kotlin-metadata.js';
import { compact, NONE, UniqueList } from '../unique-list.js';
import { readAttributes, readClassList, type Handling } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { readRecordComponents } from './fields.js';
import type { ReferenceCollector } from './reference-collector.js';

const OWN_ENTRY = 1;
const END_OF_ENTRIES = 0;

export function readClassAttributes(
  input: Cursor,
  context: ClassContext,
  className: string,
  isAbstract: boolean,
  references: ReferenceCollector,
) {
  const { hasher, pool, budget } = context;
  const memberClasses = new UniqueList<string>();
  let sourceFile: string | undefined;
  let enclosing: string | undefined;
  let permittedSubclasses: readonly string[] = NONE;

  /** Only the class's own entry is hashed: the table also lists every nested class that its methods use. */
  function readInnerClasses(body: Cursor): Handling {
    let handling: Handling = 'dropped';
    for (let count = body.u2(); count > 0; count--) {
      const inner = pool.className(body.u2());
      const outer = body.u2();
      const simpleName = body.u2();
      const flags = body.u2();
      budget.spend(inner.length + className.length);
      if (inner === className) {
        hasher.u1(OWN_ENTRY);
        hasher.optional(outer, Kind.class);
        hasher.optional(simpleName, Kind.text);
        hasher.u2(flags);
        if (outer !== 0) enclosing = pool.className(outer);
        handling = 'hashed';
      } else if (outer !== 0 && pool.className(outer) === className) {
        memberClasses.add(inner);
      }
    }
    body.expectEnd();
    hasher.u1(END_OF_ENTRIES);
    return handling;
  }

  function special(name: string, body: Cursor): Handling {
    switch (name) {
      case 'SourceFile':
        sourceFile = pool.text(hasher.constant(body.u2(), Kind.text));
        return 'hashed';
      case 'InnerClasses':
        return readInnerClasses(body);
      case 'EnclosingMethod':
        enclosing = pool.className(hasher.constant(body.u2(), Kind.class));
        hasher.optional(body.u2(), Kind.nameAndType);
        return 'hashed';
      case 'NestHost':
        hasher.constant(body.u2(), Kind.class);
        return 'hashed';
      case 'PermittedSubclasses':
        permittedSubclasses = readClassList(body, context);
        return 'hashed';
      case 'Record':
        readRecordComponents(body, context, references);
        return 'hashed';
      // Each bootstrap method is hashed where it is used.
      case 'BootstrapMethods':
      case 'NestMembers':
      case 'SourceDebugExtension':
        return 'dropped';
      default:
        return 'other';
    }
  }

  const kotlin = new KotlinMetadata(pool);
  const { signature } = readAttributes(input, context, { references, kotlin, special });
  if (isAbstract && permittedSubclasses.length === 0)
    permittedSubclasses = compact(kotlin.sealedSubclasses());
  return {
    sourceFile,
    enclosing,
    memberClasses: memberClasses.toArray(),
    permittedSubclasses,
    metadataTypes: compact(kotlin.types()),
    supertypeArguments: signature === 0 ? NONE : [...new Set(supertypeArgumentsIn(pool.text(signature)))],
  };
}

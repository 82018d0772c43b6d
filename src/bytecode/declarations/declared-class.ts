// What a compiler can see of one class, so that an edit to a method's body need not recompile its users.
import { readAttributes, readClassList, skipMembers, type Handling } from '../class-file/attributes.js';
import type { ClassContext } from '../class-file/class-context.js';
import { openClass } from '../class-file/class-file.js';
import { readRecordComponents } from '../class-file/fields.js';
import { ACC_PRIVATE, ACC_SYNTHETIC } from '../class-file/flags.js';
import type { ReferenceCollector } from '../class-file/reference-collector.js';
import { Kind } from '../constants/constant-pool.js';
import type { TextCache } from '../constants/text-cache.js';
import { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import { KotlinMetadata } from '../kotlin/kotlin-metadata.js';
import { commonAttribute, hashDeclaredMembers } from './declared-members.js';

/** Who looks at a class path. An annotation processor also sees private methods and resources. */
export type View = 'compiler' | 'processor';

export type DeclaredClass =
  | { readonly kind: 'declared'; readonly digest: string }
  /** Local, anonymous or synthetic: no other source can name it. */
  | { readonly kind: 'hidden' }
  /** A compiler may copy or run its code, or the class file is not understood. */
  | { readonly kind: 'with code' };

/** groovyc reads these synthetic classes to compile the users of a trait or of a collected annotation. */
const GROOVY_HELPER = /\$(Trait\$\w*Helper|CollectorHelper)$/;

export function declaredClassOf(bytes: Buffer, view: View, textCache: TextCache): DeclaredClass {
  try {
    return read(new Cursor(bytes), view, textCache);
  } catch (error) {
    if (error instanceof ClassFormatError) return { kind: 'with code' };
    throw error;
  }
}

function read(input: Cursor, view: View, textCache: TextCache): DeclaredClass {
  const { context, references, start, flags } = openClass(input, textCache);
  const { hasher, pool } = context;
  const name = pool.className(hasher.constant(input.u2(), Kind.class));
  hasher.optional(input.u2(), Kind.class);
  readClassList(input, context);

  // Which members count depends on the language, which only the attributes after them tell.
  const members = new Cursor(input.bytes, input.position, input.end);
  skipMembers(input);
  skipMembers(input);
  const { kotlin, isLocal } = hashAttributes(input, context, references, name);
  input.expectEnd();
  if (isLocal) return { kind: 'hidden' };
  if (kotlin.hasInlineCode() || GROOVY_HELPER.test(name)) return { kind: 'with code' };
  if (flags & ACC_SYNTHETIC && !kotlin.describesSource && !/(^|\/)package-info$/.test(name))
    return { kind: 'hidden' };

  const isDeclared = kotlin.isPresent ? isDeclaredInKotlin : (flags: number) => !(flags & ACC_SYNTHETIC);
  hashDeclaredMembers(members, context, references, isDeclared);
  hashDeclaredMembers(members, context, references, (flags, name) => {
    if (name === '<clinit>' || !isDeclared(flags, name)) return false;
    if (!(flags & ACC_PRIVATE)) return true;
    // Kotlin does not mark its lambdas and local functions as synthetic.
    return view === 'processor' && !(kotlin.isPresent && /\$(?!annotations$)/.test(name));
  });
  return { kind: 'declared', digest: hasher.finish(start) };
}

/** Kotlin marks as synthetic what only Java must not see, such as a hidden function or a property's annotations. */
function isDeclaredInKotlin(flags: number, name: string): boolean {
  return !(flags & ACC_SYNTHETIC && /^(access)?\$/.test(name));
}

function hashAttributes(input: Cursor, context: ClassContext, references: ReferenceCollector, name: string) {
  const { hasher, pool } = context;
  const kotlin = new KotlinMetadata(pool);
  let nested: NestedClass[] = [];
  function special(attribute: string, body: Cursor): Handling {
    switch (attribute) {
      case 'InnerClasses':
        nested = readNestedClasses(body, context);
        return 'dropped';
      case 'SourceFile':
        hasher.constant(body.u2(), Kind.text);
        return 'hashed';
      case 'PermittedSubclasses':
        readClassList(body, context);
        return 'hashed';
      case 'Record':
        readRecordComponents(body, context, references);
        return 'hashed';
      case 'BootstrapMethods':
      case 'EnclosingMethod':
      case 'NestHost':
      case 'NestMembers':
      case 'SourceDebugExtension':
        return 'dropped';
      default:
        return commonAttribute(attribute);
    }
  }
  readAttributes(input, context, { references, kotlin, special });

  // The table also lists each nested class that the code uses, in the order of use.
  const own = nested.filter(
    (entry) => entry.name === name || (entry.outer === name && !(entry.flags & ACC_SYNTHETIC)),
  );
  for (const entry of own.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    hasher.constant(entry.index, Kind.class);
    hasher.u2(entry.flags);
  }
  hasher.u1(0);
  return { kotlin, isLocal: isInMethod(name, nested) };
}

interface NestedClass {
  readonly index: number;
  readonly name: string;
  /** Undefined for a local or anonymous class. */
  readonly outer: string | undefined;
  readonly flags: number;
}

function readNestedClasses(body: Cursor, { pool }: ClassContext): NestedClass[] {
  return Array.from({ length: body.u2() }, () => {
    const index = body.u2();
    const outer = body.u2();
    body.skip(2);
    return {
      index,
      name: pool.className(index),
      outer: outer === 0 ? undefined : pool.className(outer),
      flags: body.u2(),
    };
  });
}

/** Whether the class, or one around it, is local or anonymous. */
function isInMethod(name: string, nested: readonly NestedClass[]): boolean {
  const outers = new Map(nested.map((entry) => [entry.name, entry.outer]));
  for (let current: string | undefined = name; current !== undefined;) {
    const outer = outers.get(current);
    // Each entry is used once, so a damaged table cannot lead in a circle.
    if (!outers.delete(current)) return false;
    current = outer;
  }
  return true;
}

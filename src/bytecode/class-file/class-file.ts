// Parses a class file into a ClassSummary. Its hashes go into keys: whatever can change what the class does must
// change one of them, or a test would be skipped wrongly.
import { readBootstrapTable, type Bootstrap } from '../constants/bootstrap-table.js';
import { ConstantPool, Kind } from '../constants/constant-pool.js';
import { Symbols } from '../constants/symbols.js';
import { TextCache } from '../constants/text-cache.js';
import { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import type { ClassSummary } from '../summary.js';
import { compact } from '../unique-list.js';
import { readClassList, skipMembers } from './attributes.js';
import { Budget } from './budget.js';
import { readClassAttributes } from './class-attributes.js';
import type { ClassContext } from './class-context.js';
import { readField } from './fields.js';
import { ACC_ABSTRACT, ACC_INTERFACE, ACC_MODULE } from './flags.js';
import { Hasher } from './hasher.js';
import { stableLambdaNames } from './lambda-names.js';
import { readMethods } from './methods.js';
import { ReferenceCollector } from './reference-collector.js';

const MAGIC = 0xcafebabe;
const OLDEST_MAJOR = 45;
/** Java 27. A newer format may add attributes with pool indexes, whose raw bytes would hide a change. */
const NEWEST_MAJOR = 71;

/** Throws ClassFormatError if the bytes are not a class file that is fully understood. */
export function summarizeClass(bytes: Uint8Array, textCache = new TextCache()): ClassSummary {
  const input = new Cursor(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const { context, references, start, flags } = openClass(input, textCache);
  const { hasher, pool } = context;
  // A module's attributes are not parsed, so the constants that they point to are covered wholesale.
  if (flags & ACC_MODULE) hasher.raw(0, bytes.length);
  const name = pool.className(hasher.constant(input.u2(), Kind.class));
  const superIndex = hasher.optional(input.u2(), Kind.class);
  if (superIndex !== 0) references.class(superIndex);
  const interfaces = readClassList(input, context);
  for (const type of interfaces) references.type(type);
  const fieldsFrom = hasher.start();
  const fields = Array.from({ length: hasher.u2(input.u2()) }, () => readField(input, context, references));
  const fieldsTo = hasher.start();
  const { methods, parameterNames } = readMethods(input, context);
  const isAbstract = (flags & (ACC_INTERFACE | ACC_ABSTRACT)) !== 0;
  const attributes = readClassAttributes(input, context, name, isAbstract, references);
  input.expectEnd();
  const { types, literals, calls, strings, annotations } = references.finish();

  return {
    name,
    superName: superIndex === 0 ? undefined : pool.className(superIndex),
    interfaces: compact(interfaces),
    isAbstract,
    ...attributes,
    header: { hash: hasher.peek(start), types, literals, calls, strings, annotations },
    declaration: hasher.finishWithout(start, fieldsFrom, fieldsTo),
    fields: compact(fields),
    methods,
    parameterNames,
  };
}

/** Reads the version, the constants and the access flags, and begins a hash. `start` is for finishing it. */
export function openClass(input: Cursor, textCache: TextCache) {
  const version = readVersion(input);
  const context = readContext(input, textCache);
  const { hasher } = context;
  const references = new ReferenceCollector(context);
  const start = hasher.start();
  hasher.u4(version);
  return { context, references, start, flags: hasher.u2(input.u2()) };
}

/** The minor and the major version in one number. */
function readVersion(input: Cursor): number {
  if (input.u4() !== MAGIC) throw new ClassFormatError('not a class file');
  const version = input.u4();
  const major = version & 0xffff;
  if (major < OLDEST_MAJOR || major > NEWEST_MAJOR) {
    throw new ClassFormatError(
      `class file version ${major} is outside the known range, ${OLDEST_MAJOR} to ${NEWEST_MAJOR}`,
    );
  }
  return version;
}

function readContext(input: Cursor, textCache: TextCache): ClassContext {
  const pool = new ConstantPool(input, textCache);
  const rest = () => new Cursor(input.bytes, input.position, input.end);
  const bootstraps = findBootstraps(rest(), pool);
  const lambdaNames = bootstraps.length === 0 ? new Map<number, string>() : stableLambdaNames(rest(), pool);
  const budget = new Budget();
  const hasher = new Hasher(pool, bootstraps, budget, lambdaNames);
  return { pool, bootstraps, lambdaNames, budget, hasher, symbols: new Symbols(pool, textCache, budget) };
}

/** The table comes last in the file, but the methods before it cannot be hashed without it. */
function findBootstraps(input: Cursor, pool: ConstantPool): Bootstrap[] {
  input.skip(6);
  input.skip(2 * input.u2());
  skipMembers(input);
  skipMembers(input);
  let table: Bootstrap[] | undefined;
  for (let count = input.u2(); count > 0; count--) {
    const name = pool.text(input.u2());
    const body = input.take(input.u4());
    if (name !== 'BootstrapMethods') continue;
    if (table) throw new ClassFormatError('there are two tables of bootstrap methods');
    table = readBootstrapTable(body, pool);
  }
  return table ?? [];
}

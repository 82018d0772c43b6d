import type { Instructions } from '../code/instructions.js';
import { Kind, kindOf, Tag } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import type { KotlinMetadata } from '../kotlin/kotlin-metadata.js';
import type { UniqueList } from '../unique-list.js';
import type { ClassContext } from './class-context.js';
import type { ReferenceCollector } from './reference-collector.js';
import { hashTypeTarget } from './type-targets.js';

const MAX_DEPTH = 128;

/** Kotlin keeps line numbers and local variable names in these. */
const DEBUG_ANNOTATIONS = new Set([
  'kotlin/jvm/internal/SourceDebugExtension',
  'kotlin/coroutines/jvm/internal/DebugMetadata',
]);

/** Its strings are not collected: they name every member, and would look like uses of each by reflection. */
const KOTLIN_METADATA = 'kotlin/Metadata';

const FEATURE_NAME = 'org/spockframework/runtime/model/FeatureMetadata.name';

const NUMBER_KINDS = new Map([
  ...['B', 'C', 'I', 'S', 'Z'].map((letter) => [letter, kindOf(Tag.Integer)] as const),
  ['F', kindOf(Tag.Float)],
  ['J', kindOf(Tag.Long)],
  ['D', kindOf(Tag.Double)],
]);

/** Where the findings in an annotation go. One that is invisible at run time is only hashed. */
export interface Findings {
  readonly references?: ReferenceCollector | undefined;
  readonly elements?: UniqueList<string> | undefined;
  /** Takes the name of a Spock feature. */
  readonly titles?: string[] | undefined;
  readonly kotlin?: KotlinMetadata | undefined;
  readonly withoutStrings?: boolean;
}

export class AnnotationReader {
  readonly #context: ClassContext;
  readonly #input: Cursor;

  constructor(context: ClassContext, input: Cursor) {
    this.#context = context;
    this.#input = input;
  }

  /**
   * Each annotation is hashed as an attribute of its own, so that an attribute with nothing but debug
   * annotations leaves no trace. Returns whether there was any other.
   */
  declarations(attributeName: number, findings: Findings): boolean {
    const { hasher } = this.#context;
    let found = false;
    for (let count = this.#input.u2(); count > 0; count--) {
      const start = hasher.start();
      hasher.constant(attributeName, Kind.text);
      const type = this.#type();
      const isDebug = DEBUG_ANNOTATIONS.has(type);
      this.#elements(type, isDebug ? {} : findings, 0);
      if (isDebug) hasher.discard(start);
      else found = true;
    }
    return found;
  }

  parameters(findings: Findings): void {
    const { hasher } = this.#context;
    for (let parameters = hasher.u1(this.#input.u1()); parameters > 0; parameters--) {
      for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
        this.#elements(this.#type(), findings, 0);
      }
    }
  }

  /** Returns whether there was any. */
  typeUses(findings: Findings, instructions: Instructions | undefined): boolean {
    const { hasher } = this.#context;
    const count = hasher.u2(this.#input.u2());
    for (let i = 0; i < count; i++) {
      hashTypeTarget(this.#input, hasher, instructions);
      this.#elements(this.#type(), findings, 0);
    }
    return count > 0;
  }

  /** Returns the pool index of a string. */
  value(findings: Findings, depth = 0): number | undefined {
    if (depth > MAX_DEPTH) throw new ClassFormatError('annotations nest too deeply');
    const { hasher, pool, symbols } = this.#context;
    const { references } = findings;
    const letter = String.fromCharCode(hasher.u1(this.#input.u1()));
    switch (letter) {
      case 's': {
        const text = this.#text();
        if (!findings.withoutStrings) references?.string(pool.text(text));
        return text;
      }
      case 'e': {
        const enumType = this.#text();
        references?.signature(enumType);
        this.#text();
        break;
      }
      case 'c':
        for (const name of symbols.classesIn(this.#text())) references?.literal(name);
        break;
      case '@':
        this.#elements(this.#type(), findings, depth + 1);
        break;
      case '[':
        for (let count = hasher.u2(this.#input.u2()); count > 0; count--) this.value(findings, depth + 1);
        break;
      default: {
        const kind = NUMBER_KINDS.get(letter);
        if (!kind) throw new ClassFormatError(`unknown kind of annotation value ${JSON.stringify(letter)}`);
        hasher.constant(this.#input.u2(), kind);
      }
    }
    return undefined;
  }

  #elements(type: string, findings: Findings, depth: number): void {
    const { hasher, pool, budget } = this.#context;
    findings.references?.annotation(type);
    const inner = type === KOTLIN_METADATA ? { ...findings, withoutStrings: true } : findings;
    for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
      const name = pool.text(this.#text());
      if (type === KOTLIN_METADATA) findings.kotlin?.noteElement(name, this.#input);
      const element = `${type}.${name}`;
      budget.spend(element.length);
      findings.elements?.add(element);
      const text = this.value(inner, depth);
      if (element === FEATURE_NAME && text !== undefined) findings.titles?.push(pool.text(text));
    }
  }

  #type(): string {
    const [type] = this.#context.symbols.classesIn(this.#text());
    if (type === undefined) throw new ClassFormatError('the type of an annotation is no class');
    return type;
  }

  #text(): number {
    return this.#context.hasher.constant(this.#input.u2(), Kind.text);
  }
}

import { posix } from 'node:path';
import { addMember, splice, type Operator } from './operator.js';
import { methodsOf, type Method, type Source } from './source.js';

const THROW = '{ throw new IllegalStateException("fault"); }';

/** By library supertype: a method that it implements, and that only the library calls. */
const HOOKS: Readonly<Record<string, string>> = {
  AbstractProcessor: 'public java.util.Set<String> getSupportedOptions()',
  ExternalResource: 'protected void after()',
  JsonSerializer: 'public Class handledType()',
  Serializable: 'private Object readResolve()',
  Specification: 'def setup()',
  TestCase: 'protected void setUp()',
};

const OBJECT_METHODS = ['toString', 'equals'];

function supertypeNames({ code, name }: Source): string[] {
  const clause = new RegExp(`\\b(?:class|interface|record) ${name}\\b([^{]*)\\{`).exec(code)?.[1] ?? '';
  return clause.replace(/<.*?>+|\(.*?\)/gs, '').match(/\b[A-Z]\w+/g) ?? [];
}

/** Those that the build itself declares, nearest first. */
function ancestorsOf(source: Source, all: readonly Source[]): Source[] {
  const parents = supertypeNames(source).flatMap((name) =>
    all.filter((other) => other !== source && other.language === 'java' && other.name === name),
  );
  return [...parents, ...parents.flatMap((parent) => ancestorsOf(parent, all))];
}

function isSame(one: Method, other: Method): boolean {
  return one.name === other.name && one.parameters.length === other.parameters.length;
}

export const overrideInherited: Operator = (source, all) => {
  if (source.language !== 'java' || source.role === 'test') return [];
  // The subclasses of an abstract type are likely to override the method again.
  if (new RegExp(`(interface|abstract class) ${source.name}\\b`).test(source.code)) return [];
  const own = methodsOf(source);
  return ancestorsOf(source, all).flatMap((ancestor) =>
    methodsOf(ancestor).flatMap((method) => {
      const { header, modifiers, bodyAt, name } = method;
      if (bodyAt === undefined || /static|final|private/.test(modifiers)) return [];
      if (own.some((other) => isSame(method, other))) return [];
      // The copied header must mean the same here: no type variables, and no types that need an import.
      const isNear = posix.dirname(ancestor.path) === posix.dirname(source.path);
      const needsImport = (type: string): boolean =>
        type.length === 1 ||
        (!source.code.includes(`.${type};`) &&
          (ancestor.code.includes(`.${type};`) || (!isNear && all.some((other) => other.name === type))));
      if (header.match(/\b[A-Z]\w*/g)?.some(needsImport)) return [];
      const member = `public ${header.slice(modifiers.length)} ${THROW}`;
      return [
        addMember(source, member, `overrides ${ancestor.name}.${name}(${method.parameters.join(', ')})`),
      ];
    }),
  );
};

export const overrideHook: Operator = (source) => {
  if (source.language === 'kt') {
    return [...source.code.matchAll(/data class .*\{/g)].map(({ index, 0: { length } }) =>
      splice(
        source,
        index + length,
        index + length,
        '\n  override fun equals(other: Any?) = false',
        'overrides equals',
      ),
    );
  }
  return supertypeNames(source).flatMap((supertype) => {
    const header = HOOKS[supertype];
    const name = header?.split(' ').at(-1);
    if (!header || !name || source.code.includes(name)) return [];
    // Few serializable classes are ever read back, and those that are tend to say how.
    if (supertype === 'Serializable' && !source.code.includes('readObject')) return [];
    return [addMember(source, `${header} ${THROW}`, `overrides ${supertype}.${name}`)];
  });
};

/** Only where something is left to inherit. */
export const removeOverride: Operator = (source, all) => {
  const overriding = methodsOf(source).filter(({ overrides, bodyAt }) => overrides && bodyAt !== undefined);
  if (overriding.length === 0) return [];
  const inherited = ancestorsOf(source, all).flatMap(methodsOf);
  const hasLibraryBase = /\b(ExternalResource|TestCase|\w+Listener|Filter\w+|Reader|Writer)\b/.test(
    supertypeNames(source).join(' '),
  );
  return overriding
    .filter((method) => {
      const nearest = inherited.find((other) => isSame(method, other));
      return nearest ? nearest.bodyAt !== undefined : hasLibraryBase || OBJECT_METHODS.includes(method.name);
    })
    .map(({ start, end, name }) => splice(source, start, end, '', `no longer overrides ${name}`));
};

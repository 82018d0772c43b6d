import { alterLiterals, splice, type Operator } from './operator.js';
import { lineAround, type Source } from './source.js';

/** Only the compiler reads these, or a test without them just does not run. */
const INERT =
  /^(interface|Override|Deprecated|Suppress\w*|SafeVarargs|FunctionalInterface|Target|\w*Test|Nested)$/;

/** These keep a test from running, from running long, or from leaving files about. */
const GUARD = /^(Disabled\w*|Enabled\w*|Ignore|Timeout|TempDir|After\w+|DisplayName)$/;

function annotationsOf({ code }: Source): { name: string; start: number; end: number }[] {
  return [...code.matchAll(/@(?:\w+\.)*(\w+)(?:\((?:[^()]|\([^()]*\))*\))?/g)]
    .map(({ index, 0: { length }, 1: name = '' }) => ({ name, start: index, end: index + length }))
    .filter(({ name }) => !INERT.test(name) && !GUARD.test(name));
}

export const removeAnnotation: Operator = (source) =>
  annotationsOf(source).map(({ name, start, end }) => splice(source, start, end, '', `@${name} is removed`));

export const changeAnnotationValue: Operator = (source) => {
  if (source.role === 'test') return [];
  const annotations = annotationsOf(source);
  return alterLiterals(
    source,
    (at) =>
      annotations.some(({ start, end }) => start < at && at < end) ||
      lineAround(source.code, at).includes('() default '),
  );
};

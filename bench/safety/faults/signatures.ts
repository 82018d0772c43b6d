// Changes of signature that leave the callers' sources valid.
import { addMember, isWorthBreaking, splice, type Operator } from './operator.js';
import { mentions, methodsOf } from './source.js';

/** By a parameter's type: a wider one, and how to get a wrong value of the old type out of it. */
const WIDER: Readonly<Record<string, { type: string; narrow: string }>> = {
  int: { type: 'long', narrow: '(int) widened + 1' },
  char: { type: 'int', narrow: '(char) (widened + 1)' },
  String: { type: 'CharSequence', narrow: 'widened + "x"' },
  CharSequence: { type: 'Object', narrow: 'widened + "x"' },
};

export const widenParameter: Operator = (source) => {
  if (!isWorthBreaking(source)) return [];
  const methods = methodsOf(source);
  return methods.flatMap(({ name, parameters, overrides, nameAt, bodyAt }) => {
    const isOverloaded = methods.filter((other) => other.name === name).length > 1;
    if (bodyAt === undefined || overrides || isOverloaded) return [];
    return parameters.flatMap((parameter) => {
      const wider = WIDER[parameter.split(' ').at(-2) ?? ''];
      if (!wider || parameter.endsWith(' message')) return [];
      const at = source.code.indexOf(parameter, nameAt);
      const rest = source.text.slice(at + parameter.length, bodyAt);
      const text = `${wider.type} widened${rest} ${parameter} = ${wider.narrow};`;
      return [splice(source, at, bodyAt, text, `${name} takes ${wider.type} for ${parameter}`)];
    });
  });
};

export const swapParameters: Operator = (source) => {
  if (!isWorthBreaking(source)) return [];
  const pairs =
    source.language === 'kt'
      ? /(?<=\()((?:val )?\w+: (\w+)), ((?:val )?\w+: \2)(?=[,)])/g
      : /(?<=\()((?:final )?(\w+) \w+), ((?:final )?\2 \w+)(?=[,)][^;{]*\{)/g;
  return [...source.code.matchAll(pairs)].map(({ index, 0: both, 1: first = '', 3: second = '' }) =>
    splice(source, index, index + both.length, `${second}, ${first}`, `${both} change places`),
  );
};

/** Only a method that is called by a name which no compiler checks. */
export const renameMethod: Operator = (source, all) =>
  (isWorthBreaking(source) ? methodsOf(source) : []).flatMap(({ name, nameAt, overrides }) => {
    const others = all.filter((other) => other !== source && other.language);
    const isSpelled = others.some(({ text, language }) =>
      language === 'groovy' ? mentions(text, name) : text.includes(`"${name}"`) || text.includes(`#${name}"`),
    );
    if (overrides || !isSpelled || source.code.split(`${name}(`).length > 2) return [];
    if (others.some(({ code, language }) => language !== 'groovy' && mentions(code, name))) return [];
    return [splice(source, nameAt, nameAt + name.length, `${name}Renamed`, `${name} is renamed`)];
  });

/** Only in a class that nothing but reflection can be creating. */
export const requireArgument: Operator = (source, all) => {
  const { name, code } = source;
  if (source.language !== 'java' || source.role === 'test' || code.includes(`${name}(`)) return [];
  if (!code.includes(`class ${name} implements`)) return [];
  const creation = new RegExp(`new ${name}\\b|extends ${name}\\b|${name}::new`);
  if (all.some((other) => creation.test(other.code))) return [];
  return [addMember(source, `public ${name}(Thread unused) {}`, 'the constructor takes an argument')];
};

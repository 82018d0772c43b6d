import { alterLiterals, FAIL, isWorthBreaking, splice, type Operator } from './operator.js';
import { depthsOf, lineAround, methodsOf, type Source } from './source.js';

const SWAPS: Readonly<Record<string, string>> = {
  '+': '-',
  '-': '+',
  '*': '+',
  '==': '!=',
  '!=': '==',
  '<=': '>',
  '>=': '<',
  '&&': '||',
};

const CONSTANT = /\bstatic final (int|long|boolean|String) \w+ =|\bconst val\b|^\s*[A-Z_]+\(.*\)[,;]\s*$/;

/** A changed loop may never end, a message or capacity is seldom checked, and labels must stay distinct. */
const UNPROMISING_LINE = /\b(for|while|throw|case|import|Builder)\b|Builder\(|@/;

function inBody(source: Source): (at: number) => boolean {
  const depths = depthsOf(source);
  return (at) => {
    const line = lineAround(source.code, at);
    const isInside = source.language === 'kt' || (depths[at] ?? 0) >= 2;
    return isInside && !UNPROMISING_LINE.test(line) && !CONSTANT.test(line);
  };
}

/** It fails every test that enters the method, and so asks the most of a selector. */
export const failOnEntry: Operator = (source) =>
  (isWorthBreaking(source) ? methodsOf(source) : []).flatMap(({ name, bodyAt }) =>
    bodyAt === undefined ? [] : [splice(source, bodyAt, bodyAt, ` ${FAIL}`, `${name} throws`)],
  );

export const changeLiteral: Operator = (source) =>
  isWorthBreaking(source) ? alterLiterals(source, inBody(source)) : [];

export const swapOperator: Operator = (source) => {
  if (!isWorthBreaking(source)) return [];
  const isInBody = inBody(source);
  return [...source.code.matchAll(/(?<=\S )[-+*=!<>&]{1,2}(?= )/g)].flatMap(({ index, 0: operator }) => {
    const swapped = SWAPS[operator];
    const joinsText = operator === '+' && /["']|String/.test(lineAround(source.code, index));
    if (!swapped || joinsText || !isInBody(index)) return [];
    return [splice(source, index, index + operator.length, swapped, `${operator} becomes ${swapped}`)];
  });
};

export const changeConstant: Operator = (source) => {
  if (!isWorthBreaking(source)) return [];
  return alterLiterals(source, (at) => {
    const line = lineAround(source.code, at);
    const isUnread = line.includes('serialVersionUID') && !source.code.includes('readObject');
    const isIdle = isUnread || /CAPACITY|BUFFER|INITIAL/.test(line);
    return CONSTANT.test(line) && !isIdle;
  });
};

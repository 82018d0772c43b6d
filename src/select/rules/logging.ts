// Nearly every class names itself or its package for a logger, which never reflects on either.
import type { Call, ClassSummary, References } from '../../bytecode/summary.js';
import { outermost } from '../classes/jvm-names.js';
import { ASSERTIONS, LOGGING } from './libraries.js';
import { isGroovy, nameOf, takes } from './rule.js';

const CLASS = 'java/lang/Class';
const HARMLESS = /^(get(Simple|Canonical|Type)?Name|desiredAssertionStatus)$/;

const logs = (call: Call) =>
  LOGGING.test(call.owner) || (call.owner === 'java/lang/System' && call.name === 'getLogger');

/** Whether code has its own class as a literal only for a logger, for `assert`, or for the methods of a record. */
export function onlyLabels(literal: string, code: References, owner: ClassSummary): boolean {
  if (literal !== owner.name && literal !== outermost(owner.name)) return false;
  if (code.calls.some((call) => call.owner === 'java/lang/runtime/ObjectMethods')) return true;
  if (nameOf(code) !== '<clinit>' && nameOf(code) !== '<init>') return false;
  const handed = code.calls.filter((call) => call.owner === CLASS || takes(call, CLASS));
  return (
    code.calls.some((call) => logs(call) || call.name === 'desiredAssertionStatus') &&
    handed.every((call) => logs(call) || (call.owner === CLASS && HARMLESS.test(call.name))) &&
    !owner.fields.some((field) => field.signatureTypes.includes(CLASS))
  );
}

/** Whether the code looks up a logger, and calls nothing else that could search by a name. */
export function onlyNamesLoggers(code: References, owner: ClassSummary): boolean {
  const naming = code.calls.filter((call) => takes(call, 'java/lang/String'));
  return (
    !isGroovy(owner) &&
    naming.some((call) => logs(call) && /^(getLog|logger$|setLevel$|forName$)/.test(call.name)) &&
    naming.every((call) => logs(call) || call.owner.startsWith('java/') || ASSERTIONS.test(call.owner))
  );
}

/** A logging configuration, less the names of its loggers. Appenders and filters are classes, and stay. */
export function withoutLoggerNames(text: string): string {
  return text
    .replace(/(<(?:Async)?Logger\b[^<>]{0,200}?)\bname\s*=\s*("[^"<]*"|'[^'<]*')/gi, '$1')
    .replace(
      /^[ \t]*(?:(?:log4j\.logger|logging\.level|org\.slf4j\.simpleLogger\.log)\.[\w.$]+|[\w.$]+\.level\b|logger\.\w+\.name\b.*)/gm,
      '',
    );
}

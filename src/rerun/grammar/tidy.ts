// Turns a test's name, as people type it or paste it, into a selector.

const QUOTED = /^(?:"([^]*)"|'([^]*)'|[“”„]([^]*)[“”]|[‘’‚]([^]*)[‘’]|«([^]*)»)$/;
/** What stands before a name in a report, an annotation or TestNG's part of Gradle's log. */
const LEAD = /^(?:[\p{So}\uFE0F]+ ?|Flaky: |Gradle suite > Gradle test > )/u;
const STATUS = / (?:FAILED|PASSED|SKIPPED)$/;
const TASK_AFTER = / (?:in (:[^\s/]+)|\((:[^\s/()]+)\))$/;
const TASK_BEFORE = /^(:[^\s/]+)(?: ?\/ ?| |$)/;
const TASK_WITHOUT_COLON = /^[a-z][\w-]*(?::[a-z][\w-]*)+(?:\/|$)/;
const SOURCE_FILE = /^(?:[\w./-]*\/)?(\p{Lu}[\p{L}\p{N}_$]*)\.(?:java|kt|groovy|scala)(?::\d+)?$/u;
/** Parameters or an index. After a space they are part of the name. */
const INVOCATION = /(?<=[^\s#])(?:\([^()]*\)|\[\d+\])$/;
const NESTED_CLASS = /^\p{Lu}[\p{L}\p{N}_$]*$/u;

/**
 * Gives `Class`, `Class.method` or `Class#method`, perhaps after `:task/`, or `:task`. Text that is none of
 * these comes back no nearer to one. The time is polynomial, so bound the length of untrusted text first.
 */
export function tidySelector(text: string): string {
  let tidy = text.replace(/[`\u200B\uFEFF]|[^\P{Cc}\s]/gu, '').replace(/\s+/g, ' ');
  for (let before; tidy !== before;) {
    before = tidy;
    tidy = tidyOnce(tidy);
  }
  return tidy;
}

function tidyOnce(text: string): string {
  const bare = unquoted(text.trim().replace(/,$/, '')).replace(LEAD, '').replace(STATUS, '');
  if (bare !== text) return bare;
  if (TASK_WITHOUT_COLON.test(text)) return `:${text}`;
  const before = TASK_BEFORE.exec(text);
  const after = TASK_AFTER.exec(text);
  const task = before?.[1] ?? after?.[1] ?? after?.[2];
  const name = tidyName(text.slice(before?.[0].length, after?.index));
  if (task === undefined) return name;
  return name === '' ? task : `${task}/${name}`;
}

function unquoted(text: string): string {
  return QUOTED.exec(text)?.slice(1).join('') ?? text;
}

function tidyName(text: string): string {
  const name = unquoted(text);
  const [, type, separator, rest] = /^([^\s#›>]+?)(# ?|::| ?› ?| > |\.(?=["'“‘]))(.+)$/.exec(name) ?? [];
  if (type === undefined || rest === undefined)
    return SOURCE_FILE.exec(name)?.[1] ?? name.replace(INVOCATION, '').replace(/(?<=^\S*[^\s.])[.#]$/, '');
  if (separator === ' > ') return fromGradleLog(unquoted(type), rest.split(' > ').map(unquoted));
  return `${unquoted(type)}#${unquoted(rest).replace(INVOCATION, '')}`;
}

/** Gradle lists the class, its nested classes, the method, and then the invocation. */
function fromGradleLog(type: string, steps: readonly string[]): string {
  const method = steps.find((step) => !NESTED_CLASS.test(step));
  if (method === undefined) return [type, ...steps].join('.');
  return `${[type, ...steps.slice(0, steps.indexOf(method))].join('.')}#${method}`;
}

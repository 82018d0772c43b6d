// Just enough reading of Java, Kotlin and Groovy to place a fault. A wrong guess costs one failed compilation.
import { posix } from 'node:path';

export type Language = 'java' | 'kt' | 'groovy';

export interface Source {
  readonly path: string;
  /** The file's name without its extension. */
  readonly name: string;
  /** Absent for a resource or a data file. */
  readonly language: Language | undefined;
  /** `test` is a class that runs as one; `support` is the rest of what only tests use. */
  readonly role: 'main' | 'support' | 'test';
  readonly text: string;
  /** The text with comments and the insides of literals blanked, so that offsets agree. */
  readonly code: string;
}

/** A method of the outermost Java type. */
export interface Method {
  readonly name: string;
  readonly modifiers: string;
  readonly parameters: readonly string[];
  /** From the modifiers up to the body. */
  readonly header: string;
  readonly overrides: boolean;
  /** Where its annotations begin. */
  readonly start: number;
  readonly nameAt: number;
  /** Just inside the opening brace. Absent if it is abstract. */
  readonly bodyAt: number | undefined;
  readonly end: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const MODIFIER = '(?:public|protected|private|static|final|default|synchronized|abstract)';
const METHOD = new RegExp(
  String.raw`^(?<annotations>(?:[ \t]*@\w.*\r?\n)*)[ \t]*(?<header>(?<modifiers>(?:${MODIFIER} )*)` +
    String.raw`(?!${MODIFIER} |record )[\w<][\w.<>[\], ?]* (?<name>\w+)\((?<parameters>[^()]*)\)` +
    String.raw`(?:\s*throws [\w., ]+?)?)\s*[{;]`,
  'gm',
);

export function sourceOf(path: string, text: string): Source {
  const { name, ext } = posix.parse(path);
  const language = (['java', 'kt', 'groovy'] as const).find((each) => ext === `.${each}`);
  const code = language ? text.replace(COMMENT_OR_LITERAL, blank) : '';
  const runs = /(Test|Spec|Suite)$/.test(name) || /@(Parameterized)?Test\b/.test(code);
  const isTest = language !== undefined && runs && !code.includes(`abstract class ${name}`);
  const role = `/${path}`.includes('/src/main/') ? 'main' : isTest ? 'test' : 'support';
  return { path, name, language, role, text, code };
}

function blank(token: string): string {
  const spaces = token.replace(/[^\r\n]/g, ' ');
  return token.startsWith('/') ? spaces : token.charAt(0) + spaces.slice(2) + token.charAt(0);
}

/** How many braces are open before each offset. */
export function depthsOf({ code }: Source): Uint8Array {
  const depths = new Uint8Array(code.length + 1);
  let depth = 0;
  for (let at = 0; at < code.length; at++) {
    if (code[at] === '{') depth++;
    else if (code[at] === '}') depth--;
    depths[at + 1] = depth;
  }
  return depths;
}

export function methodsOf(source: Source): Method[] {
  if (source.language !== 'java') return [];
  const depths = depthsOf(source);
  return [...source.code.matchAll(METHOD)]
    .filter((match) => depths[match.index] === 1)
    .map((match) => {
      const {
        annotations = '',
        header = '',
        modifiers = '',
        name = '',
        parameters = '',
      } = match.groups ?? {};
      const after = match.index + match[0].length;
      return {
        name,
        modifiers,
        header,
        parameters: parameters.match(/(?:<[^>]*>|[^,])+/g)?.map((each) => each.trim()) ?? [],
        overrides: annotations.includes('@Override'),
        start: match.index,
        nameAt: source.code.indexOf(` ${name}(`, match.index + annotations.length) + 1,
        bodyAt: match[0].endsWith('{') ? after : undefined,
        end: depths.indexOf(1, after),
      };
    });
}

export function lineAround(text: string, at: number): string {
  const end = text.indexOf('\n', at);
  return text.slice(text.lastIndexOf('\n', at) + 1, end < 0 ? undefined : end);
}

export function mentions(text: string, word: string): boolean {
  return text.includes(word) && new RegExp(`\\b${word.replace(/\W/g, '\\$&')}\\b`).test(text);
}

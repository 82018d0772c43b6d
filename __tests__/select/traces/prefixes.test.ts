import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Boundary, JvmTrace, Use } from '../../../src/model/trace.js';
import { cut } from '../../../src/select/traces/prefixes.js';
import { cases } from '../../support/fuzz.js';

/** `+A` starts a class, `-A` ends it, and any other word is a use. */
function traceOf(words: readonly string[]): JvmTrace {
  const uses: Use[] = [];
  const boundaries: Boundary[] = [];
  for (const word of words) {
    if (!/^[+-]/.test(word)) uses.push({ kind: 'class', name: word });
    else
      boundaries.push({ kind: word[0] === '+' ? 'start' : 'end', className: word.slice(1), at: uses.length });
  }
  return { task: ':test', classpath: [], uses, boundaries };
}

function prefixesIn(words: readonly string[]): Record<string, string[]> {
  const { uses, lengths } = cut(traceOf(words));
  const names = uses.map(({ name }) => name);
  return Object.fromEntries([...lengths].map(([name, length]) => [name, names.slice(0, length).sort()]));
}

test.each([
  ['ends where the next class starts', 'a +A b -A c +B d -B', { A: 'abc', B: 'abcd' }],
  ['has what follows the last class', '+A a -A +B b -B c', { A: 'ac', B: 'abc' }],
  [
    'goes on while others start beside it',
    '+A a +B b -A c -B d +C e -C',
    { A: 'abcd', B: 'abcd', C: 'abcde' },
  ],
  [
    'covers nested classes that run later',
    '+A a -A +B b -B +A$1 c -A$1 +C d -C',
    { A: 'abc', B: 'ab', C: 'abcd' },
  ],
  ['is everything if the class never ended', '+A a +B b -B +C c -C', { A: 'abc', B: 'ab', C: 'abc' }],
  ['is everything if only its nested class ended', '+A +A$1 a -A$1 +B b -B', { A: 'ab', B: 'ab' }],
])('a prefix %s', (_, words, expected) => {
  const found = Object.entries(prefixesIn(words.split(' '))).map(([name, uses]) => [name, uses.join('')]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('a prefix is all uses but those between the next start after its class and the last end', () => {
  const steps = fc.array(fc.constantFrom('A', 'A$Nested', 'B', 'C', '', '', ''), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (names) => {
      const running = new Set<string>();
      const words = names.map((name, at) => {
        if (name === '') return `use${at}`;
        return running.delete(name) ? `-${name}` : running.add(name) && `+${name}`;
      });
      const usesIn = (some: string[]) => some.filter((word) => word.startsWith('use')).sort();
      const lastEnd = words.findLastIndex((word) => word.startsWith('-'));
      const prefixOf = (name: string) => {
        if ([...running].some((each) => each.startsWith(name))) return usesIn(words);
        const end = words.findLastIndex((word) => word.startsWith(`-${name}`));
        const next = words.findIndex((word, at) => at > end && word.startsWith('+'));
        return usesIn(words.filter((_, at) => next < 0 || at < next || at > lastEnd));
      };
      const started = names.flatMap((name) => name[0] ?? []);
      expect(prefixesIn(words)).toEqual(Object.fromEntries(started.map((name) => [name, prefixOf(name)])));
    }),
    cases(300),
  );
});

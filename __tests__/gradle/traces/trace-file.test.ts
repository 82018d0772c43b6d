import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseTrace } from '../../../src/gradle/traces/trace-file.js';
import { cases, mutated } from '../../support/fuzz.js';

const text = fc.string({ unit: 'binary' });
const line = fc.oneof(
  fc.tuple(fc.constantFrom('class', 'read', 'library', 'resource-size', 'start', 'end'), text),
  fc.tuple(fc.constantFrom('method', 'member'), text, text),
);
const fileOf = (lines: string[][]) =>
  [...lines, ['done', '']].map((each) => `${JSON.stringify(each)}\n`).join('');
const parse = (file: string) => parseTrace(file, (path) => `portable ${path}`);

test('uses keep their order and names, and each boundary its place among them', () => {
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const { uses, boundaries, problem } = parse(fileOf(lines));
      const merged = uses.map((use) => Object.values(use));
      for (const { kind, className, at } of boundaries.toReversed()) merged.splice(at, 0, [kind, className]);
      expect(problem).toBeUndefined();
      expect(merged).toEqual(
        lines.map((each) => (each[0] === 'library' ? ['library', `portable ${each[1]}`] : each)),
      );
    }),
    cases(200),
  );
});

test('a file that is cut anywhere proves nothing', () => {
  fc.assert(
    fc.property(fc.array(line), fc.nat(), (lines, cut) => {
      const file = fileOf(lines);
      expect(parse(file.slice(0, cut % file.length))).toEqual({
        uses: [],
        boundaries: [],
        problem: 'its JVM ended before the trace was written',
      });
    }),
    cases(200),
  );
});

test('a damaged file gives a problem, or else loses no line', () => {
  const sample = fileOf([
    ['start', 'a.B'],
    ['method', 'a/B', 'c()V'],
    ['read', 'x'],
    ['end', 'a.B'],
  ]);
  fc.assert(
    fc.property(mutated([sample], ['"', ',', '\n', 'null', '[]', '\\']), (file) => {
      const { uses, boundaries, problem } = parse(file);
      expect(uses.length + boundaries.length).toBe(problem === undefined ? file.split('\n').length - 2 : 0);
    }),
    cases(500),
  );
});

test.each([[['method', 'a/B']], [['read', 'a', 'b']], [['constructor', 'a']], [['done', '']], [['read']]])(
  'the line %j is damage',
  (fields) => {
    expect(parse(fileOf([fields])).problem).toBe('its trace is damaged');
  },
);

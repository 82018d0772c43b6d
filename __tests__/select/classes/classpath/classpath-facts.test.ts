import { expect, test } from '@jest/globals';
import { classpathFacts } from '../../../../src/select/classes/classpath/classpath-facts.js';
import { keysOf } from '../../../support/models.js';

function digestWith(version: string, text: string) {
  const path = `lib/build/my-lib-${version}.jar`;
  const jar = { id: ':lib:jar', role: 'ships', outputs: [path] };
  const keys = keysOf([jar, { id: ':app:test', classpath: [path] }], {});
  const [task] = keys.graph.resolve([':app:test']);
  const classes = new Map([['A.class', { header: { strings: [text] }, methods: [] }]]);
  return classpathFacts(task, task.test, [{ path, bundle: { classes, resources: new Map() } }], keys).digest;
}

test.each([
  ['my-lib', false],
  ['other-1.0', false],
  ['libs/my-lib-1.', true],
  ['my-lib-', true],
])('with the string %j in the code, the version in the name of a jar counts: %s', (text, counts) => {
  expect(digestWith('1.0', text) !== digestWith('2.0', text)).toBe(counts);
});

import { expect, test } from '@jest/globals';
import { compiling, narrowed, simpleName } from '../../support/class-selection.js';

const analysed = compiling(
  {
    heir: {
      test: 'abstract class Base { Hook hook = new Hook() {}; @Test void test() {} } class Heir extends Base {}',
    },
  },
  [0],
);

test('the tests of an abstract class are expected of its subclass alone', () => {
  const engines = narrowed(analysed('heir')).classes.map(({ name, declared }) => [
    simpleName(name),
    declared().engines.length,
  ]);
  expect(Object.fromEntries(engines)).toEqual({ Base: 0, Heir: 1, Idle: 1 });
});

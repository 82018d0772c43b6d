import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { ClassSummary } from '../../../../src/bytecode/summary.js';
import { ClassIndex } from '../../../../src/select/classes/classpath/class-index.js';
import { ClassNames } from '../../../../src/select/classes/classpath/class-names.js';
import { onClasspath } from '../../../../src/select/classes/classpath/class-sources.js';

const RUNS = { seed: 7, numRuns: 300 };
const NAMES = ['com/shop/Cart', 'com/shop/Cart$Line', 'com/shop/CartView', 'org/x/Ünit'];
const classes = new Map(NAMES.map((name) => [name, { name } as ClassSummary]));
const names = new ClassNames(
  new ClassIndex(onClasspath([{ owner: '', bundle: { classes, resources: new Map(), unreadable: [] } }])),
);
const found = (text: string) => names.classesIn(text).map(({ name }) => name);

test('finds a class in any spelling, amid any text', () => {
  const spellings = [
    (name: string) => name.replaceAll('/', '.'),
    (name: string) => `${name.replace(/[/$]/g, '.')}.method`,
    (name: string) => `/${name}.class`,
    (name: string) => `[L${name};`,
  ];
  const edge = fc.constantFrom(...' \n"<>=:,#(');
  const noise = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(
      fc.constantFrom(...NAMES),
      fc.constantFrom(...spellings),
      noise,
      edge,
      noise,
      (name, spell, left, mark, right) => {
        expect(found(left + mark + spell(name) + mark + right)).toContain(name);
      },
    ),
    RUNS,
  );
});

test('finds a class in binary data, whatever bytes touch its name', () => {
  const noise = fc.string({ unit: 'binary-ascii' });
  fc.assert(
    fc.property(noise, noise, (left, right) => {
      expect(found(`\0${left}com.shop.CartView${right}`)).toContain('com/shop/CartView');
    }),
    RUNS,
  );
});

test('a simple name counts only as a relative name or a class file', () => {
  expect(found('Cart com.shop.Carts com.shop')).toEqual([]);
  expect(found('.Cart CartView.class')).toEqual(['com/shop/Cart', 'com/shop/CartView']);
});

test('a package counts only if it holds our classes', () => {
  expect(names.packagesIn('execution(* com.shop..*(..)), com.other, com.shop.Cart, com')).toEqual([
    'com/shop',
  ]);
});

import { expect, test } from '@jest/globals';
import { compiling, narrowed, simpleName } from '../../support/class-selection.js';

const under = (annotations: Record<string, string>) =>
  Object.entries(annotations)
    .map(([name, annotation]) => `${annotation} class ${name} { @Test void test() {} }`)
    .join('\n');

const main = '@Controller class Cart {} @Controller class Tax {}';
const tests = under({
  Full: '@SpringBootTest',
  FullToo: '@SpringBootTest',
  CartWeb: '@WebMvcTest(Cart.class)',
  CartWebToo: '@WebMvcTest(Cart.class)',
  TaxWeb: '@WebMvcTest(Tax.class)',
  Data: '@DataJpaTest',
  RealData: '@DataJpaTest @AutoConfigureTestDatabase',
});
const analysed = compiling(
  {
    embedded: { main, test: tests },
    kept: {
      main,
      test: tests,
      files: { 'app/src/test/resources/application.properties': 'spring.test.database.replace=none' },
    },
  },
  [0],
);

function groupsIn(project: 'embedded' | 'kept') {
  const keys = narrowed(analysed(project));
  const groups = keys.classes.map(({ name }) => keys.traced().groupOf(name).map(simpleName).join(' '));
  return [...new Set(groups)].sort();
}

test('a slice shares its context only with its like, unless it may have the real database', () => {
  expect(groupsIn('embedded')).toEqual([
    'CartWeb CartWebToo',
    'Data',
    'Full FullToo RealData',
    'Idle',
    'TaxWeb',
  ]);
  expect(groupsIn('kept')).toEqual(['CartWeb CartWebToo', 'Data Full FullToo RealData', 'Idle', 'TaxWeb']);
});

// Classes that a library finds by adding to the name of another.
import { groupByEach } from '../../base/collections.js';
import { memoize } from '../../base/memoize.js';
import { baseName, joinPath, parentOf } from '../../base/paths.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import type { Reach } from '../classes/graph/reach.js';
import { outermost } from '../classes/jvm-names.js';
import { opening, type Rule } from './rule.js';

/** Those that people write by hand. The first group is looked for given only an object. */
const OF_OBJECT = ['BeanInfo', 'Editor', 'Customizer', 'PersistenceDelegate', 'JsonAdapter'];
const OF_CLASS = [...OF_OBJECT, 'Impl', '_'];

const stemOf = (name: string) => baseName(name).replace(/[$_]/g, '');

function isGenerated(type: ClassSummary, reach: Reach): boolean {
  return type.sourceFile === undefined || !reach.runtime.files.names.hasFileNamed(type.sourceFile);
}

/** A generator may add any words to a name, so `AutoValue_Cart` is filed under `Cart`, `ValueCart` and so on. */
const generatedByStem = memoize((reach: Reach) => {
  const generated = reach.classes.all.filter(
    (type) => type.enclosing === undefined && isGenerated(type, reach),
  );
  return groupByEach(generated, ({ name }) => {
    const words = stemOf(name).split(/(?=\p{Lu})/u);
    const stems = words.flatMap((_, from) =>
      words.slice(from).map((_, more) => words.slice(from, from + more + 1).join('')),
    );
    return new Set(stems.map((stem) => joinPath(parentOf(name), stem)));
  });
});

function generatedFor(type: ClassSummary, reach: Reach): ClassSummary[] {
  const found = generatedByStem(reach).get(joinPath(parentOf(type.name), stemOf(type.name))) ?? [];
  return found.filter((other) => other.name !== outermost(type.name));
}

export const namingConvention: Rule = {
  name: 'naming-convention',
  says: 'libraries find companions by name, such as FooImpl, FooBeanInfo or a generated Foo_Adapter',
  onUse: (type, reach) => [
    ...OF_OBJECT.map((suffix) => reach.used(type.name + suffix)),
    ...(isGenerated(type, reach) ? [] : generatedFor(type, reach).map((other) => reach.used(other.name))),
  ],
  onOpen: (type, reach) => [
    ...OF_CLASS.map((suffix) => reach.open(type.name + suffix)),
    ...opening(generatedFor(type, reach), reach),
  ],
};

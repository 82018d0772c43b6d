import { expect, test } from '@jest/globals';
import { Ledger } from '../../src/model/ledger.js';
import { AlwaysRun } from '../../src/select/always-run.js';
import { chooseClasses } from '../../src/select/choose-classes.js';
import { KnownGood } from '../../src/select/known-good.js';
import { shardPlan } from '../../src/shard/shard-plan.js';
import { compiling, narrowed, simpleName } from '../support/class-selection.js';
import { keysOf } from '../support/models.js';
import { testTask } from '../support/runs.js';

const inContainer = (name: string, body = '') =>
  `@SpringBootTest class ${name} { @Test void test() { ${body} } }`;
const analysed = compiling({
  test: { test: `${inContainer('Reads')} ${inContainer('Writes', 'Lib.take(«1¦2»);')}` },
  bean: {
    main: 'class Bean { int size() { return «1¦2»; } }',
    test: `${inContainer('Reads')} ${inContainer('Writes')}`,
  },
});

/** The classes of each shard after the edit, if the run before it is known. */
function shardsAfter(edit: 'test' | 'bean', isKnown = true) {
  const keys = keysOf([{ id: ':test', classpath: [], requested: true }], {});
  const [task] = keys.graph.tasks;
  const knownGood = new KnownGood(new Ledger(), keys);
  if (isKnown) knownGood.presume([], narrowed(analysed(edit, 0)).facts());
  const chosen = chooseClasses(
    task,
    narrowed(analysed(edit, 1)),
    knownGood,
    new AlwaysRun([], [task]),
    undefined,
  );
  const classes = chosen
    .filter(({ name }) => simpleName(name) !== 'Idle')
    .map((each) => ({ ...each, ms: 60_000 }));
  const { shards } = shardPlan(keys.graph, [testTask([], [], { classes })], { most: 2, startUpMs: 0 });
  return shards.map(({ tasks }) => tasks[0].classes?.map(simpleName).join() ?? 'all').sort();
}

test('tests that share a container stay in one shard if one of them has changed, or that is not known', () => {
  expect(shardsAfter('test')).toEqual(['all']);
  expect(shardsAfter('bean', false)).toEqual(['all']);
  expect(shardsAfter('bean')).toEqual(['Reads', 'Writes']);
});

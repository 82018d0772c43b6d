// Checks that a plan or a result has the fields that are read from it. Its digest only shows that it is whole:
// another version of Ripple may have written it.
import { either, fields, flag, listOf, number, oneOf, optional, recordOf, text } from '../../base/shape.js';
import { FAILURE_FIELDS, indexRow, place, PREFIXES_FIELDS } from '../../store/ledger-format.js';

const texts = listOf(text);
const maybeText = optional(text);
const maybeNumber = optional(number);
const numbers = (...names: string[]) => fields(Object.fromEntries(names.map((name) => [name, number])));

const reason = either(
  fields({ kind: oneOf('changed'), changes: listOf(fields({ label: text, how: text })) }),
  fields({ kind: oneOf('reaches'), chain: listOf(fields({ title: text })) }),
  fields({ kind: oneOf('came-before'), failed: text }),
  fields({
    kind: (kind) => text(kind) && kind !== 'changed' && kind !== 'reaches' && kind !== 'came-before',
  }),
);
const problems = optional(listOf(fields({ tool: text, severity: text, message: text, place })));

const failures = listOf(
  fields({
    ...FAILURE_FIELDS,
    expected: maybeText,
    actual: maybeText,
    shortTrace: maybeText,
    thrownAt: place,
  }),
);
const classResult = fields({
  name: text,
  outcome: oneOf('passed', 'failed', 'flaky', 'empty', 'unfinished', 'not-run'),
  reason,
  ms: number,
  tests: numbers('passed', 'failed', 'skipped'),
  failures,
  flaky: failures,
});
const taskResult = fields({
  id: text,
  outcome: oneOf(
    ...['executed', 'up-to-date', 'from-cache', 'no-source', 'skipped'],
    ...['failed', 'not-run', 'blocked', 'missing'],
  ),
  classes: listOf(classResult),
  sequences: optional(listOf(fields({ classes: texts, failed: texts, forks: text }))),
  foundNothing: optional(fields({ absentEngines: texts })),
  ...{ reason, ms: number, messages: texts, ranThrough: flag, dependsOn: texts, reports: texts },
  ...{ problems, rerun: maybeText, trace: maybeText },
});
const assessment = fields({
  report: fields({
    conclusion: oneOf('success', 'failure'),
    tasks: listOf(taskResult),
    failure: optional(fields({ message: text })),
    cache: optional(numbers('hits', 'restoredBytes', 'storedBytes', 'spentMs', 'savedMs')),
    ...{ elapsedMs: number, audit: texts, notes: texts, problems, scanUrl: maybeText },
  }),
  trusted: flag,
  doubted: texts,
  traces: optional(fields({ recordings: recordOf(text), prefixes: recordOf(fields(PREFIXES_FIELDS)) })),
});

const plannedTask = fields({
  action: oneOf('run', 'prepare', 'skip'),
  classes: optional(
    listOf(
      fields({
        name: text,
        key: text,
        files: texts,
        run: flag,
        reason,
        ms: maybeNumber,
        sequences: optional(texts),
        traceKey: maybeText,
        prefixes: optional(fields(PREFIXES_FIELDS)),
        declares: optional(fields({ engines: texts })),
      }),
    ),
  ),
  ...{ id: text, kind: text, key: maybeText, reason, ms: maybeNumber, classCount: maybeNumber },
  ...{ dependsOn: texts, finalizers: texts },
});
const share = fields({
  tasks: listOf(fields({ id: text, owned: flag, classes: optional(texts) })),
  estimatedMs: number,
});

export const isPlan = fields({
  plan: fields({ tasks: listOf(plannedTask), base: maybeText, notes: texts }),
  settings: fields({
    ...{ tasks: texts, directory: text, scope: text, cache: text, retries: number },
    ...{ base: maybeText, target: maybeText, ignore: texts, alwaysRun: texts, volatile: texts, logic: texts },
    setUp: optional(recordOf(text)),
    trace: maybeText,
  }),
  sharding: fields({ shards: listOf(share), after: optional(share) }),
  preparation: assessment,
  facts: optional(recordOf(recordOf(text))),
  ...{ filtered: texts, coverage: maybeText, commit: maybeText, salt: text },
});

export const isResult = fields({
  found: either(text, assessment),
  index: listOf(indexRow),
  ...{ plan: text, commit: maybeText, shard: number, startedAt: number },
});

// Takes the arguments of `ripple plan`, and leaves the ledger as a green run would, without running 10,000 test classes.
import { parseInvocation } from '../../src/cli/options.js';
import { subjectOf } from '../../src/model/plan.js';
import { withCheckout } from '../../src/pipeline/checkout.js';
import { plan } from '../../src/pipeline/plan/plan.js';
import { FolderStore } from '../../src/store/folder-store.js';

const invocation = parseInvocation(['plan', ...process.argv.slice(2)], process.env);
if (typeof invocation === 'string') throw new Error(`The arguments ask for ${invocation}`);
const quiet = () => undefined;
const host = {
  store: new FolderStore(invocation.store),
  progress: { stage: quiet, note: quiet, task: quiet, output: quiet, warn: console.error },
  env: process.env,
  signal: new AbortController().signal,
  terminal: true,
};

await withCheckout(invocation.request, host, async (checkout, caching) => {
  const { ledger } = caching;
  const planned = await plan(invocation.request, checkout, caching, host, { purpose: 'write' });
  const now = Date.now();
  const pass = (subject: string, key: string | undefined, count: number) => {
    if (key !== undefined) ledger.set('outcomes', key, { passed: true, count }, now);
    ledger.set('timings', subject, 100, now);
  };
  for (const { id, key, classes = [] } of planned.plan.tasks) {
    pass(id, key, classes.length);
    for (const each of classes) pass(subjectOf(id, each.name), each.key, 3);
  }
  ledger.remember(new Set(planned.facts?.()), true, now);
  await caching.saveLedger();
});

// Reads the jars on the command line as a plan does, and prints what it found.
import { sum } from '../../src/base/collections.js';
import { BundleReader } from '../../src/bytecode/bundle.js';
import type { Bundle } from '../../src/bytecode/summary.js';

const reader = new BundleReader();
const bundles: Bundle[] = [];
for (const path of process.argv.slice(2)) bundles.push(await reader.read(path));
console.log(
  JSON.stringify({
    classes: sum(bundles.map(({ classes }) => classes.size)),
    unreadable: bundles.flatMap(({ unreadable }) => unreadable),
    peakBytes: process.resourceUsage().maxRSS * 1024,
  }),
);

// Reads the jars on the command line as a plan does, and prints what it found.
import { sum } from '../../src/base/collections.js';
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';
import type { JarOrFolder } from '../../src/bytecode/summary.js';

const reader = new ClasspathReader();
const bundles: JarOrFolder[] = [];
for (const path of process.argv.slice(2)) bundles.push(await reader.read(path));
console.log(
  JSON.stringify({
    classes: sum(bundles.map(({ classes }) => classes.size)),
    unreadable: bundles.flatMap(({ unreadable }) => unreadable),
    peakBytes: process.resourceUsage().maxRSS * 1024,
  }),
);

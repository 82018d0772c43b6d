// Reads each path on the command line, and prints what was unreadable and the peak memory.
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';

const causes = [];
for (const path of process.argv.slice(2)) causes.push((await new ClasspathReader().read(path)).unreadable);
console.log(JSON.stringify({ causes, peakBytes: process.resourceUsage().maxRSS * 1024 }));

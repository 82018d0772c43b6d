import { eventsInXml } from '../../src/results/formats/report-files.js';
import { judge } from '../../src/results/verdict/verdict.js';

const start = performance.now();
const events = await eventsInXml(':test', process.argv.slice(2));
const plan = { tasks: [], base: undefined, notes: [] };
const { counts } = judge(plan, [{ stage: 'final', events, failure: undefined }]);
const peak = process.resourceUsage().maxRSS * 1024;
console.log(JSON.stringify({ tests: counts.testsRun, peak, ms: performance.now() - start }));

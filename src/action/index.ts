import { main } from './main.js';

// Stays in force if the process runs out of work before there is a verdict.
process.exitCode = 1;
process.exitCode = await main();

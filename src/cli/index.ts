#!/usr/bin/env node
import { main } from './main.js';

// A reader such as `head` may leave early. The run and its exit status go on.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.exitCode = await main(process.argv.slice(2));

// Loaded into the CLI with --import. At exit it writes how long each run of Gradle took, and the peak memory.
import { subscribe } from 'node:diagnostics_channel';
import { writeFileSync } from 'node:fs';

const gradleMs = [];
subscribe('child_process', ({ process: child }) => {
  const startedAt = performance.now();
  child.once('exit', () => {
    if (child.spawnargs.some((word) => word.includes('-Dripple.')))
      gradleMs.push(performance.now() - startedAt);
  });
});
process.once('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const found = { gradleMs, peakBytes: maxRSS * 1024, cpuMs: (userCPUTime + systemCPUTime) / 1000 };
  writeFileSync(process.env.RIPPLE_PROBE, JSON.stringify(found));
});

// One bundle serves as the step and as the processes that talk to the cache and artifact services.
import { getInput } from '@actions/core';
import { ARTIFACT_COMMAND, serveArtifacts } from '../github/artifact-toolkit.js';
import { CACHE_COMMAND, serveCache } from '../github/cache/cache-toolkit.js';

if (process.argv[2] === CACHE_COMMAND) {
  await serveCache();
} else if (process.argv[2] === ARTIFACT_COMMAND) {
  await serveArtifacts();
} else {
  // Stays in force if the process runs out of work before there is a verdict.
  process.exitCode = 1;
  const answers = process.env.GITHUB_EVENT_NAME === 'issue_comment' && /^(comment)?$/i.test(getInput('mode'));
  // The step that answers comments holds a write token, and does not even load what starts git or Gradle.
  process.exitCode = await (await (answers ? import('./comments/main.js') : import('./main.js'))).main();
}

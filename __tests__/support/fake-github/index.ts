import { afterAll, beforeAll, beforeEach } from '@jest/globals';
import { FakeGitHub } from './github.js';

export { FakeGitHub };
export type { Permissions } from './rest.js';
export { failure, type Fault } from './server.js';

/** A fake for a test file. Calls and faults last for one test, and what the services hold for the file. */
export function useFakeGitHub() {
  const github = new FakeGitHub();
  beforeAll(() => github.start());
  beforeEach(() => {
    github.reset();
    // For clients in the test's own process. Jest gives each file its own copy of the environment.
    Object.assign(process.env, github.environment);
  });
  afterAll(() => github.stop());
  return github;
}

import { afterAll } from '@jest/globals';
import type { Files } from '../../scripts/files.js';
import { ScratchRepository, type RepositoryOptions } from '../../scripts/scratch-repository.js';

export { gradleInstallations, type GradleInstallation } from '../../scripts/gradle-installations.js';
export { projectPath } from '../../scripts/project.js';

const created: ScratchRepository[] = [];

// Jest loads modules afresh for each test file, so every file that imports the rig gets this hook.
afterAll(() => Promise.all(created.map((repository) => repository.dispose())));

export type Repository = ScratchRepository;

export const Repository = {
  /**
   * A repository with real git and real Gradle, which is removed after the test file. Traces are off unless a test asks
   * for them, or RIPPLE_TEST_TRACE does: they would hide what the keys alone select.
   */
  async create(files: Files, options?: RepositoryOptions): Promise<Repository> {
    const repository = await ScratchRepository.create(files, {
      trace: process.env.RIPPLE_TEST_TRACE ?? 'off',
      ...options,
    });
    created.push(repository);
    return repository;
  },
};

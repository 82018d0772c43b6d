import { join } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { removeFolder, withTemporaryFolder, writeFiles, type Files } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { ScratchRepository } from '../../scripts/scratch-repository.js';
import { lazy } from '../../src/base/collections.js';
import { layOutCommons } from '../commons/layout.js';
import { Slot } from '../safety/state.js';
import { inSeededOrder, methodEdits } from './method-edits.js';

/** By name: its title, and its folder. That of Commons is laid out from downloads. */
const BUILDS = {
  commons: { title: 'Commons', folder: undefined },
  spring: { title: 'Spring', folder: 'bench/spring' },
  shop: { title: 'The example', folder: 'examples/shop' },
} as const;

export type Build = keyof typeof BUILDS;

export interface SubjectOptions {
  /** For checkouts, caches and the results so far. */
  readonly folder: string;
  readonly seed: string;
  readonly build: Build;
}

/** The build that is measured, and what has been measured on it. */
export class Subject {
  /** Every production method, in the seeded order. */
  readonly edits = lazy(async () => {
    const paths = await this.origin.git('ls-files', '*src/main/java/*.java');
    return inSeededOrder(await methodEdits(this.origin.root, paths.split('\n')), this.options.seed);
  });

  private constructor(
    readonly origin: ScratchRepository,
    readonly options: SubjectOptions,
  ) {}

  static async open(options: SubjectOptions): Promise<Subject> {
    const origin = await withTemporaryFolder(async (folder) => {
      const own = BUILDS[options.build].folder;
      const from = own ? projectPath(own) : join(folder, 'commons');
      if (!own) await layOutCommons(from);
      return ScratchRepository.create({ 'README.md': '# Read me\n' }, { from });
    });
    return new Subject(origin, options);
  }

  get title(): string {
    return BUILDS[this.options.build].title;
  }

  path(...names: string[]): string {
    return join(this.options.folder, ...names);
  }

  /** A new clone, with the files committed on top. One name is always one place, as on a runner. */
  async checkout(name: string, files: Files = {}): Promise<string> {
    const cwd = this.path('checkouts', name);
    const git = (...args: string[]) => outputOf('git', args, { cwd, env: this.origin.env });
    await removeFolder(cwd);
    await this.origin.git('clone', '--quiet', '.', cwd);
    await writeFiles(cwd, files);
    await git('add', '--all');
    await git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return cwd;
  }

  /** Measures, unless the run that is being resumed has. */
  async saved<T>(name: string, measure: () => Promise<T>): Promise<T> {
    const slot = new Slot<T>(this.path('results', `${name}.json`));
    return (await slot.read()) ?? slot.write(await measure());
  }
}

import { projectPath } from '../../scripts/project.js';
import { CODEC_RELEASES } from '../commons/libraries.js';
import { readCommons, SWEEPS } from './commons.js';
import { generateFaults } from './faults/generate.js';
import { mentions, type Source } from './faults/source.js';
import { LOGIC } from './logic/subjects.js';
import { PLUGINS } from './plugins.js';
import { sourcesOf, within, type Change, type Series, type Subject } from './series.js';
import { SPRING } from './spring/subject.js';
import { editsBetween, readTree, type Tree } from './tree.js';

type Wanted = (source: Source, all: readonly Source[]) => boolean;

function faults(name: string, quota: number, isWanted: Wanted): Pick<Series, 'name' | 'quota' | 'changes'> {
  const changes = (tree: Tree, seed: string): Iterable<Change> => {
    const all = sourcesOf(tree);
    return generateFaults(`${seed}/${name}`, all, (source) => isWanted(source, all));
  };
  return { name, quota, changes };
}

function inModules(quota: number, ...modules: string[]): Series {
  return {
    ...faults(modules.join('+'), quota, within(...modules)),
    gradleArguments: [`-Pmodules=${modules.join(',')}`],
  };
}

/** Faults in those classes of `core` that the consumers name. */
function inCoreUnder(quota: number, ...consumers: string[]): Series {
  const isShared: Wanted = (source, all) =>
    within('core')(source) &&
    source.role !== 'test' &&
    all.filter(within(...consumers)).some(({ code }) => mentions(code, source.name));
  return {
    ...faults(['core', ...consumers].join('+'), quota, isShared),
    gradleArguments: [`-Pmodules=${consumers.join(',')}`],
  };
}

export const FRAMEWORKS: Subject = {
  name: 'frameworks',
  group: 'frameworks',
  timeoutSeconds: 120,
  read: () => readTree(projectPath('__tests__/fixtures/frameworks')),
  series: [
    inModules(26, 'core'),
    inModules(10, 'junit4'),
    inModules(10, 'testng'),
    inModules(10, 'processor', 'generated'),
    inModules(16, 'jupiter'),
    inModules(7, 'spock'),
    inModules(7, 'kotlin'),
    inModules(9, 'boot'),
    inCoreUnder(4, 'junit4', 'testng'),
    inCoreUnder(4, 'jupiter', 'spock'),
    inCoreUnder(2, 'kotlin', 'boot'),
  ],
};

function inLibrary(quota: number, module: string, ...downstream: string[]): Series {
  // Text's lookups choose among each other by name, and some of them use the network.
  const isWanted: Wanted = (source) => within(module)(source) && !source.path.includes('/lookup/');
  return { ...faults(module, quota, isWanted), gradleArguments: [], forced: [module, ...downstream] };
}

const COMMONS: Subject = {
  name: 'commons',
  group: 'commons',
  timeoutSeconds: 150,
  read: () => readCommons({ modules: ['codec', 'csv', 'text'] }, SWEEPS),
  series: [inLibrary(22, 'csv'), inLibrary(16, 'text'), inLibrary(12, 'codec', 'csv')],
};

function releaseStep(from: string, to: string): Subject {
  const read = (codec: string): Promise<Tree> =>
    readCommons({ versions: { codec }, modules: ['codec', 'csv'] });
  const changes = async (tree: Tree): Promise<Change[]> => {
    const edits = editsBetween(tree, await read(to));
    const main = Object.fromEntries(Object.entries(edits).filter(([path]) => path.includes('/src/main/')));
    return [
      { kind: `${to}, whole`, title: `Codec ${from} becomes ${to}`, edits },
      { kind: `${to}, old tests`, title: `Codec ${to} under the tests of ${from}`, edits: main },
    ];
  };
  return {
    name: `codec-${from}`,
    group: 'releases',
    timeoutSeconds: COMMONS.timeoutSeconds,
    read: () => read(from),
    series: [{ name: `codec-${to}`, gradleArguments: [], changes }],
  };
}

export const SUBJECTS: readonly Subject[] = [
  FRAMEWORKS,
  PLUGINS,
  ...LOGIC,
  SPRING,
  COMMONS,
  ...CODEC_RELEASES.flatMap((from, at) =>
    CODEC_RELEASES.slice(at + 1, at + 2).map((to) => releaseStep(from, to)),
  ),
];

// Selection by class on real bytecode, without Gradle. A case is one project, :app, before and after an edit.
import { beforeAll, expect, test } from '@jest/globals';
import { groupBy } from '../../src/base/collections.js';
import { digestOfBytes } from '../../src/base/digest.js';
import { joinPath, parentOf } from '../../src/base/paths.js';
import { summarizeClass } from '../../src/bytecode/class-file/class-file.js';
import type { ClassSummary, JarOrFolder } from '../../src/bytecode/summary.js';
import type { Task, TestSetup } from '../../src/model/task.js';
import {
  classKeys,
  crossTaskGraph,
  type ClassKeys,
  type ClasspathEntry,
} from '../../src/select/classes/class-keys.js';
import { compile } from '../bytecode/javac.js';
import { IMPORTS, LIBRARY_SOURCES } from './class-selection-libraries.js';
import { keysOf, task, type TaskSketch } from './models.js';

/**
 * In any text, `«a¦b»` is `a` before the edit and `b` after it, and a file that is empty is absent.
 * `PKG` is the case's own package.
 */
export interface Project {
  /** Production classes. */
  readonly main?: string;
  /** Test classes, written out. */
  readonly test?: string;
  /** Test classes by name, each with the body of its one test. A test named Idle is always there. */
  readonly bodies?: Record<string, string>;
  /** By path in the repository. Java files under app/src or app/build are compiled. */
  readonly files?: Record<string, string>;
  /** Resources that the build generates. */
  readonly generated?: Record<string, string>;
  /** The entries of each library, by its file name. */
  readonly libraries?: Record<string, string[]>;
  readonly task?: Partial<Task>;
  readonly setup?: Partial<TestSetup>;
  readonly volatile?: string[];
  /** Alters the class path once it is put together. */
  readonly classpath?: (entries: ClasspathEntry[]) => ClasspathEntry[];
}

export interface Case extends Project {
  /** Exactly the classes selected, each with a rule in its chain, or PLAIN or SHARED. */
  readonly selects: Record<string, string>;
}

/** The chain has no rule in it. */
export const PLAIN = 'plain';
/** A part that all keys share has changed. */
export const SHARED = 'shared';

const SETS = ['test', 'main'];
const classesOf = (set: string) => `app/build/classes/${set}`;
const resourcesOf = (set: string) => `app/build/resources/${set}`;
const CLASSPATH = SETS.flatMap((set) => [classesOf(set), resourcesOf(set)]);

function atRevision(texts: Record<string, string> | undefined, pkg: string, revision: number) {
  const resolve = (text: string) =>
    text.replace(/«([^¦]*)¦([^»]*)»/g, revision === 0 ? '$1' : '$2').replaceAll('PKG', pkg);
  return Object.fromEntries(
    Object.entries(texts ?? {})
      .map(([path, text]) => [resolve(path), resolve(text)])
      .filter(([, text]) => text !== ''),
  );
}

function filesOf(project: Project, pkg: string, revision: number): Record<string, string> {
  const tests = Object.entries({ Idle: '', ...project.bodies }).map(
    ([name, body]) => `class ${name} { @Test void test() throws Exception { ${body} } }`,
  );
  const all = {
    'app/src/main/java/PKG/Main.java': `package PKG; ${IMPORTS}\n${project.main ?? ''}`,
    'app/src/test/java/PKG/Tests.java': `package PKG; ${IMPORTS}\n${project.test ?? ''}\n${tests.join('\n')}`,
    ...project.files,
  };
  return atRevision(all, pkg, revision);
}

const isCompiled = (path: string) => /^app\/(src|build)\/\w+\/java\/.*\.java$/.test(path);
const sourceName = (path: string) => path.replace(/^.*?\/java\//, '');

function bundleOf(classes: ClassSummary[], resources: [string, string][]): JarOrFolder {
  const encoded = resources.map(([path, text]) => [path, Buffer.from(text, 'latin1')] as const);
  return {
    classes: new Map(classes.map((type) => [`${type.name}.class`, type])),
    resources: new Map(encoded.map(([path, bytes]) => [path, { digest: digestOfBytes(bytes), bytes }])),
    unreadable: [],
  };
}

function analyse(project: Project, pkg: string, revision: number, compiled: Map<string, ClassSummary[]>) {
  const files = filesOf(project, pkg, revision);
  const generated = atRevision(project.generated, pkg, revision);
  const sketch = { id: ':app:test', classpath: CLASSPATH, ...project.task };
  const setup = { ...task(sketch).test, notClasses: false, ...project.setup };
  const makers = SETS.flatMap((set): TaskSketch[] => [
    { id: `:app:${set}Java`, role: 'compiles', reads: [`app/src/${set}/java`], outputs: [classesOf(set)] },
    {
      id: `:app:${set}Resources`,
      role: 'compiles',
      copies: true,
      reads: [`app/src/${set}/resources`],
      outputs: [resourcesOf(set)],
      settings: {
        generated: digestOfBytes(
          JSON.stringify([
            generated,
            ...Object.entries(files).filter(([path]) => path.startsWith('app/build/')),
          ]),
        ),
      },
    },
  ]);
  const keys = keysOf(
    [
      { id: ':other:compileJava', role: 'compiles', reads: ['other/src'], outputs: ['other/build/classes'] },
      ...makers,
      { ...sketch, settings: atRevision(project.task?.settings, pkg, revision), test: setup },
      { id: ':other:test', classpath: [] },
    ],
    Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('app/build/'))),
    { volatile: project.volatile ?? [] },
  );

  const classesIn = (set: string) =>
    Object.keys(files)
      .filter((path) => isCompiled(path) && path.includes(`/${set}/java/`))
      .flatMap((path) => compiled.get(sourceName(path)) ?? []);
  const resourcesIn = (set: string): [string, string][] => [
    ...Object.entries(files)
      .filter(([path]) => path.startsWith(`app/src/${set}/resources/`))
      .map(([path, text]): [string, string] => [path.replace(/^.*?\/resources\//, ''), text]),
    ...(set === 'main' ? Object.entries<string>(generated) : []),
  ];
  const entries: ClasspathEntry[] = [
    ...SETS.flatMap((set) => [
      { path: classesOf(set), bundle: bundleOf(classesIn(set), []) },
      { path: resourcesOf(set), bundle: bundleOf([], resourcesIn(set)) },
    ]),
    ...Object.entries(project.libraries ?? {}).map(([name, names]) => ({
      path: `/home/${name}`,
      entries: names.map((entry) => entry.replaceAll('PKG', pkg)),
    })),
  ];
  const [testTask] = keys.graph.resolve([':app:test']);
  const candidates = classesIn('test').map((type) => `${type.name}.class`);
  const classpath = project.classpath?.(entries) ?? entries;
  const found = classKeys(testTask, setup, classpath, candidates, keys);
  /** The same, after a task that runs these classes elsewhere, without the resources and settings. */
  const afterAnother = (sets: string[]) => {
    const [other] = keys.graph.resolve([':other:test']);
    const bare = classpath.filter((entry) => sets.map(classesOf).includes(entry.path));
    const ground = crossTaskGraph(
      new Map([
        [other, bare],
        [testTask, classpath],
      ]),
      keys,
    );
    classKeys(
      other,
      { ...setup, workingDir: 'other', laterActions: true },
      bare,
      [`${pkg}/Idle.class`],
      keys,
      ground,
    );
    return classKeys(testTask, setup, classpath, candidates, keys, ground);
  };
  return { taskKey: keys.of(testTask).key, groups: keys.of(testTask).groups, found, afterAnother };
}

/** Compiles all projects in one run of javac for each revision, and gives a way to analyse any of them. */
export function compiling<Name extends string>(projects: Record<Name, Project>, revisions = [0, 1]) {
  const names = Object.keys(projects) as Name[];
  const packageOf = (name: Name) => `case${names.indexOf(name)}x`;
  let compiled: Map<string, ClassSummary[]>[] = [];
  beforeAll(() => {
    compiled = revisions.map((revision) => {
      const sources = names
        .flatMap((name) => Object.entries(filesOf(projects[name], packageOf(name), revision)))
        .filter(([path]) => isCompiled(path))
        .map(([path, text]) => [sourceName(path), text]);
      const classes = compile({ ...LIBRARY_SOURCES, ...Object.fromEntries(sources) }, ['-g', '-proc:none']);
      const summaries = [...classes]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, bytes]) => summarizeClass(bytes));
      return groupBy(summaries, (type) => joinPath(parentOf(type.name), type.sourceFile ?? ''));
    });
  });
  return (name: Name, revision = 0) => analyse(projects[name], packageOf(name), revision, compiled[revision]);
}

export function narrowed({ found }: ReturnType<typeof analyse>): ClassKeys {
  if ('whole' in found) throw new Error(`The task runs whole: ${found.whole}`);
  return found;
}

export const simpleName = (name: string) => name.slice(name.lastIndexOf('.') + 1);

/** One test for each case. */
export function testCases(cases: Record<string, Case>): void {
  const analysed = compiling(cases);
  test.each(Object.keys(cases))('%s', (name) => {
    const [first, second] = [analysed(name, 0), analysed(name, 1)];
    const [before, after] = [narrowed(first), narrowed(second)];
    const known = new Set(before.classes.map(({ key }) => key));
    const baseline = new Map(
      [...before.shared, ...before.facts()].map((group) => [group.name, group.toBaseline()]),
    );
    // The files that a test names are among the facts of its task.
    for (const group of first.groups) baseline.set(group.name, group.toBaseline());
    const chains = after.chains(baseline);
    const isShared = after.shared.some((group) => group.changesSince(baseline).length > 0);
    const { selects } = cases[name];

    const causeOf = (className: string) => {
      if (isShared) return SHARED;
      const rules = chains.get(className)?.flatMap(({ rule }) => rule ?? []);
      const wanted = selects[simpleName(className)];
      return rules?.includes(wanted) ? wanted : rules?.length === 0 ? PLAIN : rules;
    };
    const selected = after.classes.filter(({ key }) => !known.has(key));
    expect(
      Object.fromEntries(selected.map((each) => [simpleName(each.name), causeOf(each.name) ?? 'no chain'])),
    ).toEqual(selects);
    // Work that is shared with other tasks changes no key, and loses no chain.
    const summaryOf = (keys: ClassKeys) =>
      keys.classes.map(({ name, key }) => [key, keys.chains(baseline).get(name) !== undefined]);
    for (const sets of [SETS, ['main']])
      expect(summaryOf(narrowed({ ...second, found: second.afterAnother(sets) }))).toEqual(summaryOf(after));
    // A task with a known key is skipped before any class is looked at.
    if (selected.length > 0) expect(second.taskKey).not.toBe(first.taskKey);
  });
}

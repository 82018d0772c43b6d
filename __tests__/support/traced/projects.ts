// Small projects that are compiled together, written to disk and run in one JVM, as Gradle's worker would run them.
import { execFile, execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import { groupBy } from '../../../src/base/collections.js';
import { joinPath, parentOf } from '../../../src/base/paths.js';
import { summarizeClass } from '../../../src/bytecode/class-file/class-file.js';
import { takeSnapshot } from '../../../src/git/snapshot.js';
import { parseTrace } from '../../../src/gradle/traces/trace-file.js';
import type { JvmTrace } from '../../../src/model/trace.js';
import { DiskWorkspace } from '../../../src/pipeline/plan/disk-workspace.js';
import { compile } from '../../bytecode/javac.js';
import { STAND_INS, WORKER } from './libraries.js';

/**
 * In any text, `«a¦b»` is `a` before the edit and `b` after it, and a file that is empty is absent.
 * `PKG` is the project's own package.
 */
export interface Project {
  /** What the test class `Subject` prints: an expression, or statements that return. `file(path)` is in the repository. */
  readonly run: string;
  /** Statements of a test class that runs before it. */
  readonly earlier?: string;
  /** Production classes. */
  readonly main?: string;
  /** Further classes among the tests. */
  readonly test?: string;
  /** Classes that are there to compile against, and not at run time. */
  readonly compileOnly?: string;
  /**
   * By path in the repository. Java files are compiled, and resources copied. `-> target` is a link, and `#!` starts
   * an executable file. Git ignores `*.local`. The task :other:make writes other/build/made/file from other/source,
   * and a task after the tests writes into docs.
   */
  readonly files?: Record<string, string>;
  /** The entries of each library, by its file name. Java files are compiled. */
  readonly libraries?: Record<string, Record<string, string>>;
}

export const TASK = ':app:test';
export const SETS = ['test', 'main'];
export const classesOf = (set: string) => `app/build/classes/${set}`;
export const resourcesOf = (set: string) => `app/build/resources/${set}`;
const LIBRARIES = '../libraries';
export const MADE = 'other/build/made/file';
const STAND_INS_JAR = `${LIBRARIES}/stand-ins.jar`;

const IMPORTS = ['io', 'lang.annotation', 'lang.invoke', 'lang.reflect', 'nio.file', 'util', 'util.function']
  .map((name) => `import java.${name}.*;`)
  .concat('import org.junit.jupiter.api.Test; import org.springframework.stereotype.Component;')
  .concat('import org.springframework.context.ApplicationContext;')
  .join(' ');
const sourceName = (path: string) => path.replace(/^.*?\/java\//, '');

/** A project's files at one revision. The paths in a library follow its own, after `!`. */
function filesOf(project: Project, pkg: string, revision: number): [string, string][] {
  const { run, earlier } = project;
  const all = {
    'app/src/main/java/PKG/Main.java': project.main ?? '',
    'app/src/test/java/PKG/Tests.java': project.test ?? '',
    'app/src/only/java/PKG/Only.java': project.compileOnly ?? '',
    // The test reaches an edit that it never runs. So its key always changes, and only its trace can skip it.
    'app/src/main/java/PKG/Edited.java': 'class Edited { static int never() { return «0¦1»; } }',
    'app/src/test/java/PKG/Subject.java': `public class Subject {
      @Test public void test() throws Throwable { if (System.out == null) Edited.never(); System.out.print(run()); }
      private Object run() throws Throwable { ${run.includes('return ') ? run : `return ${run};`} }
      ${run.includes('file(') ? 'private Path file(String path) { return Path.of(System.getProperty("repository"), path); }' : ''}
    }`,
    'app/src/test/java/PKG/Earlier.java': earlier
      ? `public class Earlier { @Test public void test() throws Throwable { ${earlier} } }`
      : '',
    ...project.files,
  };
  const inLibraries = Object.entries(project.libraries ?? {}).flatMap(([name, entries]) =>
    Object.entries(entries).map(([path, text]) => [`${LIBRARIES}/PKG/${name}!${path}`, text]),
  );
  const atRevision = (text: string) =>
    text.replace(/«([^¦]*)¦([^»]*)»/g, revision === 0 ? '$1' : '$2').replaceAll('PKG', pkg);
  return [...Object.entries(all), ...inLibraries]
    .map(([path, text]): [string, string] => [atRevision(path), atRevision(text)])
    .filter(([, text]) => text !== '');
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  if (typeof content === 'string' && content.startsWith('-> ')) return symlinkSync(content.slice(3), path);
  writeFileSync(path, content);
  if (typeof content === 'string' && content.startsWith('#!')) chmodSync(path, 0o755);
}

/** All projects at one revision, by package. */
export class Revision {
  readonly #files: ReadonlyMap<string, [string, string][]>;
  readonly #classes: ReadonlyMap<string, (readonly [string, Buffer])[]>;

  constructor(projects: ReadonlyMap<string, Project>, revision: number) {
    this.#files = new Map([...projects].map(([pkg, project]) => [pkg, filesOf(project, pkg, revision)]));
    const sources = [...this.#files.values()].flat().flatMap(([path, text]) => {
      const name = sourceName(path.replace(/^.*!/, ''));
      const header = `package ${parentOf(name).replaceAll('/', '.')}; ${IMPORTS}`;
      return name.endsWith('.java') ? [[name, text.includes('package ') ? text : header + text]] : [];
    });
    const options = ['-g', '-proc:none', '-XDstringConcat=inline', '-J-XX:+UseSerialGC'];
    const compiled = compile({ ...STAND_INS, ...Object.fromEntries(sources) }, options);
    this.#classes = groupBy([...compiled], ([name, bytes]) =>
      joinPath(parentOf(name), summarizeClass(bytes).sourceFile ?? ''),
    );
  }

  /** One run of javac cannot make two classes of one name, so `Twin2` becomes a second `Twin1`. */
  #classFilesOf(source: string): [string, Buffer][] {
    const twin = (text: string) => text.replaceAll('Twin2', 'Twin1');
    return (this.#classes.get(source) ?? []).map(([name, bytes]) => [
      `${twin(name)}.class`,
      Buffer.from(twin(bytes.toString('latin1')), 'latin1'),
    ]);
  }

  #librariesOf(pkg: string) {
    const entries = this.#files.get(pkg)?.filter(([path]) => path.includes('!')) ?? [];
    return groupBy(entries, ([path]) => path.split('!')[0]);
  }

  /** The build's own entries are given from the project's root, and libraries in full. */
  classpathOf(folder: string, pkg: string): string[] {
    const own = SETS.flatMap((set) => [classesOf(set), resourcesOf(set)]);
    return [
      ...own,
      ...[...this.#librariesOf(pkg).keys(), STAND_INS_JAR].map((jar) => join(folder, pkg, jar)),
    ];
  }

  /** Writes each project, built, into a folder named after its package. */
  writeTo(folder: string): void {
    const jarOf = (entries: [string, string][]) => {
      const contents = entries.flatMap(([path, text]) =>
        path.endsWith('.java') ? this.#classFilesOf(path) : [[path, Buffer.from(text)]],
      );
      return zipSync(Object.fromEntries(contents), { level: 0, mtime: new Date(2000, 0, 1) });
    };
    write(join(folder, 'any', STAND_INS_JAR), jarOf(Object.entries(STAND_INS)));
    for (const [pkg, files] of this.#files) {
      const put = (path: string, content: string | Uint8Array) => write(join(folder, pkg, path), content);
      for (const [jar, entries] of this.#librariesOf(pkg))
        put(jar, jarOf(entries.map(([path, text]) => [path.slice(jar.length + 1), text])));
      for (const [path, text] of files.filter(([path]) => !path.includes('!'))) {
        const [, set, kind, name] = /^app\/src\/(main|test)\/(java|resources)\/(.*)/.exec(path) ?? [];
        if (kind === 'resources') put(`${resourcesOf(set)}/${name}`, text);
        if (kind === 'java')
          for (const [file, bytes] of this.#classFilesOf(name)) put(`${classesOf(set)}/${file}`, bytes);
        if (path === 'other/source') put(MADE, text);
        put(path, text);
      }
    }
  }

  /** What each project prints. */
  async run(folder: string, jvmOptions: string[] = []): Promise<Map<string, string>> {
    const lines = [...this.#files].map(([pkg, files]) => {
      const tests = files.some(([path]) => path.endsWith('/Earlier.java')) ? 'Earlier Subject' : 'Subject';
      const urls = this.classpathOf(folder, pkg).map(
        (path) => pathToFileURL(resolve(folder, pkg, path)).href + (path.endsWith('.jar') ? '' : '/'),
      );
      return [pkg, tests, ...urls].join('\t');
    });
    const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...jvmOptions];
    const running = promisify(execFile)(
      'java',
      [...options, '-cp', join(folder, 'any', STAND_INS_JAR), WORKER],
      {
        cwd: folder,
      },
    );
    running.child.stdin?.end(lines.join('\n'));
    const printed = (await running).stdout.split('\0');
    return new Map([...this.#files.keys()].map((pkg, at) => [pkg, printed[at]]));
  }

  /** Runs under the agent, and splits the trace into one for each project. */
  async trace(folder: string, agent: string, scratch: string) {
    const entries = [...this.#files.keys()].flatMap((pkg) =>
      this.classpathOf(folder, pkg)
        .filter((path) => path !== join(folder, pkg, STAND_INS_JAR))
        .flatMap((path) => [path.endsWith('.jar') ? 'library' : 'own', resolve(folder, pkg, path)]),
    );
    const setup = ['root', folder, 'ignore', join(folder, 'any', STAND_INS_JAR), ...entries];
    write(join(scratch, 'setup'), `${setup.join('\0')}\0`);
    const printed = await this.run(folder, [`-javaagent:${join(agent, 'ripple-agent.jar')}=${scratch}`]);
    const whole = parseTrace(readFileSync(join(scratch, '1.trace'), 'utf8'), (path) => path);
    if (whole.problem !== undefined) throw new Error(whole.problem);
    const traceOf = (pkg: string): JvmTrace => {
      const own = whole.boundaries.filter(({ className }) => className.startsWith(`${pkg}.`));
      const uses = whole.uses.slice(own[0].at, own.at(-1)?.at).map((use) => {
        const isPath = ['read', 'probe', 'list', 'write'].includes(use.kind);
        return isPath ? { ...use, name: relative(pkg, use.name) } : use;
      });
      const boundaries = own.map((each) => ({ ...each, at: each.at - own[0].at }));
      return { task: TASK, classpath: this.classpathOf(folder, pkg), uses, boundaries };
    };
    return { printed, traceOf };
  }
}

/** Takes one snapshot of all projects in a folder, and gives the workspace of any. */
export async function workspacesIn(folder: string): Promise<(pkg: string) => DiskWorkspace> {
  execFileSync('git', ['init', '-q'], { cwd: folder });
  write(join(folder, '.gitignore'), 'build/\n*.local\n');
  const byProject = groupBy([...(await takeSnapshot(folder)).files], ([path]) => path.split('/')[0]);
  return (pkg) => {
    const files = new Map(byProject.get(pkg)?.map(([path, id]) => [path.slice(pkg.length + 1), id]));
    return new DiskWorkspace(join(folder, pkg), { files, untracked: new Set() });
  };
}

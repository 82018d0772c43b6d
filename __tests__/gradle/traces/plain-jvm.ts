// Runs the programs in fixtures/agent under the agent, without Gradle.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { mkdtemp, readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { zipSync } from 'fflate';
import { agentForSources } from '../../../scripts/agent.js';
import { runCommand } from '../../../scripts/command.js';
import { contentsOf, writeFiles } from '../../../scripts/files.js';
import { projectPath } from '../../../scripts/project.js';
import { parseTrace } from '../../../src/gradle/traces/trace-file.js';
import { compile } from '../../bytecode/javac.js';

const INSTALLED = '/usr/lib/jvm';
const LIBRARIES = [
  'spring.jar',
  'loaded.jar',
  'read.jar',
  'idle.jar',
  'listed.jar',
  'streamed.jar',
  'folder',
];

/** The homes in RIPPLE_JAVA_HOMES, or else all that the system has installed, or else the Java on the PATH. */
export function javas(): string[] {
  const installed = existsSync(INSTALLED) ? readdirSync(INSTALLED).map((name) => join(INSTALLED, name)) : [];
  const homes = process.env.RIPPLE_JAVA_HOMES?.split(delimiter) ?? installed;
  const found = homes.map((home) => join(home, 'bin/java')).filter((java) => existsSync(java));
  return found.length > 0 ? [...new Set(found.map((java) => realpathSync(java)))] : ['java'];
}

let compiled: Map<string, Buffer> | undefined;

async function classFiles(...prefixes: string[]) {
  if (!compiled) {
    const sources = [...(await contentsOf(projectPath('__tests__/fixtures/agent')))];
    // 65,533 bytes of code, which leaves no room for a probe.
    const large = `package cases; public class Large { void small() {} void large(int i) { ${'i++;'.repeat(21_844)} } }`;
    const texts = Object.fromEntries(sources.map(([name, bytes]) => [name, bytes.toString()]));
    compiled = compile({ ...texts, 'Large.java': large }, ['--release', '8']);
  }
  const chosen = [...compiled].filter(([name]) => prefixes.some((prefix) => name.startsWith(prefix)));
  return Object.fromEntries(chosen.map(([name, bytes]) => [`${name}.class`, bytes]));
}

const under = (folder: string, files: Record<string, Uint8Array>) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));
const empty = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, new Uint8Array()]));

/** Makes a repository in a new folder within `parent`, and returns a way to run cases in it. */
export async function plainJvm(parent: string, java: string) {
  const scratch = await mkdtemp(join(realpathSync(parent), 'jvm '));
  const root = join(scratch, 'repository');
  const app = join(root, 'app');
  await writeFiles(scratch, under('worker', await classFiles('worker/', 'org/gradle/')));
  await writeFiles(app, {
    ...under('build/classes', { ...(await classFiles('cases/')), ...empty('texts/read.txt texts/seen.txt') }),
    'build/own.jar': zipSync({
      ...(await classFiles('packed/')),
      ...empty('packed/read.txt packed/seen.txt'),
    }),
    'libs/spring.jar': zipSync(await classFiles('org/springframework/')),
    'libs/loaded.jar': zipSync(await classFiles('lib/')),
    'libs/read.jar': zipSync(empty('read.txt')),
    'libs/idle.jar': zipSync(empty('idle.txt META-INF/MANIFEST.MF')),
    'libs/listed.jar': zipSync(empty('a')),
    'libs/streamed.jar': zipSync(empty('a')),
    'libs/folder/in-folder.txt': '',
    'data/archive.zip': zipSync(empty('a')),
    ...under('data', empty('stream random target')),
    ...under('nio', empty('bytes channel async original old size posix secure')),
  });
  await symlink(root, join(scratch, 'alias'));
  await symlink('target', join(app, 'data/link'));
  const own = ['build/classes', 'build/own.jar', 'build/absent'].map((path) => join(app, path));
  const libraries = LIBRARIES.map((name) => join(app, 'libs', name));
  const setup = [
    ...['root', root, 'ignore', join(root, 'tools')],
    ...own.flatMap((path) => ['own', path]),
    ...libraries.flatMap((path) => ['library', path]),
  ];
  const agent = join(await agentForSources(), 'ripple-agent.jar');

  return async (cases: readonly string[], flags: readonly string[] = []) => {
    const folder = await mkdtemp(join(scratch, 'traces-'));
    await writeFile(join(folder, 'setup'), `${setup.join('\0')}\0`);
    const { status, stdout, stderr } = await runCommand(
      java,
      [
        ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...flags, `-javaagent:${agent}=${folder}`],
        ...['-cp', [join(scratch, 'worker'), ...own, ...libraries].join(delimiter)],
        ...['worker.org.gradle.process.internal.worker.GradleWorkerMain', ...cases],
      ],
      { cwd: app, env: { LC_ALL: 'C.UTF-8', PATH: process.env.PATH } },
    );
    const files = (await readdir(folder)).filter((name) => name.endsWith('.trace'));
    const text = await readFile(join(folder, '1.trace'), 'utf8');
    const trace = parseTrace(text, (path) => path.slice(app.length + 1));
    return { status, output: stdout + stderr, files, text, trace };
  };
}

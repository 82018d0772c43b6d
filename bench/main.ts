// Measures Ripple against its targets, and fails if one is missed. docs/contributing/measurements.md gives the methods.
import { mkdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { runCommand, runScript } from '../scripts/command.js';
import { removeFolder, withTemporaryFolder } from '../scripts/files.js';
import { typeScriptArguments } from '../scripts/project.js';
import { getOrAdd, lazy } from '../src/base/collections.js';
import { messageOf, UsageError } from '../src/base/errors.js';
import { printHead, printRow, seconds, type Target } from './figures.js';
import { describeMachine } from './machine.js';
import { ON_BOTH_BUILDS, readOptions, SCRIPTS, USAGE, WITH_TARGETS } from './options.js';
import { copyCli } from './safety/ripple.js';
import { Slot } from './safety/state.js';
import { digestOf } from './safety/tree.js';
import { speedParts, type SpeedPart } from './speed/parts.js';
import { Subject, type Build } from './speed/subject.js';

type Options = ReturnType<typeof readOptions>;

async function runOwnProcess(name: string, script: string, cli: string, scratch: string): Promise<Target[]> {
  const file = join(scratch, `${name}.json`);
  const args = [
    ...typeScriptArguments(script),
    ...(WITH_TARGETS.includes(name) ? ['--json', file] : []),
    ...(name === 'scale' ? ['--cli', cli] : []),
  ];
  const { status } = await runCommand(process.execPath, args, { inherit: true });
  const written = await new Slot<{ targets: Target[] }>(file).read();
  return written?.targets ?? [{ name, target: 'exit status 0', result: `${status}`, met: status === 0 }];
}

async function openSubject(options: Options, digest: string, build: Build): Promise<Subject> {
  const { seed, state, resume } = options;
  const folder = join(state, digestOf({ digest, seed, build }));
  if (!resume) await removeFolder(folder);
  await mkdir(folder, { recursive: true });
  console.log(`Results are kept in ${folder}, for --resume.\n`);
  return Subject.open({ folder: await realpath(folder), seed, build });
}

function buildsFor(part: SpeedPart, { smoke, builds }: Options): readonly Build[] {
  if (smoke) return ['shop'];
  return ON_BOTH_BUILDS.includes(part) ? builds : ['commons'];
}

async function measure(options: Options, scratch: string): Promise<Target[]> {
  const subjects: Subject[] = [];
  const copy = lazy(() => copyCli(options.cli, scratch));
  const open = async (build: Build) => {
    const cli = await copy();
    const subject = await openSubject(options, cli.digest, build);
    subjects.push(subject);
    return speedParts(subject, { ...options, cli: cli.arguments });
  };
  const opened = new Map<Build, ReturnType<typeof open>>();
  const runSpeedPart = async (name: SpeedPart) => {
    const found: Target[] = [];
    for (const build of buildsFor(name, options))
      found.push(...(await (await getOrAdd(opened, build, () => open(build)))[name]()));
    return found;
  };
  const targets: Target[] = [];
  try {
    for (const name of options.parts) {
      console.log(`\n## ${name}\n`);
      const startedAt = performance.now();
      const script = SCRIPTS[name];
      const part = script
        ? runOwnProcess(name, script, options.cli, scratch)
        : runSpeedPart(name as SpeedPart);
      // One broken part should not cost the figures of the others.
      const found = await part.catch((error: unknown) => {
        if (!(error instanceof UsageError)) throw error;
        console.error(messageOf(error));
        return [{ name, target: 'its own', result: 'not measured', met: false }];
      });
      targets.push(...found);
      console.log(`\nThis part took ${seconds(performance.now() - startedAt)}.`);
    }
  } finally {
    for (const { origin } of subjects) await origin.dispose();
  }
  return targets;
}

await runScript(async () => {
  const options = readOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return;
  }
  console.log(await describeMachine());
  const targets = await withTemporaryFolder((scratch) => measure(options, scratch));
  console.log('\n## Targets\n');
  printHead('Measure', 'Target', 'Result', '');
  for (const { name, target, result, met } of targets) printRow(name, target, result, met ? 'met' : 'MISSED');
  if (!options.smoke && targets.some(({ met }) => !met)) process.exitCode = 1;
});

// Measures Ripple against its targets, and fails if one is missed. docs/contributing/measurements.md gives the methods.
import { mkdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { runCommand, runScript } from '../scripts/command.js';
import { removeFolder, withTemporaryFolder } from '../scripts/files.js';
import { typeScriptArguments } from '../scripts/project.js';
import { lazy } from '../src/base/collections.js';
import { messageOf, UsageError } from '../src/base/errors.js';
import { printHead, printRow, seconds, type Target } from './figures.js';
import { describeMachine } from './machine.js';
import { readOptions, SCRIPTS, USAGE, WITH_TARGETS } from './options.js';
import { copyCli } from './safety/ripple.js';
import { Slot } from './safety/state.js';
import { digestOf } from './safety/tree.js';
import { speedParts, type SpeedPart } from './speed/parts.js';
import { Subject } from './speed/subject.js';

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

async function openSubject(options: Options, digest: string): Promise<Subject> {
  const { seed, smoke, state, resume } = options;
  const folder = join(state, digestOf({ digest, seed, smoke: String(smoke) }));
  if (!resume) await removeFolder(folder);
  await mkdir(folder, { recursive: true });
  console.log(`Results are kept in ${folder}, for --resume.\n`);
  return Subject.open({ folder: await realpath(folder), seed, smoke });
}

async function measure(options: Options, scratch: string): Promise<Target[]> {
  let subject: Subject | undefined;
  const speed = lazy(async () => {
    const cli = await copyCli(options.cli, scratch);
    subject = await openSubject(options, cli.digest);
    return speedParts(subject, { ...options, cli: cli.arguments });
  });
  const targets: Target[] = [];
  try {
    for (const name of options.parts) {
      console.log(`\n## ${name}\n`);
      const startedAt = performance.now();
      const script = SCRIPTS[name];
      const part = script
        ? () => runOwnProcess(name, script, options.cli, scratch)
        : (await speed())[name as SpeedPart];
      // One broken part should not cost the figures of the others.
      const found = await part().catch((error: unknown) => {
        if (!(error instanceof UsageError)) throw error;
        console.error(messageOf(error));
        return [{ name, target: 'its own', result: 'not measured', met: false }];
      });
      targets.push(...found);
      console.log(`\nThis part took ${seconds(performance.now() - startedAt)}.`);
    }
  } finally {
    await subject?.origin.dispose();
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

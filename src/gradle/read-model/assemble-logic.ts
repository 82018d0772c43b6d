// Decides whether the model shows all that build logic did to a task. If it does, the task's key needs no script's text.
import { basename } from 'node:path';
import { mapValues } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { isOutside } from '../../base/paths.js';
import type { TaskLogic } from '../../model/task.js';
import { withoutCredentials } from '../credentials.js';
import type { PortablePaths } from '../portable-paths.js';
import type { RawInput, RawLogic, RawTask } from './raw-model.js';
import { declaresItsSettings } from './trusted-types.js';

/** Of a task without actions. */
export const NO_LOGIC: TaskLogic = {
  opaque: undefined,
  hasOwnCode: false,
  settings: {},
  libraries: [],
  wiring: '',
};

/** @param inputs For a Test task, all but its class path. */
export function logicOf(task: RawTask, inputs: readonly RawInput[], portable: PortablePaths): TaskLogic {
  const { logic } = task;
  if (!logic) return NO_LOGIC;
  const settings = mapValues(withoutCredentials(logic.facts), portable.text);
  const opaque = logic.opaque ?? opaqueType(task, logic) ?? outsideFileIn(settings);
  if (opaque !== undefined) return { ...NO_LOGIC, opaque, hasOwnCode: logic.hasOwnCode };

  // Where a library lies differs from machine to machine.
  const nameOf = (path: string) => (isOutside(portable.path(path)) ? basename(path) : portable.path(path));
  const wiring = inputs.flatMap(({ property, paths, trees, patterns }) => [
    property,
    ...[...paths, ...trees.map(({ root }) => root)].map(nameOf),
    ...patterns.map(portable.text),
  ]);
  return {
    opaque,
    hasOwnCode: logic.hasOwnCode,
    settings,
    libraries: logic.libraries.map(portable.path),
    wiring: digestOf([...wiring, ...task.outputs.map(nameOf)]),
  };
}

function opaqueType(task: RawTask, { cacheable }: RawLogic): string | undefined {
  const name = task.types[0]?.split('.').at(-1) ?? '';
  return cacheable || declaresItsSettings(task) ? undefined : `its type, ${name}, is not cacheable`;
}

/** The path of such a file differs from job to job, and so would the key. */
function outsideFileIn(settings: Readonly<Record<string, string>>): string | undefined {
  const isOutsidePath = (value: string) => /(^|[[\s])(\/|[A-Z]:\\)|[/\\]\.\.[/\\]/.test(value);
  const held = Object.entries(settings).filter(([label]) => /^(variable|property) /.test(label));
  return held.some(([, value]) => isOutsidePath(value))
    ? 'its code uses a file outside the repository'
    : undefined;
}

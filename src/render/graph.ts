// The affected tasks for `ripple graph`, and the affected modules for a report.
import { closure, groupBy } from '../base/collections.js';
import type { Plan } from '../model/plan.js';
import type { Report } from '../model/report.js';
import { printable } from './clip.js';
import { didWork } from './overview.js';
import { because, count } from './words.js';

export interface GraphNode {
  readonly id: string;
  readonly reason: string;
  /** For a Test task, such as "2 of 9 classes". */
  readonly share: string | undefined;
  /** Only those that are in the graph too. */
  readonly dependsOn: readonly string[];
}

/** The tasks that a change makes run, without those that only supply them. */
export function affectedGraph(plan: Plan): GraphNode[] {
  const affected = plan.tasks.filter((task) => task.action !== 'skip' && task.reason.kind !== 'needed');
  const ids = new Set(affected.map(({ id }) => id));
  return affected.map(({ id, reason, classes, dependsOn }) => ({
    id,
    reason: because(reason),
    share: classes && `${classes.filter((each) => each.run).length} of ${count(classes.length, 'class')}`,
    dependsOn: dependsOn.filter((other) => ids.has(other)),
  }));
}

const moduleOf = (task: string) => task.slice(0, task.lastIndexOf(':')) || ':';

/** The modules in which a change made something run. An edge that others imply is left out. */
export function affectedModules({ tasks }: Report): GraphNode[] {
  const modules = groupBy(tasks, ({ id }) => moduleOf(id));
  const affected = new Map(
    [...modules].filter(([, own]) => own.some((task) => didWork(task) && task.reason.kind !== 'needed')),
  );
  const direct = new Map(
    [...modules].map(([id, own]) => [id, new Set(own.flatMap((task) => task.dependsOn.map(moduleOf)))]),
  );
  const upstream = new Map(
    [...affected.keys()].map((id) => [id, closure([id], (other) => direct.get(other) ?? [])]),
  );
  const isBefore = (first: string, second: string) =>
    upstream.get(second)?.has(first) === true && upstream.get(first)?.has(second) === false;
  return [...affected].map(([id, own]) => {
    const before = [...(upstream.get(id) ?? [])].filter((other) => other !== id && affected.has(other));
    const ran = own.flatMap((task) => task.classes).filter(({ outcome }) => outcome !== 'not-run');
    const failed = own.some(({ outcome }) => outcome === 'failed' || outcome === 'missing');
    return {
      id,
      reason: 'affected',
      share: failed ? 'failed' : ran.length > 0 ? count(ran.length, 'class') : undefined,
      dependsOn: before.filter(
        (first) => !before.some((between) => isBefore(first, between) && isBefore(between, id)),
      ),
    };
  });
}

export function graphAsText(nodes: readonly GraphNode[]): string {
  const lines = nodes.flatMap(({ id, reason, share, dependsOn }) => [
    `${id}  (${share ?? reason})`,
    ...dependsOn.map((other) => `  ← ${other}`),
  ]);
  return `${printable(lines.join('\n')) || 'Nothing is affected.'}\n`;
}

export function graphAsMermaid(nodes: readonly GraphNode[]): string {
  const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
  const label = (text: string) =>
    text.replace(/[^\p{L}\p{N} :._,-]/gu, (character) => `#${character.codePointAt(0) ?? 32};`);
  const lines = nodes.flatMap(({ id, share, dependsOn }) => [
    `  ${names.get(id) ?? ''}["${label(share === undefined ? id : `${id}, ${share}`)}"]`,
    ...dependsOn.map((other) => `  ${names.get(other) ?? ''} --> ${names.get(id) ?? ''}`),
  ]);
  return ['flowchart LR', ...lines, ''].join('\n');
}

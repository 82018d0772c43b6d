// A class may rely on whatever came before it in its JVM, through a cache, a singleton or a container. So its prefix is
// all that the JVM had used by the time the next class started.
import type { JvmTrace, Use } from '../../model/trace.js';
import { outermost } from '../classes/jvm-names.js';

export interface CutTrace {
  /** What followed the last class comes first, since it belongs to every prefix. */
  readonly uses: readonly Use[];
  /** By top-level class that started here: how many of the uses are its prefix. */
  readonly lengths: ReadonlyMap<string, number>;
}

export function cut({ uses, boundaries }: JvmTrace): CutTrace {
  const lastEnd = boundaries.findLast(({ kind }) => kind === 'end')?.at ?? uses.length;
  const tail = uses.slice(lastEnd);
  const lengths = new Map<string, number>();
  let nextStart = lastEnd;
  const ended = new Set<string>();
  for (const { kind, className, at } of boundaries.toReversed()) {
    const name = outermost(className);
    if (kind === 'end') {
      // With parallel classes, others start before this one ends.
      if (!lengths.has(name)) lengths.set(name, tail.length + nextStart);
      ended.add(className);
    } else {
      // If it never ended, it may have used anything.
      if (!ended.has(className)) lengths.set(name, uses.length);
      nextStart = Math.min(at, lastEnd);
    }
  }
  return { uses: [...tail, ...uses.slice(0, lastEnd)], lengths };
}

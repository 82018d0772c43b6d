// A recording is what the ledger keeps of a trace: the uses of one JVM in order, each with the value that it then had.
// A value is a digest of all that the JVM can have learnt by that use. So a use has changed if its value has.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { digestOfBytes } from '../../base/digest.js';
import { unlessThrown } from '../../base/errors.js';
import { listOf, text, tuple } from '../../base/shape.js';
import type { UseKind } from '../../model/trace.js';

/** In each recording. One of another version proves nothing, and its classes run again. */
const VERSION = 1;
const MAX_BYTES = 200 << 20;
const isRows = listOf(tuple(text, text, text, text));

export interface RecordedUse {
  readonly kind:
    | Exclude<UseKind, 'write' | 'process'>
    /** The file names of the class path, which any code can ask for unseen. */
    | 'class-path'
    /** A path that a test JVM wrote. */
    | 'scratch'
    /** A path that an earlier task writes. With a slash at its end, a folder that one writes into. */
    | 'output';
  readonly name: string;
  /**
   * As in `Use`. For a class, the fields that it had, and for a listing the names to overlook, joined by `/`. For an
   * output that comes with the class path, the kind of its use and the value of that.
   */
  readonly member: string;
}

export interface ValuedUse extends RecordedUse {
  readonly value: string;
}

/** 66 bits, since a value is only compared with one other. */
export function shortValue(value: string): string {
  return value === '' ? '' : digestOfBytes(value).slice(0, 11);
}

export function pack(uses: readonly ValuedUse[]): { id: string; text: string } {
  const rows = uses.map(({ kind, name, member, value }) => [kind, name, member, value]);
  const text = deflateRawSync(JSON.stringify([VERSION, rows])).toString('base64');
  return { id: digestOfBytes(text), text };
}

/** Undefined if it is lost, damaged or of another version. */
export function unpack(id: string, text: string | undefined): ValuedUse[] | undefined {
  if (text === undefined || digestOfBytes(text) !== id) return undefined;
  return unlessThrown(() => {
    const json = inflateRawSync(Buffer.from(text, 'base64'), { maxOutputLength: MAX_BYTES }).toString();
    const [version, rows] = JSON.parse(json) as [number, [RecordedUse['kind'], string, string, string][]];
    if (version !== VERSION || !isRows(rows)) return undefined;
    return rows.map(([kind, name, member, value]) => ({ kind, name, member, value }));
  });
}

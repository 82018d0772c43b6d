// Reads what the agent writes: a JSON array on each line, of a kind, a name and perhaps a member.
import type { Boundary, JvmTrace, Use, UseKind } from '../../model/trace.js';

export type TraceContent = Pick<JvmTrace, 'uses' | 'boundaries' | 'problem'>;

const LAST_LINE = '["done",""]';

const HAS_MEMBER: Readonly<Record<UseKind, boolean>> = {
  class: false,
  method: true,
  member: true,
  fields: false,
  methods: false,
  annotated: false,
  scanned: false,
  bytes: false,
  missing: false,
  searched: false,
  listed: false,
  resource: false,
  'resource-size': false,
  library: false,
  read: false,
  probe: false,
  list: false,
  write: false,
  process: false,
  native: false,
};

export const unusable = (problem: string): TraceContent => ({ uses: [], boundaries: [], problem });

const DAMAGED = unusable('its trace is damaged');

/** @param portable Turns a library's absolute path into its entry in the class path. */
export function parseTrace(text: string, portable: (path: string) => string): TraceContent {
  const lines = text.split('\n');
  if (lines.pop() !== '' || lines.pop() !== LAST_LINE)
    return unusable('its JVM ended before the trace was written');
  const uses: Use[] = [];
  const boundaries: Boundary[] = [];
  for (const line of lines) {
    const [kind, name, member] = fieldsOf(line);
    if (kind === undefined || name === undefined) return DAMAGED;
    if (kind === 'problem') return unusable(name);
    if (kind === 'start' || kind === 'end') boundaries.push({ kind, className: name, at: uses.length });
    else if (!isUseKind(kind) || HAS_MEMBER[kind] !== (member !== undefined)) return DAMAGED;
    else if (member !== undefined) uses.push({ kind, name, member });
    else uses.push({ kind, name: kind === 'library' ? portable(name) : name });
  }
  return { uses, boundaries };
}

const isUseKind = (kind: string): kind is UseKind => Object.hasOwn(HAS_MEMBER, kind);

function fieldsOf(line: string): readonly string[] {
  try {
    const fields: unknown = JSON.parse(line);
    return Array.isArray(fields) && fields.length <= 3 && fields.every((field) => typeof field === 'string')
      ? fields
      : [];
  } catch {
    return [];
  }
}

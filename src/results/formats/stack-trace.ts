// Java's stack traces, as printStackTrace writes them.

export interface Frame {
  readonly className: string;
  readonly method: string;
  /** A bare name, or for a build script a whole path. */
  readonly file: string | undefined;
  readonly line: number | undefined;
}

/** One exception: the failure itself, a cause, or one that was suppressed. */
export interface Thrown {
  readonly heading: string;
  /** It is the failure or one of its causes, rather than part of a suppressed exception. */
  readonly main: boolean;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

/** A class loader's name, a module, or both. */
const ORIGIN = /^(?:[\w.@$+-]*\/){1,2}(?!0x)/;
const PLAIN_FRAME = /^([\w$.]+)\.([^.\s]+)$/;
const MOST_FRAMES = 12;
const MOST_THROWN = 8;

export function parseFrame(line: string): Frame | undefined {
  const [, name, file, number] = /^\s+at (.+)\(([^()]*?)(?::(\d+))?\)\s*$/.exec(line.slice(0, 2000)) ?? [];
  if (name === undefined || file === undefined) return undefined;
  const bare = name.replace(ORIGIN, '');
  // The names of Spock's and Kotlin's methods hold spaces, and Spock's hold dots too.
  const [, className, method] = PLAIN_FRAME.exec(bare) ?? /^([\p{L}\p{N}_$.]+)\.(.+)$/u.exec(bare) ?? [];
  if (className === undefined || method === undefined) return undefined;
  return {
    className,
    method,
    file: /\.\w+$/.test(file) ? file : undefined,
    line: Number(number) > 0 ? Number(number) : undefined,
  };
}

export function parseTrace(trace: string): Thrown[] {
  let current = { heading: [] as string[], main: true, frames: [] as Frame[] };
  const all = [current];
  for (const line of trace.split(/\r?\n/)) {
    const frame = parseFrame(line);
    if (frame) current.frames.push(frame);
    else if (/^\t*Caused by: |^\t+Suppressed: /.test(line))
      all.push((current = { heading: [line.trim()], main: !line.startsWith('\t'), frames: [] }));
    else if (current.frames.length === 0 && !/^\s+\.\.\. \d+ more/.test(line)) current.heading.push(line);
  }
  return all.map((thrown) => ({ ...thrown, heading: thrown.heading.join('\n').trim() }));
}

/**
 * Keeps each exception's first line and the frames of the project.
 *
 * @param locate Where a frame is, if it is the project's.
 */
export function shorten(trace: readonly Thrown[], locate: (frame: Frame) => string | undefined): string {
  const kept = trace.length > MOST_THROWN ? [...trace.slice(0, 1), ...trace.slice(1 - MOST_THROWN)] : trace;
  return kept
    .flatMap(({ heading, frames }) => {
      const own = frames.flatMap((frame) => {
        const place = locate(frame);
        return place === undefined ? [] : `  at ${frame.className}.${frame.method}(${place})`;
      });
      // With none of the project's frames, the innermost ones are the only clue.
      const lines = own.length > 0 ? own.slice(0, MOST_FRAMES) : frames.slice(0, 3).map(foreign);
      const left = frames.length - lines.length;
      return [heading.split('\n', 1)[0] ?? '', ...lines, ...(left > 0 ? [`  … ${left} more`] : [])];
    })
    .join('\n');
}

function foreign({ className, method, file, line }: Frame): string {
  return `  at ${className}.${method}(${file ?? 'Unknown Source'}${line === undefined ? '' : `:${line}`})`;
}

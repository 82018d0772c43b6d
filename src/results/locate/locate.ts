import type { Place, TestFailure } from '../../model/result.js';
import { isRunOf } from '../../rerun/test-names.js';
import { outermost } from '../../select/classes/jvm-names.js';
import { parseTrace, shorten, type Frame } from '../formats/stack-trace.js';
import { classLine, isFixture, methodLine } from './source-lines.js';
import type { Sources } from './sources.js';

export interface Location extends Pick<TestFailure, 'place' | 'thrownAt' | 'shortTrace'> {
  /** The test's method as it is declared, if the source confirms it. */
  readonly method: string | undefined;
}

interface OwnFrame {
  readonly frame: Frame;
  readonly places: readonly Place[];
}

/** Finds a failed test, and the line that threw, in the repository. */
export function locate(test: TestFailure, sources: Sources): Location {
  const trace = parseTrace(test.trace);
  const own = trace.map(({ frames, main }) => ({
    main,
    frames: frames
      .map((frame) => ({ frame, places: sources.placesOf(frame) }))
      .filter(({ places }) => places.length > 0),
  }));
  const frames = own.flatMap((thrown) => thrown.frames);
  const ofClass = ({ frame }: OwnFrame) => outermost(frame.className) === outermost(test.className);
  // The framework calls the test, so the test's frame is the outermost one, whichever class it inherits it from.
  const outermostFirst = own.flatMap((thrown) => thrown.frames.toReversed());
  const entry = outermostFirst.find(({ frame }) => isRunOf(frame.method, test.name));
  const inner =
    entry &&
    frames.find(
      ({ frame }) =>
        outermost(frame.className) === outermost(entry.frame.className) &&
        isPartOf(frame, entry.frame.method),
    );
  const declared = declarationOf(test, sources);
  const place = (inner ?? outermostFirst.find(ofClass))?.places.at(-1) ?? declared.place;
  const origin = own.findLast((thrown) => thrown.main && thrown.frames.length > 0)?.frames[0]?.places[0];
  const isElsewhere = origin && place && (origin.path !== place.path || origin.line !== place.line);
  const method = entry ? confirmed(entry, sources) : declared.method;
  return {
    method,
    place: place ?? origin,
    thrownAt: isElsewhere ? origin : undefined,
    shortTrace: trace.some((thrown) => thrown.frames.length > 0)
      ? shorten(trace, (frame) => {
          const places = sources.placesOf(frame).map(({ path, line }) => `${path}:${line}`);
          return places.length > 0 ? places.join(', inlined at ') : undefined;
        })
      : undefined,
  };
}

/** The method itself, or a lambda in it. */
function isPartOf({ className, method }: Frame, test: string): boolean {
  return (
    method === test ||
    method.startsWith(`lambda$${test}$`) ||
    method.startsWith(`${test}$lambda`) ||
    className.includes(`$${test}$`)
  );
}

function confirmed({ frame, places }: OwnFrame, sources: Sources): string | undefined {
  const source = sources.tree.text(places.at(-1)?.path ?? '');
  const line = methodLine(source, frame.method);
  return line === undefined || isFixture(source, line) ? undefined : frame.method;
}

function declarationOf(
  { className, name }: TestFailure,
  sources: Sources,
): { place?: Place; method?: string } {
  const path = sources.fileOf(className);
  if (path === undefined) return {};
  const source = sources.tree.text(path);
  const start = classLine(source, className) ?? 1;
  for (const method of [
    name,
    name.replace(/\([^()]*\)(\[\d+\])*$/, ''),
    name.split(/ ?[([]/, 1)[0] ?? name,
  ]) {
    const line = methodLine(source, method, start);
    if (line !== undefined)
      return { place: { path, line }, method: isFixture(source, line) ? undefined : method };
  }
  return { place: { path, line: start } };
}

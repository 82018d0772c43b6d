// The files that pass between the jobs of a matrix: one plan, and a result from each shard. Their fields are a
// stored format, so none may be renamed.
import { digestOf, digestOfBytes } from '../../base/digest.js';
import { unlessThrown } from '../../base/errors.js';
import type { PlanToRecord } from '../../model/plan.js';
import type { JobResult } from '../../model/report.js';
import type { Sharding } from '../../model/share.js';
import type { IndexRow } from '../../store/outputs/index-rows.js';
import type { Request } from '../request.js';
import type { CarriedFacts } from './carried-facts.js';
import type { CheckoutDigests } from './checkout-digests.js';

/** A rerun's plan has its own version, since a reader of version 1 would drop the earlier failures that it carries. */
const VERSION = { usual: 1, rerun: 2 };

export interface PlanDocument extends Omit<PlanToRecord, 'facts'> {
  readonly configurationMs: number;
  /** Undefined before the first commit. */
  readonly commit: string | undefined;
  /** `directory` is from the repository's root, with slashes. */
  readonly settings: Omit<Request, 'arguments' | 'gradle' | 'notes' | 'setUpOfCopy'>;
  /** Goes into the digests below, so that nobody can look up a secret by its digest. */
  readonly salt: string;
  /** Their salted digest. */
  readonly arguments: string;
  /** Of the plan job's checkout. */
  readonly likeness: CheckoutDigests;
  /** `likeness.sources`, after what ran to make the plan. */
  readonly builtSources: string;
  readonly sharding: Sharding;
  readonly forced: readonly string[];
  readonly refreshed: readonly string[];
  /** The result of what ran to make the plan. */
  readonly preparation: JobResult;
  readonly facts: CarriedFacts | undefined;
}

export interface ResultDocument {
  /** The digest of the plan. */
  readonly plan: string;
  readonly commit: string | undefined;
  readonly shard: number;
  readonly startedAt: number;
  /** What it found, or why it ran nothing. */
  readonly found: JobResult | string;
  readonly index: readonly IndexRow[];
}

export interface Opened<T> {
  readonly digest: string;
  readonly content: T;
}

export function salted(salt: string, parts: readonly string[]): string {
  return digestOf([salt, ...parts]);
}

/** JSON, with a digest that shows damage. It is no defence against forgery. */
export function seal(kind: 'plan' | 'result', content: PlanDocument | ResultDocument): string {
  const digest = digestOfBytes(JSON.stringify(content));
  const version = 'settings' in content && content.settings.rerun ? VERSION.rerun : VERSION.usual;
  return `${JSON.stringify({ version, digest, [kind]: content })}\n`;
}

/** Each gives a text if the file cannot be used, which completes "The file ...". */
export const openPlan = (text: string) => open(text, 'plan') as Opened<PlanDocument> | string;
export const openResult = (text: string) => open(text, 'result') as Opened<ResultDocument> | string;

function open(text: string, kind: string): Opened<unknown> | string {
  const damaged = 'is damaged or cut short';
  const stored = unlessThrown((): unknown => JSON.parse(text));
  const { version, digest, [kind]: content } = Object(stored) as Record<string, unknown>;
  const newest = kind === 'plan' ? VERSION.rerun : VERSION.usual;
  if (typeof version === 'number' && version > newest) return `is from a newer Ripple (format ${version})`;
  if ((version !== VERSION.usual && version !== newest) || content === undefined) return damaged;
  return digest === digestOfBytes(JSON.stringify(content)) ? { digest, content } : damaged;
}

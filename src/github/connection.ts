/** Of a check's summary, and within what a comment may hold. */
export const MOST_BODY_BYTES = 65_535;
export const UNREADABLE_ANSWER = "GitHub's answer cannot be read. Run the job again.";

/** How to reach a repository's REST API. */
export interface Connection {
  readonly apiUrl: string;
  /** As `owner/name`. */
  readonly repository: string;
  readonly token: string | undefined;
  readonly signal: AbortSignal;
  /** For one operation, with all its pages and retries. */
  readonly timeoutMs?: number;
  /** The least time between two writes. */
  readonly paceMs?: number;
  /** The longest rate limit that is waited out. */
  readonly patienceSeconds?: number;
}

export type FaultKind =
  /** The token lacks a permission. */
  | 'denied'
  /** The request had no effect, and would have none if it were sent again now. */
  | 'refused'
  /** The request is over, and may have had its effect. */
  | 'failed'
  /** The request may have had its effect, or may have it yet. */
  | 'unanswered';

/** The API gave no usable answer. The message follows a colon, and gives the cause and the fix. */
export class ApiFault extends Error {
  readonly kind: FaultKind;

  constructor(message: string, kind: FaultKind = 'refused') {
    super(message);
    this.kind = kind;
  }
}

/** How to reach a repository's REST API. */
export interface Connection {
  readonly apiUrl: string;
  /** As `owner/name`. */
  readonly repository: string;
  readonly token: string | undefined;
  readonly signal: AbortSignal;
  /** For one operation, with all its pages and retries. */
  readonly timeoutMs?: number;
}

/** The API gave no usable answer. The message follows a colon, and gives the cause and the fix. */
export class ApiFault extends Error {}

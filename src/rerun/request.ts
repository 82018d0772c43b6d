/** Which tests to run again, however it was asked. Selectors are as the grammar tidied them. */
export interface RerunRequest {
  /** None means the failed tests. */
  readonly selectors: readonly string[];
  readonly excluded: readonly string[];
  /** How many times to run each test, from 1. */
  readonly repeat: number;
}

export const MOST_REPEATS = 50;

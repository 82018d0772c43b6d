/** Which tests to run again, however it was asked. Selectors are as the grammar tidied them. */
export interface RerunRequest {
  /** None means the failed tests. */
  readonly selectors: readonly string[];
  readonly excluded: readonly string[];
  /** How many times to run each test, from 1. */
  readonly repeat: number;
  /** Run and judge nothing else. The result is then no verdict on the build, so only a terminal offers it. */
  readonly only?: boolean;
}

export const MOST_REPEATS = 50;

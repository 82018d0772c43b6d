export interface Comparison {
  readonly expected: string;
  readonly actual: string;
}

const LONGEST = 16_000;
/** Each captures the expected value, then the actual one. */
const FORMS = [
  // JUnit 4 and 5, and kotlin.test.
  /expected: ?<([^]*?)> but was: ?<([^]*)>\s*$/i,
  // TestNG.
  /expected \[([^]*?)\] but found \[([^]*)\]\s*$/,
  // AssertJ and Truth.
  /(?:^|\n|: )expected ?: ([^]*?)\n ?but was ?: ([^]*?)\s*$/,
  // Hamcrest.
  /\nExpected: ([^]*?)\n {5}but: was ([^]*?)\s*$/,
];

/** For frameworks that give the two values only in words. */
export function comparisonIn(message: string): Comparison | undefined {
  // One of several failed assertions must not pass for the whole.
  if (message.length > LONGEST || /multiple ?failures|following asserts failed/i.test(message))
    return undefined;
  for (const form of FORMS) {
    const [, expected, actual] = form.exec(message) ?? [];
    if (expected !== undefined && actual !== undefined) return { expected, actual };
  }
  return undefined;
}

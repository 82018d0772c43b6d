// Reads the expected and the actual value out of an assertion's message.

const LONGEST = 16_000;
/** What comes before the expected value, between the two, and after the actual one. */
const FORMS: readonly (readonly [RegExp, RegExp, string])[] = [
  // JUnit 4 and 5, and kotlin.test.
  [/expected: ?</i, /> but was: ?</i, '>'],
  // TestNG.
  [/expected \[/, /\] but found \[/, ']'],
  // AssertJ and Truth.
  [/(?:^|\n|: )expected ?: /, /\r?\n ?but was ?: /, ''],
  // Hamcrest.
  [/\nExpected: /, /\r?\n {5}but: was /, ''],
];

/** For frameworks that give the two values only in words. */
export function comparisonIn(message: string): { expected: string; actual: string } | undefined {
  // One of several failed assertions must not pass for the whole.
  if (message.length > LONGEST || /multiple ?failures|following asserts failed/i.test(message))
    return undefined;
  // One pattern for a whole form would backtrack for minutes on a message that repeats its words.
  for (const [opening, middle, closing] of FORMS) {
    const [, values = ''] = splitAt(message.trimEnd(), opening);
    const [expected, rest] = splitAt(values, middle);
    if (rest?.endsWith(closing)) return { expected, actual: rest.slice(0, rest.length - closing.length) };
  }
  return undefined;
}

function splitAt(text: string, pattern: RegExp): [string, string?] {
  const match = pattern.exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

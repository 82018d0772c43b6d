// Many builds write the hash of the commit into a resource. No test can expect a value that changes with every commit.
const SHORTEST = 7;
const HEX_WORD = /[0-9a-f]{7,}/g;

/** The text with a mark in place of the hash, whole or abbreviated. The mark keeps its length, which a test may check. */
export function withoutCommit(text: string, commit: string | undefined): string {
  if (commit === undefined || !text.includes(commit.slice(0, SHORTEST))) return text;
  return text.replace(HEX_WORD, (word) => (commit.startsWith(word) ? `\0commit ${word.length}\0` : word));
}

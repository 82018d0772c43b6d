import { distance } from 'fastest-levenshtein';

/** `CartTest` of `shop.CartTest`, and `test` of `:app:test`. */
export const lastPartOf = (name: string) => name.slice(name.search(/[^.:]*$/));

/**
 * Up to three names for a "Did you mean", nearest first. Letter case does not count.
 *
 * @param mostEdits How far a name may be from a typed one of that length.
 * @param partOf The part of each name that is compared.
 */
export function nearestNames(
  typed: string,
  known: Iterable<string>,
  mostEdits: (length: number) => number,
  partOf = lastPartOf,
): string[] {
  const wanted = partOf(typed).toLowerCase();
  return [...known]
    .map((name) => ({ name, edits: distance(wanted, partOf(name).toLowerCase()) }))
    .filter(({ edits }) => edits <= mostEdits(wanted.length))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ name }) => name);
}

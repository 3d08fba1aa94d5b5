// What the errors advise. Followed to the letter, each remedy must give the right answer.

export const DROP_MISSING = 'drop missing values with dropMissing()';

/** For the functions that have the option. Dropping a gap would move the later rows up. */
export const SKIP_MISSING = 'pass { skipMissing: true }';

/** For the keys and the weights of a `Map`. */
export const DELETE_ENTRIES = 'delete each entry that has a gap from the Map';

/** For a function that was passed as d3's accessors are. */
export const ACCESSOR_REMEDY = 'apply it first, with Array.from(data, f)';

/** For a missing value in one of these inputs. Dropping it from that input alone would shift its rows. */
export function gapRemedy(names: readonly string[]): string {
  if (names.length === 1) return DROP_MISSING;
  return names.length === 2
    ? `drop incomplete pairs with dropMissingPairs(${names[0]}, ${names[1]})`
    : 'keep only the rows that are complete in every input';
}

/** For something that stands where a number belongs. Values of the data come with their remedy for `gaps`. */
export function valueRemedy(value: unknown, gaps?: string): string {
  if (typeof value === 'string') {
    // Number() would make a gap of a price such as '1,250', and so lose it.
    if (Number.isNaN(Number(value)))
      return gaps
        ? `Number() cannot read it, so parse it yourself or, if it marks a gap, replace it by null`
        : 'pass a number';
    return gaps
      ? `convert text with (v) => (String(v ?? '').trim() ? Number(v) : null), then ${gaps}`
      : "pass a number, and mind that Number('') is 0";
  }
  if (!gaps || value == null) return gaps ?? 'pass a number';
  if (Array.isArray(value) && (gaps === DROP_MISSING || gaps === SKIP_MISSING))
    return 'join the lists with flat() or, for a result for each, use map()';
  return 'map each item to one number first';
}

// What the errors advise. Followed to the letter, a remedy must give the right answer for the value that was seen.
// Where that cannot be known, an error says only what was expected.

export const DROP_MISSING = 'drop missing values with dropMissing()';

/** For the functions that have the option. Dropping a gap would move the later rows up. */
export const SKIP_MISSING = 'pass { skipMissing: true }';

/** For the keys and the weights of a `Map`. */
export const DELETE_ENTRIES = 'delete each entry that has a gap from the Map';

/** For `{ skipMissing }`, where it is not needed. */
export const PASSES_OVER_GAPS = 'leave it out, as gaps are always passed over';

/** For a function that was passed as d3's accessors are. */
export const ACCESSOR_REMEDY = 'apply it first, with Array.from(data, f)';

/** A function of two parameters is more likely a comparison. */
export function mayBeAccessor(value: unknown): boolean {
  return typeof value === 'function' && value.length < 2;
}

/** For a missing value in one of these inputs. Dropping it from that input alone would shift its rows. */
export function gapRemedy(names: readonly string[]): string {
  if (names.length === 1) return DROP_MISSING;
  return names.length === 2
    ? pairRemedy(names[0], names[1])
    : 'keep only the rows that are complete in every input';
}

export function pairRemedy(first: string, second: string): string {
  return `drop incomplete pairs with dropMissingPairs(${first}, ${second})`;
}

/** Makes a gap of a blank cell, and leaves text that is no number for the next error to name. */
const CONVERSION = "(v) => (String(v ?? '').trim() ? (isNaN(v) ? v : Number(v)) : null)";

/** For something that stands where a number belongs. Values of the data come with their remedy for `gaps`. */
export function valueRemedy(value: unknown, gaps?: string, takesDecimals = false): string {
  if (!gaps) return 'pass a number';
  if (value == null) return gaps;
  if (typeof value === 'string') {
    if (Number.isNaN(Number(value)))
      return 'Number() cannot read it, so parse it yourself or, if it marks a gap, replace it by null';
    const forMoney = takesDecimals && value.trim() ? ' (or, to keep money exact, decimals)' : '';
    return `pass numbers${forMoney}: convert text with ${CONVERSION}, then ${gaps}`;
  }
  if (Array.isArray(value) && (gaps === DROP_MISSING || gaps === SKIP_MISSING))
    return 'join the lists with flat() or, for a result for each, use map()';
  return 'map each item to one number first';
}

/** For a `Map` among inputs whose rows belong together. Its `values()` need not be in their order. */
export const ALIGN_MAP =
  'pass keys.map((key) => map.get(key)), with the keys in the order of the other inputs';

/** For a `Map` in the place of the argument with this name. */
export function mapRemedy(name: string): string {
  if (/^(samples|columns|table|pValues)$/.test(name)) return 'pass its values()';
  if (/^([xy]|weights|counts|times|dates|columns.+|table\[\d+])$/.test(name)) return ALIGN_MAP;
  return `if it holds counts, ${name === 'data' ? 'use a weighted function or ' : ''}pass [...map].flatMap(([key, n]) => Array(n).fill(key)); if not, pass its values()`;
}

/** For a second list beside the one data set of a function. */
export const NO_WEIGHTS =
  'it takes no weights; if they are counts, repeat the values with [...data].flatMap((x, i) => Array(counts[i]).fill(x))';

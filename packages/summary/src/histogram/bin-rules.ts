import { interquartileRange, pstdev } from '@stats/spread';

/**
 * NumPy's rules for the width of a bin. `'sturges'` and `'sqrt'` go by the count, `'fd'` (Freedman and
 * Diaconis) by the quartiles and `'scott'` by the standard deviation. `'auto'` takes the narrower of
 * `'sturges'` and `'fd'`, but no narrower than half of `'sqrt'`, so that an outlier does no harm.
 *
 * @example
 * const rule: BinRule = 'fd';
 */
export type BinRule = 'auto' | 'sturges' | 'fd' | 'scott' | 'sqrt';

/** A width for some values, given their greatest less their least. */
type Rule = (values: Float64Array, span: number) => number;

const sturges: Rule = ({ length }, span) => span / (Math.log2(length) + 1);
const sqrt: Rule = ({ length }, span) => span / Math.sqrt(length);
const fd: Rule = (values) => 2 * interquartileRange(values) * values.length ** (-1 / 3);

export const RULES: Record<BinRule, Rule> = {
  auto: (values, span) => Math.min(Math.max(fd(values, span), sqrt(values, span) / 2), sturges(values, span)),
  sturges,
  fd,
  scott: (values) => ((24 * Math.sqrt(Math.PI)) / values.length) ** (1 / 3) * pstdev(values),
  sqrt,
};

/** How many bins a rule makes of a range, going by the values within it; and the width that it asks for. */
export function applyRule(
  rule: Rule,
  data: Float64Array,
  low: number,
  high: number,
): [count: number, width: number] {
  // A power of two changes no count, and keeps the widths from overflowing.
  const scale = high - low < 1e300 ? 1 : 2 ** -8;
  const values = new Float64Array(data.length);
  let [count, least, greatest] = [0, Infinity, -Infinity];
  for (let i = 0; i < data.length; i++) {
    if (data[i] < low || data[i] > high) continue;
    const x = (values[count++] = data[i] * scale);
    if (x < least) least = x;
    if (x > greatest) greatest = x;
  }
  const width = count ? rule(values.subarray(0, count), greatest - least) : 0;
  return [width > 0 ? Math.max(Math.ceil((high * scale - low * scale) / width), 1) : 1, width / scale];
}

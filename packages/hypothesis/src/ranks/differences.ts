// The differences of pairs, as the decimals that the values print as, so that 1.3 − 1.1 ties with 0.5 − 0.3.
import {
  averageRanks,
  countAtMost,
  lazyPrinted,
  LazyRatio,
  type Ratio,
  valueAt,
  type Values,
} from '@stats/exact/core';

/** The rank of each nonzero difference's size, with the difference's sign. The values must be finite. */
export function signedRanks(a: Values, b: Values): Float64Array {
  const { signs, ...sizes } = inWholeUnits(a, b) ?? exactly(a, b);
  return averageRanks({ column: a.column, ...sizes }).map((rank, i) => rank * signs[i]);
}

/** The sizes as `Values`, or numbers that are in their order. */
type Differences = Pick<Values, 'doubles' | 'ratios'> & { signs: ArrayLike<number> };

/** Measurements have few decimal places, and then the differences are exact as whole numbers of the last one. */
function inWholeUnits(a: Values, b: Values): Differences | undefined {
  if (a.ratios || b.ratios) return undefined;
  // No two decimals of at most 15 digits round to the same double, so such a decimal is the one that is printed.
  const fits = (x: number, unit: number): boolean =>
    Math.abs(x * unit) < 1e15 && Math.round(x * unit) / unit === x;
  for (let unit = 1; unit <= 1e22; unit *= 10) {
    if (!a.doubles.every((x, i) => fits(x, unit) && fits(b.doubles[i], unit))) continue;
    const differences = a.doubles
      .map((x, i) => Math.round(x * unit) - Math.round(b.doubles[i] * unit))
      .filter((d) => d !== 0);
    return { doubles: differences.map(Math.abs), signs: differences.map(Math.sign) };
  }
  return undefined;
}

/** Rounding keeps order, so only sizes that round alike need their exact values. */
function exactly(a: Values, b: Values): Differences {
  const printed = (values: Values, i: number): LazyRatio => {
    const value = valueAt(values, i);
    return typeof value === 'number' ? lazyPrinted(value) : LazyRatio.of(value);
  };
  const differenceAt = (i: number): LazyRatio => printed(a, i).minus(printed(b, i));
  const [places, signs, sizes]: number[][] = [[], [], []];
  for (let i = 0; i < a.doubles.length; i++) {
    const difference = differenceAt(i);
    if (difference.isZero()) continue;
    places.push(i);
    signs.push(difference.sign());
    sizes.push(difference.abs().nearest());
  }
  const doubles = new Float64Array(sizes);
  const repeated = doubles
    .slice()
    .sort()
    .filter((size, i, sorted) => size === sorted[i + 1]);
  const isRepeated = (size: number): boolean => repeated[countAtMost(repeated, size) - 1] === size;
  const exactSize = (size: number, i: number): Ratio | undefined =>
    isRepeated(size) ? differenceAt(places[i]).exact().abs() : undefined;
  return { doubles, ratios: repeated.length ? sizes.map(exactSize) : undefined, signs };
}

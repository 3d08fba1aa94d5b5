// The differences of pairs, as the decimals that the values print as, so that 1.3 − 1.1 ties with 0.5 − 0.3.
import { asPrinted, exponentOf, lazyPrinted, LazyRatio, Ratio } from '@stats/exact/arithmetic';
import { averageRanks, countAtMost } from '@stats/exact/order';
import { valueAt, type Values } from '@stats/exact/read';

const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** The rank of each nonzero difference's size, with the difference's sign. The values must be finite. */
export function signedRanks(a: Values, b: Values): Float64Array {
  const { length } = a.doubles;
  const differenceAt = (row: number): LazyRatio => printedAt(a, row).minus(printedAt(b, row));
  const [sizes, signs] = [new Float64Array(length), new Int8Array(length)];
  /** For each difference that is no short decimal, its row and its place among the sizes. */
  const [longRows, longPlaces]: number[][] = [[], []];
  let count = 0;
  for (let row = 0; row < length; row++) {
    let difference = a.ratios || b.ratios ? NaN : shortDifference(a.doubles[row], b.doubles[row]);
    let sign = Math.sign(difference);
    if (Number.isNaN(difference)) {
      const long = differenceAt(row);
      if (!(sign = long.sign())) continue;
      difference = long.nearest();
      longRows.push(row);
      longPlaces.push(count);
    }
    sizes[count] = Math.abs(difference);
    if (sign) signs[count++] = sign;
  }
  // Rounding keeps order, so only sizes that round alike need more than their doubles, and short ones that do are equal.
  const doubles = sizes.subarray(0, count);
  const isRepeated = longRows.length ? repeatsIn(doubles) : undefined;
  let ratios: Values['ratios'];
  longPlaces.forEach((place, i) => {
    if (!isRepeated!(doubles[place])) return;
    ratios ??= Array<Ratio | undefined>(count);
    ratios[place] = besideDouble(differenceAt(longRows[i]).exact().abs(), doubles[place]);
  });
  return averageRanks({ doubles, ratios }).map((rank, i) => rank * signs[i]);
}

/**
 * x − y rounded once, if both are whole numbers below 2^48 of one decimal unit, as measurements are; otherwise NaN. No two decimals
 * of at most 15 digits round to the same double, so those are what x and y print as, and the result prints as their exact difference.
 */
function shortDifference(x: number, y: number): number {
  const places = Math.floor((47 - exponentOf(Math.max(Math.abs(x), Math.abs(y)))) * Math.LN2 * Math.LOG10E);
  const scale = POWERS_OF_TEN[Math.min(places, 22)] ?? NaN;
  const wholeX = Math.round(x * scale);
  const wholeY = Math.round(y * scale);
  return wholeX / scale === x && wholeY / scale === y ? (wholeX - wholeY) / scale : NaN;
}

function printedAt(values: Values, row: number): LazyRatio {
  const value = valueAt(values, row);
  return typeof value === 'number' ? lazyPrinted(value) : LazyRatio.of(value);
}

function repeatsIn(sizes: Float64Array): (size: number) => boolean {
  const sorted = sizes.slice().sort();
  return (size) => sorted[countAtMost(sorted, size) - 2] === size;
}

/** A short size stands as its double. So a long one is moved by as much as that differs from the decimal that it prints as. */
function besideDouble(size: Ratio, rounded: number): Ratio {
  return Number.isFinite(rounded) ? size.minus(asPrinted(rounded)).plus(Ratio.of(rounded)) : size;
}

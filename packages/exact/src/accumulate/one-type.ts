// Lists of bigints, or of short decimals, summed without a `Ratio` for each value.
import { RatioSum } from '../arithmetic/ratio-sum.js';
import { Ratio } from '../arithmetic/ratio.js';
import { scaleToIntegers } from '../number-types/read-decimal.js';
import { elementAt, isList } from '../read/blocks.js';
import { Column } from '../read/column.js';

/** Bigints to add one after another, before a long total can weigh on many short terms. */
const BIGINT_RUN = 256;

export type CountAndSums = [count: number, ...sums: Ratio[]];

/** Σx, Σx² and so on up to a degree, for such a list. `ofDoubles` takes the same sums of doubles. */
export function sumsOfOneType(
  column: Column,
  data: unknown,
  degree: number,
  ofDoubles: (column: Column, doubles: Float64Array) => CountAndSums,
): CountAndSums | undefined {
  if (!isList(data) || !data.length) return undefined;
  column.read(elementAt(data, 0), 0);
  if (column.isPlain()) return undefined;
  const scaled = column.decimals.length && scaleToIntegers(data, column.decimals[0]);
  if (scaled) {
    const [count, ...sums] = ofDoubles(new Column(column.caller, column.name), scaled[0]);
    return [count, ...sums.map((sum, k) => sum.times(new Ratio(1n, 1n, 0, scaled[1] * (k + 1))))];
  }
  const sums = [];
  for (let power = 1; power <= degree; power++) {
    const sum = sumOfPowers(data, power);
    if (!sum) return undefined;
    sums.push(sum);
  }
  return [data.length, ...sums];
}

function sumOfPowers(list: readonly unknown[], degree: number): Ratio | undefined {
  const total = new RatioSum();
  for (let i = 0; i < list.length;) {
    let run = 0n;
    for (const end = Math.min(i + BIGINT_RUN, list.length); i < end; i++) {
      const x = list[i];
      if (typeof x !== 'bigint') return undefined;
      let power = x;
      for (let k = 1; k < degree; k++) power *= x;
      run += power;
    }
    total.add(new Ratio(run));
  }
  return total.value();
}

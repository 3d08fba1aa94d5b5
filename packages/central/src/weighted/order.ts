import { asPrinted, type KindOf, Ratio, RatioSum, sumError } from '@stats/exact/arithmetic';
import { exactTotal } from '@stats/exact/moments';
import { averageRanks, Span } from '@stats/exact/order';
import {
  Column,
  hasNaN,
  hasWeight,
  kindOf,
  outOfRange,
  type Value,
  valueAt,
  type Values,
} from '@stats/exact/read';
import { readWithWeights } from './read.js';

/** A weight as its exact value, or as the decimal that it prints as. */
type Reading = 'exact' | 'printed';

/** A value of the data. `member` is what the caller passed, if that is not a number. */
export interface Found {
  /** Orders the values, and is equal for equal ones. */
  readonly key: number;
  readonly value: Value;
  readonly member?: unknown;
}

/** Order statistics by weight. It selects like the plain ones, adding up the weight that it passes. */
export class WeightedOrder<T> {
  readonly kind: KindOf<T>;
  readonly weights: Values;
  readonly total: Ratio;
  private readonly values: Values;
  private readonly whole: Span<Partial<Record<Reading, Ratio>>>;
  private readonly hasNaN: boolean;
  /** Where values are not all doubles, their ranks stand in for them, and this leads back. */
  private readonly indexOfRank?: Uint32Array;

  constructor(caller: string, data: Iterable<T>, weights: unknown) {
    [this.values, this.weights] = readWithWeights(caller, data, weights);
    const { values } = this;
    const count = values.doubles.length;
    this.kind = kindOf<T>(values.column, this.weights.column);

    // A value that occurs zero times is not in the data, so even a NaN there must not show.
    for (let i = 0; i < count; i++) {
      if (hasWeight(this.weights, i)) continue;
      values.doubles[i] = 0;
      if (values.ratios) values.ratios[i] = undefined;
    }
    this.hasNaN = hasNaN(values.doubles);
    let keys = values.doubles;
    if (values.ratios && !this.hasNaN) {
      keys = averageRanks(values);
      this.indexOfRank = new Uint32Array(count + 1);
      for (let i = 0; i < count; i++)
        if (hasWeight(this.weights, i)) this.indexOfRank[Math.floor(keys[i])] = i;
    }
    // Likewise, indices stand in for weights that are not all doubles.
    const { doubles, ratios } = this.weights;
    this.whole = new Span(keys, ratios ? doubles.map((_, i) => i) : doubles);
    this.total = this.weightOf(this.whole, 'exact');
  }

  /**
   * The first value at which the running weight passes the target or, if `reaching`, merely reaches
   * it. Targets at or beyond either end give the least or the greatest value.
   */
  find(target: Ratio, reaching = false, reading: Reading = 'exact'): Found {
    if (this.hasNaN) return { key: 0, value: NaN };
    let span = this.whole;
    const total = this.weightOf(span, reading);
    if (target.sign() <= 0) [target, reaching] = [new Ratio(0n), false];
    else if (target.compare(total) >= 0) [target, reaching] = [total, true];
    while (!span.isConstant() && span.to - span.from > 1) {
      const [lower, upper] = span.split();
      const rest = target.minus(this.weightOf(lower, reading));
      if (rest.sign() < 0 || (reaching && rest.isZero())) span = lower;
      else [span, target] = [upper, rest];
    }
    const key = span.keys[span.from] + 0;
    const index = this.indexOfRank?.[Math.floor(key)];
    return index === undefined
      ? { key, value: key }
      : { key, value: valueAt(this.values, index), member: this.values.members?.[index] };
  }

  /**
   * The least value at which the running weight reaches a share of the total; then the next value if
   * the two are equal there, and else the same one. They may be equal under either reading.
   */
  split(share: Ratio): [low: Found, high: Found] {
    const ends = (reading: Reading): [Found, Found] => {
      const target = share.times(this.weightOf(this.whole, reading));
      return [this.find(target, true, reading), this.find(target, false, reading)];
    };
    const exact = ends('exact');
    // A weight's printed decimal is within u of it, or half of the least double. Added over all n weights, that
    // moves the running weight and the target by at most u · W + n · 2^-1075 each.
    const count = BigInt(this.values.doubles.length);
    const printingBound = this.total.times(new Ratio(1n, 1n, -51)).plus(new Ratio(count, 1n, -1074));
    const target = share.times(this.total);
    const [low, high] = exact;
    const mayEndSooner = this.find(target.minus(printingBound), true).key < low.key;
    const mayEndHere = low.key === high.key && this.find(target.plus(printingBound)).key > low.key;
    if (!mayEndSooner && !mayEndHere) return exact;
    const printed = ends('printed');
    return printed[0].key < printed[1].key && printed[0].key <= low.key ? printed : exact;
  }

  /** How many values the repeated data has. `remedy` is for a weight that is not whole. */
  repeatedCount(remedy: string): bigint {
    const { doubles, ratios, column } = this.weights;
    doubles.forEach((weight, i) => {
      const exact = ratios?.[i]?.integers();
      if (exact ? exact[0] % exact[1] !== 0n : !Number.isInteger(weight))
        throw outOfRange(column.caller, column.place(i), weight, `a whole number; ${remedy}`);
    });
    const [numerator, denominator] = this.total.integers();
    return numerator / denominator;
  }

  /** The values at a zero-based rank of the repeated data and at the next, kept within the data. */
  neighbours(rank: bigint): { low: Value; high: Value } {
    return { low: this.find(new Ratio(rank)).value, high: this.find(new Ratio(rank + 1n)).value };
  }

  private weightOf(span: typeof this.whole, reading: Reading): Ratio {
    return ((span.note ??= {})[reading] ??= this.addUp(span.payload!.subarray(span.from, span.to), reading));
  }

  private addUp(payload: Float64Array, reading: Reading): Ratio {
    const { ratios, column } = this.weights;
    if (!ratios && reading === 'exact')
      return twoPartTotal(payload) ?? exactTotal(new Column(column.caller, 'weights'), payload)[1];
    const total = new RatioSum();
    for (const carried of payload) {
      const weight = ratios ? valueAt(this.weights, carried) : carried;
      total.add(reading === 'printed' && typeof weight === 'number' ? asPrinted(weight) : Ratio.of(weight));
    }
    return total.value();
  }
}

/**
 * The exact sum, if it fits in two doubles at each step, as that of a few weights of like size does. A selection adds up
 * many short runs, and on those `exactTotal` spends most of its time in setting up.
 */
function twoPartTotal(weights: Float64Array): Ratio | undefined {
  let high = 0;
  let low = 0;
  for (let i = 0; i < weights.length; i++) {
    const carried = sumError(high, weights[i], (high += weights[i]));
    if (sumError(low, carried, (low += carried)) !== 0) return undefined;
  }
  return low ? Ratio.of(high).plus(Ratio.of(low)) : Ratio.of(high);
}

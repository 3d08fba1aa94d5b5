import {
  averageRanks,
  Column,
  exactSums,
  hasNaN,
  hasWeight,
  type Kind,
  kindOf,
  Ratio,
  readValues,
  readWeights,
  Span,
  SUM,
  type Value,
  valueAt,
  type Values,
} from '@stats/exact/core';

/** Order statistics by weight. It selects like the plain ones, adding up the weight that it passes. */
export class WeightedOrder {
  readonly kind: Kind;
  readonly weights: Values;
  readonly total: Ratio;
  private readonly values: Values;
  private readonly whole: Span<Ratio>;
  private readonly hasNaN: boolean;
  /** Where values are not all doubles, their ranks stand in for them, and this leads back. */
  private readonly indexOfRank?: Map<number, number>;

  constructor(caller: string, data: unknown, weights: unknown) {
    const values = (this.values = readValues(caller, 'data', data));
    const count = values.doubles.length;
    this.weights = readWeights(caller, weights, count);
    this.kind = kindOf(values.column, this.weights.column);

    // A value that occurs zero times is not in the data, so even a NaN there must not show.
    for (let i = 0; i < count; i++) {
      if (hasWeight(this.weights, i)) continue;
      values.doubles[i] = 0;
      if (values.ratios) values.ratios[i] = undefined;
    }
    this.hasNaN = hasNaN(values.doubles);
    const keys = values.ratios && !this.hasNaN ? averageRanks(values) : values.doubles;
    if (values.ratios) {
      this.indexOfRank = new Map();
      for (let i = 0; i < count; i++) if (hasWeight(this.weights, i)) this.indexOfRank.set(keys[i], i);
    }
    // Likewise, indices stand in for weights that are not all doubles.
    const { doubles, ratios } = this.weights;
    this.whole = new Span(keys, ratios ? doubles.map((_, i) => i) : doubles);
    this.total = this.weightOf(this.whole);
  }

  /**
   * The first value at which the running weight passes the target or, if `reaching`, merely reaches
   * it. `member` is what the caller passed, if that is not a number.
   */
  find(target: Ratio, reaching = false): { value: Value; member?: unknown } {
    if (this.hasNaN) return { value: NaN };
    let span = this.whole;
    while (!span.isConstant() && span.to - span.from > 1) {
      const [lower, upper] = span.split();
      const rest = target.minus(this.weightOf(lower));
      if (rest.sign() < 0 || (reaching && rest.isZero())) span = lower;
      else [span, target] = [upper, rest];
    }
    const key = span.keys[span.from];
    const index = this.indexOfRank?.get(key);
    return index === undefined
      ? { value: key + 0 }
      : { value: valueAt(this.values, index), member: this.values.members?.[index] };
  }

  private weightOf(span: Span<Ratio>): Ratio {
    if (span.note) return span.note;
    const cargo = span.cargo!.subarray(span.from, span.to);
    return (span.note = this.weights.ratios
      ? cargo.reduce((sum, index) => sum.plus(Ratio.of(valueAt(this.weights, index))), new Ratio(0n))
      : exactSums(SUM, [new Column(this.weights.column.caller, 'weights')], [cargo])[1]);
  }
}

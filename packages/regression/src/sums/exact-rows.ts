// The sums of rows that hold a fraction, a decimal or a long bigint, in whole numbers over each input's common denominator.
import { Ratio } from '@stats/exact/core';
import { type Design, termValues } from '../design.js';
import type { Scale } from './scales.js';

const times = (a: bigint, b: bigint): bigint => a * b;

export class ExactRows {
  private sums: bigint[];
  /** What each sum is over. */
  private denominators: bigint[];

  constructor(
    private readonly design: Design,
    private readonly scales: Scale[],
    private readonly isWeighted: boolean,
    private readonly checkScales: () => void,
  ) {
    this.sums = design.products.map(() => 0n);
    this.denominators = design.products.map(() => 1n);
  }

  /** Adds rows of finite values. */
  add(rows: Ratio[][]): void {
    const { scales } = this;
    const fractions = rows.map((row) => {
      const parts = row.map((value) => value.integers());
      parts.forEach((fraction, i) => scales[i].includeFraction(...fraction));
      this.checkScales();
      return parts;
    });
    const denominators = this.productsOf(scales.map((scale) => scale.denominator));
    const sums = this.sums.map((sum, t) => sum && sum * (denominators[t] / this.denominators[t]));
    for (const row of fractions) {
      const wholes = row.map(
        ([numerator, denominator], i) => numerator * (scales[i].denominator / denominator),
      );
      this.productsOf(wholes).forEach((product, t) => (sums[t] += product));
    }
    this.sums = sums;
    this.denominators = denominators;
  }

  values(): Ratio[] {
    return this.sums.map((sum, t) => new Ratio(sum, this.denominators[t]));
  }

  private productsOf(inputs: bigint[]): bigint[] {
    const terms = termValues(this.design.terms, inputs, 1n, times);
    const weighted = this.isWeighted ? terms.map((term) => term * inputs.at(-1)!) : terms;
    return this.design.products.map(([left, right]) => weighted[left] * terms[right]);
  }
}

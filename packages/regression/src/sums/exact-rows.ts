// The sums of rows that hold a fraction, a decimal or a long bigint, in whole numbers over each input's common denominator.
//
// That denominator can be as long as all of the data, and no single row should pay for its length. So short runs of rows
// are summed over denominators of their own, and the runs are merged in pairs.
import { gcd, Ratio, RatioSum } from '@stats/exact/arithmetic';
import { type Design, termValues } from '../design.js';
import { type Scale, tensApartOf } from './scales.js';

const ROWS_PER_RUN = 64;

/** The sums of some rows, after each input has been multiplied by its common denominator. */
interface Run {
  readonly rows: number;
  readonly denominators: bigint[];
  readonly sums: bigint[];
}

/**
 * Rows that share a power of ten for each input. `tens` holds those exponents, which are divided out of the values
 * before they are summed. So a decimal such as 1e-100000 is summed as 1, and never as an integer of 100,000 digits.
 */
interface Group {
  readonly tens: number[];
  /** Rows that are not yet in a run. */
  waiting: Ratio[][];
  /** Each has more rows than the next. */
  readonly runs: Run[];
}

const times = (a: bigint, b: bigint): bigint => a * b;

export class ExactRows {
  private readonly groups = new Map<string, Group>();

  constructor(
    private readonly design: Design,
    private readonly scales: Scale[],
    private readonly isWeighted: boolean,
    private readonly checkScales: () => void,
  ) {}

  /** Adds rows of finite values. */
  add(rows: Ratio[][]): void {
    for (const row of rows) row.forEach((value, i) => this.scales[i].includeRatio(value));
    this.checkScales();
    for (const row of rows) {
      const tens = row.map(tensApartOf);
      const key = tens.some(Boolean) ? tens.join() : '';
      let group = this.groups.get(key);
      if (!group) this.groups.set(key, (group = { tens, waiting: [], runs: [] }));
      if (group.waiting.push(row) === ROWS_PER_RUN) this.closeRun(group);
    }
  }

  /** The sums of all the rows. It leaves each input's common denominator in its scale. */
  values(): Ratio[] {
    const groups = [...this.groups.values()];
    for (const group of groups) this.closeRun(group);
    const wholes = groups.map(({ runs }) => runs.reduceRight((a, b) => this.merge(a, b)));
    const common = this.commonDenominators(wholes.map((whole) => whole.denominators));
    const denominators = this.productsOf(common, 1n, times);
    const totals = denominators.map(() => new RatioSum());
    wholes.forEach((whole, g) => {
      const tens = this.productsOf(groups[g].tens, 0, (a, b) => a + b);
      this.sumsOver(whole, common).forEach((sum, t) => totals[t].add(new Ratio(sum, 1n, 0, tens[t])));
    });
    return totals.map((total, t) => total.value().over(new Ratio(denominators[t])));
  }

  private closeRun(group: Group): void {
    const { tens, waiting, runs } = group;
    if (!waiting.length) return;
    const fractions = waiting.map((row) =>
      row.map((value, i) => (tens[i] ? value.times(new Ratio(1n, 1n, 0, -tens[i])) : value).integers()),
    );
    const denominators = this.commonDenominators(fractions.map((row) => row.map((parts) => parts[1])));
    const sums = this.design.products.map(() => 0n);
    for (const row of fractions) {
      const wholes = row.map(([numerator, denominator], i) => numerator * (denominators[i] / denominator));
      this.productsOf(wholes, 1n, times).forEach((product, t) => (sums[t] += product));
    }
    let run: Run = { rows: waiting.length, denominators, sums };
    while (runs.length && runs[runs.length - 1].rows <= run.rows) run = this.merge(runs.pop()!, run);
    runs.push(run);
    group.waiting = [];
  }

  private merge(a: Run, b: Run): Run {
    const denominators = this.commonDenominators([a.denominators, b.denominators]);
    const [left, right] = [a, b].map((run) => this.sumsOver(run, denominators));
    return { rows: a.rows + b.rows, denominators, sums: left.map((sum, t) => sum + right[t]) };
  }

  /** For each input, the least common multiple of its denominators in some lists. One that grows too long is refused. */
  private commonDenominators(lists: bigint[][]): bigint[] {
    return this.scales.map((scale, i) => {
      let common = 1n;
      for (const list of lists) {
        if (common % list[i] === 0n) continue;
        common *= list[i] / gcd(common, list[i]);
        if (common <= scale.denominator) continue;
        scale.denominator = common;
        this.checkScales();
      }
      return common;
    });
  }

  /** A run's sums, had its inputs been multiplied by these multiples of its denominators. */
  private sumsOver({ denominators, sums }: Run, multiples: bigint[]): bigint[] {
    const factors = multiples.map((multiple, i) => multiple / denominators[i]);
    if (factors.every((factor) => factor === 1n)) return sums;
    return this.productsOf(factors, 1n, times).map((factor, t) => factor * sums[t]);
  }

  /** The design's weighted products, for one value of each input. */
  private productsOf<T>(inputs: T[], one: T, multiply: (a: T, b: T) => T): T[] {
    const terms = termValues(this.design.terms, inputs, one, multiply);
    const weighted = this.isWeighted ? terms.map((term) => multiply(term, inputs.at(-1)!)) : terms;
    return this.design.products.map(([left, right]) => multiply(weighted[left], terms[right]));
  }
}

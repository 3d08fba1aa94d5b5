import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import {
  Column,
  isList,
  readColumn,
  readOptionalAt,
  readOptions,
  readWhole,
  requireSameLength,
  tagOf,
  valueAt,
  valueOutOfRange,
  wrongType,
} from '@stats/exact/read';
import { type ExactOption, isExact, readExact } from '../exact.js';
import { type ChiSquaredResult, chiSquaredResult } from '../results/chi-squared.js';
import { forManyCounts, forOneRate, leastOf } from './conditions.js';
import { nearestSum } from './nearest-sum.js';
import { binomialTails } from './outcome-tails.js';
import { pearsonTerm } from './pearson.js';
import { areAllZero, EMPTY_CELLS, numbersOf, readCounts } from './table.js';

const CALLER = 'goodnessOfFitTest';

/**
 * Options of {@link goodnessOfFitTest}.
 *
 * @example
 * goodnessOfFitTest([30, 50, 20], [0.3025, 0.495, 0.2025], { estimatedParameters: 1 }).degreesOfFreedom; // => 1
 */
export interface GoodnessOfFitOptions extends ExactOption {
  /** How many parameters of the weights were estimated from these counts. Each costs a degree of freedom. The default is 0. */
  estimatedParameters?: number | null | undefined;
}

type Rest =
  | [weights?: Iterable<Numeric> | null, options?: GoodnessOfFitOptions | null]
  | [options: GoodnessOfFitOptions]
  | CallbackArguments;

/**
 * Pearson's test of whether counts follow given weights, which are equal by default. The weights are relative: shares, expected counts,
 * or a ratio such as 9, 3, 3, 1. It assumes that each case is counted once. If one of two counts is expected to be under 5, the p-value is
 * {@link binomialTest}'s, unless `exact` is false.
 *
 * @throws `StatisticsError` for a count that is not whole, a weight that is not positive, unequal lengths, or no degree of freedom; for three
 * or more counts of which one is expected to be under 1, unless `exact` is false, or with `{ exact: true }`.
 * @example
 * // Mendel's peas
 * goodnessOfFitTest([315, 108, 101, 32], [9, 3, 3, 1]).pValue; // ≈ 0.9254
 */
export function goodnessOfFitTest(counts: Iterable<Numeric>, ...rest: Rest): ChiSquaredResult<number[]> {
  if (isList(counts) && isList(counts[0]))
    throw wrongType(CALLER, 'counts[0]', counts[0], 'for a table, use chiSquaredTest');
  const [givenWeights, options] = readRest([counts, ...rest]);
  const given = readOptions(CALLER, options, ['estimatedParameters', 'exact'], EMPTY_CELLS);
  const estimated = readWhole(CALLER, 'estimatedParameters', given.estimatedParameters ?? 0, 0);
  const observed = readCounts(CALLER, 'counts', counts);
  if (observed.length < estimated + 2)
    throw new StatisticsError(
      `${CALLER}: needs ${estimated + 2} or more counts to leave a degree of freedom, got ${observed.length}`,
    );
  if (areAllZero(observed)) throw new StatisticsError(`${CALLER}: the counts are all zero`);
  const { of, sum } = LazyRatio;
  const weights =
    givenWeights == null ? observed.map(() => of(1)) : readPositive(givenWeights, observed.length);
  const total = sum(observed, of);
  const totalWeight = sum(weights, (weight) => weight);
  const perWeight = total.over(totalWeight);
  const chiSquared = nearestSum(observed.length, (i) => {
    const expected = weights[i].times(perWeight);
    return pearsonTerm(of(observed[i]).minus(expected), expected);
  });
  const expected = weights.map((weight) => weight.times(perWeight).nearest());
  const least = leastOf(expected);
  const conditions =
    observed.length === 2 ? forOneRate(least, total.nearest()) : forManyCounts(least, 'two counts');
  // The rarer outcome stands for a success, as 1 − p would lose the digits of its share.
  const rarer = expected.indexOf(least);
  const exactTails =
    isExact(CALLER, readExact(CALLER, given), conditions) &&
    binomialTails(numbersOf(observed)[rarer], total.nearest(), weights[rarer].over(totalWeight).nearest());
  return chiSquaredResult(chiSquared, observed.length - 1 - estimated, expected, exactTails);
}

function readRest(args: ArrayLike<unknown>): [weights: unknown, options?: GoodnessOfFitOptions] {
  const first = args[1];
  if (first == null || (Symbol.iterator in Object(first) && typeof first !== 'string'))
    return [first, readOptionalAt(CALLER, args, 2) as GoodnessOfFitOptions];
  const given = readOptionalAt(CALLER, args, 1);
  return tagOf(given) === 'Object' ? [undefined, given as GoodnessOfFitOptions] : [given];
}

function readPositive(given: unknown, count: number): LazyRatio[] {
  const column = new Column(CALLER, 'weights');
  column.gaps = 'pass a weight for each count';
  const values = readColumn(column, given);
  requireSameLength(CALLER, ['counts', count], ['weights', values.doubles.length]);
  return Array.from(values.doubles, (_, i) => {
    const weight = LazyRatio.of(valueAt(values, i));
    if (weight.isFinite() && weight.sign() > 0) return weight;
    throw valueOutOfRange(column, valueAt(values, i), 'positive and finite', i);
  });
}

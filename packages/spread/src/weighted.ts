import {
  type Mixed,
  type Numeric,
  type Result,
  type RootResult,
  StatisticsError,
  type Weighted,
} from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import {
  type Basis,
  defineStatistic,
  type Estimator,
  estimatorOfPairs,
  evaluate,
  type LikeData,
  type Outcome,
  type Statistic,
  WEIGHTED_SPREAD,
} from '@stats/exact/moments';
import {
  isWhole,
  readChoice,
  readOptions,
  readWeighted,
  valueOutOfRange,
  zeroWeight,
} from '@stats/exact/read';
import { type Form, roundAs } from './second-moment.js';

/**
 * Options of {@link weightedVariance} and {@link weightedStdev}.
 *
 * @example
 * weightedVariance([1, 3], [0.5, 0.5], { kind: 'reliability' }); // => 2
 */
export interface WeightedVarianceOptions {
  /**
   * It must be stated unless all of the weights are whole; those are taken for `'frequency'` weights, which count repeats.
   * The divisor is then their total W less 1.
   * `'reliability'` weights are relative, as NumPy's `aweights` are, and the divisor is W − Σw²/W.
   */
  kind?: 'frequency' | 'reliability' | null;
}

/** The arguments of a weighted sample measure: data and weights or a `Map`, then the options. */
type SampleArguments<T, W> =
  // `NonNullable` weakens this source of inference, or `maps.map(weightedVariance)` would take a map's entries for `T`.
  | [data: Iterable<NonNullable<T>>, weights: Iterable<W>, options?: WeightedVarianceOptions | null]
  | [map: ReadonlyMap<T, W>, options?: WeightedVarianceOptions | null]
  | Weighted<T, W>;

/**
 * TypeScript compares the parameters of methods in both directions. So with these types, a variable that
 * holds a sample measure can also hold a population measure, which takes no options.
 */
interface SampleMeasures {
  weightedVariance<T extends Numeric = number, W extends Numeric = number>(
    ...args: SampleArguments<T, W>
  ): Result<Mixed<T, W>>;
  weightedStdev<T extends Numeric = number, W extends Numeric = number>(
    ...args: SampleArguments<T, W>
  ): RootResult<Mixed<T, W>>;
}

/**
 * The sample variance of weighted values. Pass data and weights, or a `Map` of value to weight. The
 * weights are counts if they are whole, unless the options say otherwise. Other weights need their `kind` stated.
 *
 * @throws `StatisticsError` for unequal lengths or a negative or non-finite weight; for a fractional one without `kind`; for counts
 * that add up to at most 1.05, as those are shares, perhaps rounded; for fewer than two reliability weights above zero.
 * @example
 * weightedVariance([1, 4], [2, 1]); // => 3
 * weightedVariance([1, 2, 3, 4], [0.1, 0.2, 0.3, 0.4], { kind: 'reliability' }); // ≈ 1.428571
 */
export const weightedVariance: SampleMeasures['weightedVariance'] = <T, W>(...args: SampleArguments<T, W>) =>
  ofSample<Mixed<T, W>, 'value'>('weightedVariance', 'value', args);

/**
 * The population variance of weighted values. It divides by the total weight, so the weights may be
 * counts or probabilities.
 *
 * @throws `StatisticsError` for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedPvariance(new Map([[0, 0.75], [1, 0.25]])); // => 0.1875
 */
export function weightedPvariance<T extends Numeric = number, W extends Numeric = number>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  return ofPopulation<Mixed<T, W>, 'value'>('weightedPvariance', 'value', args);
}

/**
 * The square root of the exact {@link weightedVariance}, rounded once.
 *
 * @throws `StatisticsError` as that does.
 * @example
 * weightedStdev([1, 5], [3, 1]); // => 2
 */
export const weightedStdev: SampleMeasures['weightedStdev'] = <T, W>(...args: SampleArguments<T, W>) =>
  ofSample<Mixed<T, W>, 'root'>('weightedStdev', 'root', args);

/**
 * The square root of the exact {@link weightedPvariance}, rounded once.
 *
 * @throws `StatisticsError` as that does.
 * @example
 * weightedPstdev([1, 5], [1e15, 1e15]); // => 2
 */
export function weightedPstdev<T extends Numeric = number, W extends Numeric = number>(
  ...args: Weighted<T, W>
): RootResult<Mixed<T, W>> {
  return ofPopulation<Mixed<T, W>, 'root'>('weightedPstdev', 'root', args);
}

type Arguments<T> = [data: Iterable<T> | ReadonlyMap<T, unknown>, ...rest: unknown[]];
/** `'unstated'` is `'frequency'` for weights that must all be whole. */
type Divisor = 'population' | 'frequency' | 'reliability' | 'unstated';

function ofPopulation<T, F extends Form>(name: string, form: F, args: Arguments<T>): Outcome<LikeData<F>, T> {
  const [data, weights] = readWeighted(
    name,
    args,
    0,
    'leave it out, as this is the same for any kind of weights',
  );
  return evaluate(weighted(name, 'population', form), data, weights);
}

function ofSample<T, F extends Form>(name: string, form: F, args: Arguments<T>): Outcome<LikeData<F>, T> {
  const [data, weights, given] = readWeighted(name, args, 1, 'the only option is { kind }');
  const options = given as WeightedVarianceOptions | undefined;
  const kinds = { frequency: 'frequency', reliability: 'reliability' } as const;
  const stated = readOptions(name, options, ['kind']).kind;
  const kind = stated == null ? 'unstated' : readChoice(name, 'kind', stated, kinds);
  return evaluate(weighted(name, kind, form), data, weights);
}

/** Weights with no greater total are shares, perhaps rounded, and not counts. */
const MOST_OF_SHARES = 1.05;

const WEIGHTED_MOMENTS: Basis<'sxx' | 'squaredWeights'> = {
  quantities: ['sxx', 'squaredWeights'],
  inputs: ['data', 'weights'],
  isWeighted: true,
  plan: WEIGHTED_SPREAD,
  estimate: /* @__PURE__ */ estimatorOfPairs('weighted variance'),
};

/** For weights that count. The exact path judges a total that may be too small. */
function counted(estimate: Estimator, plan = WEIGHTED_SPREAD): typeof WEIGHTED_MOMENTS {
  return {
    ...WEIGHTED_MOMENTS,
    plan,
    estimate(caller, data, weights) {
      const estimates = estimate(caller, data, weights);
      return estimates && estimates.n.high - estimates.n.error > MOST_OF_SHARES + 0.001
        ? estimates
        : undefined;
    },
  };
}

const requireWhole: typeof WEIGHTED_SPREAD.check = (data, weights) => {
  WEIGHTED_SPREAD.check!(data, weights);
  const { column, doubles, ratios, start, count } = weights;
  for (let i = 0; i < count; i++) {
    const weight = ratios?.[i] ?? doubles[i];
    if (!isWhole(weight))
      throw valueOutOfRange(
        column,
        weight,
        "whole, unless the kind is stated: pass { kind: 'reliability' } for relative weights, such as shares or survey weights, or { kind: 'frequency' } for counts of repeats",
        start + i,
      );
  }
};

const BASES: Record<Divisor, typeof WEIGHTED_MOMENTS> = {
  population: WEIGHTED_MOMENTS,
  reliability: WEIGHTED_MOMENTS,
  frequency: /* @__PURE__ */ counted(/* @__PURE__ */ estimatorOfPairs('weighted variance')),
  unstated: /* @__PURE__ */ (() =>
    counted(estimatorOfPairs('counted variance'), { ...WEIGHTED_SPREAD, check: requireWhole }))(),
};

/** Σw(x − x̄)² / (W − ddof), or its root, where W is the total weight. */
function weighted<F extends Form>(name: string, divisor: Divisor, form: F): Statistic<LikeData<F>> {
  const areCounts = divisor === 'frequency' || divisor === 'unstated';
  return defineStatistic(BASES[divisor], {
    name,
    minCount: 0,
    specialCase({ n: weight, squaredWeights }) {
      if (weight.isZero()) throw zeroWeight(name);
      if (areCounts && weight.compare(Ratio.of(MOST_OF_SHARES)) <= 0) {
        throw new StatisticsError(
          `${name}: the weights add up to ${toDouble(weight)}, and counts must pass ${MOST_OF_SHARES}; for shares, pass { kind: 'reliability' }`,
        );
      }
      if (divisor === 'reliability' && weight.times(weight).compare(squaredWeights) === 0)
        throw new StatisticsError(`${name}: needs 2 or more weights above zero`);
      return undefined;
    },
    formula(quantities) {
      const { n: weight, sxx, squaredWeights, of } = quantities;
      const ddof = divisor === 'reliability' ? squaredWeights.over(weight) : of(areCounts ? 1 : 0);
      return roundAs(form, quantities, sxx.over(weight.minus(ddof)));
    },
  });
}

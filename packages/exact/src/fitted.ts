// What the results of all fits share.
import { Ratio } from './arithmetic/ratio.js';
import { outOfRange, wrongType } from './errors.js';
import { intervalAround, readLevel } from './evaluate/interval.js';
import { readOptions } from './read/arguments.js';
import { isList } from './read/blocks.js';
import { Column, type Value } from './read/column.js';
import { readOptional, refuseAllButIndex, refuseSurplus } from './read/surplus.js';
import { toDouble } from './round/double.js';
import type { CallbackArguments } from './types.js';

const FOR_MANY = 'for many values, use map()';

/** Adds methods that are not enumerable, so that a fit prints and compares as its numbers. */
export function withMethods<Numbers extends object, Methods extends object>(
  numbers: Numbers,
  methods: Methods,
): Numbers & Methods {
  for (const name in methods) Object.defineProperty(numbers, name, { value: methods[name] });
  return numbers as Numbers & Methods;
}

/** Adds `predict`. `at` must be made where it cannot see the data, or it would keep that alive. */
export function withPredict<Numbers extends object, X>(
  numbers: Numbers,
  at: (x: X) => number,
  remedy = FOR_MANY,
): Numbers & { readonly predict: (x: X) => number } {
  return withMethods(numbers, {
    predict(x: X): number {
      refuseAllButIndex('predict', arguments, remedy);
      return at(x);
    },
  });
}

/** The argument of `predict`, for a fit of one predictor. */
export function readX(x: unknown): Value {
  if (typeof x === 'number') return x;
  if (isList(x)) throw wrongType('predict', 'x', x, FOR_MANY);
  return new Column('predict', 'x').read(x);
}

/** What the intervals of a fit need to know. */
interface Uncertainty<X> {
  readonly coefficients: Ratio[];
  readonly variances: Ratio[];
  readonly residualVariance: Ratio;
  readonly distribution: Parameters<typeof intervalAround>[3];
  /** The fitted y at x, and its variance. */
  readonly meanAt: (caller: string, x: X) => [mean: Ratio, variance: Ratio];
  /** What the error for a surplus argument advises. */
  readonly remedy?: string;
}

type Ends = [low: number, high: number];
type Rest = [options?: { level?: unknown; weight?: unknown } | null] | CallbackArguments;

/** The three intervals that the linear and the nonlinear fits have. */
export function intervalMethods<X>(fit: Uncertainty<X>): {
  coefficientIntervals(options?: { level?: unknown } | null): Ends[];
  confidenceInterval(x: X, ...rest: Rest): Ends;
  predictionInterval(x: X, ...rest: Rest): Ends;
} {
  const { coefficients, variances, residualVariance, distribution, meanAt, remedy = FOR_MANY } = fit;
  return {
    coefficientIntervals(options) {
      const caller = 'coefficientIntervals';
      refuseSurplus(caller, arguments, 1);
      const level = readLevel(caller, readOptions(caller, options, ['level']).level);
      return coefficients.map((coefficient, i) =>
        intervalAround(coefficient, variances[i], level, distribution),
      );
    },
    confidenceInterval(x, ...rest) {
      const caller = 'confidenceInterval';
      const level = readLevel(
        caller,
        readOptions(caller, readOptional(caller, x, rest, remedy), ['level']).level,
      );
      return intervalAround(...meanAt(caller, x), level, distribution);
    },
    predictionInterval(x, ...rest) {
      const caller = 'predictionInterval';
      const given = readOptions(caller, readOptional(caller, x, rest, remedy), ['level', 'weight']);
      const [level, scatter] = [
        readLevel(caller, given.level),
        residualVariance.over(readWeight(caller, given.weight)),
      ];
      const [mean, variance] = meanAt(caller, x);
      return intervalAround(mean, variance.plus(scatter), level, distribution);
    },
  };
}

function readWeight(caller: string, given: unknown): Ratio {
  const weight = Ratio.of(new Column(caller, 'weight').read(given ?? 1));
  if (weight.sign() > 0 && weight.isFinite()) return weight;
  throw outOfRange(caller, 'weight', toDouble(weight), 'finite, and above 0');
}

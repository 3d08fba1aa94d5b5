import type { MapArguments, Mixed, Numeric, Result } from '@stats/exact';
import {
  hasWeight,
  isNumberList,
  kindOf,
  optionalArgument,
  Ratio,
  readValues,
  readWeights,
  requireCount,
  roundTo,
  valueAt,
  type Values,
} from '@stats/exact/core';
import { countDistinct } from './distinct.js';
import { estimateHarmonicMean, estimateScaled } from './harmonic/estimate.js';
import { exactHarmonicMean, type Term } from './harmonic/exact.js';
import { checkedSign } from './sign.js';

const CALLER = 'harmonicMean';

/**
 * The reciprocal of the mean of the reciprocals: the average of rates, such as speeds over
 * distances given as weights. A zero in the data gives 0, unless its weight is zero.
 *
 * @throws {@link StatisticsError} for no data, a negative value or weight, unequal lengths, or
 * weights that are all zero.
 * @example
 * // 5 km at 40 km/h, then 30 km at 60 km/h
 * harmonicMean([40, 60], [5, 30]); // => 56
 */
export function harmonicMean<T extends Numeric, W extends Numeric = number>(
  data: Iterable<T>,
  ...rest: [weights?: Iterable<W> | null] | MapArguments
): Result<Mixed<T, W>> {
  const given = optionalArgument(rest);
  // Lists can be read again, so they need no copy unless the estimate fails.
  const inputs = given === undefined ? [data] : [data, given];
  const quick = inputs.every(isNumberList) ? estimateHarmonicMean(inputs) : NaN;
  if (!Number.isNaN(quick)) return quick as Result<Mixed<T, W>>;
  const values = readValues(CALLER, 'data', data);
  requireCount(CALLER, values.doubles.length, 1);
  const weights = given === undefined ? undefined : readWeights(CALLER, given, values.doubles.length);
  return harmonicMeanOf(values, weights) as Result<Mixed<T, W>>;
}

function harmonicMeanOf(values: Values, weights?: Values): unknown {
  const kind = weights ? kindOf(values.column, weights.column) : kindOf(values.column);
  if (!values.ratios && !weights?.ratios && typeof kind === 'string') {
    const quick = estimateScaled(values.doubles, weights?.doubles);
    if (!Number.isNaN(quick)) return quick;
  }
  const special = specialResult(values, weights);
  if (special !== undefined) return roundTo(kind, Ratio.of(special));
  const terms: Term[] = weights
    ? Array.from(values.doubles, (_, i) => [Ratio.of(valueAt(values, i)), Ratio.of(valueAt(weights, i))])
    : countDistinct(values).map(([value, count]) => [value, Ratio.of(count)]);
  return exactHarmonicMean(
    kind,
    terms.filter(([, weight]) => !weight.isZero()),
  );
}

/** Checks every value, and gives the result if a NaN or a zero decides it. */
function specialResult(values: Values, weights?: Values): number | undefined {
  let result: number | undefined;
  for (let i = 0; i < values.doubles.length; i++) {
    const sign = checkedSign(values, i);
    if (Number.isNaN(sign)) result = NaN;
    else if (sign === 0 && (!weights || hasWeight(weights, i))) result ??= 0;
  }
  return result;
}

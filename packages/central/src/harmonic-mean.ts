import type { CallbackArguments, Mixed, Named, Numeric, Result } from '@stats/exact';
import { Ratio, roundTo } from '@stats/exact/arithmetic';
import { estimateElseExact } from '@stats/exact/moments';
import {
  hasWeight,
  isNumberList,
  kindOf,
  readNamed,
  readOptional,
  readValues,
  requireCount,
  type Values,
} from '@stats/exact/read';
import { estimateHarmonicMean, estimateScaled, estimateWithKernel } from './harmonic/estimate.js';
import { exactHarmonicMean } from './harmonic/exact.js';
import { checkedSign } from './sign.js';
import { readWithWeights } from './weighted/read.js';

const CALLER = 'harmonicMean';

/**
 * The reciprocal of the mean of the reciprocals: the average of rates, such as speeds over
 * distances given as weights, or as `{ weights }`. A zero in the data gives 0, unless its weight is zero.
 *
 * @throws `StatisticsError` for no data, a negative value or weight, unequal lengths, or
 * weights that are all zero.
 * @example
 * // A download: 300 MB at 10 MB/s, then 900 MB at 45 MB/s
 * harmonicMean([10, 45], [300, 900]); // => 24
 */
export function harmonicMean<T extends Numeric = number, W extends Numeric = number>(
  data: Iterable<T>,
  ...rest: [weights?: Named<'weights', Iterable<W>>] | CallbackArguments
): Result<Mixed<T, W>> {
  const weights = readNamed(CALLER, 'weights', readOptional(CALLER, data, rest));
  return estimateElseExact(
    data,
    () => fromLists(data, weights) ?? NaN,
    () => fromCopies<Mixed<T, W>>(data, weights),
  );
}

/** Lists can be read again, so they need no copy unless the estimate fails. */
function fromLists(data: unknown, weights: unknown): number | undefined {
  if (!isNumberList(data)) return undefined;
  if (weights === undefined) return estimateWithKernel(data) ?? estimateHarmonicMean([data]);
  return isNumberList(weights) ? estimateHarmonicMean([data, weights]) : undefined;
}

function fromCopies<T>(data: unknown, given: unknown): Result<T> {
  const [values, weights] =
    given === undefined ? [readValues(CALLER, 'data', data)] : readWithWeights(CALLER, data, given);
  requireCount(CALLER, values.doubles.length, 1);
  const kind = weights ? kindOf<T>(values.column, weights.column) : kindOf<T>(values.column);
  const areDoubles = !values.ratios && !weights?.ratios && typeof kind === 'string';
  const estimate = areDoubles ? estimateScaled(values.doubles, weights?.doubles) : undefined;
  const known = estimate ?? specialResult(values, weights);
  return known === undefined ? exactHarmonicMean(kind, values, weights) : roundTo(kind, Ratio.of(known));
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

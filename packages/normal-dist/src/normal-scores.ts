import type { Numeric } from '@stats/exact';
import { rankValues } from '@stats/exact/order';
import { hasNaN, readValues, refuseAllButIndex } from '@stats/exact/read';
import { cutPoint } from './quantile.js';

/**
 * The points for a normal probability plot, in the data's order: the standard normal quantile of (rank − ½) / n, rounded once. Equal values
 * are ranked in their order. Plotted against these, normal data lies near a line. One NaN makes them all NaN.
 *
 * @example
 * [...normalScores([12, 7, 30, 9])]; // ≈ [0.3186, -1.1503, 1.1503, -0.3186]
 */
export function normalScores(data: Iterable<Numeric>): Float64Array {
  refuseAllButIndex(
    'normalScores',
    arguments,
    'the scores are always those of the standard normal distribution',
  );
  const values = readValues('normalScores', 'data', data);
  const { length } = values.doubles;
  if (hasNaN(values.doubles)) return new Float64Array(length).fill(NaN);
  const scores = rankValues(values, 'ordinal');
  for (let i = 0; i < length; i++) scores[i] = cutPoint(2 * scores[i] - 1, 2 * length, 0, 1);
  return scores;
}

import type { Numeric } from '@stats/exact';
import { evaluate } from '@stats/exact/moments';
import { readRanks } from '@stats/exact/order';
import { columnsOf, gapRemedy, readChoice, readOptions, refuseSurplus } from '@stats/exact/read';
import { CORRELATION } from './formulas.js';

/**
 * Options of {@link correlation} and {@link correlationMatrix}.
 *
 * @example
 * correlation([1, 2, 3, 4], [1, 8, 27, 64], { method: 'ranked' }); // => 1
 */
export interface CorrelationOptions {
  /** `'linear'` (the default) is Pearson's r. `'ranked'` is Spearman's ρ: r of the ranks, with ties averaged. */
  method?: 'linear' | 'ranked' | null;
}

/** Whether the options ask for ranks. */
export function readRanked(caller: string, options: CorrelationOptions | null | undefined): boolean {
  const { method } = readOptions(caller, options, ['method'], gapRemedy(['x', 'y']));
  return readChoice(caller, 'method', method ?? 'linear', { linear: false, ranked: true });
}

/**
 * The correlation coefficient: how closely the pairs follow a line, from −1 to 1 and never beyond.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two pairs, a constant input or an
 * unknown method.
 * @example
 * correlation([1, 2, 3, 4], [1, 3, 2, 4]); // => 0.8
 */
export function correlation(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  options?: CorrelationOptions | null,
): number {
  refuseSurplus('correlation', arguments, 3);
  if (options == null || !readRanked('correlation', options)) return evaluate(CORRELATION, x, y);
  const columns = columnsOf('correlation', ['x', 'y']);
  return evaluate(CORRELATION, readRanks(columns[0], x), readRanks(columns[1], y));
}

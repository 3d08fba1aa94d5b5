import type { Numeric } from '@stats/exact';
import { averageRanks, hasNaN, readChoice, readOptions, readValues } from '@stats/exact/core';
import { evaluate } from './evaluate.js';
import { correlationOf } from './formulas.js';

const CALLER = 'correlation';

/**
 * Options of {@link correlation}.
 *
 * @example
 * correlation([1, 2, 3, 4], [1, 8, 27, 64], { method: 'ranked' }); // => 1
 */
export interface CorrelationOptions {
  /** `'linear'` (the default) is Pearson's r. `'ranked'` is Spearman's ρ: r of the ranks, with ties averaged. */
  method?: 'linear' | 'ranked' | null;
}

const METHODS = {
  linear: (_: string, data: unknown): unknown => data,
  ranked: (name: string, data: unknown): unknown => {
    const values = readValues(CALLER, name, data);
    return hasNaN(values.doubles) ? values.doubles : averageRanks(values);
  },
};

/**
 * The correlation coefficient: how closely the pairs follow a line, from −1 to 1 and never beyond.
 *
 * @throws {@link StatisticsError} for unequal lengths, fewer than two pairs, a constant input or an
 * unknown method.
 * @example
 * correlation([1, 2, 3, 4], [1, 3, 2, 4]); // => 0.8
 */
export function correlation(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  options?: CorrelationOptions | null,
): number {
  const { method } = readOptions(CALLER, options, ['method']);
  const prepare = readChoice(CALLER, 'method', method ?? 'linear', METHODS);
  return evaluate(CALLER, correlationOf, prepare('x', x), prepare('y', y));
}

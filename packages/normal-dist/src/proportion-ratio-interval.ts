import { readLevel } from '@stats/exact/inference';
import { readOptions, readTrials, refuseSurplus } from '@stats/exact/read';
import type { ProportionOptions } from './proportion-interval.js';
import { criticalValue, ROWS_WITH_OUTCOMES, wilson } from './wilson.js';

const CALLER = 'proportionRatioInterval';

/**
 * The confidence interval for A's rate over B's, from their two Wilson intervals (MOVER-R: Donner and Zou 2012). For a lift in percent, take 1 off
 * each end. It starts at 0 if A has no successes, and ends at `Infinity` if B has none. Each end is within a relative 1e-12.
 *
 * @throws `StatisticsError` as {@link proportionInterval} does.
 * @example
 * // 81 of 1,000 bought on the new page, and 58 of 1,000 on the old: a lift of 1 to 93%
 * proportionRatioInterval(81, 1000, 58, 1000); // ≈ [1.01, 1.93]
 */
export function proportionRatioInterval(
  successesA: number | bigint,
  trialsA: number | bigint,
  successesB: number | bigint,
  trialsB: number | bigint,
  options?: Pick<ProportionOptions, 'level'> | null,
): [low: number, high: number] {
  refuseSurplus(CALLER, arguments, 5);
  const groups = [readTrials(CALLER, 'A', successesA, trialsA), readTrials(CALLER, 'B', successesB, trialsB)];
  const z = criticalValue(
    readLevel(CALLER, readOptions(CALLER, options, ['level'], ROWS_WITH_OUTCOMES).level),
  );
  const [a, b] = groups.map((counts) => wilson(counts, z));
  return [lowEnd(a, b), 1 / lowEnd(b, a)];
}

/**
 * The lesser root of (a − r·b)² = d² + r²e², where d is from a's rate down to its interval's end, and e from b's up to its own.
 * With c = a² − d², that is c / (ab + √(b²d² + c·e²)), in which every term is positive.
 */
function lowEnd(a: ReturnType<typeof wilson>, b: ReturnType<typeof wilson>): number {
  const c = a.low * (2 * a.rate - a.low);
  return c && c / (a.rate * b.rate + Math.hypot(b.rate * (a.rate - a.low), Math.sqrt(c) * (b.high - b.rate)));
}

// Checked with noUncheckedIndexedAccess, by the oldest TypeScript that we support and by ours.
import { MovingWindow, percentile, quantile, weightedQuantile } from '@stats/statistics';

const data = [1, 2, 3];
const SHARES = [0.5, 0.9] as const;

const [p50, p95] = percentile(data, [50, 95]);
const [low, high] = quantile(data, SHARES, { method: 'lower' });
const [first] = weightedQuantile(data, data, [0.5, 0.9]);
const [, second] = weightedQuantile(new Map([[1, 2]]), [0.5, 0.9]);
const [latest] = new MovingWindow({ size: 2 }).quantile([0.5]);
export const known: number[] = [p50, p95, low, high, first, second, latest];
export const pair: [number, number] = quantile(data, [0, 1]);

// @ts-expect-error A list of unknown length may be empty.
export const unknown: number = percentile(data, data)[0];

// A result that is kept whole is still an array, of any length.
export let results = percentile(data, [50, 95]);
results = percentile<number>(data, [1, 2, 3]);
results = [];

export function ofAnyShares<Shares extends number[]>(shares: Shares): number[] {
  let found = quantile(data, shares);
  found = found.filter(Boolean);
  return found;
}

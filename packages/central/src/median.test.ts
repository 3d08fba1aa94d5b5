import { quickMiddle } from '@stats/exact/order';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, datasets, sample, SHAPE_NAMES } from '../../../testing/data.js';
import { average, q, round } from '../../../testing/reference.js';
import { median, medianGrouped, medianHigh, medianLow, quantiles } from './index.js';

function expectMedians(data: number[]): void {
  const sorted = Float64Array.from(data).sort();
  const low = sorted[(data.length - 1) >> 1];
  const high = sorted[data.length >> 1];
  const expected = [low, round(average([q(low), q(high)])), high];
  for (const contain of CONTAINERS) {
    expect([medianLow(contain(data)), median(contain(data)), medianHigh(contain(data))]).toEqual(expected);
  }
}

describe('the medians', () => {
  test('agree with sorting', () => fc.assert(fc.property(datasets(), expectMedians)));

  test.each(SHAPE_NAMES)('of long %s data come from the sampled band', (shape) => {
    const data = sample(shape, 20_001);
    expect(quickMiddle(data)).toBeDefined();
    expectMedians(data);
    expectMedians(data.slice(1).sort((a, b) => b - a));
  });

  test('are right when the sample misleads', () => {
    const data = sample('gaussian', 20_000);
    const sampled: number[] = [];
    const note = (key: string | symbol): unknown =>
      typeof key === 'string' && /^\d/.test(key) && sampled.push(+key);
    quickMiddle(new Proxy(data, { get: (target, key): unknown => (note(key), Reflect.get(target, key)) }));
    // The sample is read before the pass over all of the data, which starts at 0 again.
    for (const i of sampled.slice(0, sampled.lastIndexOf(0))) data[i] += 100;
    expect(quickMiddle(data)).toBeUndefined();
    expectMedians(data);
  });

  test.each([3, 500, 20_000])('are NaN wherever one stands among %i values', (count) => {
    for (const at of [0, 1, count - 1]) {
      const data = sample('dice', count).fill(NaN, at, at + 1);
      expect([
        median(data),
        medianLow(data),
        medianHigh(data),
        medianGrouped(data),
        ...quantiles(data),
      ]).toEqual(Array(7).fill(NaN));
    }
  });

  test('do not let the order decide the sign of a zero', () => {
    for (const zeros of [
      [0, -0],
      [-0, 0],
    ])
      expect([medianLow(zeros), median(zeros), medianHigh(zeros)]).toEqual([-0, 0, 0]);
  });

  test('order strings by code point, dates, and values that compare', () => {
    expect(medianLow(['😀', '\uff5e'])).toBe('\uff5e');
    const dates = [3, 1, 2].map((time) => new Date(time));
    expect(medianLow(dates)).toBe(dates[2]);
    class Version {
      constructor(readonly major: number) {}
      compare(other: Version): number {
        return this.major - other.major;
      }
    }
    expect(medianHigh([9, 10, 2, 1].map((major) => new Version(major))).major).toBe(9);
    expect(() => medianLow(['a', 1])).toThrow('medianLow: data[1] is 1');
    expect(() => medianLow([1, 2], { compare: () => NaN })).toThrow(TypeError);
  });

  test('pick the member that a stable sort would, in linearly many comparisons', () => {
    const rows = sample('dice', 50_000).map((score) => ({ score }));
    const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;
    let comparisons = 0;
    const found = medianHigh(rows, { compare: (a, b) => (comparisons++, byScore(a, b)) });
    expect(found).toBe([...rows].sort(byScore)[25_000]);
    // 3.4n are expected; a sort by the same steps would make 19n.
    expect(comparisons).toBeLessThan(14 * rows.length);
  });
});

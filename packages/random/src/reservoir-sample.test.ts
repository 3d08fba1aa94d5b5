import { describe, expect, test, vi } from 'vitest';
import { Random, reservoirSample, StatisticsError } from './index.js';

describe('reservoirSample', () => {
  function* upTo(count: number): Generator<number> {
    for (let i = 0; i < count; i++) yield i;
  }

  /** Pearson's χ² of how often each outcome comes up, against equal chances. */
  function chiSquared(outcomes: number, draw: (seed: number) => unknown): number {
    const trials = 200 * outcomes;
    const counts = new Map<string, number>();
    for (let seed = 0; seed < trials; seed++) {
      const key = String(draw(seed));
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    expect(counts.size).toBe(outcomes);
    return [...counts.values()].reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
  }

  test('makes every subset, and when shuffled every order, equally likely', () => {
    // The 99.9th percentiles for 34 and 19 degrees of freedom.
    expect(chiSquared(35, (seed) => reservoirSample(upTo(7), 3, { seed }))).toBeLessThan(65.2);
    expect(chiSquared(20, (seed) => reservoirSample(upTo(5), 2, { seed, shuffle: true }))).toBeLessThan(43.8);
  });

  test('gives nothing for k = 0, and everything for k ≥ n', () => {
    expect([0, 3, 1e8].map((k) => reservoirSample(upTo(3), k))).toEqual([[], [0, 1, 2], [0, 1, 2]]);
    for (const k of [-1, 0.5, NaN, 1e8 + 1]) expect(() => reservoirSample([1], k)).toThrow(StatisticsError);
  });

  test('skips through 10^7 items evenly, with few random numbers', () => {
    const draws = vi.spyOn(Random.prototype, 'random');
    const kept = reservoirSample(upTo(1e7), 1000, { seed: 1 });
    // About k·ln(n/k) = 9,200 replacements, at two numbers each.
    expect(draws.mock.calls.length).toBeLessThan(20_000);
    draws.mockRestore();
    expect(new Set(kept).size).toBe(1000);
    // Kolmogorov–Smirnov at 99.9%. It also shows that the order is kept.
    expect(Math.max(...kept.map((item, i) => Math.abs(item / 1e7 - i / 1000)))).toBeLessThan(
      1.95 / Math.sqrt(1000),
    );
  });
});

import { describe, expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import bandwidths from '../../../testing/fixtures/bandwidths.json';
import { bandwidth, kde, StatisticsError } from './index.js';

describe('bandwidth', () => {
  test.each(bandwidths.map((row, i) => [i, row] as const))('matches R on data set %i', (_, row) => {
    expect(bandwidth(row.data, 'silverman') / row.silverman).toBeCloseTo(1, 13);
    expect(bandwidth(row.data, 'scott') / row.scott).toBeCloseTo(1, 13);
    // R's bins, even 2·10^7 of them, blur the sixth digit.
    expect(bandwidth(row.data, 'sheather-jones') / row['sheather-jones']).toBeCloseTo(1, 5);
  });

  test('Sheather–Jones scales with the data, and survives outliers and ties', () => {
    const data = sample('gaussian', 500);
    const h = bandwidth(data, 'sheather-jones');
    for (const factor of [1e-200, 1e200])
      expect(
        bandwidth(
          data.map((x) => x * factor),
          'sheather-jones',
        ) /
          factor /
          h,
      ).toBeCloseTo(1, 9);
    expect(bandwidth([...data, 1e300], 'sheather-jones') / h).toBeCloseTo(1, 1);
    expect(bandwidth([377, 347, 347, 347, 347, 347], 'sheather-jones')).toBeGreaterThan(0);
  });
});

test('the simple rules take weights, and the estimate tells what they picked', () => {
  const data = [1, 2, 4, 8, 50];
  const weights = [1, 1, 1, 1, 0].map((w) => w * 1e300);
  // The quartiles are 1.5 and 6, the deviation is √(115/12), and four values count.
  expect(kde(data, 'scott', { weights }).bandwidth).toBeCloseTo(1.06 * Math.sqrt(115 / 12) * 4 ** -0.2, 14);
  expect(kde(data, 'silverman', 'cosine').bandwidth).toBe(bandwidth(data, 'silverman', 'cosine'));
  expect(() => kde(data, 'sheather-jones', { weights })).toThrow(StatisticsError);
});

test.each([
  ['above', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  ['below', Array.from({ length: 400 }, (_, i) => (i % 3) + i / 1e5)],
])('Sheather–Jones solves its equation when the root lies %s the first bracket', (_, data) => {
  const n = data.length;
  const mean = data.reduce((a, b) => a + b) / n;
  // For these data, the deviation is less than the interquartile range over 1.349.
  const scale = Math.sqrt(data.reduce((total, x) => total + (x - mean) ** 2, 0) / (n - 1));
  const hermite = {
    4: (s: number) => s * s - 6 * s + 3,
    6: (s: number) => s ** 3 - 15 * s * s + 45 * s - 15,
  };
  const roughness = (order: 4 | 6, g: number): number =>
    data
      .flatMap((x) => data.map((y) => ((x - y) / g) ** 2))
      .reduce((total, s) => total + hermite[order](s) * Math.exp(-s / 2), 0) /
    (Math.sqrt(2 * Math.PI) * n * (n - 1) * g ** (order + 1));
  const ratio = roughness(4, 1.24 * scale * n ** (-1 / 7)) / -roughness(6, 1.23 * scale * n ** (-1 / 9));
  const h = bandwidth(data, 'sheather-jones');
  const pilot = 1.357 * ratio ** (1 / 7) * h ** (5 / 7);
  expect((2 * Math.sqrt(Math.PI) * n * roughness(4, pilot)) ** -0.2 / h).toBeCloseTo(1, 8);
  const share = h / (1.144 * scale * n ** -0.2);
  expect(share > 1 || share < 0.1).toBe(true);
});

test('a bandwidth or a weight that no number can hold is refused', () => {
  expect(() => kde([-1.7e308, 0, 1e308, 1.7e308], 'scott', 'triweight')).toThrow('rescale the data');
  expect(() => kde([1, 2], 1, { weights: [10n ** 400n, 1n] })).toThrow('the largest weight');
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, pairedDatasets, sample } from '../../../testing/data.js';
import { div, dot, q, round, total } from '../../../testing/reference.js';
import { harmonicMean } from './index.js';

const positive = (data: number[]): number[] => data.map((x) => Math.abs(x) || 1);

describe('harmonicMean', () => {
  test('is the exact value rounded once, with and without weights', () => {
    fc.assert(
      fc.property(pairedDatasets(1, 65), (pair) => {
        const [data, weights] = pair.map(positive);
        const reciprocals = data.map((x) => div(q(1), q(x)));
        const expected = round(div(q(data.length), total(reciprocals)));
        for (const contain of CONTAINERS) expect(harmonicMean(contain(data))).toBe(expected);
        expect(harmonicMean(data, weights)).toBe(
          round(div(total(weights.map(q)), dot(weights.map(q), reciprocals))),
        );
      }),
    );
  });

  test.each(['skewed', 'wide', 'subnormal', 'huge'] as const)(
    'of repeated %s data is that of one copy',
    (shape) => {
      const data = positive(sample(shape, 7));
      expect(harmonicMean(Array<number[]>(3000).fill(data).flat())).toBe(
        round(div(q(7), total(data.map((x) => div(q(1), q(x)))))),
      );
    },
  );

  test('breaks an exact tie to even', () => {
    expect(harmonicMean([2n ** 53n + 1n, 2n ** 53n + 1n])).toBe(2 ** 53);
    expect(harmonicMean([2n ** 53n + 3n])).toBe(2 ** 53 + 4);
  });

  test('checks all of the data before a zero or a NaN decides', () => {
    expect([[0, 2], [0, NaN], [2, Infinity], [Infinity]].map(harmonicMean)).toEqual([0, NaN, 4, Infinity]);
    expect(harmonicMean([0, 4], [0, 1])).toBe(4);
    expect(() => harmonicMean([0, -1], [1, 0])).toThrow('harmonicMean: data[1] is -1');
    expect(() => harmonicMean([0, 1], [1, -1])).toThrow('harmonicMean: weights[1] is -1');
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orNaN, sample, SHAPE_NAMES } from '../../../testing/data.js';
import { correlation, correlationMatrix, covariance, covarianceMatrix } from './index.js';

describe('the matrices', () => {
  test('hold the pairwise results', () => {
    const shapes = fc.array(fc.constantFrom(...SHAPE_NAMES), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(shapes, fc.constantFrom(2, 9, 130, 256, 257, 2100), fc.integer(), (names, count, seed) => {
        const columns = names.map((name, i) => sample(name, count, seed + i));
        const pairwise = (f: (x: number[], y: number[]) => number): number[][] =>
          columns.map((x) => columns.map((y) => orNaN(() => f(x, y))));
        expect(covarianceMatrix(columns)).toEqual(pairwise(covariance));
        expect(correlationMatrix(columns.map((column) => column.values()))).toEqual(pairwise(correlation));
        expect(correlationMatrix(columns, { method: 'ranked' })).toEqual(
          pairwise((x, y) => correlation(x, y, { method: 'ranked' })),
        );
      }),
    );
  });

  test('do so for more columns than fit in whole blocks, and for exact types', () => {
    const columns = Array.from({ length: 45 }, (_, i) => sample('skewed', 1900, i));
    expect(covarianceMatrix(columns)[44]).toEqual(columns.map((x) => covariance(x, columns[44])));
    expect(covarianceMatrix([[1n, 2n, 6n].map((k) => k + 2n ** 70n), [1, 2, 6]])).toEqual([
      [7, 7],
      [7, 7],
    ]);
    expect(covarianceMatrix([])).toEqual([]);
  });

  test('read each column once', () => {
    let reads = 0;
    const counting = (list: number[]): number[] =>
      new Proxy(list, {
        get: (target, key): unknown => ((reads += +(key === '77')), Reflect.get(target, key)),
      });
    covarianceMatrix([0, 1, 2, 3, 4, 5].map((seed) => counting(sample('skewed', 100, seed))));
    expect(reads).toBe(6);
  });

  test('name the column at fault', () => {
    expect(() =>
      covarianceMatrix([
        [1, 2],
        [1, null],
      ] as never),
    ).toThrow('covarianceMatrix: columns[1][1] is null');
    expect(() => correlationMatrix([1, 2] as never)).toThrow('columns[0] is 1');
    expect(() => covarianceMatrix([[1, 2], [1]])).toThrow('columns[1] has length 1');
  });
});

test.each([13, 24, 25, 53])(
  '%i long columns give the result of each pair, beside ones with a NaN or a bigint',
  (count) => {
    const shapes = ['gaussian', 'prices', 'offset', 'ascending', 'outliers'] as const;
    const columns: (number | bigint)[][] = Array.from({ length: count }, (_, c) =>
      sample(shapes[c % 5], 900, c),
    );
    const expectPairs = (): void =>
      expect(covarianceMatrix(columns)).toEqual(columns.map((x) => columns.map((y) => covariance(x, y))));
    expectPairs();
    columns[3][850] = NaN;
    columns[count - 2][7] = 2n ** 60n + 1n;
    expectPairs();
  },
);

test('more short columns than the workspace holds give the result of each pair', () => {
  const columns = Array.from({ length: 270 }, (_, c) =>
    Float64Array.from(sample(c % 50 === 7 ? 'constant' : 'skewed', 149, c)),
  );
  const [covariances, correlations] = [covarianceMatrix(columns), correlationMatrix(columns)];
  for (const i of [0, 7, 260, 261, 262, 269]) {
    expect(covariances[i]).toEqual(columns.map((y) => covariance(columns[i], y)));
    expect(correlations[i]).toEqual(columns.map((y) => orNaN(() => correlation(columns[i], y))));
  }
});

test.each([0, 5])('a getter at %i that calls the library leaves the earlier columns intact', (at) => {
  const columns = [1, 2, 3, 4].map((seed) => sample('skewed', 40, seed));
  const get = (): number => (correlation(sample('prices', 3000), sample('dice', 3000)), columns[2][at]);
  const withGetter = Object.defineProperty([...columns[2]], at, { get });
  expect(covarianceMatrix([columns[0], columns[1], withGetter, columns[3]])).toEqual(
    covarianceMatrix(columns),
  );
});

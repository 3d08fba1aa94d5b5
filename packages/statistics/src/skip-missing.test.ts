// The functions that take { skipMissing: true }.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gappySeries, orNaN, uniform } from '../../../testing/data.js';
import * as stats from './index.js';

const skipMissing = true;

test.each([stats.zscores, stats.ranks])('$name keeps each result in its row', (call) => {
  const [a, b, c, d] = call([1, 2, 3, 40]);
  const data = [1, null, 2, NaN, 3, undefined, 40];
  const want = Float64Array.of(a, NaN, b, NaN, c, NaN, d);
  for (const same of [
    data,
    data.values(),
    Float64Array.from(data, (x) => x ?? NaN),
    data.map((x) => new Decimal(x ?? NaN)),
  ])
    expect((call as typeof stats.ranks)(same, { skipMissing })).toEqual(want);
  expect(() => call([null, '1'] as never, { skipMissing })).toThrow('data[1]');
});

test('extent leaves out what dropMissing would', () => {
  expect(stats.extent([NaN, 3, null, -0, 0, undefined], { skipMissing })).toEqual([-0, 3]);
  const [early, late] = [new Date(1), new Date(2)];
  expect(stats.extent([new Date(NaN), late, null, early], { skipMissing })).toEqual([early, late]);
  expect(stats.extent([null, 'bb', 'c'], { skipMissing, compare: (a, b) => a.length - b.length })).toEqual([
    'c',
    'bb',
  ]);
  expect(() => stats.extent([null], { skipMissing })).toThrow(stats.StatisticsError);
  expect(() => stats.extent([null, 1, '2'], { skipMissing })).toThrow('data[2]');
});

test('each entry of a matrix uses the rows that both of its columns have', () => {
  fc.assert(
    fc.property(fc.constantFrom(0, 1, 2, 9, 200), fc.integer(), (length, seed) => {
      const columns = [0, 1, 2, 3].map((c) => gappySeries(length, seed + c));
      const pairwise = (call: (x: number[], y: number[]) => number): number[][] =>
        columns.map((x) => columns.map((y) => orNaN(() => call(...stats.dropMissingPairs(x, y)))));
      expect(stats.covarianceMatrix(columns, { skipMissing })).toEqual(pairwise(stats.covariance));
      for (const method of ['linear', 'ranked'] as const)
        expect(stats.correlationMatrix(columns, { skipMissing, method })).toEqual(
          pairwise((x, y) => stats.correlation(x, y, { method })),
        );
    }),
    { numRuns: 40 },
  );
});

test('a fit uses the rows that have every value and a weight', () => {
  const u = uniform(1);
  const columns = [0, 1, 2, 3].map(() =>
    Array.from({ length: 300 }, (_, i) => (u() < 0.1 ? [null, undefined, NaN][i % 3] : u())),
  );
  const [x, z, y, weights] = columns;
  const complete = (...some: typeof columns): number[][] =>
    some.map((column) => column.filter((_, i) => some.every((other) => other[i]! > 0)) as number[]);

  const [lineX, lineY, lineWeights] = complete(x, y, weights);
  expect(stats.linearModel(x.values(), y, { skipMissing, weights })).toEqual(
    stats.linearModel(lineX, lineY, { weights: lineWeights }),
  );
  const [curveX, curveY] = complete(x, y);
  expect(stats.polynomialRegression(x, y, 3, { skipMissing })).toEqual(
    stats.polynomialRegression(curveX, curveY, 3),
  );
  const all = complete(...columns);
  expect(stats.multipleRegression([x, z], y, { skipMissing, weights })).toEqual(
    stats.multipleRegression(all.slice(0, 2), all[2], { weights: all[3] }),
  );
});

test("a fit's errors name the rows as they were given", () => {
  const x = [null, 1, 2, 3];
  expect(() => stats.linearModel(x, [1, 2, '3' as never, 4], { skipMissing })).toThrow('y[2]');
  expect(() => stats.polynomialRegression(x, x, 1, { skipMissing, weights: [1, 1, 1, -1] })).toThrow(
    'weights[3]',
  );
  expect(() => stats.multipleRegression([x], [1, 2, 3], { skipMissing })).toThrow(stats.StatisticsError);
  expect(() => stats.linearModel(x, [1, null, null, 4], { skipMissing })).toThrow(stats.StatisticsError);
  // @ts-expect-error The types admit gaps only with the option.
  expect(() => stats.linearModel(x, x)).toThrow('skipMissing');
  // @ts-expect-error As above.
  expect(() => stats.polynomialRegression(x, x, 1)).toThrow('skipMissing');
  // @ts-expect-error As above.
  expect(() => stats.multipleRegression([x], x)).toThrow('skipMissing');
});

test('the error for a gap names the option', () => {
  const gappy = [1, null, 3] as never;
  for (const call of [stats.zscores, stats.ranks, stats.extent] as ((data: never) => unknown)[])
    expect(() => call(gappy)).toThrow(/data\[1\] is null; pass \{ skipMissing: true \}$/);
  expect(() => stats.extent([new Date(), null])).toThrow('skipMissing');
  for (const call of [stats.covarianceMatrix, stats.correlationMatrix])
    expect(() => call([gappy])).toThrow('skipMissing');
  expect(() => stats.covarianceMatrix([[1, 2]], { ddof: 0 } as never)).toThrow('always n − 1');
});

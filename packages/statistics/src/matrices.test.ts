// The matrices against a call for each pair, on columns of every number type.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { orNaN, sample } from '../../../testing/data.js';
import * as stats from './index.js';

type Values = stats.Numeric[];

const decimals = (count: number, seed: number): Decimal[] =>
  sample('prices', count, seed).map((x) => new Decimal(x));

/** The column with one value replaced, at a place that depends on the seed. */
const including =
  (value: stats.Numeric, make: (count: number, seed: number) => Values) =>
  (count: number, seed: number): Values =>
    make(count, seed).map((x, i) => (i === seed % count ? value : x));

const dice = (count: number, seed: number): number[] => sample('dice', count, seed);

const KINDS: ((count: number, seed: number) => Values)[] = [
  dice,
  decimals,
  ...(['gaussian', 'constant', 'wide', 'neighbours', 'subnormal'] as const).map(
    (shape) => (count: number, seed: number) => sample(shape, count, seed),
  ),
  (count, seed) => dice(count, seed).map((x) => (x > 3 ? 0 : -0)),
  (count, seed) => dice(count, seed).map((x) => BigInt(x)),
  // These vary, although their nearest doubles do not, or are infinite.
  (count, seed) => dice(count, seed).map((x) => BigInt(x) + 2n ** 70n),
  (count, seed) => dice(count, seed).map((x) => BigInt(x) + 2n ** 1030n),
  (count, seed) => dice(count, seed).map((x) => new Fraction(x, 7)),
  (count) => Array<Decimal>(count).fill(new Decimal('0.1')),
  ...[NaN, Infinity, true, 2n ** 60n + 1n].map((value) => including(value, dice)),
  ...[NaN, -Infinity].map((value) => including(new Decimal(value), decimals)),
];

const tables = fc
  .tuple(
    fc.array(fc.nat(KINDS.length - 1), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(2, 3, 30, 256, 257),
    fc.nat(1e6),
  )
  .map(([kinds, count, seed]) => kinds.map((kind, c) => KINDS[kind](count, seed + c)));

function expectPairs(columns: (stats.Numeric | null)[][], skipMissing: boolean): void {
  const given = columns as Values[];
  const pairwise = (call: (x: Values, y: Values) => number): number[][] =>
    given.map((x) =>
      given.map((y) => orNaN(() => (skipMissing ? call(...stats.dropMissingPairs(x, y)) : call(x, y)))),
    );
  expect(stats.covarianceMatrix(given, { skipMissing })).toEqual(pairwise(stats.covariance));
  for (const method of ['linear', 'ranked'] as const)
    expect(stats.correlationMatrix(given, { skipMissing, method })).toEqual(
      pairwise((x, y) => stats.correlation(x, y, { method })),
    );
}

test('each entry is the result for its pair', () => {
  fc.assert(
    fc.property(tables, (columns) => expectPairs(columns, false)),
    { numRuns: 150 },
  );
});

test('with gaps, each entry is the result for its complete pairs', () => {
  fc.assert(
    fc.property(tables, fc.integer({ min: 1, max: 6 }), (columns, face) => {
      const gappy = columns.map((column, c) => {
        const throws = dice(column.length, face + c);
        return column.map((x, i) => (c !== 2 && throws[i] === face ? null : x));
      });
      expectPairs(gappy, true);
    }),
    { numRuns: 150 },
  );
});

test.each([1024, 1025, 4096, 4100])('so it is for columns of %i rows', (count) => {
  const columns = [NaN, 2n ** 60n + 1n, 3n].map((value, c) => including(value, dice)(count, count - c - 1));
  columns.push(dice(count, 1).map((x) => BigInt(x)));
  for (const skipMissing of [false, true]) expectPairs(columns, skipMissing);
});

test("a decimal's NaN or infinity makes its column's entries NaN, even beside a constant", () => {
  for (const special of [NaN, Infinity]) {
    const columns = [[1, special].map((x) => new Decimal(x)), [3, 3]];
    expect(stats.covarianceMatrix(columns).flat()).toEqual([NaN, NaN, NaN, 0]);
    expect(stats.correlationMatrix(columns).flat()).toEqual([NaN, NaN, NaN, NaN]);
  }
});

/** How often a matrix of some columns reads one row of the first. */
function readsOfFirst(
  first: Values,
  others: Values[],
  options: stats.MatrixOptions & stats.CorrelationOptions = {},
): number {
  let reads = 0;
  const counting = new Proxy(first, {
    get: (target, key): unknown => ((reads += +(key === '7')), Reflect.get(target, key)),
  });
  stats.correlationMatrix([counting, ...others], options);
  return reads;
}

test.each([40, 400])('a column of %i rows is read no more often for having more partners', (count) => {
  const others = Array.from({ length: 8 }, (_, c) => sample('gaussian', count, c));
  const gappy = including(NaN, dice)(count, 20);
  for (const [first, options] of [
    [sample('constant', count), {}],
    [gappy, {}],
    [gappy, { skipMissing: true }],
    [gappy, { skipMissing: true, method: 'ranked' }],
  ] as const)
    expect(readsOfFirst(first, others, options)).toBe(readsOfFirst(first, others.slice(0, 1), options));
});

test.each([false, true])(
  'a decimal is converted once for all of its pairs, where skipMissing is %s',
  (skipMissing) => {
    const looksAtOne = (partners: number): number => {
      let looks = 0;
      const columns = Array.from({ length: 1 + partners }, (_, c) => decimals(20, c));
      columns[0][7] = new Proxy(columns[0][7], {
        get: (target, key): unknown => (looks++, Reflect.get(target, key)),
      });
      if (skipMissing) columns[0][3] = new Decimal(NaN);
      stats.covarianceMatrix(columns, { skipMissing });
      return looks;
    };
    expect(looksAtOne(1)).toBeGreaterThan(0);
    expect(looksAtOne(6)).toBe(looksAtOne(1));
  },
);

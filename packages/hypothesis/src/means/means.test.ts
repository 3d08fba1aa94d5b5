import { correlation } from '@stats/bivariate';
import { FDist } from '@stats/distributions';
import { meanDifferenceInterval, meanInterval, StudentT } from '@stats/student-t';
import { summarize } from '@stats/summary';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets, pairedDatasets, sample } from '../../../../testing/data.js';
import {
  add,
  average,
  deviations,
  div,
  dot,
  mul,
  pow,
  printed,
  type Q,
  q,
  round,
  sub,
  total,
} from '../../../../testing/reference.js';
import { signedSquare } from '../../../../testing/tunables.js';
import { correlationTest, oneWayAnova, StatisticsError, tTest, twoSampleTTest } from '../index.js';

const squares = (x: Q[]): Q => dot(deviations(x), deviations(x));
const varianceOfMean = (x: Q[]): Q => div(squares(x), q(x.length * (x.length - 1)));
const score = (difference: Q, variance: Q): number => round(div(signedSquare(difference), variance), 2) + 0;
const varies = (x: Q[]): boolean => squares(x)[0] !== 0n;

/** Whether the standard deviation of some values is at most 1e-14 of the root mean square of fractional inputs. */
function isRounding(values: Q[], inputs: number[]): boolean {
  const meanSquare = div(dot(inputs.map(q), inputs.map(q)), q(inputs.length));
  const excess = sub(div(squares(values), q(values.length - 1)), mul(meanSquare, q(1e-28)));
  return excess[0] <= 0n && !inputs.every(Number.isInteger);
}

function anovaOf(groups: Q[][]): [statistic: number, between: number, within: number] {
  const all = groups.flat();
  const within = total(groups.map(squares));
  const between = sub(squares(all), within);
  const f = div(mul(between, q(all.length - groups.length)), mul(within, q(groups.length - 1)));
  return [round(f), round(between), round(within)];
}

test('each t and its degrees of freedom are the exact ones, rounded once', () => {
  fc.assert(
    fc.property(datasets(2, 70), datasets(2, 70), (a, b) => {
      const [x, y] = [a.map(q), b.map(q)];
      fc.pre(varies(x));
      if (isRounding(x, a)) return void expect(() => tTest(a.values(), 0)).toThrow('but for rounding');
      const [u, v] = [x, y].map(varianceOfMean);
      const difference = sub(average(x), average(y));
      expect(tTest(a, b[0]).statistic).toBe(score(sub(average(x), y[0]), u));
      const df = round(
        div(pow(add(u, v), 2), add(div(pow(u, 2), q(a.length - 1)), div(pow(v, 2), q(b.length - 1)))),
      );
      const t = score(difference, add(u, v));
      const welch = { statistic: t, degreesOfFreedom: df, pValue: 2 * new StudentT(df).sf(Math.abs(t)) };
      expect([twoSampleTTest(a, b), twoSampleTTest(a.values(), b.values())]).toEqual([welch, welch]);
      const pooled = div(add(squares(x), squares(y)), q(a.length + b.length - 2));
      expect(twoSampleTTest(a, b, { equalVariances: true }).statistic).toBe(
        score(difference, div(mul(pooled, q(a.length + b.length)), q(a.length * b.length))),
      );
    }),
  );
});

test('so are those of pairs', () => {
  fc.assert(
    fc.property(pairedDatasets(3, 70), ([a, b]) => {
      const [x, y] = [a.map(q), b.map(q)];
      const differences = x.map((value, i) => sub(value, y[i]));
      fc.pre([x, y, differences].every(varies));
      const t = (): number => twoSampleTTest(a, b, { paired: true }).statistic;
      if (isRounding(differences, [...a, ...b])) expect(t).toThrow('but for rounding');
      else expect(t()).toBe(score(average(differences), varianceOfMean(differences)));
      const sxy = dot(deviations(x), deviations(y));
      const left = sub(mul(squares(x), squares(y)), pow(sxy, 2));
      expect(correlationTest(a, b)).toMatchObject({
        statistic: left[0] ? score(sxy, div(left, q(a.length - 2))) : Number(sxy[0]) * Infinity,
        correlation: correlation(a, b),
      });
      expect(correlationTest(a, b, { method: 'ranked' }).correlation).toBe(
        correlation(a, b, { method: 'ranked' }),
      );
    }),
  );
});

test('F and the sums of squares are the exact ones, rounded once', () => {
  fc.assert(
    fc.property(fc.array(datasets(1, 40), { minLength: 2, maxLength: 5 }), (groups) => {
      fc.pre(groups.some((group) => varies(group.map(q))));
      const { statistic, sumsOfSquares, degreesOfFreedom, pValue } = oneWayAnova(groups);
      expect([statistic, ...sumsOfSquares]).toEqual(anovaOf(groups.map((group) => group.map(q))));
      expect(pValue).toBe(new FDist(...degreesOfFreedom).sf(statistic));
    }),
  );
  const close = [
    [0.3, 0.5, 0.4],
    [0.2, 0.4],
    [0.6, 0.5],
  ].map((group) => group.map((x) => 1e12 + x));
  const decimals = close.map((group) => group.map((x) => new Decimal(x)));
  expect(oneWayAnova(decimals).statistic).toBe(anovaOf(close.map((group) => group.map(printed)))[0]);
});

test('a generator may fill one list again for each sample', () => {
  const groups = [
    [1, 5, 3],
    [2, 3, 4],
    [0, 0, 9],
  ];
  function* refilled(): Generator<number[]> {
    const list: number[] = [];
    for (const group of groups) yield Object.assign(list, group);
  }
  // The means are equal, which only exact sums can show.
  expect(oneWayAnova(refilled())).toEqual(oneWayAnova(groups));
});

test('a summary stands for its data', () => {
  const [a, b] = [
    [1, 3, 5],
    [4, 7, 10],
  ];
  const [x, y] = [summarize(a), summarize(b)];
  expect([tTest(x, 1), twoSampleTTest(x, b), oneWayAnova([x, y, summarize([2])])]).toEqual([
    tTest(a, 1),
    twoSampleTTest(a, b),
    oneWayAnova([a, b, [2]]),
  ]);
  const options = { equalVariances: true };
  expect([meanInterval(x), meanDifferenceInterval(x, y, options)]).toEqual([
    meanInterval(a),
    meanDifferenceInterval(a, b, options),
  ]);
  for (const bad of [{ stdev: -1 }, { count: 2.5 }, { count: 1 }])
    expect(() => tTest({ ...x, ...bad }, 0)).toThrow(StatisticsError);
  expect(tTest({ count: 3, mean: Infinity, stdev: 0 }, 0).pValue).toBeNaN();
});

test('an interval holds the stated value just when its test does not reject it', () => {
  const verdicts = new Set<boolean>();
  for (let seed = 1; seed <= 200; seed++) {
    const [a, b] = [sample('gaussian', 3 + (seed % 9), seed), sample('gaussian', 3 + (seed % 9), -seed)];
    const holds = ([low, high]: number[], value: number): boolean => low <= value && value <= high;
    expect(holds(meanInterval(a, { level: 0.6 }), b[0])).toBe(tTest(a, b[0]).pValue >= 0.4);
    for (const options of [{}, { paired: true }, { equalVariances: true }]) {
      const isHeld = holds(meanDifferenceInterval(a, b, { ...options, level: 0.6 }), 0);
      expect(isHeld).toBe(twoSampleTTest(a, b, options).pValue >= 0.4);
      verdicts.add(isHeld);
    }
  }
  expect(verdicts.size).toBe(2);
});

test('an alternative is about the first sample, and a tiny p-value keeps its digits', () => {
  const [low, high] = [
    [1, 2, 3, 5],
    [3, 4, 6, 9],
  ];
  const [less, greater] = (['less', 'greater'] as const).map(
    (alternative) => twoSampleTTest(low, high, { alternative }).pValue,
  );
  expect(less).toBeCloseTo(0.1396607208159 / 2, 13);
  expect(greater).toBeCloseTo(1 - less, 15);
  // With one degree of freedom, the two tails beyond t are 2 / (π · t).
  const { statistic, pValue } = tTest([0, 1e-100], -1e100);
  expect(pValue * statistic).toBeCloseTo(2 / Math.PI, 15);
});

test('no spread is an error, but NaN wins', () => {
  for (const call of [
    () => tTest([0.1, 0.1, 0.1], 0),
    () => twoSampleTTest([1, 1], [2, 2]),
    () => twoSampleTTest([1, 2], [2, 3], { paired: true }),
    () => oneWayAnova([[1, 1], [2]]),
    () => correlationTest([1, 2, 3], [4, 4, 4]),
  ])
    expect(call).toThrow('no spread');
  for (const odd of [NaN, Infinity])
    for (const result of [
      tTest([1, odd], 0),
      twoSampleTTest([1, 1], [2, odd]),
      oneWayAnova([[1, 1], [odd]]),
      correlationTest([1, odd, 3], [4, 4, 4]),
    ])
      expect(result).toMatchObject({ statistic: NaN, pValue: NaN });
});

test('mu mixes with the data as a centre does', () => {
  expect(tTest([1, 2, 6], new Decimal('0.5'))).toEqual(tTest([1, 2, 6], 0.5));
  expect(() => tTest([1.5, 2, 6], new Decimal(1))).toThrow('do not mix');
  expect(() => tTest([new Decimal(1), new Decimal(2)], 0.1)).toThrow('do not mix');
  expect(() => tTest([1, 2], NaN)).toThrow(StatisticsError);
});

test('two samples are tested against a difference as if that were taken off the first', () => {
  const [a, b] = [
    [11, 12, 16, 19],
    [3, 4, 6, 9],
  ];
  for (const options of [{}, { paired: true }, { equalVariances: true }])
    expect(twoSampleTTest(a, b, { ...options, mu: 7n })).toEqual(
      twoSampleTTest(
        a.map((x) => x - 7),
        b,
        options,
      ),
    );
});

test('mere rounding is no spread, but a last digit of whole numbers or of decimals is', () => {
  const x = sample('prices', 30);
  const [a, b] = [x.map((each) => each * 1.1), x.map((each) => (each * 110) / 100)];
  expect(() => twoSampleTTest(a, b, { paired: true })).toThrow(
    'the differences are constant but for rounding',
  );
  const tenths = [0.3, 0.3, 0.1 + 0.2];
  for (const given of [tenths, summarize(tenths)])
    expect(() => twoSampleTTest(given, [2, 2])).toThrow('but for rounding');
  expect(twoSampleTTest(tenths, [1, 3]).statistic).toBeCloseTo(-1.7, 12);
  expect(
    tTest(
      [1, 2, 4].map((k) => 2 ** 52 + k),
      2 ** 52,
    ).statistic,
  ).toBe(Math.sqrt(7));
  expect(
    tTest(
      tenths.map((each) => new Decimal(each)),
      new Decimal('0.3'),
    ).statistic,
  ).toBe(1);
});

// Calls that come from habits of other libraries. Each is refused, and the call that its error shows gives what was meant.
import { Decimal } from 'decimal.js';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, expectTypeOf, test } from 'vitest';
import { messageOf } from '../../../testing/data.js';
import * as stats from './index.js';

const loose = stats as unknown as Record<string, (...args: unknown[]) => unknown>;
const data = [1, 2, 6];

/** Runs a piece of code that an error shows. */
function run(code: string, scope: object): unknown {
  const names = { ...stats, ...scope };
  return Reflect.apply(
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The remedy is code.
    new Function(...Object.keys(names), `return ${code}`),
    undefined,
    Object.values(names),
  );
}

test('a centre of 0 or 1 must be named, unless it is the mean', () => {
  expect(() => Array.from([data, [2, 4]], stats.stdev)).toThrow('pass only the data');
  expect(() => stats.pvariance(data.values(), 1)).toThrow('pass { mu: 1 }');
  expect(stats.pvariance(data, { mu: 1 })).toBe(26 / 3);
  expect(stats.variance(data, { xbar: null })).toBe(7);
  expect(stats.variance([-1e6, 1e6 + 1], 0)).toBe(2e12 + 2e6 + 1);
  expect(() => stats.variance([-1e6, 1e6 + 3], 0)).toThrow(stats.StatisticsError);
  expect(stats.variance([1, NaN], 0)).toBeNaN();
  // @ts-expect-error The types refuse it too.
  expect(() => stats.stdev(data, true)).toThrow('pstdev by n');
  expect(() => loose.stdev(data, { ddof: 0 })).toThrow('pstdev by n');
  expect(() => loose.stdev(data, { weights: data })).toThrow('weightedStdev(data, weights)');
});

test("Python's optional arguments may be named, and keep their types", () => {
  expect(stats.fmean(data, { weights: [1, 0, 1] })).toBe(3.5);
  const speed = stats.harmonicMean([40, 60], { weights: [new Decimal(5), new Decimal(30)] });
  expect(String(speed)).toBe('56');
  expectTypeOf(speed).toEqualTypeOf<number | Decimal>();
  expectTypeOf(stats.variance(data, { xbar: 2 })).toEqualTypeOf<number>();
  expect(new stats.NormalDist(3, 2).quantiles({ n: 2 })).toEqual([3]);
  expect(() => loose.fmean(data, { weight: data })).toThrow('the options are { weights }');
});

test("NumPy's axis and weights are no key and collection", () => {
  for (const name of ['mean', 'variance', 'fmean'])
    expect(() => loose[name](data, 0, [3, 1, 1])).toThrow(TypeError);
});

test('the index of Array.from is no parameter of a draw', () => {
  const random = new stats.Random(1);
  for (const method of ['gauss', 'normalvariate', 'binomialvariate', 'triangular'] as const)
    expect(() => Array.from({ length: 3 }, random[method].bind(random))).toThrow(`() => random.${method}(`);
  expect(Array.from({ length: 2 }, random.gauss.bind(random, 5, 0))).toEqual([5, 5]);
  expect(() => Array.from({ length: 2 }, random.randrange.bind(random, 10) as () => number)).toThrow(
    'a step needs',
  );
});

test('percentile refuses shares, and shows the call for each meaning', () => {
  const values = Array.from({ length: 101 }, (_, i) => i);
  const meanings = (q: unknown): unknown[] =>
    messageOf(() => loose.percentile(values, q))
      .match(/quantile\(.*?\)/g)!
      .map((code) => run(code, { data: values }));
  expect(meanings(0.99)).toEqual([99, 0.99]);
  expect(meanings([0.25, 0.57].values())).toEqual([
    [25, 57],
    [0.25, 0.57],
  ]);
  expect(() => stats.percentile(values, new Decimal('0.9'))).toThrow('quantile(data, 0.9)');
  expect(stats.percentile(values, [0.99, 50])).toEqual([0.99, 50]);
  expect(() => loose.percentile(values, 0.3, true)).toThrow("quantile(data, p, { method: 'weibull' })");
});

test('text that reads as a number is not ordered as text, unless that is asked for', () => {
  const prices = ['984.54', '', '1527.46'];
  const message = messageOf(() => stats.max(prices));
  const convert = run(/convert text with (.*), then/.exec(message)![1], {}) as (
    text: string,
  ) => number | null;
  expect(stats.max(prices.map(convert), { skipMissing: true })).toBe(1527.46);
  expect(run(`max(prices, ${/\{ compare.*/.exec(message)![0]})`, { prices })).toBe('984.54');
  expect(stats.extent(['Infinity', ' ', 'fig'])).toEqual([' ', 'fig']);
});

test('an accessor is to be applied first', () => {
  const cars = [{ power: 90 }, { power: null }, { power: 46 }];
  expect(() => loose.extent(cars, (car: { power: unknown }) => car.power)).toThrow(/; apply it first/);
});

test('objects that print alike are not counted apart', () => {
  class Day {
    constructor(private readonly text: string) {}
    toString(): string {
      return this.text;
    }
  }
  const pairs = [
    [1, 2],
    [3, 4],
    [3, 4],
  ];
  const remedy = /Array\.from.*/.exec(messageOf(() => stats.mode(pairs)))![0];
  expect(run(`mode(${remedy})`, { data: pairs })).toBe('[3,4]');
  expect(() => stats.weightedMode([new Day('Mon'), new Day('Mon')], [1, 1])).toThrow('data[1]');
  expect(() => stats.crossTable(data, pairs)).toThrow('prints as columnLabels[1] does');
  const apart = [{}, {}, [{}], [{}], Object.create(null) as object, new Day('1,2'), pairs[0], pairs[0]];
  expect([...stats.frequencies(apart).values()]).toEqual([1, 1, 1, 1, 1, 1, 2]);
});

test("a test's result is no number, and is otherwise a plain object", () => {
  const other = [101, 102, 104];
  const fit = stats.polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1);
  const table = [
    [30, 10],
    [20, 40],
  ];
  const results = [
    ...[
      'twoSampleTTest',
      'correlationTest',
      'varianceRatioTest',
      'mannWhitneyTest',
      'signedRankTest',
      'kolmogorovSmirnovTest',
    ].flatMap((name) => [loose[name](data, other), loose[name](data, [1, NaN, 2])]),
    ...['oneWayAnova', 'chiSquaredTest', 'fisherExactTest'].map((name) => loose[name](table)),
    ...['binomialTest', 'oneProportionTest'].map((name) => loose[name](3, 40, 0.5)),
    stats.zTest(data, 0, 1),
    stats.twoProportionTest(58, 1000, 81, 1000),
    stats.goodnessOfFitTest([30, 10]),
    stats.twoWayAnova(table),
    stats.correlationTest(data, other, { method: 'ranked' }),
    stats.permutationTest(data, other, (a, b) => stats.mean(a) - stats.mean(b)),
    fit.overallTest(),
    ...fit.coefficientTests(),
  ] as object[];
  for (const result of results) {
    expect(() => (result as unknown as number) < 0.05).toThrow(/pValue.*statistic/);
    const copy = { ...result };
    assert.deepStrictEqual(result, copy);
    for (const show of [inspect, JSON.stringify, String] as ((value: object) => string)[])
      expect(show(result)).toBe(show(copy));
  }
});

test('a length of time under 1,000 is refused beside Dates', () => {
  const times = [0, 1, 2].map((day) => new Date(day * 86_400_000));
  const days = Number(/2 days are (\d+)/.exec(messageOf(() => stats.rollingMean(data, 2, { times })))![1]);
  expect([...stats.rollingMean(data, days, { times })]).toEqual([1, 1.5, 4]);
  expect(() => stats.rollingMean(data, 2, { times: [0, times[1], times[2]] })).toThrow('getTime()');
  const window = new stats.MovingWindow({ span: 60 }).add(1, 0);
  expect(() => window.advance(times[1])).toThrow('span is 60');
  expect(window.values()).toEqual([1]);
});

test('a level and a significance level are not taken for each other', () => {
  expect(() => stats.meanInterval(data, { level: 0.1 })).toThrow('pass 0.9');
  expect(() => stats.meanPower({ difference: 1, stdev: 1, count: 9, alpha: 0.95 })).toThrow('pass 0.05');
});

test('a stored generator is no seed', () => {
  const stored = new stats.Random(1).toJSON();
  for (const seed of [JSON.stringify(stored), JSON.stringify(stored, Object.keys(stored).sort(), 2)]) {
    expect(() => new stats.Random(seed)).toThrow('Random.fromJSON');
    expect(() => new stats.NormalDist().samples(1, { seed })).toThrow('Random.fromJSON');
  }
});

test('quartiles that differ only by rounding give no bandwidth', () => {
  const exact = [0, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 1];
  const rounded = exact.map((x, i) => (i > 3 && i < 7 ? 0.1 + 0.2 : x));
  for (const options of [{}, { weights: exact.map(() => 1) }])
    expect(stats.kde(rounded, 'scott', options).bandwidth).toBeCloseTo(
      stats.kde(exact, 'scott', options).bandwidth,
      12,
    );
});

// No argument is dropped in silence, and none that the caller of a callback adds is misread.
import { List, Map as ImmutableMap } from 'immutable';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import * as stats from './index.js';

type Call = (...args: unknown[]) => unknown;
const { CoMoments, ExactSum, Moments, NormalDist, Random } = stats;
const x = [1, 2, 6, 6, 20];
const y = [3, 1, 4, 1, 5];

/** Every function with all of its parameters given. */
const FULL_CALLS: Record<string, unknown[]> = {
  ...each(
    'sum mean geometricMean median mode multimode skewness kurtosis medianAbsoluteDeviation dropMissing',
    [x],
  ),
  ...each('fmean harmonicMean covariance dropMissingPairs', [x, y]),
  ...each('weightedMean weightedMedian weightedMode weightedPvariance weightedPstdev', [x, y]),
  ...each('variance pvariance stdev pstdev medianGrouped', [x, 2.5]),
  ...each('medianLow medianHigh quantiles interquartileRange', [x, {}]),
  ...each('correlation linearRegression weightedQuantiles weightedVariance weightedStdev', [x, y, {}]),
  ...each('percentile quantile reservoirSample', [x, 1, {}]),
  ...each('kde kdeRandom', [x, 1, 'normal', {}]),
  ...each('rollingSum rollingMean rollingMin rollingMax rollingMedian', [x, 2, {}]),
  ...each('rollingVariance rollingPvariance rollingStdev rollingPstdev', [x, 2, {}]),
  ...each('rollingCovariance rollingCorrelation', [x, y, 2, {}]),
  ...each('exponentialMean exponentialVariance exponentialStdev', [x, { span: 2 }]),
  rollingQuantile: [x, 2, 0.5, {}],
  ...each('frequencies cumulativeSum standardError summarize ecdf', [x]),
  ...each('zscores extent min max ranks histogram meanInterval boxPlot', [x, {}]),
  ...each('rootMeanSquare coefficientOfVariation meanAbsoluteDeviation', [x]),
  trimmedMean: [x, 0.2],
  factorial: [5],
  ...each('combinations permutations', [5, 2]),
  tTest: [x, 0, {}],
  zTest: [x, 0, 1, {}],
  zInterval: [x, 1, {}],
  ...each('twoSampleZTest twoSampleZInterval', [x, y, 1, 2, {}]),
  varianceRatioTest: [x, y, {}],
  twoWayAnova: [[x, y], {}],
  oneProportionTest: [1, 2, 0.5, {}],
  normalScores: [x],
  ...each('meanRatioInterval kolmogorovSmirnovTest crossTable', [x, y, {}]),
  proportionRatioInterval: [1, 2, 3, 4, {}],
  binomialInterval: [1, 2, {}],
  quantileInterval: [x, 0.5, {}],
  meanDetectableDifference: [{ stdev: 1, count: 9 }],
  proportionDetectableDifference: [{ baseline: 0.1, count: 99 }],
  bootstrapInterval: [x, () => 1, { resamples: 100 }],
  ...each('twoSampleBootstrapInterval permutationTest', [x, y, () => 1, { resamples: 100 }]),
  meanPower: [{ difference: 1, stdev: 1, count: 9 }],
  meanSampleSize: [{ difference: 1, stdev: 1 }],
  proportionPower: [{ rates: [0.1, 0.2], count: 9 }],
  proportionSampleSize: [{ rates: [0.1, 0.2] }],
  ...each('exponentialRegression powerRegression logarithmicRegression', [x, y, {}]),
  ...each('medianMedianLine logisticGrowthRegression sinusoidalRegression', [
    [1, 2, 3, 4, 5, 6],
    [1, 2, 6, 9, 10, 9],
    {},
  ]),
  nonlinearRegression: [x, x, (at: number, [a]: number[]) => a * at, [1], {}],
  ...each('twoSampleTTest correlationTest mannWhitneyTest signedRankTest goodnessOfFitTest', [x, y, {}]),
  ...each('oneWayAnova welchAnova chiSquaredTest fisherExactTest', [[x.slice(0, 2), y.slice(0, 2)], {}]),
  binomialTest: [1, 2, 0.5, {}],
  twoProportionTest: [1, 2, 3, 4, {}],
  adjustPValues: [[0.5], {}],
  proportionInterval: [1, 2, {}],
  proportionDifferenceInterval: [1, 2, 3, 4, {}],
  ...each('linearModel meanDifferenceInterval', [x, y, {}]),
  multipleRegression: [[x], y, {}],
  polynomialRegression: [x, y, 2, {}],
  covarianceMatrix: [[x, y], {}],
  correlationMatrix: [[x, y], {}],
  weightedQuantile: [x, y, 0.5, {}],
  bandwidth: [x, 'scott', 'normal'],
};

function each(names: string, args: unknown[]): Record<string, unknown[]> {
  return Object.fromEntries(names.split(' ').map((name) => [name, args]));
}

const SURPLUS = [(row: unknown) => row, [3, 1, 1], { ddof: 0 }, 0.1, -1, true, 'x'];

function expectNoSurplus(call: Call, args: unknown[]): void {
  call(...args, null);
  for (const surplus of SURPLUS) {
    expect(() => call(...args, surplus)).toThrow(TypeError);
    expect(() => call(...args, undefined, surplus, 1)).toThrow(/surplus argument/);
  }
}

test('the list of calls is complete', () => {
  const functions = Object.keys(stats).filter((name) => /^[a-z][a-zA-Z]*$/.test(name));
  expect(Object.keys(FULL_CALLS).sort()).toEqual(functions.sort());
});

test.each(Object.entries(FULL_CALLS))('%s refuses a surplus argument', (name, args) => {
  const call = Reflect.get(stats, name) as Call;
  expectNoSurplus(call, args);
  if (args.length === 1 && args[0] === x) expect(() => call(x, 3)).not.toThrow();
  else expect(() => call(...args, 3)).toThrow(TypeError);
  for (const tail of [[3, [x]], ['item', 'key', new Map()], [{ signal: null }], [undefined, 3]])
    expect(() => call(...args, ...tail)).not.toThrow();
});

const dist = new NormalDist(1, 2);
const METHODS: [string, () => object, Record<string, unknown[]>][] = [
  [
    'ExactSum',
    () => new ExactSum().addAll(x),
    { ...each('value clone', []), ...each('add remove', [6]), addAll: [x], merge: [new ExactSum()] },
  ],
  [
    'Moments',
    () => new Moments().addAll(x),
    {
      ...each('sum mean variance pvariance stdev pstdev clone', []),
      ...each('add remove', [6]),
      addAll: [x],
      merge: [new Moments()],
    },
  ],
  [
    'CoMoments',
    () => new CoMoments().addAll(x, y),
    {
      ...each('covariance correlation clone', []),
      ...each('add remove', [6, 4]),
      addAll: [x, y],
      merge: [new CoMoments()],
      linearRegression: [{}],
    },
  ],
  [
    'Random',
    () => new Random(1),
    {
      clone: [],
      getrandbits: [1],
      randrange: [1, 5, 1],
      ...each('seed expovariate paretovariate', [1]),
      ...each('randint uniform normalvariate binomialvariate', [0, 1]),
      ...each('lognormvariate gammavariate betavariate weibullvariate vonmisesvariate', [1, 2]),
      triangular: [0, 2, 1],
      choices: [x, y, {}],
      sample: [x, 2],
      ...each('choice shuffle', [[...x]]),
      gauss: [0, 1],
    },
  ],
  [
    'NormalDist',
    () => dist,
    {
      ...each('pdf logPdf cdf sf logCdf logSf invCdf invSf inv_cdf zscore add sub mul div', [0.5]),
      ...each('overlap equals', [dist]),
      between: [0, 1],
      quantiles: [4],
      samples: [1, {}],
      neg: [],
    },
  ],
  [
    'MovingWindow',
    () => new stats.MovingWindow({ span: 5 }).add(1, 0),
    {
      ...each('values clone sum mean variance pvariance stdev pstdev min max median', []),
      add: [1, 2],
      advance: [2],
      quantile: [0.5, {}],
    },
  ],
  ['StudentT', () => new stats.StudentT(3), { ...each('pdf cdf sf invCdf invSf', [0.5]), between: [0, 1] }],
];

describe.each(METHODS)('%s', (_, make, calls) => {
  const methodOf = (name: string): Call => Reflect.get(make(), name) as Call;

  test('has no method that the list leaves out', () => {
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(make())).filter(
      (name) => typeof methodOf(name) === 'function' && !/^(constructor|to[A-Z]|valueOf|random$)/.test(name),
    );
    const hooks = ['notation', 'range', 'density', 'tail', 'inverse'];
    expect(names.filter((name) => !(name in calls) && !hooks.includes(name))).toEqual([]);
  });

  test.each(Object.entries(calls))('%s refuses a surplus argument', (name, args) => {
    expectNoSurplus((...given) => methodOf(name).apply(make(), given), args);
    expect(() => methodOf(name).call(make(), ...args, 3)).toThrow(TypeError);
  });

  test.each(Object.entries(calls))('%s says so when it has lost its object', (name, args) => {
    expect(() => methodOf(name)(...args)).toThrow(`pass (x) => object.${name}(x)`);
  });
});

test('constructors, static methods and estimates refuse a surplus argument', () => {
  for (const Class of [ExactSum, Moments, CoMoments]) {
    for (const given of [x, 100])
      expect(() => Reflect.construct(Class, [given]) as unknown).toThrow('addAll');
    expectNoSurplus(Class.fromJSON, [new Class().toJSON()]);
  }
  class Totals extends Moments {}
  expect(() => Reflect.construct(Totals, [x]) as unknown).toThrow('addAll');
  expect(() => Reflect.construct(Random, [1, 2]) as unknown).toThrow(TypeError);
  expect(() => Reflect.construct(NormalDist, [0, 1, 2]) as unknown).toThrow(TypeError);
  for (const call of [NormalDist.fromSamples, NormalDist.from_samples]) expectNoSurplus(call as Call, [x]);
  expectNoSurplus(Random.fromJSON, [new Random(1).toJSON()]);
  expectNoSurplus(stats.MovingWindow.fromJSON, [new stats.MovingWindow({ size: 1 }).toJSON()]);
  expectNoSurplus(NormalDist.fromJSON, [dist.toJSON()]);
  const estimate = stats.kde(x, 1);
  for (const curve of [estimate, stats.ecdf(x), stats.linearModel(x, y).predict])
    expectNoSurplus(curve as Call, [0]);
  expectNoSurplus(estimate.grid.bind(estimate) as Call, [0, 1, 2]);
});

test('the errors say what to write instead', () => {
  const { mean, sum } = stats as unknown as Record<string, Call>;
  expect(() => mean(x, y)).toThrow('weightedMean(data, weights)');
  expect(() => sum(x, (v: number) => v * v)).toThrow('Array.from(data, f)');
  expect(() => (stats.fmean as Call)(x, y, [1, 2])).toThrow('surplus argument 3');
  expect(() => (stats.variance as Call)(x, 2.5, y)).toThrow('surplus argument 3');
  expect(() => (stats.weightedVariance as Call)(x, y, 'reliability')).toThrow('{ kind }');
  expect(() => (stats.covariance as Call)(x)).toThrow('y is undefined');
});

test('callbacks keep working', () => {
  const row = [1, 2, 6];
  const rows = List([row, row]);
  expect(rows.map(stats.variance).toArray()).toEqual([7, 7]);
  expect(rows.toSeq().filter(Boolean).map(stats.variance).toArray()).toEqual([7, 7]);
  expect(ImmutableMap({ a: row }).map(stats.quantiles).get('a')).toEqual(row);
  expect(stats.variance(row, 'a', { a: row })).toBe(7);
  expect(Array.from([row, row], stats.mean)).toEqual([3, 3]);
  const counts = new Map(row.map((value) => [value, 1]));
  expect(Array.from([counts, counts], stats.weightedMean as Call)).toEqual([3, 3]);
  expect([counts, counts].map(stats.weightedVariance)).toEqual([7, 7]);
  for (const made of [stats.kde(x, 1), stats.ecdf(x), stats.linearModel(x, y).predict])
    expect(Array.from(row, made)).toEqual(row.map((each) => made(each)));

  const moments = new Moments();
  row.forEach(moments.add.bind(moments));
  new Set(row).forEach(moments.add.bind(moments));
  expect(moments.sum()).toBe(18);
  const draws = (): (() => number) => stats.kdeRandom(row, 1, null, { seed: 1 });
  expect(row.map(draws())).toEqual(Array.from({ length: 3 }, draws()));
});

test('a draw without parameters ignores anything, but says so when it has lost its object', () => {
  const makers = [
    () => stats.kdeRandom(x, 1, { seed: 1 }),
    () => Random.prototype.random.bind(new Random(1)),
  ];
  for (const make of makers) for (const surplus of SURPLUS) expect((make() as Call)(surplus)).toBe(make()());
  expect(() => Random.prototype.random.call(undefined)).toThrow('pass (x) => object.random(x)');
});

test("a stream's { signal } is no option, centre or weight", async () => {
  const through = (f: unknown, item: unknown): Promise<unknown[]> =>
    Readable.from([item])
      .map(f as Call)
      .toArray();
  for (const f of [
    stats.mean,
    stats.variance,
    stats.fmean,
    stats.quantiles,
    stats.medianLow,
    stats.histogram,
  ])
    expect(await through(f, x)).toEqual([(f as Call)(x)]);
  const counts = new Map(x.map((value, i) => [value, y[i]]));
  for (const f of [stats.weightedMean, stats.weightedVariance, stats.weightedQuantiles])
    expect(await through(f, counts)).toEqual([(f as Call)(counts)]);
  expect(() => (stats.mean as Call)(x, { signal: undefined, weights: y })).toThrow(TypeError);
});

test("a callback's key is never taken for a value", () => {
  const pairs = new CoMoments();
  expect(() => y.forEach(pairs.add.bind(pairs))).toThrow('surplus argument 3');
  expect(pairs.count).toBe(0);
  const random = new Random(1);
  expect(() => [x].map(random.sample.bind(random) as Call)).toThrow('options is an Array');
  expect(() => [x].map(stats.trimmedMean)).toThrow('surplus argument 3');
  expect(() => (stats.weightedQuantiles as Call)(x, y, 10)).toThrow('{ n, method }');
  expect(() => (stats.weightedVariance as Call)(x, y, 0.5)).toThrow('{ kind }');
  expect(() => random.randrange(5, null, -1)).toThrow('a step needs a start and a stop');
});

test('arguments out of order, or of the wrong kind, are named', () => {
  expect(() => (stats.kde as Call)(x, 1, {}, 'normal')).toThrow('the kernel goes before the options');
  expect(() => (stats.extent as Call)(x, { compare: 'asc' })).toThrow('compare is the string "asc"');
});

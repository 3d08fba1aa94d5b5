// Each remedy that an error gives is followed to the letter, and must lead to the right answer.
import { expect, test } from 'vitest';
import { messageOf } from '../../../testing/data.js';
import * as stats from './index.js';

type Call = (...inputs: unknown[][]) => unknown;

/** Does what the errors say until there is a result. */
function follow(call: Call, ...inputs: unknown[][]): unknown {
  try {
    return call(...inputs);
  } catch (error) {
    const { message } = error as Error;
    const conversion = /convert text with (.*), then/.exec(message)?.[1];
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The remedy is code.
    const convert = conversion && (new Function(`return ${conversion}`) as () => (v: unknown) => unknown)();
    let next = convert ? inputs.map((input) => input.map(convert)) : inputs;
    if (message.includes('dropMissingPairs(')) next = stats.dropMissingPairs(next[0], next[1]);
    else if (message.includes('dropMissing()')) next = next.map(stats.dropMissing);
    else if (message.includes('flat()')) next = next.map((input) => input.flat());
    else throw error;
    return follow(call, ...next);
  }
}

const { CoMoments, Moments } = stats;
const named = (names: string): [string, Call][] =>
  names.split(' ').map((name) => [name, Reflect.get(stats, name) as Call]);

test.each([
  ...named('sum mean harmonicMean geometricMean median variance quantiles'),
  ['Moments', (data) => new Moments().addAll(data as number[]).mean()],
  ['kde', (data) => stats.kde(data as number[], 1)(0)],
] as [string, Call][])('%s: a blank cell does not become 0', (_, call) => {
  for (const data of [
    ['', '1', '2', '6'],
    ['1', 2, ' ', null, '6'],
    [[1, 2], [6]],
  ])
    expect(follow(call, data)).toEqual(call([1, 2, 6]));
});

test.each([
  ...named('covariance correlation linearRegression fmean harmonicMean weightedMean weightedMedian'),
  ...named('weightedQuantiles weightedVariance weightedPvariance weightedStdev weightedPstdev'),
  ['ranked correlation', (x, y) => stats.correlation(x as number[], y as number[], { method: 'ranked' })],
  ['linearModel', (x, y) => stats.linearModel(x as number[], y as number[])],
  ['histogram', (x, weights) => stats.histogram(x as number[], { weights: weights as number[] })],
  ['weightedQuantile', (x, w) => stats.weightedQuantile(x as number[], w as number[], 0.7)],
  ['CoMoments', (x, y) => new CoMoments().addAll(x as number[], y as number[]).correlation()],
  ['kde', (x, weights) => stats.kde(x as number[], 1, null, { weights: weights as number[] })(2)],
] as [string, Call][])('%s: rows stay together', (_, call) => {
  const want = call([1, 3, 5], [1, 3, 9]);
  expect(follow(call, [1, null, 3, 4, 5], [1, 2, 3, null, 9])).toEqual(want);
  expect(follow(call, [1, 3, 4, 5], [1, 3, undefined, 9])).toEqual(want);
  expect(follow(call, ['1', '', '3', '4', '5'], ['1', '2', '3', '', '9'])).toEqual(want);
  expect(() => call([[1, 2], [3]], [1, 2])).toThrow(/map each item to one number|use multipleRegression/);
});

test('an invalid Date is missing', () => {
  const dates = [new Date(NaN), new Date(5)];
  expect(stats.dropMissing(dates)).toEqual([new Date(5)]);
  expect(stats.dropMissingPairs(dates, [1, 2])).toEqual([[new Date(5)], [2]]);
});

test.each([
  'bivariate',
  'central',
  'curves',
  'distributions',
  'hypothesis',
  'kde',
  'normal-dist',
  'random',
  'regression',
  'series',
  'spread',
  'student-t',
  'summary',
])('@stats/%s exports what its errors advise', async (name) => {
  const family = (await import(`../../${name}/src/index.ts`)) as Record<string, Call>;
  const gappy = [1, null, 3];
  const calls = [
    ...Object.values(family).flatMap((f) => [
      () => f(gappy),
      () => f(gappy, gappy),
      () => f([gappy]),
      () => f(gappy, gappy, 1 as never),
    ]),
    ...({
      kde: [() => stats.kde(gappy as never, 1), () => stats.kde([1], 1, { weights: gappy as never })],
      'normal-dist': [() => stats.NormalDist.fromSamples(gappy as never)],
      random: [() => new stats.Random(1).choices('abc', gappy as never)],
    }[name] ?? []),
  ];
  const advised = calls.flatMap((call) => {
    try {
      call();
      return [];
    } catch (error) {
      return /dropMissing\w*(?=\()/.exec((error as Error).message) ?? [];
    }
  });
  expect(advised.length > 0).toBe(name !== 'series' && name !== 'distributions');
  expect(advised.filter((remedy) => !(remedy in family))).toEqual([]);
});

test.each([stats.extent, stats.medianLow, stats.medianHigh])(
  'an accessor is not taken for a comparison',
  (f) => {
    const call = f as (data: unknown, options: unknown) => unknown;
    const rows = [{ a: 2 }, { a: 3 }, { a: 1 }];
    const accessor = (row: { a: number }): number => row.a;
    for (const options of [accessor, { compare: accessor }])
      expect(() => call(rows, options)).toThrow('{ compare: (a, b) => f(a) - f(b) }');
    const compare = (a: { a: number }, b: { a: number }): number => accessor(a) - accessor(b);
    expect(call(rows, { compare })).toEqual(f === stats.extent ? [{ a: 1 }, { a: 3 }] : { a: 2 });
  },
);

test('rows passed for columns are refused at once, with a way to transpose them', () => {
  function* rows(): Generator<number[]> {
    for (;;) yield [1, 2, 3];
  }
  for (const matrix of [stats.covarianceMatrix, stats.correlationMatrix])
    expect(() => matrix(rows())).toThrow(
      /5,000.*rows\[0\]\.map\(\(_, j\) => rows\.map\(\(row\) => row\[j\]\)\)/,
    );
});

test('a rule that cannot pick a bandwidth says that a number works', () => {
  for (const data of [[2], [2, 2]])
    expect(() => stats.kde(data, 'scott')).toThrow('a number as the bandwidth');
});

test.each([stats.extent, stats.medianLow])(
  'a comparison is known by what it does, and not by its length',
  (f) => {
    const call = f as (data: unknown, options: unknown) => unknown;
    const data = [0, 3, 1, 2, Infinity];
    const curried = (a: number, ...rest: number[]): unknown =>
      rest.length ? a - rest[0] : (b: number) => a - b;
    const comparisons = [(a: number, b = 0) => a - b, curried, (a: number, b = 0) => (a < b ? -1 : 1)];
    for (const compare of comparisons) expect(call(data, { compare })).toEqual(call(data, null));
    const accessors = [
      (x: number) => x,
      (x: number, _: number) => (void _, -x),
      (...args: number[]) => args[0],
    ];
    for (const compare of accessors) expect(() => call(data, { compare })).toThrow('as an accessor does');
  },
);

/** Any function, as a user without types may call it. */
const loose = stats as unknown as Record<string, (...args: unknown[]) => unknown>;
const SKIP = { skipMissing: true };

test.each([
  ...named('sum mean fmean harmonicMean geometricMean rootMeanSquare median medianLow medianGrouped mode'),
  ...named('variance pstdev skewness standardError quantiles interquartileRange meanInterval histogram'),
  ['quantile', (data, options) => loose.quantile(data, 0.3, options)],
  ['trimmedMean', (data, options) => loose.trimmedMean(data, 0.3, options)],
] as [string, Call][])('%s answers { skipMissing } with dropMissing alone', (name, call) => {
  expect(messageOf(() => call([1, null, 2, 6], SKIP as never))).toBe(
    `${name}: unknown option "skipMissing"; drop missing values with dropMissing()`,
  );
});

test('where rows pair up or keep their places, the answer to { skipMissing } keeps them so', () => {
  const x = [1, null, 3];
  const pairs =
    'covariance correlation linearRegression fmean harmonicMean weightedMean weightedStdev weightedQuantiles';
  for (const name of pairs.split(' ')) expect(() => loose[name](x, x, SKIP)).toThrow('dropMissingPairs(');
  expect(() => loose.histogram(x, { ...SKIP, weights: x })).toThrow('dropMissingPairs(');
  expect(() => loose.meanDifferenceInterval(x, x, { ...SKIP, paired: true })).toThrow('dropMissingPairs(');
  expect(() => loose.meanDifferenceInterval(x, x, SKIP)).toThrow('dropMissing()');
  expect(() => loose.rollingMean(x, 2, SKIP)).toThrow('{ minCount: 1 }');
  expect(() => loose.rollingQuantile(x, 2, 0.5, SKIP)).toThrow('{ minCount: 1 }');
  expect(() => loose.cumulativeSum(x, SKIP)).toThrow('rollingSum(data, Infinity)');
  for (const name of ['summarize', 'boxPlot', 'exponentialMean'])
    expect(() => loose[name](x, SKIP)).toThrow('always passed over');
});

test('a second object of options is to be merged, not dropped', () => {
  const x = [1, 2, 6];
  for (const [name, ...args] of [
    ['exponentialMean', x, { span: 3 }, { adjust: false }],
    ['rollingMean', x, 2, { center: true }, { minCount: 1 }],
    ['histogram', x, { bins: 2 }, { closed: 'right' }],
    ['zscores', x, { population: true }, SKIP],
    ['weightedQuantiles', x, x, { n: 3 }, { method: 'inclusive' }],
  ] as [string, ...unknown[]][]) {
    expect(() => loose[name](...args)).toThrow(`in one object, as argument ${args.length - 1}`);
    expect(loose[name](...args.slice(0, -2), Object.assign({}, ...args.slice(-2)))).toBeDefined();
  }
});

test("R's flag for the upper tail leads to that tail", () => {
  const [normal, t] = [new stats.NormalDist(3, 2), new stats.StudentT(4)];
  for (const dist of [normal, t]) {
    const call = (method: string) => (): unknown =>
      (Reflect.get(dist, method) as Call).call(dist, 0.1 as never, false as never);
    expect(call('cdf')).toThrow('sf the upper');
    expect(call('invCdf')).toThrow('invSf the upper');
  }
  for (const p of [1e-300, 0.1, 0.9]) {
    expect(normal.invSf(p)).toBe(-normal.neg().invCdf(p));
    expect(t.invSf(p)).toBe(-t.invCdf(p));
  }
});

test('the formulas for the unadjusted shape and the population forms are right', () => {
  const x = [1, 2, 6, 6, 20];
  const n = x.length;
  const moment = (k: number): number => stats.mean(x.map((value) => (value - 7) ** k));
  const follow = (name: string): number => {
    const formula = /(?:is|by) ([(G√][^;]*)$/.exec(
      messageOf(() => loose[name](x, true))
        .split('; ')
        .pop()!,
    )![1];
    const code = formula
      .replaceAll('·', '*')
      .replaceAll('−', '-')
      .replaceAll('√', 'Math.sqrt')
      .replace(/G\d/, 'G');
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The remedy is a formula.
    return (new Function('G', 'n', `return ${code}`) as (G: unknown, n: number) => number)(loose[name](x), n);
  };
  expect(follow('skewness')).toBeCloseTo(moment(3) / moment(2) ** 1.5, 13);
  expect(follow('kurtosis')).toBeCloseTo(moment(4) / moment(2) ** 2 - 3, 13);
  expect(follow('coefficientOfVariation') * stats.coefficientOfVariation(x)).toBeCloseTo(
    stats.pstdev(x) / 7,
    13,
  );
});

test.each(named('linearRegression linearModel covariance correlation weightedMean'))(
  '%s says how to split a list of pairs',
  (_, call) => {
    const pairs = [
      [0, 1],
      [1, 2],
      [3, 7],
    ];
    const split = /pass (pairs\.map.*)/.exec(messageOf(() => call(pairs)))![1];
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The remedy is code.
    const lists = (new Function('pairs', `return [${split}]`) as (pairs: unknown) => unknown[][])(pairs);
    expect(call(...lists)).toEqual(call([0, 1, 3], [1, 2, 7]));
  },
);

test('many points passed to predict are to be mapped', () => {
  const [x, y] = [
    [1, 2, 4, 7],
    [3, 1, 4, 1],
  ];
  expect(() => stats.multipleRegression([x, y], y).predict([x, y] as never)).toThrow(
    'rows.map((row) => model.predict(row))',
  );
  for (const { predict } of [stats.linearModel(x, y), stats.polynomialRegression(x, y, 2)])
    expect(() => predict(x as never)).toThrow('for many values, use map()');
});

test.each(named('weightedMean weightedMedian weightedVariance weightedQuantiles'))(
  '%s of a Map says to delete an entry with a gap',
  (_, call) => {
    const counts = stats.frequencies([1, null, 1, 4]);
    expect(() => call(counts as never)).toThrow('delete each entry that has a gap');
    expect(() => call(counts as never, SKIP as never)).toThrow('delete each entry that has a gap');
    counts.delete(null);
    expect(call(counts as never)).toEqual(call([1, 4], [2, 1]));
  },
);

test.each([stats.Random, stats.NormalDist, Moments, CoMoments, stats.ExactSum])(
  'a stored form passed to a constructor is sent to fromJSON',
  (Class) => {
    const saved = new Class().toJSON();
    expect(() => Reflect.construct(Class, [saved]) as unknown).toThrow(`${Class.name}.fromJSON()`);
  },
);

test('text that Number() cannot read is not turned into a gap', () => {
  expect(() => loose.mean(['1,250', '900'])).toThrow(/cannot read it, so parse it yourself/);
});

test('the conversion of text loses no value that it cannot read', () => {
  expect(() => follow(loose.mean, ['950', '1,250', '800'])).toThrow('data[1] is the string "1,250"');
  expect(() => loose.mean(['9.50'])).toThrow('to keep money exact, decimals');
});

test.each<[string, unknown[], RegExp]>([
  ['polynomialRegression', [[1], [1], { degree: 2, ...SKIP }], /argument 3 is the degree/],
  ['exponentialMean', [[1], { halfLife: '3 days', times: [new Date(0)] }], /{ dates }.*milliseconds$/],
  ['exponentialMean', [[1], { span: 3, warmUp: false }], /leave it out$/],
  ['proportionInterval', ['58', '1000'], /pass a count, as a number$/],
  ['proportionInterval', [[true, false], 2], /sum\(list\)/],
  ['proportionInterval', [20, 80, 0.05], /{ level: 0\.95, method }$/],
  ['proportionInterval', [20, 80, { level: 5 }], /95% is 0\.95$/],
  [
    'proportionDifferenceInterval',
    [
      [20, 30],
      [100, 120],
    ],
    /successesA, trialsA, successesB, trialsB$/,
  ],
  ['max', [[1, 2], (a: number, b: number) => a - b], /a comparison as { compare }$/],
  ['boxPlot', [[[1], [2]]], /groups\.map\(boxPlot\)$/],
])('the hint of %s(%j) fits what it saw', (name, args, hint) => {
  expect(() => loose[name](...args)).toThrow(hint);
});

test.each<[unknown, RegExp]>([
  ['2026-03-02T10:00:00Z', /new Date\(text\), which stands for its local day$/],
  ['2026-03-02 10:00:00', /text\.slice\(0, 10\)$/],
  [{ format: String, toDate: Date }, /date\.format\('YYYY-MM-DD'\)$/],
  [{ toISODate: String }, /date\.toISODate\(\)$/],
  [{ [Symbol.toStringTag]: 'Temporal.ZonedDateTime' }, /date\.toPlainDate\(\)$/],
  [46083, /numbers go in { times }/],
  [20260302, /or a Temporal\.PlainDate$/],
])('the date %j gets its own conversion, or none', (date, hint) => {
  expect(() => loose.rollingSum([1], 2, { dates: [date] })).toThrow(hint);
});

test('a stored form is not taken for options to merge with', () => {
  const json = new stats.MovingWindow({ size: 3 }).toJSON();
  expect(() => stats.MovingWindow.fromJSON(json, ...([{ size: 5 }] as never as []))).toThrow(
    /takes at most 1$/,
  );
});

test('a comparison need not give 0 for a value and itself', () => {
  const compare = (a: number | null, b: number | null): number => (a === null ? 1 : b === null ? -1 : a - b);
  expect(stats.medianLow([null, 3, 1, 2, 5], { compare })).toBe(3);
  expect(stats.extent([null, 3, 1], { compare })).toEqual([1, null]);
});

/** Runs the code in a message, which starts with some text and ends at a semicolon, a "with" or the end. */
function runRemedy(message: string, start: string, scope: Record<string, unknown>): unknown {
  const [code] = message.slice(message.indexOf(start)).split(/;|, with/);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The remedy is code.
  const run = new Function(...Object.keys(scope), `return ${code}`);
  return Reflect.apply(run, undefined, Object.values(scope));
}

test.each<[string, (data: unknown) => unknown]>([
  ['skewness', loose.skewness],
  ['tTest', (data) => loose.tTest(data, 10)],
  ['twoSampleTTest', (data) => loose.twoSampleTTest([1, 2], data)],
  ['mannWhitneyTest', (data) => loose.mannWhitneyTest([1, 11], data)],
  ['oneWayAnova', (data) => loose.oneWayAnova([[1, 2], data])],
])('%s says how to repeat the keys of a Map of counts', (_, call) => {
  const data = [10, 10, 10, 12, 12, 15];
  const map = stats.frequencies(data);
  expect(
    call(
      runRemedy(
        messageOf(() => call(map)),
        '[...map]',
        { map },
      ),
    ),
  ).toEqual(call(data));
});

test('a Map that must line up with other inputs is to be read by their keys', () => {
  const map = stats.frequencies(['no', 'yes', 'yes']);
  const categories = ['yes', 'maybe', 'no'];
  for (const call of [() => loose.chiSquaredTest([map, map]), () => loose.goodnessOfFitTest(map, [1, 2, 3])])
    expect(runRemedy(messageOf(call), 'categories.map', { map, categories })).toEqual([2, 0, 1]);
  for (const call of [
    () => loose.correlation([1, 2], map),
    () => loose.weightedMean([1, 2], map),
    () => loose.twoSampleTTest(map, [1, 2], { paired: true }),
    () => loose.covarianceMatrix([map, map]),
  ])
    expect(runRemedy(messageOf(call), 'keys.map', { map, keys: ['yes', 'no'] })).toEqual([2, 1]);
});

test.each(
  named(
    'summarize frequencies standardError geometricMean skewness kurtosis coefficientOfVariation meanAbsoluteDeviation medianAbsoluteDeviation',
  ),
)('%s says what to do with counts', (_, call) => {
  const [data, counts] = [
    [1, 2, 6],
    [2, 1, 3],
  ];
  const repeated = runRemedy(
    messageOf(() => call(data, counts)),
    '[...data]',
    { data, counts },
  );
  expect(call(repeated as number[])).toEqual(call([1, 1, 2, 6, 6, 6]));
  expect(() => call(data, { weights: counts } as never)).toThrow('no weights');
});

test.each<[unknown, number]>([
  [0.99, 0.99],
  [99.9, 0.999],
  [0.07, 0.93],
  [{ confidence: 0.9 }, 0.9],
  [{ alpha: 0.01 }, 0.99],
])('a misplaced level of %j is shown as %d', (given, level) => {
  expect(() => loose.meanInterval([1, 2], given)).toThrow(`{ level: ${level} }`);
});

test('weights in the place of a centre lead to the weighted form', () => {
  expect(() => loose.pstdev([1, 2], [3, 4])).toThrow('weightedPstdev(data, weights)');
});

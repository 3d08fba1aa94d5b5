// Each remedy that an error gives is followed to the letter, and must lead to the right answer.
import { expect, test } from 'vitest';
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
  expect(advised.length > 0).toBe(name !== 'series');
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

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
  expect(() => call([[1, 2], [3]], [1, 2])).toThrow('map each item to one number');
});

test('an invalid Date is missing', () => {
  const dates = [new Date(NaN), new Date(5)];
  expect(stats.dropMissing(dates)).toEqual([new Date(5)]);
  expect(stats.dropMissingPairs(dates, [1, 2])).toEqual([[new Date(5)], [2]]);
});

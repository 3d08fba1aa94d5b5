// No family of today calls these, so only this file and the released families keep them right.
import { expect, test } from 'vitest';
import * as core from './core.js';

const { Ratio, toDouble } = core;

test('meanDeviation is a covariance', () => {
  // The sums of [1, 2, 6], whose variance is 7.
  const [n, sum, squares, divisor] = [3, 9, 41, 2].map(Ratio.of);
  expect(toDouble(core.meanDeviation(n, sum, sum, squares, divisor))).toBe(7);
});

test('optionalArgument passes over null, and over the index and array that map adds', () => {
  expect(core.optionalArgument([5])).toBe(5);
  expect(core.optionalArgument([null])).toBeUndefined();
  expect(core.optionalArgument([0, [[1, 2]]])).toBeUndefined();
});

test('weightedArguments takes two lists or a Map', () => {
  const options = { kind: 'frequency' };
  expect(core.weightedArguments('f', [[1], [2], options])).toEqual([[1], [2], options]);
  const [data, weights] = core.weightedArguments('f', [new Map([[1, 2]])]) as Iterable<number>[];
  expect([...data, ...weights]).toEqual([1, 2]);
});

test('weightedSums gives Σw, Σwx and Σwx², and refuses weights that are all zero', () => {
  const [, ...sums] = core.weightedSums('f', core.WEIGHTED_SQUARES, [2, 3, NaN], [1, 4, 0]);
  expect(sums.map(toDouble)).toEqual([5, 14, 40]);
  expect(() => core.weightedSums('f', core.WEIGHTED_SQUARES, [2], [0])).toThrow('weights');
});

test('readPercentileMethod places a percentage between two values', () => {
  const { count, at } = core.readOrdered('f', [40, 10, 20]);
  const place = core.readPercentileMethod('f', null);
  const { low, high, part, whole } = place(core.readPercentage('f', 'q', 75), count, at);
  expect([low, high, whole / part]).toEqual([20, 40, 2n]);
});

test('renamed members keep their released names', () => {
  const { top, bottom } = new Ratio(3n, 7n);
  expect([top, bottom]).toEqual([3n, 7n]);
  const payload = Float64Array.of(2);
  expect(new core.Span(Float64Array.of(1), payload).cargo).toBe(payload);
});

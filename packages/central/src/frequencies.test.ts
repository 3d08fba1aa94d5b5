import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import { frequencies, quantile, weightedQuantile } from './index.js';

test.each([0, 20, 5000])('counts %i numbers in order of first appearance', (count) => {
  const data = sample('prices', count).map(Math.round);
  const want = [...new Set(data)].map((x) => [x, data.filter((each) => each === x).length]);
  expect([...frequencies(data)]).toEqual(want);
  expect([...frequencies(data.values())]).toEqual(want);
});

test('tells values apart as mode does', () => {
  const data = [1n, 1, new Fraction(2, 2), '1', NaN, NaN, new Date(5), new Date(5), null];
  expect([...frequencies(data)]).toEqual([
    [1n, 3],
    ['1', 1],
    [NaN, 2],
    [new Date(5), 2],
    [null, 1],
  ]);
});

test('the weighted functions take it', () => {
  const data = sample('dice', 500);
  expect(weightedQuantile(frequencies(data), [0.1, 0.9], { method: 'linear' })).toEqual(
    quantile(data, [0.1, 0.9]),
  );
});

test('an accessor and a Map are refused', () => {
  expect(() => Reflect.apply(frequencies, undefined, [[1], Math.round]) as unknown).toThrow(
    'Array.from(data, f)',
  );
  expect(() => frequencies(new Map())).toThrow(TypeError);
});

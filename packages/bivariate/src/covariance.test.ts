import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets } from '../../../testing/data.js';
import { expectInEveryContainer } from '../../../testing/pairs.js';
import { deviations, div, dot, q, round } from '../../../testing/reference.js';
import { covariance, linearRegression } from './index.js';

test('covariance is the exact value rounded once', () => {
  fc.assert(
    fc.property(pairedDatasets(), (pair) => {
      const [d, e] = pair.map((data) => deviations(data.map(q)));
      expectInEveryContainer(pair, covariance, round(div(dot(d, e), q(d.length - 1))));
    }),
  );
});

test('unequal lengths are refused, even against an endless iterator, which is closed', () => {
  let closed = false;
  function* endless(): Generator<number> {
    try {
      for (;;) yield 1;
    } finally {
      closed = true;
    }
  }
  expect(() => covariance([1, 2, 3], endless())).toThrow('covariance: x has length 3 and y is longer');
  expect(closed).toBe(true);
});

test('an infinity has no deviation, whatever the signs around it', () => {
  const [x, y] = [
    [1, 2, Infinity],
    [-9, 1, 2],
  ];
  expect([covariance(x, y), covariance(y, x), linearRegression(y, x).slope]).toEqual([NaN, NaN, NaN]);
});

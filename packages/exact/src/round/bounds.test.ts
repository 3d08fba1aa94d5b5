// The rounding tests, on exact inputs beside a boundary: only their own bounds stand in the way.
import { expect, test } from 'vitest';
import { nearBoundaries, type Tunable } from '../../../../testing/boundaries.js';
import { type Uniform, uniform } from '../../../../testing/data.js';
import { add, div, encloses, mul, pow, type Q, q } from '../../../../testing/reference.js';
import { Ball } from '../arithmetic/ball.js';
import { Ratio } from '../arithmetic/ratio.js';
import { ballOf } from '../estimate/ball-of.js';
import { settleCorrelation } from './correlation.js';
import { settleBall, settleQuotient, settleRoot } from './settle.js';

type Parts = [high: number, low: number, other: number];

/** The knobs make the low part. */
const twoParts =
  (truth: (value: Q, other: number) => Q, power: number) =>
  (u: Uniform): Tunable<Parts> => {
    const [high, other] = [1 + u(), 3 + Math.floor(1000 * u())];
    return {
      build: ([a, b, c]) => [high, a + b + c, other],
      truth: ([, low]) => truth(add(q(high), q(low)), other),
      power,
    };
  };

const quotient = (value: Q, divisor: number): Q => div(value, q(divisor));
const exactly = (high: number, low = 0, error = 0) => ({ high, low, error });

test.each([
  [
    'a quotient',
    twoParts(quotient, 1),
    ([high, low, n]: Parts) => settleQuotient(high, low, Number.MIN_VALUE, n),
  ],
  ['a root', twoParts(quotient, 2), ([high, low, n]: Parts) => settleRoot(high, low, 0, n)],
  [
    'a correlation',
    twoParts((xy, xx) => div(pow(xy, 2), mul(q(xx), q(Math.PI))), 2),
    ([high, low, xx]: Parts) => settleCorrelation(exactly(high, low), exactly(xx), exactly(Math.PI)),
  ],
])('%s is right or left open, and is settled when it is 2^-90 away', (_, make, settle) => {
  nearBoundaries(500, make).forEach(({ input, want }, trial) => {
    expect(trial < 300 ? [want] : [want, NaN]).toContainEqual(settle(input));
  });
});

test('the estimate of a ratio encloses it', () => {
  const u = uniform(1);
  for (let trial = 0; trial < 100; trial++) {
    const [numerator, denominator] = [u(), u()].map((x) => BigInt(Math.ceil(x * 2 ** 53)));
    expect(encloses(ballOf(new Ratio(numerator, denominator)), [numerator, denominator])).toBe(true);
  }
});

test('a ball at a midpoint is settled only if it has no error', () => {
  expect([0, 1e-200].map((error) => settleBall(new Ball(1, 2 ** -53, error)))).toEqual([1, NaN]);
});

// Every quick path, on data whose result is too near a rounding boundary for its estimate.
import { describe, expect, test } from 'vitest';
import type { Tunable } from '../../../testing/boundaries.js';
import type { Uniform } from '../../../testing/data.js';
import { add, div, dot, mul, pow, type Q, q, sub, total } from '../../../testing/reference.js';
import {
  check,
  correlationOf,
  covarianceOf,
  meanOf,
  pairs,
  powerSum,
  signedSquare,
  spread,
  sumOf,
  values,
  varianceOf,
} from '../../../testing/tunables.js';
import * as stats from './index.js';

const typed = (data: number[]): Float64Array => Float64Array.from(data);

describe.each([5, 16, 101, 300, 2500])('of %i values', (count) => {
  test.each([
    ['sum', sumOf, 1],
    ['mean', meanOf, 1],
    ['variance', varianceOf, 1],
    ['stdev', varianceOf, 2],
    ['coefficientOfVariation', (x: number[]) => div(varianceOf(x), pow(meanOf(x), 2)), 2],
    ['standardError', (x: number[]) => div(varianceOf(x), q(x.length)), 2],
  ] as const)('%s', (name, truth, power) => {
    const call = stats[name] as (data: Iterable<number>) => number;
    check(
      count,
      (u) => ({ build: values(u, count), truth, power }),
      call,
      (data) => call(typed(data)),
    );
  });

  test('sum of magnitudes so far apart that adding the rounding errors rounds too', () => {
    const make = (u: Uniform): Tunable<number[]> => {
      const fixed = Array.from({ length: count - 3 }, (_, i) => (i % 64 ? u() * 2 ** -44 : 1 + u()));
      return { build: (knobs) => [...knobs, ...fixed], truth: sumOf };
    };
    check(count, make, stats.sum, (data) => stats.sum(typed(data)));
  });

  test('skewness', () => {
    const truth = (data: number[]): Q => {
      const d = spread(data);
      const square = div(signedSquare(powerSum(d, 3)), pow(powerSum(d, 2), 3));
      return mul(square, div(q(count * count * (count - 1)), q((count - 2) ** 2)));
    };
    check(count, (u) => ({ build: values(u, count), truth, power: 2 }), stats.skewness);
  });

  test('kurtosis', () => {
    const truth = (data: number[]): Q => {
      const d = spread(data);
      const plain = div(mul(powerSum(d, 4), q(count)), pow(powerSum(d, 2), 2));
      const corrected = add(mul(sub(plain, q(3)), q(count + 1)), q(6));
      return mul(corrected, div(q(count - 1), q((count - 2) * (count - 3))));
    };
    check(count, (u) => ({ build: values(u, count), truth }), stats.kurtosis);
  });

  test.each([
    ['covariance', covarianceOf, 1],
    ['correlation', correlationOf, 2],
  ] as const)('%s', (name, truth, power) => {
    check(
      count,
      (u) => pairs(u, count, truth, power),
      ([x, y]) => stats[name](x, y),
      (columns) => stats[`${name}Matrix`](columns)[0][1],
    );
  });

  test.each([
    ['weightedMean', 1],
    ['weightedPvariance', 2],
  ] as const)('%s', (name, order) => {
    const truth = (data: number[], weights: number[]): Q => {
      const [x, w] = [data.map(q), weights.map(q)];
      const mean = div(dot(x, w), total(w));
      return order === 1
        ? mean
        : sub(
            div(
              dot(
                x.map((each) => mul(each, each)),
                w,
              ),
              total(w),
            ),
            mul(mean, mean),
          );
    };
    check(
      count,
      (u) => {
        const build = values(u, count);
        const weights = values(u, count)([1, 1, 1]);
        return { build: (knobs) => [build(knobs), weights], truth: ([x]) => truth(x, weights) };
      },
      ([x, weights]) => stats[name](x, weights),
    );
  });

  test('harmonicMean', () => {
    const truth = (data: number[]): Q => div(q(count), total(data.map((x) => div(q(1), q(x)))));
    check(
      count,
      (u) => {
        // Few distinct values keep the reference quick.
        const few = values(u, 11)([]);
        const fixed = Array.from({ length: count - 3 }, () => few[Math.floor(8 * u())]);
        return { build: (knobs) => [...fixed, ...knobs.map((t) => 1 / (t + 2 ** -200))], truth };
      },
      stats.harmonicMean,
      (data) => stats.harmonicMean(data, Array<number>(count).fill(3)),
    );
  });

  test('zscores', () => {
    const truth = (data: number[]): Q => div(signedSquare(div(spread(data)[0], q(count))), varianceOf(data));
    check(
      count,
      (u) => ({ build: values(u, count), truth, power: 2 }),
      (data) => stats.zscores(data)[0],
    );
  });
});

test.each([16, 101])('zscores of %i values, after one that the estimated moments left unsettled', (count) => {
  const truth = (data: number[]): Q => div(signedSquare(div(spread(data)[0], q(count))), varianceOf(data));
  const make = (u: Uniform): Tunable<number[]> => {
    const distinct = values(u, count - 1);
    return { build: (knobs) => [distinct(knobs)[0], ...distinct(knobs)], truth, power: 2 };
  };
  check(count, make, (data) => stats.zscores(data)[1]);
});

test.each([8, 101])('geometricMean of %i values', (count) => {
  // A pair 1 ± t multiplies the product by 1 − t².
  const pair = (knob: number): number[] => {
    const t = Math.floor(Math.sqrt(knob) / Number.EPSILON) * Number.EPSILON;
    return [1 + t, 1 - t];
  };
  const truth = (data: number[]): Q => data.map(q).reduce(mul);
  check(
    count,
    (u) => {
      const fixed = values(u, count - 3)([]);
      return { build: (knobs) => [...fixed, ...knobs.flatMap(pair)], truth, power: count };
    },
    stats.geometricMean,
  );
});

test('an interpolated quantile', () => {
  // Of two values, the lower is the one knob that there is, so this reaches about 2^-105.
  const truth = ([low, high]: number[]): Q => div(add(mul(q(low), q(7)), mul(q(high), q(3))), q(10));
  check(
    2,
    (u) => {
      const high = 1 + u();
      return { build: ([a, b, c]) => [a + b + c, high], truth };
    },
    (data) => stats.quantile(data, 0.3),
  );
});

test('a sum whose low part loses a little of every block', () => {
  // The whole numbers leave no error. The next block comes to just under half of the total's ulp, and each later
  // one to under half an ulp of that. Together those pass the midpoint.
  const block = (total: number): number[] => [total, ...Array<number>(2047).fill(0)];
  const data = [2 ** 30, 2 ** 30, ...block(2 ** -22 - 2 ** -70)];
  for (let i = 0; i < 100; i++) data.push(...block(0.49 * 2 ** -75));
  expect(stats.sum(data)).toBe(2 ** 31 + 2 ** -21);
});

test('zscores that underflow keep their sign', () => {
  expect([...stats.zscores([2 ** 1000, -(2 ** 1000), 0, 2 ** -100])].slice(2)).toEqual([-0, 0]);
});

test('a deviation of two values is half of their difference', () => {
  expect(stats.pstdev([0.1, 0.4])).toBe(0.15000000000000002);
});

test('weightedMode looks past totals that rounding has put in the wrong order', () => {
  // Added in doubles, a's weights come to 1 and b's to 1 + 2^-51.
  const tiny = 2 ** -53;
  const items = [...'aaaaaabbb'];
  expect(stats.weightedMode(items, [1, tiny, tiny, tiny, tiny, tiny, 1, 1.5 * tiny, 1.5 * tiny])).toBe('a');
});

import { Decimal } from 'decimal.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gaussian, type Uniform, uniform } from '../../../../testing/data.js';
import {
  exponentialMean,
  type ExponentialOptions,
  exponentialStdev,
  exponentialVariance,
  StatisticsError,
} from '../index.js';

const Long = Decimal.clone({ precision: 80 });

/** Enough for 1 − α to hold all of the least α. */
const PRECISION_FOR_TINY_ALPHA = 420;
const exact = (x: number): Decimal => new Long(x.toExponential(79));

/** For each value: the mean, the mean of |x|, and the deviation. The variance is Σwᵢwⱼ(xᵢ − xⱼ)² / 2Σwᵢwⱼ over the pairs. */
function reference(data: (number | null)[], { alpha, span, halfLife, adjust }: ExponentialOptions) {
  const beta = alpha
    ? exact(alpha).neg().plus(1)
    : span
      ? exact(span).minus(1).div(exact(span).plus(1))
      : new Long(0.5).pow(new Long(1).div(exact(halfLife!)));
  let [weight, sum, sizes, squares, pairs, gaps] = Array<Decimal>(6).fill(new Long(0));
  return data.map((value) => {
    [weight, sum, sizes, squares] = [weight, sum, sizes, squares].map((each) => each.times(beta));
    [pairs, gaps] = [pairs, gaps].map((each) => each.times(beta).times(beta));
    if (value === null) return undefined;
    const x = exact(value);
    const fresh = adjust === false && !weight.isZero() ? beta.neg().plus(1) : new Long(1);
    pairs = pairs.plus(fresh.times(weight));
    gaps = gaps.plus(fresh.times(squares.minus(x.times(sum).times(2)).plus(x.times(x).times(weight))));
    [weight, sum, sizes, squares] = [
      weight.plus(fresh),
      sum.plus(fresh.times(x)),
      sizes.plus(fresh.times(x.abs())),
      squares.plus(fresh.times(x).times(x)),
    ];
    if (adjust === false) {
      [pairs, gaps] = [pairs, gaps].map((each) => each.div(weight).div(weight));
      [weight, sum, sizes, squares] = [weight, sum, sizes, squares].map((each) => each.div(weight));
    }
    return { mean: sum.div(weight), size: sizes.div(weight), stdev: gaps.abs().div(pairs).div(2).sqrt() };
  });
}

const SHAPES: Record<string, (u: Uniform, i: number) => number | null> = {
  noise: gaussian,
  'noise with gaps': (u) => (u() < 0.3 ? null : gaussian(u)),
  'far from zero': (u) => 1e15 + Math.floor(8 * u()) / 8,
  'tiny neighbours': (u) => 1e-150 * (1 + Math.floor(4 * u()) * Number.EPSILON),
  'a huge spike among tiny neighbours': (u, i) =>
    i === 3 ? 1e150 : 1e-150 * (1 + Math.floor(4 * u()) * Number.EPSILON),
  'a step to a constant': (u, i) => (i < 20 ? gaussian(u) : 0.1),
  'a long gap': (u, i) => (i < 10 ? 1e150 * u() : i < 480 ? null : 1e-150 * (i < 490 ? 1 : 1 + u())),
};

const OPTIONS: ExponentialOptions[] = [
  { span: 20 },
  { alpha: 0.8 },
  { alpha: 1 - 2 ** -40 },
  { alpha: 1e-12 },
  { halfLife: 0.7 },
  { halfLife: 1e6 },
  { halfLife: 0.002 },
  { span: 1.5 },
];

function expectWithinBounds(data: (number | null)[], options: ExponentialOptions): void {
  const [means, stdevs] = [exponentialMean, exponentialStdev].map((call) => call(data, options));
  reference(data, options).forEach((want, i) => {
    if (!want) return expect([means[i], stdevs[i]]).toEqual(i ? [means[i - 1], stdevs[i - 1]] : [NaN, NaN]);
    const isMeanRight = exact(means[i]).minus(want.mean).abs().lte(want.size.times(4e-15));
    const isStdevRight = want.stdev.isNaN()
      ? Number.isNaN(stdevs[i])
      : exact(stdevs[i])
          .minus(want.stdev)
          .abs()
          .lte(want.stdev.times(1e-11).plus(want.size.times(1e-25)));
    if (!isMeanRight || !isStdevRight)
      expect([options, i, means[i], stdevs[i]]).toEqual([options, i, +want.mean, +want.stdev]);
  });
}

describe.each([true, false])('with adjust %s', (adjust) => {
  test.each(Object.entries(SHAPES))('%s is within the bounds', (_, shape) => {
    const u = uniform(1);
    const data = Array.from({ length: 520 }, (_, i) => shape(u, i));
    for (const options of OPTIONS) expectWithinBounds(data, { ...options, adjust });
  });

  test.each([1e-100, 1e-190, 1e-308, 5e-324])('so is any data for an α of %d', (alpha) => {
    Long.set({ precision: PRECISION_FOR_TINY_ALPHA });
    onTestFinished(() => void Long.set({ precision: 80 }));
    for (const data of [
      [1, 2, 1e60, 3],
      [1, 2, 3, null, 4],
      [1e-150, 3e-150, null, 1e150, 1],
    ])
      expectWithinBounds(data, { alpha, adjust });
  });

  test('a huge value fades, and leaves tiny ones as they are', () => {
    const data = [1e300, ...Array<number>(3000).fill(1e-300)];
    for (const options of [{ alpha: 0.5 }, { halfLife: 0.002 }, { halfLife: 1e-5 }])
      expect(exponentialMean(data, { ...options, adjust })[3000] / 1e-300).toBeCloseTo(1, 14);
    expect(exponentialMean(data, { halfLife: 1e-5, adjust })[1] / 1e-300).toBeCloseTo(1, 14);
    expectWithinBounds([1, 1e308, 1e308, ...Array<number>(200).fill(1e250)], { alpha: 0.5, adjust });
  });

  test('rounding errors do not add up over a long memory', () => {
    const data = Array.from({ length: 2_000_000 }, (_, i) => (i ? 0 : 1));
    const alpha = 1e-5;
    const [n, beta] = [data.length, exact(alpha).neg().plus(1)];
    // The first value's share of the weight, and the sum of the squared shares.
    const total = beta.pow(n).neg().plus(1).div(exact(alpha));
    const share = adjust ? beta.pow(n - 1).div(total) : beta.pow(n - 1);
    const squaresOf = (count: number): Decimal =>
      beta
        .pow(2 * count)
        .neg()
        .plus(1)
        .div(beta.pow(2).neg().plus(1));
    const squares = adjust
      ? squaresOf(n).div(total.pow(2))
      : squaresOf(n - 1)
          .times(exact(alpha).pow(2))
          .plus(share.pow(2));
    const variance = share.minus(share.pow(2)).div(squares.neg().plus(1));
    expect(Math.abs(exponentialMean(data, { alpha, adjust })[n - 1] / +share - 1)).toBeLessThan(4e-15);
    expect(Math.abs(exponentialVariance(data, { alpha, adjust })[n - 1] / +variance - 1)).toBeLessThan(1e-11);
  });

  test('constant data gives that constant, and 0', () => {
    const data = [null, ...Array.from({ length: 900 }, (_, i) => (i % 7 === 3 ? null : 0.1))];
    expect(new Set(exponentialMean(data, { span: 7, adjust }).slice(1))).toEqual(new Set([0.1]));
    expect(new Set(exponentialStdev(data, { span: 7, adjust }).slice(2))).toEqual(new Set([0]));
  });

  test('huge values, infinities, and an α of 1', () => {
    const options = { alpha: 0.5, adjust };
    expect(exponentialMean([1, 1e308, 1e308, 1e308], options)[3] / 1e308).toBeCloseTo(
      adjust ? 14 / 15 : 7 / 8,
      14,
    );
    expect(exponentialStdev([1e308, -1e308], options)[1] / 1e308).toBeCloseTo(Math.SQRT2, 14);
    expect([...exponentialMean([1, Infinity, 2, -Infinity], options)]).toEqual([1, Infinity, Infinity, NaN]);
    expect([...exponentialVariance([1, 3, Infinity, 2], options)]).toEqual([NaN, 2, NaN, NaN]);
    expect([...exponentialMean([Infinity, null, 2], { span: 1, adjust })]).toEqual([Infinity, Infinity, 2]);
    expect([...exponentialVariance([1, 2], { alpha: 1, adjust })]).toEqual([NaN, NaN]);
    for (const data of [[], [null]])
      expect([...exponentialStdev(data, options), ...exponentialMean(data, options)]).toEqual(
        [...data, ...data].map(() => NaN),
      );
  });
});

test('bad options are named, before an iterator is read', () => {
  const data = [1, 2].values();
  const call = (options: unknown) => () => exponentialMean(data, options as never);
  expect(call(20)).toThrow('{ span: 20 }');
  for (const options of [
    undefined,
    { alpha: 0.5, span: 3 },
    { halflife: 3 },
    { span: '3' },
    { span: 3, adjust: 0 },
  ])
    expect(call(options)).toThrow(TypeError);
  for (const options of [{ alpha: 0 }, { alpha: 2 }, { span: 0.5 }, { span: Infinity }, { halfLife: 0 }])
    expect(call(options)).toThrow(StatisticsError);
  expect([...data]).toEqual([1, 2]);
});

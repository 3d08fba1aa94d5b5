// The rules that hold for every function of one data set.
import { describe, expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import * as stats from './index.js';

const NAMES = [
  'sum',
  'mean',
  'fmean',
  'geometricMean',
  'harmonicMean',
  'median',
  'medianLow',
  'medianHigh',
  'medianGrouped',
  'interquartileRange',
  'medianAbsoluteDeviation',
  'skewness',
  'kurtosis',
  'quantiles',
  'variance',
  'pvariance',
  'stdev',
  'pstdev',
  'standardError',
  'rootMeanSquare',
  'coefficientOfVariation',
  'meanAbsoluteDeviation',
  'meanInterval',
  'zscores',
  'extent',
  'min',
  'max',
  'ranks',
  'normalScores',
  'histogram',
] as const;

/** Overwrites every shared buffer. */
function meddle(): void {
  for (const count of [10, 3000]) {
    const other = sample('gaussian', count);
    stats.correlation(other, other.values());
    stats.median(other);
  }
}

describe.each(NAMES)('%s', (name) => {
  const gapRemedy = /^(zscores|ranks|extent|min|max)$/.test(name)
    ? 'pass { skipMissing: true }'
    : 'drop missing values with dropMissing()';
  const statistic = stats[name] as (data: unknown, ...rest: unknown[]) => unknown;

  test.each([5, 300, 9000])('names a wrong value at the end of %i, even after a NaN', (count) => {
    const data = sample('prices', count);
    for (const start of [1, NaN]) {
      expect(() => statistic([start, ...data, '3.5'])).toThrow(
        new RegExp(
          `^${name}: data\\[${count + 1}\\] is the string "3.5"; pass numbers.*, then ${gapRemedy.replace(/[(){}]/g, '\\$&')}$`,
        ),
      );
    }
    for (const wrong of [null, undefined, [1], {}, Symbol()])
      expect(() => statistic([...data, wrong, 1])).toThrow(`${name}: data[${count}] is`);
    data.length++;
    expect(() => statistic(data)).toThrow(gapRemedy);
  });

  test('refuses what is not a list of values', () => {
    for (const wrong of [
      5,
      null,
      undefined,
      { length: 1, 0: 1 },
      new Map([[1, 2]]),
      new DataView(new ArrayBuffer(8)),
    ]) {
      expect(() => statistic(wrong)).toThrow(TypeError);
      expect(() => statistic(wrong)).toThrow(`${name}: data is`);
    }
    if (!['sum', 'ranks', 'normalScores'].includes(name))
      expect(() => statistic([])).toThrow(stats.StatisticsError);
  });

  test('ignores the index from map, and null', () => {
    const row = [1, 2, 6, 6, 20];
    expect([row, row, row].map(statistic)).toEqual(Array(3).fill(statistic(row, null)));
  });

  test.each([7, 9000])('gives one answer for %i values in any container, and changes none', (count) => {
    const data = sample('dice', count);
    const expected = statistic(Object.freeze([...data]));
    for (const Container of [Float64Array, Float32Array, Int8Array, Uint32Array]) {
      const typed = Container.from(data);
      expect(statistic(typed)).toEqual(expected);
      expect([...typed]).toEqual(data);
    }
  });

  test.each([7, 3000, 20_001])(
    'reads %i values of a subclass as it iterates, whatever else it changes',
    (count) => {
      const data = sample('skewed', count);
      class Signal extends Float64Array {
        constructor(values: number[]) {
          super(values);
        }
      }
      class Samples extends Float32Array {
        override subarray(): never {
          throw new Error('not to be called');
        }
      }
      class Vector extends Float64Array {}
      Object.defineProperty(Vector.prototype, 'length', { value: 5 });
      class Row extends Array<number> {
        override at(): number {
          return 1;
        }
      }
      class Ring extends Array<number> {
        override [Symbol.iterator](): ArrayIterator<number> {
          return data.slice(2).values();
        }
      }
      for (const list of [
        new Signal(data),
        Samples.from(data),
        new Vector(data),
        Row.from(data),
        Ring.from(data),
      ])
        expect(statistic(list)).toEqual(statistic([...list]));
      expect(statistic(Row.from([...data, 1n] as number[]))).toEqual(statistic([...data, 1n]));
    },
  );

  test.each([7, 9000])(
    'survives an iterator or a getter that calls the library, among %i values',
    (count) => {
      const data = sample('skewed', count);
      function* meddling(): Generator<number> {
        for (const [i, x] of data.entries()) {
          if (i % 3000 === 5) meddle();
          yield x;
        }
      }
      const withGetter = Object.defineProperty([...data], 5, { get: () => (meddle(), data[5]) });
      expect(statistic(meddling())).toEqual(statistic(data));
      expect(statistic(withGetter)).toEqual(statistic(data));
    },
  );
});

test('a NaN early in long data gives NaN, and the rest is still counted', () => {
  const x = [NaN, ...sample('gaussian', 5000)];
  const constant = x.map(() => 0);
  expect([
    stats.mean(x),
    stats.skewness(x),
    stats.correlation(constant, x),
    stats.fmean(x, constant.fill(1, 4000)),
  ]).toEqual(Array(4).fill(NaN));
  expect(() => stats.covariance(x, x.slice(1))).toThrow('same length');
});

test('a hole in either of two long arrays is refused, wherever it is', () => {
  for (const at of [2048, 2049, 2050, 2051, 4097]) {
    const [whole, holed] = [sample('skewed', 4099), sample('gaussian', 4099)];
    Reflect.deleteProperty(holed, at);
    expect(() => stats.covariance(holed, whole)).toThrow(`x[${at}] is undefined`);
    expect(() => stats.covariance(whole, holed)).toThrow(`y[${at}] is undefined`);
  }
});

test('the order decides neither the sign of a zero nor which fault is named', () => {
  for (const zeros of [
    [-0, 0],
    [0, -0],
  ]) {
    const data = [...zeros, 2n ** 60n];
    expect([stats.percentile(data, 25), stats.median(data), stats.medianLow(data)]).toEqual([0, 0, 0]);
    expect(stats.medianLow([...data, -1])).toBe(-0);
  }
  const weights = Array.from({ length: 3000 }, (_, i) => (i % 2 ? 1 : -1));
  for (const at of [0, 2999]) {
    const data = weights.map((_, i) => (i === at ? NaN : 1));
    expect(() => stats.fmean(data, weights)).toThrow('sum to zero');
    expect(() => stats.weightedVariance(data, Array<number>(3000).fill(1e-4))).toThrow('reliability');
  }
});

import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { gappySeries, pairedDatasets, sample, uniform } from '../../../testing/data.js';
import * as stats from './index.js';

const { CoMoments, ExactSum, Moments, StatisticsError } = stats;

/** What the three classes have in common. */
interface Any {
  count: number;
  add(x: number, y: number): Any;
  addAll(x: Iterable<number>, y: Iterable<number>): Any;
  remove(x: number, y: number): Any;
  merge(other: unknown): Any;
  clone(): Any;
  toJSON(): object;
}

/** A class of single values, made to take pairs as `CoMoments` does. */
function withoutY(Class: new () => Any): new () => Any {
  class WithoutY extends Class {}
  for (const method of ['add', 'addAll', 'remove']) {
    Reflect.set(WithoutY.prototype, method, function (this: Any, x: unknown): unknown {
      return (Reflect.get(Class.prototype, method) as (x: unknown) => Any).call(this, x);
    });
  }
  return WithoutY;
}

const outcome = (call: () => unknown): unknown => {
  try {
    return call();
  } catch (error) {
    return error;
  }
};

describe.each([
  ['ExactSum', ExactSum, ['value']],
  ['Moments', Moments, ['sum', 'mean', 'variance', 'pvariance', 'stdev', 'pstdev']],
  ['CoMoments', CoMoments, ['covariance', 'correlation', 'linearRegression']],
])('%s', (name, Class, methods) => {
  const make = (): Any => new (name === 'CoMoments' ? Class : withoutY(Class))();

  function expectBatchResults(accumulator: Any, x: number[], y: number[]): void {
    expect(accumulator.count).toBe(x.length);
    for (const method of methods) {
      const batch = Reflect.get(stats, method === 'value' ? 'sum' : method) as (
        ...data: number[][]
      ) => unknown;
      const got = outcome(() => (Reflect.get(accumulator, method) as () => unknown).call(accumulator));
      expect(got).toEqual(outcome(() => (name === 'CoMoments' ? batch(x, y) : batch(x))));
    }
  }

  test('a window that slides for many steps gives the batch result at each', () => {
    fc.assert(
      fc.property(fc.constantFrom(1, 2, 3, 12), fc.integer(), (size, seed) => {
        const [x, y] = [seed, seed + 1].map((each) => gappySeries(70, each).map((value) => value ?? 1));
        let accumulator = make();
        x.forEach((_, i) => {
          accumulator.add(x[i], y[i]);
          if (i >= size) accumulator.remove(x[i - size], y[i - size]);
          if (i === 30) accumulator = accumulator.clone();
          if (i === 50) accumulator.merge(make());
          const start = Math.max(i + 1 - size, 0);
          expectBatchResults(accumulator, x.slice(start, i + 1), y.slice(start, i + 1));
        });
      }),
      { numRuns: 30 },
    );
  });

  test.skipIf(name === 'ExactSum')('a wrong removal after many steps is refused, and changes nothing', () => {
    const accumulator = make().addAll([1, 2, 4], [1, 2, 5]);
    for (let i = 0; i < 20; i++) accumulator.add(i, -i).remove(i, -i);
    expect(() => accumulator.remove(100, 2)).toThrow('never added');
    for (let i = 0; i < 20; i++) accumulator.add(i, -i).remove(i, -i);
    if (name === 'CoMoments') expect(() => accumulator.remove(1.5, 3.5)).toThrow('never added');
    expectBatchResults(accumulator, [1, 2, 4], [1, 2, 5]);
  });

  test('any split, order, merge tree, removal and round trip gives the batch result', () => {
    const stray = fc.oneof(fc.double(), fc.constantFrom(NaN, Infinity, -Infinity));
    fc.assert(
      fc.property(
        pairedDatasets(0),
        fc.array(fc.tuple(stray, stray), { maxLength: 4 }),
        fc.integer(),
        ([x, y], strays, seed) => {
          const u = uniform(seed);
          const build = (rows: number[][]): Any => {
            const choice = u();
            if (choice < 0.2) return rows.reduce((all, [a, b]) => all.add(a, b), make());
            if (choice < 0.5 || rows.length < 2)
              return make().addAll(
                rows.map(([a]) => a),
                rows.map(([, b]) => b).values(),
              );
            const cut = Math.floor(u() * rows.length);
            const merged = build(rows.slice(cut)).merge(build(rows.slice(0, cut)));
            return choice < 0.7
              ? make().merge(Class.fromJSON(JSON.parse(JSON.stringify(merged))))
              : merged.clone();
          };
          const rows = [...strays, ...x.map((a, i) => [a, y[i]])];
          const accumulator = build(rows);
          expectBatchResults(
            accumulator,
            rows.map(([a]) => a),
            rows.map(([, b]) => b),
          );
          for (const [a, b] of strays) accumulator.remove(a, b);
          expectBatchResults(accumulator, x, y);
          expect(JSON.stringify(accumulator)).toBe(JSON.stringify(make().addAll(x, y)));
        },
      ),
    );
  });

  test('a window stays exact after outliers have passed through it', () => {
    const [x, y] = [sample('cancelling', 60).concat(sample('prices', 40)), sample('wide', 100)];
    const window = make().addAll(x.slice(0, 10), y.slice(0, 10));
    for (let end = 10; end < x.length; end++) {
      window.add(x[end], y[end]).remove(x[end - 10], y[end - 10]);
      expectBatchResults(window, x.slice(end - 9, end + 1), y.slice(end - 9, end + 1));
    }
  });

  test('a call that throws changes nothing', () => {
    const accumulator = make().add(1, 2);
    const before = JSON.stringify(accumulator);
    const long = sample('dice', 5000);
    const other = name === 'Moments' ? new ExactSum() : new Moments();
    for (const call of [
      () => accumulator.add('1' as never, 2),
      () => accumulator.add(1n as never, 2),
      () => accumulator.addAll([...long, null as never], [...long, 1]),
      () => accumulator.addAll([1n] as never, [1]),
      () => accumulator.merge(other),
      () => accumulator.merge(null),
      () => accumulator.merge(accumulator.toJSON()),
    ])
      expect(call).toThrow(TypeError);
    for (const call of [
      () => accumulator.remove(7, 2),
      () => accumulator.remove(NaN, 2),
      () => make().remove(0, 0),
    ])
      expect(call).toThrow(StatisticsError);
    expect(JSON.stringify(accumulator)).toBe(before);
  });

  test('merges with itself up to the limit of its count, and still stores the extremes', () => {
    const extremes = [Number.MAX_VALUE, Number.MIN_VALUE];
    const accumulator = make().addAll(extremes, extremes);
    for (let i = 0; i < 51; i++) accumulator.merge(accumulator);
    expect(() => accumulator.merge(accumulator)).toThrow('2^53');
    expect(Class.fromJSON(accumulator.toJSON()).count).toBe(2 ** 52);
  });

  test('merges with another copy of the packages', async () => {
    vi.resetModules();
    const Other = Reflect.get(await import('./index.js'), name) as new () => Any;
    expect(Other).not.toBe(Class);
    expectBatchResults(
      make()
        .add(1, 5)
        .merge(new (name === 'CoMoments' ? Other : withoutY(Other))().addAll([2, 6], [3, 4])),
      [1, 2, 6],
      [5, 3, 4],
    );
  });
});

test('a removal that would make the variance negative is refused', () => {
  expect(() => new Moments().addAll([1, 2, 3]).remove(100)).toThrow('100 was never added');
  expect(() => new CoMoments().addAll([1, 2, 3, 4], [1, 2, 3, 4]).remove(2, 3)).toThrow(StatisticsError);
  expect(() => new CoMoments().addAll([1, 2], [1])).toThrow(StatisticsError);
});

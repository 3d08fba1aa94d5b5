import { inspect } from 'node:util';
import { mean, median, medianLow, quantile } from '@stats/central';
import { sum } from '@stats/exact';
import { pstdev, pvariance, stdev, variance } from '@stats/spread';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { burstyTimes, gappySeries, orNaN, uniform } from '../../../../testing/data.js';
import { MovingWindow, StatisticsError } from '../index.js';
import { Queue } from './queue.js';

const BATCH = {
  ...{ sum, mean, variance, pvariance, stdev, pstdev, median },
  min: (data: number[]) => (data.length ? data.reduce((a, b) => medianLow([a, b])) : NaN),
  max: (data: number[]): number => -BATCH.min(data.map((x) => -x)),
};

function expectBatchResults(window: MovingWindow, held: number[], p: number): void {
  expect([window.count, window.values()]).toEqual([held.length, held]);
  for (const name of Object.keys(BATCH) as (keyof typeof BATCH)[])
    expect([name, window[name]()]).toEqual([
      name,
      orNaN(() => (BATCH[name] as (data: number[]) => number)(held)),
    ]);
  for (const method of ['linear', 'weibull', 'nearest'] as const)
    expect(window.quantile(p, { method })).toBe(orNaN(() => quantile(held, p, { method })));
}

function expectSequence(
  length: number,
  span: number,
  isByTime: boolean,
  seed: number,
  shareChecked: number,
): void {
  const u = uniform(seed);
  const data = gappySeries(length, seed);
  const times = isByTime ? burstyTimes(length, seed) : [...data.keys()];
  let window = new MovingWindow(isByTime ? { span } : { size: span });
  data.forEach((value, i) => {
    if (!isByTime) window.add(value);
    else if (u() < 0.9) window.add(value, times[i]);
    else [data[i]] = [null, window.advance(times[i])];
    if (u() > shareChecked) return;
    const held = data.filter(
      (x, j): x is number => j <= i && times[i] - times[j] < span && x !== null && !Number.isNaN(x),
    );
    expectBatchResults(window, held, u());
    if (u() < 0.05) window = window.clone();
  });
}

test('any sequence of add and advance gives the batch results', () => {
  fc.assert(
    fc.property(
      fc.nat(120),
      fc.constantFrom(1, 2, 5, 50),
      fc.boolean(),
      fc.integer(),
      (length, span, isByTime, seed) => expectSequence(length, span, isByTime, seed, 0.3),
    ),
  );
});

test.each([1, 2, 3, 4, 5, 6])('so does a long one, whose tree has several levels, for seed %i', (seed) => {
  expectSequence(20_000, 3000, seed % 2 === 0, seed, 0.002);
});

test('memory comes back after a burst', () => {
  const queue = new Queue();
  for (let i = 0; i < 100_000; i++) queue.push(i, i);
  while (queue.count > 2) queue.dropOldest();
  expect(queue.values()).toEqual([99_998, 99_999]);
  expect((Reflect.get(queue, 'ring') as Float64Array).length).toBeLessThanOrEqual(16);
});

test('a call that throws leaves the window as it was', () => {
  const window = new MovingWindow({ span: 10 }).add(1, 5);
  const before = window.clone();
  const add = window.add.bind(window) as (...args: unknown[]) => unknown;
  for (const args of [['2', 99], [2n, 99], [2], [2, '99'], [2, 99, [2]]])
    expect(() => add(...args)).toThrow(TypeError);
  for (const time of [4, NaN, Infinity]) expect(() => add(2, time)).toThrow(StatisticsError);
  expect(window).toEqual(before);
});

test('bad options and calls of the wrong kind are named', () => {
  const make = (options: unknown) => () => new MovingWindow(options as never);
  for (const options of [undefined, 3, {}, { size: 3, span: 1 }, { length: 3 }])
    expect(make(options)).toThrow(/size.*span/);
  expect(make({ span: '1m' })).toThrow('milliseconds');
  for (const options of [{ size: 1.5 }, { span: 0 }]) expect(make(options)).toThrow(StatisticsError);
  const places = new MovingWindow({ size: 2 });
  expect(() => places.advance(1)).toThrow('no clock');
  expect(() => places.add(1, new Date())).toThrow('{ span }');
  expect(() => places.quantile(95)).toThrow(StatisticsError);
});

test('it logs, compares, and works behind a Proxy and as a callback', () => {
  const window = new Proxy(new MovingWindow({ size: 2 }), {});
  [9, 1, 3].forEach(window.add.bind(window));
  expect(window).toEqual(new MovingWindow({ size: 2 }).add(1).add(3));
  expect(window).not.toEqual(new MovingWindow({ size: 2 }).add(3).add(1));
  expect(inspect(window)).toBe(`MovingWindow { size: 2, count: 2, mean: 2, stdev: ${Math.SQRT2} }`);
});

test('data passed to the constructor is refused, not dropped', () => {
  expect(() => Reflect.construct(MovingWindow, [{ size: 3 }, [1, 2]]) as unknown).toThrow('add() each value');
});

test("a clone holds what the window does, whatever a subclass's constructor makes of it", () => {
  class Primed extends MovingWindow {
    #made = 'anew';
    constructor({ span = 1 }: { span?: number }) {
      super({ span: span * 60 });
      this.add(99, 1000).median();
    }
    get made(): string {
      return this.#made;
    }
  }
  class Minutes extends MovingWindow {
    constructor(readonly minutes: number) {
      super({ span: minutes * 60 });
    }
  }
  for (const window of [new Primed({ span: 2 }), new Minutes(2)]) {
    const copy = window.add(1, 2000).clone();
    expect(copy).toStrictEqual(window);
    expect([copy.add(2, 2100).add(4, 2120).median(), window.values()]).toEqual([3, [1]]);
  }
  expect(new Primed({}).clone().made).toBe('anew');
});

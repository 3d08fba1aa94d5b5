// A program written for 1.0.0. Add to it, but never change what it does.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { Column, exactSums, Ratio, SQUARES, toDouble } from '@stats/exact/core';
import * as stats from '@stats/statistics';

const { CoMoments, ExactSum, Moments, NormalDist, Random } = stats;

// Callbacks.
const three = <T>(draw: () => T): T[] => [draw(), draw(), draw()];
const [random, twin] = [new Random(1), new Random(1)];
assert.deepEqual(
  Array.from({ length: 3 }, random.gauss.bind(random, 0, 1)),
  three(() => twin.gauss(0, 1)),
);
assert.deepEqual(
  Array.from({ length: 3 }, random.randrange.bind(random, 10)),
  three(() => twin.randrange(10)),
);
assert.deepEqual(
  [1, 2, 3].map(random.choice.bind(random, 'abc')),
  three(() => twin.choice('abc')),
);
assert.equal(await Promise.resolve({ any: 'value' }).then(random.random.bind(random)), twin.random());
const sampler = (): (() => number) => stats.kdeRandom([1, 2], 1, null, { seed: 1 });
assert.equal(await Promise.resolve(0.5).then(sampler()), sampler()());

const trend = new CoMoments();
[1, 3, 5].forEach(trend.add, trend);
new Map([[3, 7]]).forEach(trend.add, trend);
assert.deepEqual({ ...trend.linearRegression() }, { slope: 0.5, intercept: -0.5 });
assert.deepEqual([[2, 1]].map(stats.weightedVariance.bind(null, [1, 4])), [3]);
assert.deepEqual(
  await Readable.from([[1, 2, 6]])
    .map(stats.mean)
    .toArray(),
  [3],
);

// Subclasses, copies and frozen objects.
class Named extends Moments {
  label: string;
  constructor(...args: [label?: string]) {
    super(...(args as unknown as []));
    this.label = args[0] ?? '';
  }
}
const named = new Named('rain').addAll([1, 2, 6]);
const copy = Object.assign(new Named(), named).merge(named);
assert.deepEqual([copy.label, copy.count, copy.variance()], ['rain', 3, 7]);

class Scores extends NormalDist {
  constructor(...args: [mu: number, sigma: number, label: string]) {
    super(...(args as unknown as [number, number]));
  }
}
assert.equal(new Scores(100, 15, 'IQ').cdf(100), 0.5);

class Dice extends Random {
  constructor(...args: [seed: number, sides: number]) {
    super(...(args as unknown as [number]));
  }
}
assert.equal(Object.assign(new Dice(1, 6), new Dice(2, 6)).random(), new Random(1).random());

function deepFreeze<T extends object>(object: T): T {
  for (const key of Reflect.ownKeys(object)) {
    const value: unknown = Reflect.get(object, key);
    if (typeof value === 'object' && value) deepFreeze(value);
  }
  return Object.freeze(object);
}
assert.equal(deepFreeze(new ExactSum().add(1)).add(2).remove(1).value(), 2);
assert.equal(deepFreeze(new Random(1)).random(), new Random(1).random());

// Types.
const maps = [new Map([[1, 2]]).set(4, 1)];
const variances: number[] = maps.map(stats.weightedVariance);
const deviations: number[] = maps.map(stats.weightedStdev);
assert.deepEqual([variances, deviations], [[3], [Math.sqrt(3)]]);

const below: (n: number) => number = random.randrange.bind(random);
const belowLong: (n: bigint) => bigint = random.randrange.bind(random);
const either = <N extends number | bigint>(n: N): N extends bigint ? bigint : number =>
  random.randrange<N>(n);
assert.deepEqual([below(1), belowLong(1n), either(1)], [0, 0n, 0]);

let spread = stats.weightedStdev;
assert.equal(spread([1, 5], [3, 1]), 2);
spread = stats.weightedPstdev;
assert.equal(spread([1, 5], [1, 1]), 2);
const measures: (typeof stats.weightedVariance)[] = [
  stats.weightedMean,
  stats.weightedMedian,
  stats.weightedPvariance,
];
const others: (typeof stats.weightedMean)[] = [stats.weightedVariance];
assert.deepEqual(
  [...measures, ...others].map((measure) => measure(maps[0])),
  [2, 1, 2, 3],
);

// The core.
const [count, total] = exactSums(SQUARES, [new Column('program', 'data')], [[1, 2, 6]]);
assert.equal(toDouble(total.over(Ratio.of(count))), 3);
assert.deepEqual([new Ratio(3n, 2n).numerator, new Ratio(3n, 2n).denominator], [3n, 2n]);

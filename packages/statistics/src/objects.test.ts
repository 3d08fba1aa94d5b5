// The classes as objects: compared, printed, subclassed and watched.
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { computed, readonly, ref } from 'vue';
import { CoMoments, ExactSum, Moments, NormalDist, Random } from './index.js';

/** Wraps every object that it hands out, as state libraries do. */
function deepProxy<T extends object>(target: T): T {
  return new Proxy(target, {
    get(object, key, receiver): unknown {
      const value: unknown = Reflect.get(object, key, receiver);
      return typeof value === 'object' && value ? deepProxy(value) : value;
    },
  });
}

const WRAPPERS: [string, <T extends object>(target: T) => T][] = [
  ['a bare Proxy', (target) => new Proxy(target, {})],
  ['a deep Proxy', deepProxy],
  ["Vue's ref", (target) => ref(target).value as typeof target],
  ['Object.freeze', (target) => Object.freeze(target)],
];

describe.each(WRAPPERS)('behind %s', (_, wrap) => {
  test('the accumulators work', () => {
    const moments = wrap(new Moments()).add(1).addAll([2, NaN]).remove(NaN);
    expect(
      moments
        .merge(wrap(new Moments().add(6)))
        .clone()
        .variance(),
    ).toBe(7);
    expect(Moments.fromJSON(JSON.parse(JSON.stringify(moments))).count).toBe(3);
    expect(wrap(new ExactSum()).add(2).value()).toBe(2);
    expect(wrap(new CoMoments()).addAll([1, 2], [1, 3]).covariance()).toBe(1);
  });

  test('Random and NormalDist work', () => {
    const draws = (random: Random): unknown[] => [random.gauss(), random.gauss(), random.shuffle([1, 2, 3])];
    expect(draws(wrap(new Random(1)))).toEqual(draws(new Random(1)));
    class Scores extends NormalDist {}
    for (const dist of [new NormalDist(1, 2), new Scores(1, 2)])
      expect([wrap(dist).cdf(1), wrap(dist).add(wrap(dist)).mean]).toEqual([0.5, 2]);
  });
});

test('Vue sees an accumulator change', () => {
  const total = ref(new ExactSum());
  const value = computed(() => readonly(total).value.value());
  expect(value.value).toBe(0);
  total.value.add(1).add(2);
  expect(value.value).toBe(3);
  total.value.remove(1).add(5);
  expect(value.value).toBe(7);
});

test.each([
  ['ExactSum', (data: number[]) => data.reduce((all, x) => all.add(x), new ExactSum())],
  ['Moments', (data: number[]) => new Moments().addAll(data)],
  ['CoMoments', (data: number[]) => new CoMoments().addAll(data, data)],
  ['Random', (data: number[]) => new Random(Math.max(...data))],
])('deep equality tells the states of %s apart, and only those', (_, make) => {
  const [one, same, other] = [make([1, 0.5, 2]), make([2, 1, 0.5]), make([1, 0.5, 3])];
  expect(one).toStrictEqual(same);
  expect(one).not.toEqual(other);
  assert.deepStrictEqual(one, same);
  assert.notDeepStrictEqual(one, other);
  assert.notDeepEqual(one, other);
});

test('a log shows the count and the main results', () => {
  expect(inspect(new Moments().addAll([1, 3, 5]))).toBe('Moments { count: 3, mean: 3, stdev: 2 }');
  expect(inspect(new Moments())).toBe('Moments { count: 0 }');
  expect(inspect(new ExactSum().add(2))).toBe('ExactSum { count: 1, value: 2 }');
  expect(inspect(new CoMoments().addAll([1, 2], [3, 3]))).toBe('CoMoments { count: 2, covariance: 0 }');
});

test("a clone holds what the original does, whatever a subclass's constructor adds", () => {
  class WithPrior extends Moments {
    state = 'its own';
    constructor() {
      super();
      this.add(10);
    }
  }
  const copy = new WithPrior().add(20).clone();
  expect(copy).toBeInstanceOf(WithPrior);
  expect([copy.count, copy.mean(), copy.state]).toEqual([2, 15, 'its own']);
});

test.each([new ExactSum(), new Moments(), new CoMoments(), new Random(1)])(
  'a copy made property by property points to clone()',
  (original) => {
    const copy = Object.assign(
      Object.create(Object.getPrototypeOf(original) as object),
      original,
    ) as typeof original;
    expect(() => copy.clone()).toThrow('copy the original with clone()');
  },
);

test("a log does not show a generator's state", () => {
  expect(inspect(new Random(1))).toBe('Random { … }');
});

import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import python from '../../../testing/fixtures/python.json';
import { Random, type Seed, StatisticsError } from './index.js';

describe('Random', () => {
  test.each(python.streams.map((stream, i) => [i, stream] as const))(
    "gives Python's stream for seed %i",
    (_, want) => {
      const form = want.seed;
      const seed: Seed =
        typeof form !== 'object' ? form : form.bytes ? Uint8Array.from(form.bytes) : BigInt(form.bigint);
      const random = new Random(seed);
      expect(random.shuffle([0, 1, 2, 3, 4, 5, 6, 7])).toEqual(want.shuffle);
      expect(Array.from({ length: 700 }, () => random.random()).slice(-2)).toEqual(want.random);
      expect([0, 1, 32, 33, 64, 200].map((k) => String(random.getrandbits(k)))).toEqual(want.getrandbits);
      expect(
        [1, 16, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1, 10n ** 30n].map((n) => String(random.randrange(n))),
      ).toEqual(want.randrange);
      expect(random.choice('a𝄞cd')).toBe(want.choice);
      for (const value of want.gauss) expect(random.gauss(5, 2)).toBeCloseTo(value, 13);
    },
  );

  test("gives Python's draws from every method", () => {
    const random = new Random();
    random.gauss();
    random.seed('calls');
    for (const [name, args, wants] of python.calls as [string, unknown[], unknown[]][]) {
      const method = Reflect.get(random, name) as (...args: unknown[]) => unknown;
      const close = (want: unknown): unknown =>
        /(?<!binomial)variate|triangular/.test(name) ? expect.closeTo(want as number, 13) : want;
      expect(
        wants.map(() => method.apply(random, args)),
        `${name} ${String(args)}`,
      ).toEqual(wants.map(close));
    }
  });

  test("gives the binomial share of Python's manual", () => {
    const random = new Random(8675309);
    const draws = Array.from({ length: 10_000 }, () => random.binomialvariate(750, 0.65));
    expect(draws.filter((k) => k <= 500).length).toBe(8406);
  });

  test('draws bigints from a range of bigints, as it would numbers', () => {
    expect(new Random(1).randrange(10n, 99n, 3)).toBe(BigInt(new Random(1).randrange(10, 99, 3)));
    expect(new Random(1).randint(2n ** 80n, 2n ** 80n)).toBe(2n ** 80n);
  });

  test('seeds itself differently each time', () => {
    expect(new Random().getrandbits(128)).not.toBe(new Random(null).getrandbits(128));
  });

  test('takes no entropy until it is used, and then keeps to what it took', () => {
    const entropy = vi.spyOn(crypto, 'getRandomValues');
    const random = new Random();
    random.seed();
    expect(entropy).not.toHaveBeenCalled();
    const copies = [random.clone(), Random.fromJSON(random.toJSON())];
    const first = random.random();
    expect(copies.map((copy) => copy.random())).toEqual([first, first]);
    expect(entropy).toHaveBeenCalledOnce();
    entropy.mockRestore();
  });

  test('needs neither TextEncoder nor crypto, and takes bytes from any realm', () => {
    const text = 'naïve 𝄞 100%\n\ud800';
    const want = new Random(new TextEncoder().encode(text)).random();
    vi.stubGlobal('TextEncoder', undefined);
    vi.stubGlobal('crypto', undefined);
    const foreign = runInNewContext('class Bytes extends Uint8Array {}; Bytes.from(bytes)', {
      bytes: Buffer.from(text),
    }) as Uint8Array;
    expect([text, foreign].map((seed) => new Random(seed).random())).toEqual([want, want]);
    expect(new Random().random()).not.toBe(new Random().random());
    vi.unstubAllGlobals();
  });

  test('refuses a list that [i] does not reach into, or that cannot change', () => {
    const vector = { length: 2, [Symbol.iterator]: () => [1, 2].values() };
    expect(() => new Random(0).choice(vector)).toThrow('Array.from()');
    expect(() => new Random(0).shuffle(vector as never)).toThrow('Array.from()');
    expect(() => new Random(0).shuffle(Object.freeze([1, 2]) as number[])).toThrow('frozen');
    expect(new Random(0).choice({ length: 1, 0: 'a' })).toBe('a');
  });

  test('refuses bad arguments', () => {
    const random = new Random(0);
    for (const call of [
      () => new Random(NaN),
      () => random.randrange(0),
      () => random.randrange(0n),
      () => random.randrange(2.5),
      () => random.randrange(2 ** 53),
      () => random.getrandbits(-1),
      () => random.getrandbits(1e12),
      () => random.choice([]),
      () => random.gauss(0, -1),
      () => random.randint(1, 2.5),
      () => random.randrange(5, 5),
      () => random.randrange(1, 5, -1),
      () => random.uniform(0, Infinity),
      () => random.choices([1, 2], [1, -1]),
      () => random.choices([1, 2], [1e308, 1e308]),
      () => random.sample([1], 2),
      () => random.binomialvariate(2.5),
      () => random.lognormvariate(0, -1),
      () => random.triangular(0, 5, 10),
      () => random.gammavariate(0, 1),
      () => random.gammavariate(1e308, 1),
      () => random.betavariate(1, NaN),
      () => random.paretovariate(-1),
      () => random.weibullvariate(1, 0),
      () => random.vonmisesvariate(0, -1),
    ])
      expect(call).toThrow(StatisticsError);
    for (const call of [
      () => new Random([1] as never),
      () => random.choice(new Set([1]) as never),
      () => random.shuffle('abc' as never),
      () => random.randint(6, undefined as never),
      () => random.uniform(undefined as never, undefined as never),
      () => random.choices([1, 2], 3 as never),
      () => random.choices([1, 2], { cum_weights: [1, 2] } as never),
      () => random.choices([1, 2], null, 3 as never),
      () => random.sample([1, 2], undefined as never),
      () => random.lognormvariate(1, undefined as never),
      () => random.gammavariate(2, undefined as never),
      () => random.betavariate('2' as never, 3),
    ])
      expect(call).toThrow(TypeError);
  });
});

test('choices draws what as many calls of random() would, from any place in the state', () => {
  const items = Array.from({ length: 100_000 }, (_, i) => i);
  for (const wordsUsed of [0, 1, 622, 623])
    for (const k of [0, 1, 311, 312, 313, 1024, 2500]) {
      const [together, singly] = [new Random(k), new Random(k)];
      for (const each of [together, singly]) each.getrandbits(32 * wordsUsed);
      const expected = Array.from({ length: k }, () => Math.floor(singly.random() * items.length));
      expect(together.choices(items, { k })).toEqual(expected);
      expect(together.toJSON()).toEqual(singly.toJSON());
    }
});

test('choices takes its weights among the options, but not in both places', () => {
  const weights = [3, 1, 2];
  expect(new Random(1).choices('abc', { weights, k: 20 })).toEqual(
    new Random(1).choices('abc', weights, { k: 20 }),
  );
  expect(() => new Random(1).choices('abc', weights, { weights } as never)).toThrow('given twice');
});

test('a clone goes on with the same values, a pending gauss included, and on its own', () => {
  const random = new Random(1);
  random.gauss();
  const copy = random.clone();
  const draws = (each: Random): number[] => Array.from({ length: 700 }, () => each.gauss());
  expect(draws(copy)).toEqual(draws(random));
});

test.each([
  [1, 1e16, 0.3468387626567343],
  [2, 1e18, 0.07955607002971066],
])("with seed %d, gammavariate keeps to Python's stream for a shape of %d", (seed, shape, next) => {
  const random = new Random(seed);
  for (let i = 0; i < 2000; i++) random.gammavariate(shape, 1);
  expect(random.random()).toBe(next);
});

test('counts repeat the items of a sample, without the memory for that', () => {
  const counts = [4, 0, 30, 1];
  const repeated = [...'abcd'].flatMap((item, i) => Array<string>(counts[i]).fill(item));
  for (const k of [0, 3, 35])
    expect(new Random(k).sample('abcd', k, { counts })).toEqual(new Random(k).sample(repeated, k));
  expect(new Random(1).sample('ab', 2, { counts: [0n, 10n ** 15n] })).toEqual(['b', 'b']);
  for (const bad of [[1], [1, -1], [0.5, 2], [1, 0], [2 ** 53, 1]])
    expect(() => new Random(1).sample('ab', 2, { counts: bad })).toThrow(StatisticsError);
  expect(() => new Random(1).sample('ab', 1, { weights: [1, 2] } as never)).toThrow('use choices()');
  // A callback's item is not the options, but options that are bound are.
  const random = new Random(1);
  expect([{ day: 1 }].map(random.sample.bind(random, 'a', 1) as () => unknown)).toEqual([['a']]);
  expect([7].map(random.sample.bind(random, 'ab', 1, { counts: [0, 5] }) as () => unknown)).toEqual([['b']]);
});

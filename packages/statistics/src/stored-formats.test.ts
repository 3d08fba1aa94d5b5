// The fixtures were stored by a release. They are never changed, and a new version adds its own.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { burstyTimes, gappySeries } from '../../../testing/data.js';
import stored from '../../../testing/fixtures/stored-v1.json';
import storedWindows from '../../../testing/fixtures/stored-moving-window-v1.json';
import storedRandom from '../../../testing/fixtures/stored-random-v1.json';
import {
  CoMoments,
  ExactSum,
  kdeRandom,
  Moments,
  MovingWindow,
  NormalDist,
  Random,
  reservoirSample,
  StatisticsError,
} from './index.js';

test('version 1 opens whole', () => {
  expect(ExactSum.fromJSON(stored.ExactSum).remove(-Infinity).remove(1e300).value()).toBe(0.6);
  expect(Moments.fromJSON(stored.Moments).remove(NaN).remove(5e-324).variance()).toBe(7);
  expect(CoMoments.fromJSON(stored.CoMoments).remove(Infinity, -2.5).linearRegression()).toEqual({
    slope: 3.5,
    intercept: -2,
  });
  expect(NormalDist.fromJSON(stored.NormalDist).equals(new NormalDist(-0.3, 0.007))).toBe(true);
});

describe.each([ExactSum, Moments, CoMoments, NormalDist])('$name', (Class) => {
  const intact: Record<string, unknown> = stored[Class.name as keyof typeof stored];

  test('is stored as it was read', () => {
    expect(Class.fromJSON(intact).toJSON()).toEqual(intact);
  });

  test('refuses a newer version, another class, and what is no object', () => {
    expect(() => Class.fromJSON({ ...intact, version: 2 })).toThrow('newer');
    expect(() => Class.fromJSON(Class === Moments ? stored.ExactSum : stored.Moments)).toThrow(
      StatisticsError,
    );
    for (const json of [null, [], JSON.stringify(intact)])
      expect(() => Class.fromJSON(json)).toThrow(TypeError);
  });

  test('refuses a missing or mistyped field', () => {
    for (const key of Object.keys(intact)) {
      for (const value of [undefined, null, '1', NaN, [], { x: 1 }])
        expect(() => Class.fromJSON({ ...intact, [key]: value })).toThrow(StatisticsError);
    }
  });
});

test('a change to any digit of an accumulator is noticed', () => {
  const text = JSON.stringify(stored.CoMoments);
  for (const { 0: digit, index } of text.matchAll(/\d/g)) {
    const changed = text.slice(0, index) + (digit === '7' ? '8' : '7') + text.slice(index + 1);
    expect(() => CoMoments.fromJSON(JSON.parse(changed))).toThrow(StatisticsError);
  }
});

test('oversized sums are refused before any arithmetic', () => {
  for (const x of [`0x${'f'.repeat(1e6)}p0`, '0x1p999999999', '0x1p9999', '0x1p-1075']) {
    expect(() => ExactSum.fromJSON({ ...stored.ExactSum, sums: { x } })).toThrow(/oversized|beyond/);
  }
});

describe('Random', () => {
  test('version 1 opens whole, with its pending normal value', () => {
    // In Python, after random.seed(42) and one gauss(): gauss() and then random().
    const random = Random.fromJSON(storedRandom);
    expect(random.toJSON()).toEqual(storedRandom);
    expect([random.gauss(), random.random()]).toEqual([
      expect.closeTo(-0.1729036003315193, 15),
      0.27502931836911926,
    ]);
  });

  test('refuses a newer version, a missing or mistyped field, and a changed one', () => {
    expect(() => Random.fromJSON({ ...storedRandom, version: 2 })).toThrow('newer');
    for (const key of Object.keys(storedRandom))
      for (const value of [undefined, null, '1', 3, NaN, []])
        expect(() => Random.fromJSON({ ...storedRandom, [key]: value })).toThrow(StatisticsError);
    expect(() => Random.fromJSON({ ...storedRandom, words: `${storedRandom.words.slice(1)}0` })).toThrow(
      'checksum',
    );
    expect(() => Random.fromJSON({ ...storedRandom, words: '0'.repeat(4992) })).toThrow('no seed');
  });

  test.each([
    ['samples', (seed: number | Random) => new NormalDist().samples(3, { seed })],
    ['kdeRandom', (seed: number | Random) => kdeRandom([1, 5], 1, { seed })()],
    ['reservoirSample', (seed: number | Random) => reservoirSample('abcdefghijklmnop', 3, { seed })],
  ])('%s draws from one that is passed as its seed, and moves it on', (_, draw) => {
    const random = new Random(7);
    expect(draw(random)).toEqual(draw(7));
    expect(random).not.toEqual(new Random(7));
    const reopened = Random.fromJSON(JSON.parse(JSON.stringify(random)));
    expect(draw(random)).toEqual(draw(reopened));
  });
});

describe('MovingWindow', () => {
  test('version 1 opens whole, with its gaps and its clock', () => {
    const bySize = MovingWindow.fromJSON(storedWindows.size);
    expect([...bySize.values()]).toEqual([-Infinity, -0, 0.1]);
    expect([...bySize.add(7).add(8).values()]).toEqual([-0, 0.1, 7, 8]);
    const bySpan = MovingWindow.fromJSON(storedWindows.span);
    expect(() => bySpan.add(1, 1049)).toThrow(StatisticsError);
    expect([bySpan.max(), bySpan.advance(1060).mean()]).toEqual([Infinity, 3.75]);
    for (const intact of Object.values(storedWindows))
      expect(MovingWindow.fromJSON(intact).toJSON()).toEqual(intact);
  });

  test('one that is reopened goes on as the original does', () => {
    const lengths = fc.constantFrom(
      { size: 1 },
      { size: 9 },
      { size: Infinity },
      { span: 2.5 },
      { span: Infinity },
    );
    fc.assert(
      fc.property(lengths, fc.nat(60), fc.integer(), (options, stop, seed) => {
        const [data, times] = [gappySeries(80, seed), burstyTimes(80, seed)];
        const add = (window: MovingWindow, i: number) =>
          window.add(data[i], 'span' in options ? times[i] : undefined);
        const read = (window: MovingWindow) => [
          window.values(),
          window.stdev(),
          window.median(),
          window.toJSON(),
        ];
        const original = new MovingWindow(options);
        for (let i = 0; i < stop; i++) add(original, i);
        const reopened = MovingWindow.fromJSON(JSON.parse(JSON.stringify(original)));
        for (let i = stop; i < 80; i++) expect(read(add(reopened, i))).toEqual(read(add(original, i)));
      }),
    );
  });

  test.each(Object.values(storedWindows))('refuses damage to one with a $kind', (intact) => {
    expect(() => MovingWindow.fromJSON({ ...intact, version: 2 })).toThrow('newer');
    for (const key of Object.keys(intact))
      for (const value of [undefined, null, '1', 3, NaN, [], [null, null, null]])
        expect(() => MovingWindow.fromJSON({ ...intact, [key]: value })).toThrow(StatisticsError);
    const text = JSON.stringify(intact);
    for (const { 0: digit, index } of text.matchAll(/\d/g)) {
      const changed = text.slice(0, index) + (digit === '7' ? '8' : '7') + text.slice(index + 1);
      expect(() => MovingWindow.fromJSON(JSON.parse(changed))).toThrow(StatisticsError);
    }
    expect(() => new MovingWindow(intact as never)).toThrow('fromJSON');
  });
});

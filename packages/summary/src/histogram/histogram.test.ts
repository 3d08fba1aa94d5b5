import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../../testing/data.js';
import { div, mul, q, round, sub, total } from '../../../../testing/reference.js';
import { extent, histogram, StatisticsError } from '../index.js';

describe('histogram', () => {
  test('counts by the edges that it returns, and rounds weights and densities once', () => {
    fc.assert(
      fc.property(pairedDatasets(1, 256), fc.integer({ min: 1, max: 12 }), ([data, signed], bins) => {
        const [low, high] = extent(data);
        fc.pre(high - low > Math.max(Math.abs(low) * 1e-14, 1e-320));
        for (const weights of [undefined, signed.map((w) => Math.abs(w) || 1)]) {
          const { edges, counts, densities } = histogram(data, { bins, weights });
          const exact = Array.from(counts, (_, bin) =>
            total(
              data.flatMap((x, i) =>
                x >= edges[bin] && (x < edges[bin + 1] || bin === bins - 1) ? [q(weights?.[i] ?? 1)] : [],
              ),
            ),
          );
          const width = (bin: number): ReturnType<typeof q> => sub(q(edges[bin + 1]), q(edges[bin]));
          expect([edges[0], edges[bins]]).toEqual([low, high]);
          expect([...counts]).toEqual(exact.map((count) => round(count)));
          expect([...densities]).toEqual(
            exact.map((count, bin) => round(div(count, mul(total(exact), width(bin))))),
          );
        }
      }),
      { numRuns: 30 },
    );
  });

  test('puts edges at the decimals that the range means', () => {
    const cents = Array.from({ length: 101 }, (_, i) => i / 100);
    expect([...histogram(cents, { bins: 100, range: [0, 1] }).edges]).toEqual(cents);
    expect([...histogram([0.1, 0.7], { bins: 3 }).edges]).toEqual([0.1, 0.3, 0.5, 0.7]);
    expect([...histogram([3, 3]).edges]).toEqual([2.5, 3.5]);
    expect([
      ...histogram([-5, 0, 1, Infinity], { bins: [0, 1, Infinity], skipOutside: true }).counts,
    ]).toEqual([1, 2]);
  });

  test("the rules give NumPy's counts", () => {
    const values = Array.from({ length: 1000 }, (_, i) => (i ** 3 % 1009) + (i % 7) ** 4);
    const count = (bins: never): number => histogram(values, { bins }).counts.length;
    expect((['auto', 'sturges', 'fd', 'scott', 'sqrt'] as never[]).map(count)).toEqual([18, 11, 18, 12, 32]);
  });

  test('a rule falls back to one bin where more would have equal edges', () => {
    for (const bins of ['auto', 'sturges', 'fd', 'scott', 'sqrt'] as const)
      expect([...histogram([0.3, 0.1 + 0.2, 0.3], { bins }).edges]).toEqual([0.3, 0.1 + 0.2]);
    expect(() => histogram([0.3, 0.1 + 0.2], { bins: 2 })).toThrow('use fewer bins');
  });

  test('one bin about a huge constant reaches to the neighbouring doubles', () => {
    const { MAX_VALUE } = Number;
    for (const [x, low, high] of [
      [1e17, 1e17 - 16, 1e17 + 16],
      [2 ** 60, 2 ** 60 - 128, 2 ** 60 + 256],
      [-MAX_VALUE, -MAX_VALUE, 2 ** 971 - MAX_VALUE],
    ]) {
      for (const bins of [undefined, 1]) {
        const { edges, counts, densities } = histogram([x], { bins });
        expect([...edges, ...counts, ...densities]).toEqual([low, high, 1, 1 / (high - low)]);
      }
    }
  });

  test('an outlier cannot make a rule allocate without limit', () => {
    const data = [...sample('gaussian', 400), 1e300];
    expect(histogram(data).counts.length).toBe(41);
    expect(() => histogram(data, { bins: 'fd' })).toThrow('10^6');
  });

  test('bad options are refused', () => {
    for (const options of [
      { bins: 0 },
      { bins: 2.5 },
      { bins: 'rice' },
      { bins: [1] },
      { bins: [1, NaN] },
      { range: [0, Infinity] },
      { weights: [1] },
      { weights: [1, -1] },
    ])
      // @ts-expect-error Some of these options have the wrong type.
      expect(() => histogram([1, 2], options)).toThrow(StatisticsError);
    for (const options of [
      10,
      [0, 1],
      { range: [0] },
      { range: 5 },
      { range: [0, null] },
      { density: true },
      { bins: [0, 1], range: [0, 1] },
    ])
      // @ts-expect-error Some of these options have the wrong type.
      expect(() => histogram([1, 2], options)).toThrow(TypeError);
  });
});

test.each(['left', 'right'] as const)(
  'bins of a width that are closed on the %s hold every value',
  (closed) => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 1 }),
        fc.constantFrom(1, 7, 10, 250),
        (cents, step) => {
          // In whole cents, nothing is rounded.
          const binOf = (x: number): number =>
            closed === 'left' ? Math.floor(x / step) : Math.ceil(x / step) - 1;
          const [first, last] = [Math.min(...cents), Math.max(...cents)].map(binOf);
          const bins = Array.from({ length: last - first + 1 }, (_, i) => first + i);
          for (const weights of [undefined, cents.map(() => 1)]) {
            const { edges, counts } = histogram(
              cents.map((x) => x / 100),
              { width: step / 100, closed, weights },
            );
            expect([...edges]).toEqual([...bins, last + 1].map((bin) => (bin * step) / 100 + 0));
            expect([...counts]).toEqual(bins.map((bin) => cents.filter((x) => binOf(x) === bin).length));
          }
        },
      ),
    );
  },
);

test('with a range, bins of a width start at its low end and stop at the first edge that reaches its high end', () => {
  const edgesOf = (range: number[]): number[] => [...histogram([], { width: 0.1, range }).edges];
  expect(edgesOf([0.05, 0.35])).toEqual([0.05, 0.15, 0.25, 0.35]);
  expect(edgesOf([0.1, 0.21])).toEqual([0.1, 0.2, 0.3]);
  expect(edgesOf([1, 1])).toEqual([1, 1.1]);
});

test('closed on the right, the first bin holds both of its edges', () => {
  expect([
    ...histogram([-2, -1, -1, 0, 5e-324, 1, 2], {
      bins: [-1, -0, 5e-324, 1],
      closed: 'right',
      skipOutside: true,
    }).counts,
  ]).toEqual([3, 1, 1]);
});

test('a bad width is refused', () => {
  for (const width of [0, -1, NaN, Infinity]) expect(() => histogram([1], { width })).toThrow('width');
  expect(() => histogram([0, 1], { width: 1e-7 })).toThrow('limit');
  for (const closed of ['left', 'right'] as const)
    expect(() => histogram([1e17], { width: 1, closed })).toThrow('would not differ');
  expect(() => histogram([1], { width: 1, bins: 3 })).toThrow('either bins or width');
});

test('histogram names what keeps it from making bins', () => {
  expect(() => histogram([1, NaN])).toThrow('data[1] is NaN');
  expect(() => histogram([1, Infinity])).toThrow('pass a finite range');
  expect(() => histogram([1], { bins: new Float64Array(1_000_002) })).toThrow('1,000,000');
});

test('a rule gives each bin as many whole numbers, so that flat data looks flat', () => {
  for (const bins of ['auto', 'sturges', 'fd', 'scott', 'sqrt'] as const)
    for (const closed of ['left', 'right'] as const)
      for (const values of [10, 37, 500]) {
        const data = Array.from({ length: 10 * values }, (_, i) => 1 + (i % values));
        const { edges, counts } = histogram(data, { bins, closed });
        const width = edges[1] - edges[0];
        expect(histogram(data, { width, closed })).toEqual(histogram(data, { bins, closed }));
        expect(Number.isInteger(width)).toBe(true);
        expect([...counts.slice(1, -1)]).toEqual(Array(Math.max(counts.length - 2, 0)).fill(10 * width));
      }
});

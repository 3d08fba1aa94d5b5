import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { add, average, div, mul, pow, type Q, q, round, sub, total } from '../../../../testing/reference.js';
import { twoWayAnova } from '../index.js';

const size = (min: number) => fc.integer({ min, max: 4 });

test('each F and each sum of squares is rounded once', () => {
  const shapes = fc.constantFrom('gaussian', 'offset', 'prices', 'large', 'moderatelyWide');
  fc.assert(
    fc.property(size(2), size(2), size(1), shapes, fc.integer(), (r, c, n, shape, seed) => {
      const values = sample(shape, r * c * n, seed);
      const table = Array.from({ length: r }, (_, i) =>
        Array.from({ length: c }, (_, j) => values.slice((i * c + j) * n).slice(0, n)),
      );
      const meanOf = (data: number[]): Q => average(data.map(q));
      const grand = meanOf(values);
      const row = (i: number): Q => sub(meanOf(table[i].flat()), grand);
      const column = (j: number): Q => sub(meanOf(table.flatMap((each) => each[j])), grand);
      const squares = (term: (i: number, j: number, x: number) => Q): Q =>
        total(
          table.flatMap((cells, i) => cells.flatMap((cell, j) => cell.map((x) => pow(term(i, j, x), 2)))),
        );
      const effects: Record<string, [Q, number]> = {
        rows: [squares(row), r - 1],
        columns: [squares((_, j) => column(j)), c - 1],
        interaction: [
          squares((i, j) => sub(meanOf(table[i][j]), add(grand, add(row(i), column(j))))),
          (r - 1) * (c - 1),
        ],
      };
      const [error, df] =
        n > 1 ? [squares((i, j, x) => sub(q(x), meanOf(table[i][j]))), r * c * (n - 1)] : effects.interaction;
      if (n === 1) delete effects.interaction;
      const result = twoWayAnova(table);
      expect(Object.keys(result)).toEqual(Object.keys(effects));
      for (const [name, [sum, own]] of Object.entries(effects))
        expect(Reflect.get(result, name)).toMatchObject({
          statistic: round(div(mul(sum, q(df)), mul(error, q(own)))),
          degreesOfFreedom: [own, df],
          sumsOfSquares: [round(sum), round(error)],
        });
    }),
  );
});

test('a cell may be one value of any type, a list of one, or a summary', () => {
  const plain = twoWayAnova([
    [1, 2, 6],
    [3, 5, 7],
  ]);
  expect(
    twoWayAnova([[1n, [2], new Fraction(6)], new Set([3, { count: 1, mean: 5, stdev: NaN }, 7])]),
  ).toEqual(plain);
  for (const bad of [NaN, Infinity])
    expect(
      twoWayAnova([
        [1, 2],
        [bad, 5],
      ]).rows.pValue,
    ).toBeNaN();
});

test('a generator may fill one list again for each cell', () => {
  // With no interaction, the exact sums are needed after every cell has been read.
  const table = [
    [
      [1, 3],
      [2, 4],
    ],
    [
      [5, 7],
      [6, 8],
    ],
  ];
  const shared = [0, 0];
  function* refill(cells: number[][]): Generator<number[]> {
    for (const cell of cells) yield Object.assign(shared, cell);
  }
  expect(twoWayAnova(table.map(refill))).toEqual(twoWayAnova(table));
});

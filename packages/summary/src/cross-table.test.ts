import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { q, round, total } from '../../../testing/reference.js';
import { crossTable } from './index.js';

test('each cell is the exact sum of its weights, or its count', () => {
  const cases = fc.array(
    fc.tuple(fc.constantFrom('a', 'b', '__proto__'), fc.nat(2), fc.double({ min: 0, max: 1e9, noNaN: true })),
  );
  fc.assert(
    fc.property(cases, (all) => {
      const [first, second] = [0, 1].map((side) => all.map((each) => each[side]));
      const [rows, columns] = [[...new Set(first)].sort(), [...new Set(second)].sort()];
      const cells = rows.map((row) =>
        columns.map((column) => all.filter(([a, b]) => a === row && b === column)),
      );
      expect(crossTable(first, second.values())).toEqual({
        rows,
        columns,
        counts: cells.map((row) => row.map((cell) => cell.length)),
      });
      expect(crossTable(first, second, { weights: all.map((each) => each[2]) }).counts).toEqual(
        cells.map((row) => row.map((cell) => round(total(cell.map((each) => q(each[2])))))),
      );
    }),
  );
});

test('labels are told apart by value, and gaps are refused unless they are skipped', () => {
  const tenths = ['0.1', '0.2'].map((text) => new Decimal(text));
  expect(crossTable([1, 1n], [new Date(5), new Date(5)], { weights: tenths }).counts).toEqual([[0.3]]);
  const [first, second] = [
    ['a', null, 'a', 'b'],
    [1, 1, NaN, 2],
  ];
  // @ts-expect-error The types refuse it too.
  expect(() => crossTable(first, second)).toThrow('rowLabels[1] is null; pass { skipMissing: true }');
  expect(() => crossTable(second, second)).toThrow('rowLabels[2] is NaN');
  const { rows, counts } = crossTable(first, second, { skipMissing: true, weights: [2, 1, 1, null] });
  expect([rows satisfies string[], counts]).toEqual([['a'], [[2]]]);
});

test('labels of one type rise, and others keep their order', () => {
  const rowsOf = (labels: object[] | (string | number | bigint | boolean)[]) =>
    crossTable<unknown, unknown>(labels, labels).rows;
  expect(rowsOf([10, 2n ** 53n + 1n, 2 ** 53, -1])).toEqual([-1, 10, 2 ** 53, 2n ** 53n + 1n]);
  expect(rowsOf([true, false])).toEqual([false, true]);
  expect(rowsOf([new Date(5), new Date(-5)])).toEqual([new Date(-5), new Date(5)]);
  expect(rowsOf(['b', 1, 'a'])).toEqual(['b', 1, 'a']);
});

test('bad input is refused', () => {
  const many = Array.from({ length: 3163 }, (_, i) => i);
  expect(() => crossTable(many, many)).toThrow('limit of 10^7');
  expect(() => crossTable('sex', 'age')).toThrow('a label for each case');
  expect(() => crossTable([1, 2], [1])).toThrow('same length');
  expect(() => crossTable([1], [1], { weights: [-1] })).toThrow('weights[0] is -1');
});

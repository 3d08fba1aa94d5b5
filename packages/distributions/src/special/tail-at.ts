// Reads a tail from its row.
import { Wide } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import type { Law } from './family.js';
import { AREA, type Cell, cellAt, cellOfCounts, CURVE, EXPONENT, isLowerTail, SLOPE } from './rows.js';
import { Scaled } from './scaled.js';

const area = /* @__PURE__ */ new Wide();
const tiny = /* @__PURE__ */ new Scaled();

/** The probability below or above a value inside the range. */
export function tailAt(law: Law, tail: Tail, value: number): number {
  const cell = cellAt(law, value);
  return roundTail(cell, seriesAt(cell), tail);
}

/** The same where a count is among the parameters. */
export function tailOfCounts(law: Law, tail: Tail, value: number): number {
  const cell = cellOfCounts(law, value);
  area.high = cell.table[cell.row + AREA];
  area.low = cell.table[cell.row + AREA + 1];
  return roundTail(cell, area, tail);
}

/** Adding this rounds a v to 26 bits after the point. */
const V_BIAS = 1.5 * 2 ** 26;

/** The series at the cell's v, in the row's unit. The low part is under 2^-8 of the high one. The next call overwrites the result. */
export function seriesAt({ table, row, v }: Cell): Wide {
  const c = row + CURVE;
  const w = v * v;
  const even = table[c] + w * (table[c + 2] + w * (table[c + 4] + w * (table[c + 6] + w * table[c + 8])));
  const odd = table[c + 1] + w * (table[c + 3] + w * (table[c + 5] + w * (table[c + 7] + w * table[c + 9])));
  const head = v + V_BIAS - V_BIAS;
  const linear = table[row + SLOPE] * head;
  area.high = table[row + AREA] + linear;
  area.low =
    table[row + AREA] -
    area.high +
    linear +
    table[row + AREA + 1] +
    (table[row + SLOPE] * (v - head) + table[row + SLOPE + 1] * v) +
    w * (even + v * odd);
  return area;
}

/** Rounds the row's own tail, or 1 less it. */
function roundTail(cell: Cell, { high, low }: Wide, tail: Tail): number {
  const exponent = cell.table[cell.row + EXPONENT];
  if ((tail === 'lower') !== isLowerTail(cell))
    return exponent ? 1 : 1 - high + (1 - (1 - high) - high - low);
  if (!exponent) return high + low;
  tiny.value.set(high, low);
  tiny.exponent = exponent | 0;
  return tiny.round();
}

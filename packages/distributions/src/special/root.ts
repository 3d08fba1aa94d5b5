// The value at which a tail has a given probability.
import { scale } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import { otherThan } from '../tail.js';
import { BETA, type Law, STUDENT } from './family.js';
import { AREA, type Cell, cellAt, CURVE, EXPONENT, isLowerTail, LAMBDA, SLOPE } from './rows.js';
import { seriesAt } from './tail-at.js';

/** A row's series is solved if its tangent meets the probability within so many widths. Otherwise the root is outside of its cell. */
const REACH = 0.6;

/** Far below any double, the exponential is cut off, and tells only which way the root lies. */
const LEAST_EXPONENT = -7000;

/**
 * Goes from cell to cell by Halley's method on ln(tail / p), as a function of ln(x / y), in which it is concave. A step that leaves the
 * bracket of the root, or gains too little, gives way to bisection. `Math`'s functions only steer it, and the last cell's series gives the digits.
 */
export function rootOf(law: Law, tail: Tail, p: number, start: number): number {
  // The smaller tail is the better conditioned, and 1 − p is exact.
  if (p > 0.5) return rootOf(law, otherThan(tail), 1 - p, start);
  const isBeta = law.family === BETA;
  const most = isBeta ? 1 - 2 ** -53 : Number.MAX_VALUE;
  let low = 0;
  let high = isBeta ? 1 : Infinity;
  let lastStep = Infinity;
  for (let value = within(start, most); ;) {
    const cell = cellAt(law, value);
    const { table, row } = cell;
    const exponent = table[row + EXPONENT];
    const isOwn = (tail === 'lower') === isLowerTail(cell);
    // What the row's own tail must be, in its unit and in two parts.
    const wanted = isOwn ? p : 1 - p;
    const target = exponent ? scale(wanted, -exponent) : wanted;
    const targetLow = isOwn ? 0 : 1 - wanted - p;
    const slope = table[row + SLOPE] + table[row + SLOPE + 1];
    cell.v = (target - table[row + AREA] + (targetLow - table[row + AREA + 1])) / slope;
    if (Math.abs(cell.v) < REACH) return solveSeries(cell, target, targetLow);

    if (cell.v > 0) low = value;
    else high = value;
    const middle = scale(cell.middle, cell.exponent);
    const step = halleyStep(law, cell, isOwn, p, isBeta ? 1 - middle : 1);
    const growth = Math.exp(law.family === STUDENT ? step / 2 : step);
    const next = isBeta ? middle / (middle + (1 - middle) / growth) : middle * growth;
    const isUseful =
      within(next, most) > low && within(next, most) < high && Math.abs(step) < 0.75 * lastStep;
    lastStep = isUseful ? Math.abs(step) : Infinity;
    value = isUseful ? within(next, most) : middleOf(within(low, most), within(high, most));
    if (value > low && value < high) continue;
    // No double lies between the two. Without a step, the root is far beyond the value just tried, perhaps out of range.
    if (Number.isNaN(next)) return cell.v > 0 ? high : low;
    return Math.min(Math.max(next, low), high);
  }
}

function within(value: number, most: number): number {
  return value < Number.MIN_VALUE ? Number.MIN_VALUE : value > most ? most : value;
}

function middleOf(low: number, high: number): number {
  return high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
}

/** The step in ln(x / y) from the cell's middle. `isOwn` says whether p is for the row's own tail. */
function halleyStep(
  { family }: Law,
  { table, row, middle }: Cell,
  isOwn: boolean,
  p: number,
  y: number,
): number {
  const exponent = table[row + EXPONENT];
  if (exponent < (isOwn ? LEAST_EXPONENT : 0)) return NaN;
  const area = isOwn ? table[row + AREA] : 1 - table[row + AREA];
  const excess =
    !exponent && p > 1e-300 ? Math.log(area / p) : Math.log(area) + exponent * Math.LN2 - Math.log(p);
  // The derivative of the tail's logarithm. That of the height's logarithm is λ.
  const slope = ((isOwn ? y : -y) * table[row + SLOPE] * (family === STUDENT ? middle / 2 : middle)) / area;
  const newton = -excess / slope;
  const correction = (newton * (table[row + LAMBDA] - slope)) / 2;
  return Math.abs(correction) < 0.5 ? newton / (1 + correction) : newton;
}

/** Newton's method, from the tangent's v. */
function solveSeries(cell: Cell, target: number, targetLow: number): number {
  const { table, row } = cell;
  const inverse = 1 / (table[row + SLOPE] + table[row + SLOPE + 1]);
  const c2 = table[row + CURVE] * inverse;
  const c3 = table[row + CURVE + 1] * inverse;
  const c4 = table[row + CURVE + 2] * inverse;
  // The reversed series is within about 2^-18 (Abramowitz and Stegun 1964, 3.6.25).
  const u = cell.v;
  cell.v = u - u * u * (c2 - u * (2 * c2 * c2 - c3 - u * (5 * c2 * (c2 * c2 - c3) + c4)));
  for (;;) {
    const { v } = cell;
    const { high, low } = seriesAt(cell);
    // This derivative is within about 2^-16, so that is how much of a step's size is left as its error.
    const step =
      ((target - high + (targetLow - low)) * inverse) / (1 + v * (2 * c2 + v * (3 * c3 + v * 4 * c4)));
    if (Math.abs(step) < 2 ** -34) return scale(cell.middle + (v + step), cell.exponent);
    cell.v += step;
  }
}

// Every tail is read from the Taylor series about the middle of its cell, which is a row of one table. A row depends only on its
// distribution and its cell, so no result depends on what the table holds. docs/error-bounds.md has the argument for the cells' width.
import { exponentOf, powerOfTwo, upperHalf, Wide } from '@stats/exact/arithmetic';
import { BETA, GAMMA, type Law, STUDENT } from './family.js';
import { incompleteBetaRatio } from './incomplete-beta.js';
import { type BetaPoint, betaPointAt, MOST_Z } from './point.js';
import { Scaled } from './scaled.js';

const SLOTS = 1024;

// A row starts with its key: the family and the width's exponent, the middle in widths, and the parameters.
const TAG = 0;
const MIDDLE = 1;
const A = 2;
const B = 3;
/** The unit of the series is 2 to this power. It is 0 unless the tail is near the end of the doubles' range. */
export const EXPONENT = 4;
/** The tail that is away from the centre, in two parts. */
export const AREA = 5;
/** Its change over the cell's width, as a head and a rest. It is positive for a lower tail. */
export const SLOPE = 7;
/** The coefficients of v² to v¹¹, where v is the place in the cell, from −½ to ½. */
export const CURVE = 9;
const CURVE_TERMS = 10;
/** The point's λ, for the steps of an inverse. */
export const LAMBDA = 19;
const ROW_LENGTH = 20;

const LEAST_PLAIN_EXPONENT = -800;

/** A value, as (middle + v) · 2^exponent, and where its row starts in the table. */
export class Cell {
  middle = 0.5;
  v = 0.5;
  exponent = 0;
  row = 0;
  table: Float64Array = new Float64Array(0);
}

const cell = /* @__PURE__ */ new Cell();
const scaled = /* @__PURE__ */ new Scaled();
const area = /* @__PURE__ */ new Wide();
const span = /* @__PURE__ */ new Wide();

/** The cell of a value inside the range, with its row filled. The next call overwrites the result. */
export function cellAt(law: Law, value: number): Cell {
  const { a, b, family } = law;
  // The x and y of the value's point. Rough ones will do, and the limits keep them finite.
  let x = value;
  let y = 1 - value;
  if (family === GAMMA) {
    x = value / b < MOST_Z ? value / b : MOST_Z;
    y = 1;
  } else if (family !== BETA) {
    const f = value < 1e50 ? value : 1e50;
    const top = a * (family === STUDENT ? f * f : f);
    const inverse = 1 / (top + b);
    x = top * inverse;
    y = b * inverse;
  }
  // How quickly the height's logarithm changes, and the square of how quickly that does. For the gamma, x holds z.
  const rate =
    family === GAMMA ? Math.abs(a - x) : family === STUDENT ? 2 * (a + b) * x : Math.abs(a * y - b * x);
  const bend = family === GAMMA ? x : family === STUDENT ? rate : (a + b) * x * y;
  const {
    exponent,
    value: { high },
  } = scaled.setNumber(value);
  const doublings = exponentOf((family === BETA ? high * y : high) / (8 * (rate + Math.sqrt(bend) + 4)));
  const place = high * powerOfTwo(-doublings);
  cell.middle = place < 2 ** 51 ? Math.floor(place) + 0.5 : place;
  cell.v = place - cell.middle;
  cell.exponent = exponent + doublings;
  // Neighbouring cells take neighbouring slots, and the golden ratio keeps the runs of different widths apart.
  if (!findRow(law, family + 4 * cell.exponent, cell.middle + 633 * cell.exponent))
    fillSeries(law, fillArea(law));
  return cell;
}

/** The same for a distribution of counts. There the count is a parameter and the value is fixed, so a row is of that one value, and needs no series. */
export function cellOfCounts(law: Law, value: number): Cell {
  cell.middle = scaled.setNumber(value).value.high;
  cell.exponent = scaled.exponent;
  // The half tells these rows from the others.
  if (!findRow(law, law.family + 4 * cell.exponent + 0.5, cell.middle * 7_919_777.37)) fillArea(law);
  return cell;
}

export function isLowerTail({ table, row }: Cell): boolean {
  return table[row + SLOPE] > 0;
}

/** Points the cell at its slot, and says whether that holds its row. If not, the slot gets the row's key. */
function findRow({ a, b }: Law, tag: number, hash: number): boolean {
  if (!cell.table.length) cell.table = new Float64Array(SLOTS * ROW_LENGTH);
  const { table, middle } = cell;
  // The parameters are cut to 32 bits first, as a huge one would round the cell's hash away.
  const row = (cell.row = ((hash + ((a * 4729 + (a + b) * 104_729.7) | 0)) & (SLOTS - 1)) * ROW_LENGTH);
  if (
    table[row + MIDDLE] === middle &&
    table[row + TAG] === tag &&
    table[row + A] === a &&
    table[row + B] === b
  )
    return true;
  table[row + TAG] = tag;
  table[row + MIDDLE] = middle;
  table[row + A] = a;
  table[row + B] = b;
  return false;
}

/** Fills in the tail at the cell's middle, and the sign of its slope. It leaves the point's height in the row's unit. */
function fillArea(law: Law): BetaPoint {
  const { table, row } = cell;
  scaled.value.set(cell.middle, 0);
  scaled.exponent = cell.exponent;
  const point = betaPointAt(law, scaled);
  const { height } = point;
  if (height.exponent > LEAST_PLAIN_EXPONENT) {
    height.toWide(height.value);
    height.exponent = 0;
  }
  table[row + SLOPE] = incompleteBetaRatio(point, area) === 'lower' ? 1 : -1;
  table[row + EXPONENT] = height.exponent;
  table[row + AREA] = area.high;
  table[row + AREA + 1] = area.low;
  return point;
}

const INVERSES = /* @__PURE__ */ Float64Array.from({ length: CURVE_TERMS + 2 }, (_, n) => 1 / n);

/** The density g obeys Pearson's equation, (1 + p₁·v + p₂·v²) · g′ = (q₀ + q₁·v) · g, so each of its coefficients follows from the two before. */
function fillSeries({ family }: Law, point: BetaPoint): void {
  const { table, row } = cell;
  const { a, b } = point;
  const x = point.x.high;
  const y = point.y.high;
  const lambda = point.lambda.high;
  // The height is the density of ln(x / y), which grows by 1 in so many widths.
  span.set(family === STUDENT ? cell.middle / 2 : cell.middle, 0);
  if (family === BETA) span.multiply(point.y);
  const slope = point.height.value.divide(span).scale(table[row + SLOPE]);
  table[row + SLOPE] = upperHalf(slope.high);
  table[row + SLOPE + 1] = slope.high - table[row + SLOPE] + slope.low;
  table[row + LAMBDA] = lambda;

  const k = 1 / span.high;
  let p1 = k * (1 + x);
  let p2 = k * k * x;
  let q0 = k * (lambda - 1);
  let q1 = -k * k * (b + 1) * x;
  if (family === BETA) {
    p1 = k * (y - x);
    p2 = -k * k * x * y;
    q0 = k * (lambda - (y - x));
    q1 = (a + b - 2) * p2;
  } else if (family === STUDENT) {
    p1 = k * x;
    p2 = (k * k * x) / 4;
    q0 = -(a + b) * p1;
    q1 = -2 * (a + b) * p2;
  }
  for (let n = 0, older = 0, g = slope.high; n < CURVE_TERMS; n++) {
    const newer = (q0 - n * p1) * INVERSES[n + 1] * g + (q1 - (n - 1) * p2) * INVERSES[n + 1] * older;
    older = g;
    g = newer;
    table[row + CURVE + n] = g * INVERSES[n + 2];
  }
}

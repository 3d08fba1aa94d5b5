// A search works on x and y of about the size 1, whatever their units.
import { StatisticsError } from '@stats/exact';
import { exponentOf, powerOfTwo } from '@stats/exact/arithmetic';
import { readX } from '@stats/exact/inference';
import { requireCount, valueAt, type Values } from '@stats/exact/read';
import { offsetOf } from './curve.js';

/** t = (x − origin) / span, which runs from about −½ to ½ over the data. */
export interface Axis {
  readonly origin: number;
  readonly span: number;
}

export function extentOf(values: Float64Array): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    greatest = Math.max(greatest, values[i]);
  }
  return [least, greatest];
}

/** The data of a curve with so many coefficients, on its axis. */
export function centred(
  caller: string,
  x: Values,
  y: Values,
  coefficients: number,
): { axis: Axis; t: Float64Array } {
  requireCount(caller, x.doubles.length, coefficients);
  const [least, greatest] = extentOf(x.doubles);
  const origin = least / 2 + greatest / 2;
  const offsets = x.doubles.map((_, i) => offsetOf(valueAt(x, i), origin));
  const [[first, last], [bottom, top]] = [extentOf(offsets), extentOf(y.doubles)];
  const span = last - first;
  if (!Number.isFinite(span + bottom / 4 + top / 4))
    throw new StatisticsError(`${caller}: the data reaches beyond the range of numbers`);
  const distinct = new Set<number>();
  for (let i = 0; i < offsets.length && distinct.size < coefficients; i++) distinct.add(offsets[i]);
  if (distinct.size < coefficients)
    throw new StatisticsError(`${caller}: needs ${coefficients} or more distinct x, got ${distinct.size}`);
  if (bottom === top)
    throw new StatisticsError(`${caller}: y is constant, so the coefficients cannot be told apart`);
  return { axis: { origin, span }, t: offsets.map((offset) => offset / span) };
}

/** The t for the argument of `predict`. */
export function placeOn({ origin, span }: Axis, x: unknown): number {
  return offsetOf(readX(x), origin) / span;
}

/** A power of two near the greatest magnitude, or 1 if all are zero. Dividing by it is exact. */
export function unitOf(values: Float64Array): number {
  const [least, greatest] = extentOf(values);
  return powerOfTwo(exponentOf(Math.max(-least, greatest) || 1));
}

/** Σw(y − ȳ)², of which a fit's r² is the share that it explains. */
export function squaresAboutMean(y: Float64Array, weights?: Float64Array): number {
  let [total, mean, squares] = [0, 0, 0];
  // West's (1979) update, which gives exactly 0 for constant data.
  for (let i = 0; i < y.length; i++) {
    const [weight, deviation] = [weights ? weights[i] : 1, y[i] - mean];
    if (!weight) continue;
    mean += deviation * (weight / (total += weight));
    squares += weight * deviation * (y[i] - mean);
  }
  return squares;
}

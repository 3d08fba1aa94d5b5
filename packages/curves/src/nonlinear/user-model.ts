// Checks the model and the start of `nonlinearRegression`. Other libraries take other forms of both.
import { StatisticsError } from '@stats/exact';
import { Column, outOfRange, readColumn, wrongType } from '@stats/exact/read';
import type { Model } from '../solver/derivative.js';

export const CALLER = 'nonlinearRegression';

const MOST_COEFFICIENTS = 50;
const MODEL = '(x, [a, b]) => a * Math.exp(b * x)';
const FORM = `write nonlinearRegression(x, y, model, start), with a model such as ${MODEL} and a start such as [1, 0.1]`;

export type UserModel = (x: unknown, coefficients: number[]) => unknown;

export function readModel(y: unknown, model: unknown): UserModel {
  if (typeof y === 'function') throw wrongType(CALLER, 'y', y, FORM);
  if (typeof model !== 'function') throw wrongType(CALLER, 'model', model, FORM);
  if (model.length > 2)
    throw new TypeError(
      `${CALLER}: the model has ${model.length} parameters; it gets x and one array of coefficients, as in ${MODEL}`,
    );
  return model as UserModel;
}

export function readStart(start: unknown): number[] {
  const expected = 'pass an array with a first guess for each coefficient';
  if (typeof start !== 'object' || !(Symbol.iterator in Object(start)))
    throw wrongType(CALLER, 'start', start, expected);
  const column = new Column(CALLER, 'start');
  column.gaps = expected;
  const first = [...readColumn(column, start).doubles];
  if (!first.length || first.length > MOST_COEFFICIENTS)
    throw outOfRange(
      CALLER,
      'the length of start',
      first.length,
      `from 1 to the limit of ${MOST_COEFFICIENTS}`,
    );
  const bad = first.findIndex((each) => !Number.isFinite(each));
  if (bad >= 0) throw outOfRange(CALLER, column.place(bad), first[bad], 'finite');
  return first;
}

export function valueOf(model: UserModel, x: unknown, coefficients: number[]): number {
  const value = model(x, coefficients);
  if (typeof value === 'number') return value;
  throw wrongType(CALLER, "the model's result", value, `return one number for one x, as in ${MODEL}`);
}

/** A model that changes its argument, as `reverse()` does, would be another model for the next row. */
export function requireUnchanged(given: number[], original: number[]): void {
  if (given.length !== original.length || given.some((each, j) => !Object.is(each, original[j])))
    throw new TypeError(
      `${CALLER}: the model changes its coefficients; change a copy, as in [...coefficients].reverse()`,
    );
}

/** The model of some rows, each times a factor. A `StatisticsError`, as for a negative sigma, says that it is not defined there. */
export function modelOfRows(model: UserModel, items: unknown[], factors: Float64Array): Model {
  return (coefficients, values) => {
    const given = [...coefficients];
    try {
      // A change may be undone by the next call, so the first is checked alone.
      values[0] = factors[0] * valueOf(model, items[0], given);
      requireUnchanged(given, coefficients);
      for (let i = 1; i < items.length; i++) values[i] = factors[i] * valueOf(model, items[i], given);
    } catch (error) {
      if (!(error instanceof StatisticsError)) throw error;
      values.fill(NaN);
    }
    requireUnchanged(given, coefficients);
  };
}

/** Refuses a model that does not give a finite number for every row at the start. */
export function checkStart(
  model: UserModel,
  items: unknown[],
  start: number[],
  rowOf: (index: number) => number,
): void {
  const given = [...start];
  const explained: UserModel = (x, coefficients) => {
    try {
      return model(x, coefficients);
    } catch (cause) {
      if (!(cause instanceof TypeError)) throw cause;
      throw new TypeError(
        `${CALLER}: the model threw "${cause.message}"; it gets x and then the coefficients, as in ${MODEL}`,
        { cause },
      );
    }
  };
  const index = items.findIndex((item) => !Number.isFinite(valueOf(explained, item, given)));
  if (index < 0) return;
  requireUnchanged(given, start);
  const item = items[index];
  // A coefficient that start lacks is undefined, which arithmetic turns into NaN.
  const longer = [...start];
  while (longer.push(1) <= MOST_COEFFICIENTS && Number.isNaN(model(item, given)))
    if (!Number.isNaN(model(item, [...longer])))
      throw new StatisticsError(
        `${CALLER}: the model reads ${longer.length} coefficients, and start has ${start.length}`,
      );
  throw new StatisticsError(
    `${CALLER}: the model gives ${valueOf(model, item, given)} for x[${rowOf(index)}] at the start; it must be finite there, and take x and then the coefficients, as in ${MODEL}`,
  );
}

import { tagOf } from '../errors.js';
import { isDecimal } from '../number-types/shapes.js';

/** Whether `dropMissing` keeps a value. */
export function isPresent<T>(value: T): value is NonNullable<T> {
  if (typeof value !== 'object') return value !== undefined && !Number.isNaN(value);
  if (isDecimal(value)) return value.toExponential() !== 'NaN';
  return value !== null && !(tagOf(value) === 'Date' && Number.isNaN(Date.prototype.getTime.call(value)));
}

/** Whether a value is text that reads as a number, as a cell of a CSV file does. */
export function isNumericText(value: unknown): value is string {
  return typeof value === 'string' && Number.isFinite(Number(value)) && value.trim() !== '';
}

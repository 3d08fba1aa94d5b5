// Runs a call, given as source text, and describes what came of it.
import { inspect } from 'node:util';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';

/** What the text of a call may name, besides `stats`. */
const SCOPE = {
  Big,
  Decimal,
  Fraction,
  Temporal,
  *generate(list) {
    yield* list;
  },
  iterable: (list) => ({ [Symbol.iterator]: () => list.values() }),
  wave: (length, pace) => Array.from({ length }, (_, i) => Math.round(1e3 * Math.sin(pace * i * i)) / 100),
  mapOf(data, weights) {
    const values = [...weights];
    return new Map(Array.from(data, (key, i) => [key, values[i % values.length]]));
  },
  /** The powers of 24 values of x, a quarter apart. */
  powersOf: (start, degree) =>
    Array.from({ length: degree }, (_, k) =>
      Array.from({ length: 24 }, (_, i) => (start + i / 4) ** (k + 1)),
    ),
};

// A generator without a seed must draw the same values in each release.
crypto.getRandomValues = (array) => array.fill(7);

/** A function that runs the call on a release, and gives its `result` as plain data or its `error` as text. */
export function runnerOf(call) {
  const run = new Function('stats', ...Object.keys(SCOPE), `return ${call};`);
  return (stats) => {
    try {
      return { result: plain(run(stats, ...Object.values(SCOPE))) };
    } catch (error) {
      return { error: String(error) };
    }
  };
}

/** What a program can see of a value, without the classes, which differ between two copies of the packages. */
function plain(value) {
  if (typeof value === 'function') return { 'at 2': plain(value(2)) };
  if (Object(value) !== value || value instanceof Date) return value;
  if (value instanceof Error) return String(value);
  if (value instanceof Fraction) return `Fraction ${value.toFraction()}`;
  if (value instanceof Decimal || value instanceof Big) return `decimal ${value}`;
  if ('getrandbits' in value) return { next: value.random() };
  if ('advance' in value) return { window: value.values() };
  if ('toJSON' in value) return plain(value.toJSON());
  if (Array.isArray(value)) return value.map(plain);
  if (Symbol.toStringTag in value && Symbol.iterator in value)
    return { [value[Symbol.toStringTag]]: Array.from(value, plain) };
  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  return Object.fromEntries(fields.map(([key, field]) => [key, plain(field)]));
}

/** Whether today's result has all that the earlier one had. It may have more fields. */
export function isKept(then, now) {
  if (Object(then) !== then || Object(now) !== now) return Object.is(then, now);
  if (then instanceof Date) return Object.is(+then, +now);
  return then.length === now.length && Object.keys(then).every((key) => isKept(then[key], now[key]));
}

export const show = (value) => inspect(value, { breakLength: Infinity, compact: true, maxArrayLength: 12 });

import { StatisticsError } from '@stats/exact';
import { outOfRange, readNumber } from '@stats/exact/read';
import type { Stream } from './stream.js';

type Whole = number | bigint;

export function readInteger(caller: string, name: string, value: unknown): Whole {
  if (typeof value === 'bigint' || Number.isSafeInteger(readNumber(caller, name, value)))
    return value as Whole;
  throw outOfRange(caller, name, value, 'a whole number within ±(2^53 − 1), or a bigint');
}

/** One of start, start + step, … up to and including `last`. It is a `bigint` if one of the three is. */
export function drawFromRange(caller: string, stream: Stream, start: Whole, last: Whole, step: Whole): Whole {
  const areNumbers = typeof start === 'number' && typeof last === 'number' && typeof step === 'number';
  if (areNumbers && step === 1 && last >= start && last - start < 2 ** 52)
    return start + stream.below(last - start + 1);
  if (step > 0 ? last < start : last > start) throw new StatisticsError(`${caller}: the range is empty`);
  const count = (BigInt(last) - BigInt(start)) / BigInt(step) + 1n;
  const drawn = BigInt(start) + BigInt(step) * stream.belowLong(count);
  return areNumbers ? Number(drawn) : drawn;
}

/** The whole number before another, going the way of a step. */
export function before(stop: Whole, step: Whole): Whole {
  return typeof stop === 'bigint' ? stop - (step > 0 ? 1n : -1n) : stop - (step > 0 ? 1 : -1);
}

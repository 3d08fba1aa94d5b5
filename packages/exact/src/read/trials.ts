import { outOfRange, wrongType } from '../errors.js';

/** A number of successes and of trials. `group` is what follows those words in the arguments' names. */
export function readTrials(
  caller: string,
  group: string,
  successes: unknown,
  trials: unknown,
): [successes: bigint, trials: bigint] {
  const k = readCount(caller, `successes${group}`, successes);
  const n = readCount(caller, `trials${group}`, trials);
  if (n < 1n) throw outOfRange(caller, `trials${group}`, trials, 'at least 1');
  if (k > n)
    throw outOfRange(
      caller,
      `successes${group}`,
      successes,
      `at most trials${group}, ${n}; the successes come first`,
    );
  return [k, n];
}

function readCount(caller: string, name: string, count: unknown): bigint {
  if (typeof count !== 'number' && typeof count !== 'bigint')
    throw wrongType(caller, name, count, countRemedy(name, count));
  if (count >= 0 && Number.isInteger(Number(count))) return BigInt(count);
  throw outOfRange(caller, name, count, 'a count, which is whole and not negative, and not a rate');
}

function countRemedy(name: string, count: unknown): string {
  if (!Array.isArray(count)) return 'pass a count, as a number';
  if (count.some((outcome) => typeof outcome === 'boolean'))
    return 'pass a count; for a list of booleans, the successes are sum(list) and the trials list.length';
  return /[AB]$/.test(name)
    ? 'pass four counts, in the order successesA, trialsA, successesB, trialsB'
    : 'pass two counts, the successes and then the trials';
}

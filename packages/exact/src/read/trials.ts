import { outOfRange, wrongType } from '../errors.js';

const NAMES = { '': ['successes', 'trials'], A: ['successesA', 'trialsA'], B: ['successesB', 'trialsB'] };

/** A number of successes and of trials. `group` is what follows those words in the arguments' names. */
export function readTrials(
  caller: string,
  group: keyof typeof NAMES,
  successes: unknown,
  trials: unknown,
): [successes: bigint, trials: bigint] {
  const names = NAMES[group];
  const k = readCount(caller, names[0], successes, countRemedy);
  const n = readCount(caller, names[1], trials, countRemedy);
  if (n < 1n || (typeof trials === 'bigint' && Number(n) === Infinity))
    throw outOfRange(caller, names[1], trials, n ? 'within the range of numbers' : 'at least 1');
  if (k > n)
    throw outOfRange(caller, names[0], successes, `at most ${names[1]}, ${n}; the successes come first`);
  return [k, n];
}

/** A whole `number` or a `bigint`, from 0. `remedyFor` says what to pass in the place of another type. */
export function readCount(
  caller: string,
  name: string,
  count: unknown,
  remedyFor: (count: unknown, name: string) => string,
): bigint {
  if (typeof count !== 'number' && typeof count !== 'bigint')
    throw wrongType(caller, name, count, remedyFor(count, name));
  if (count >= 0 && (typeof count === 'bigint' || Number.isInteger(count))) return BigInt(count);
  const isShare = count > 0 && count < 1;
  throw outOfRange(
    caller,
    name,
    count,
    `a count, which is whole and not negative${isShare ? ', and not a rate' : ''}`,
  );
}

function countRemedy(count: unknown, name: string): string {
  if (!Array.isArray(count)) return 'pass a count, as a number';
  if (count.some((outcome) => typeof outcome === 'boolean'))
    return 'pass a count; for a list of booleans, the successes are sum(list) and the trials list.length';
  return /[AB]$/.test(name)
    ? 'pass four counts, in the order successesA, trialsA, successesB, trialsB'
    : 'pass two counts, the successes and then the trials';
}

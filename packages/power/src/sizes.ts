// The sizes of a plan's groups.
import { asPrinted } from '@stats/exact/arithmetic';
import { isList, outOfRange, readNumber, readWhole, wrongType } from '@stats/exact/read';

export const MOST_COUNT = 1e10;
const MOST_RATIO = 1000;

export function readRatio(caller: string, given: unknown): number {
  const ratio = readNumber(caller, 'ratio', given ?? 1);
  if (ratio >= 1 / MOST_RATIO && ratio <= MOST_RATIO) return ratio;
  throw outOfRange(caller, 'ratio', ratio, "from 0.001 to 1,000: the second group's size over the first's");
}

/** Gives ⌈ratio · count⌉, for the decimal that the ratio prints as. In doubles, 1.1 · 100 is above 110. */
export function secondSizeBy(ratio: number): (count: number) => number {
  if (Number.isInteger(ratio)) return (count) => ratio * count;
  const [numerator, denominator] = asPrinted(ratio).integers();
  return (count) => Number((numerator * BigInt(count) + denominator - 1n) / denominator);
}

export function readFirstSize(caller: string, count: unknown): number {
  if (!isList(count)) return readWhole(caller, 'count', count, 2, MOST_COUNT, 'the limit of 10^10');
  const [first, second] = [count[0], count[1]] as number[];
  const isPair = count.length === 2 && [first, second].every((size) => Number.isInteger(size) && size > 0);
  const example = isPair ? `: { count: ${first}, ratio: ${ratioFor(first, second)} }` : '';
  throw wrongType(
    caller,
    'count',
    count,
    `pass the first group's size, and the second's as a ratio to it${example}`,
  );
}

/** A ratio that gives the second size. It is rounded down, as the size is rounded up. */
function ratioFor(first: number, second: number): number {
  const unit = 10 ** Math.ceil(Math.log10(first) + 1);
  return Math.floor((second * unit) / first) / unit;
}

// Several items at once. The order of the draws is Python's.
import { countAtMost } from '@stats/exact/order';
import {
  gapRemedy,
  outOfRange,
  readOptions,
  readSampleCount,
  readWeights,
  wrongType,
} from '@stats/exact/read';
import type { Stream } from './stream.js';

/** `k` different indices below n. */
export function sampleIndices(stream: Stream, n: number, k: number): number[] {
  // Python deals from a copy where that is smaller than a set of the drawn indices would be.
  let setSize = 0;
  if (k > 5) for (setSize = 4; setSize < 3 * k;) setSize *= 4;
  const indices: number[] = [];
  if (n <= 21 + setSize) {
    const deck = new Uint32Array(n).map((_, i) => i);
    for (let left = n; indices.length < k; left--) {
      const at = stream.below(left);
      indices.push(deck[at]);
      deck[at] = deck[left - 1];
    }
    return indices;
  }
  // A `Set` holds at most 2^24 values.
  const drawn = Array.from({ length: 1 + (k >> 22) }, () => new Set<number>());
  while (indices.length < k) {
    const index = stream.below(n);
    const set = drawn[index % drawn.length];
    if (set.size < set.add(index).size) indices.push(index);
  }
  return indices;
}

/** The arguments of `choices` after the items. The weights may come before the options or among them. */
export function readChoices(weights: unknown, options: unknown): { weights: unknown; count: number } {
  if (typeof weights === 'number')
    throw wrongType('choices', 'weights', weights, 'for a count, write choices(items, { k })');
  const given = readOptions(
    'choices',
    options as { weights?: unknown; k?: unknown },
    ['weights', 'k'],
    gapRemedy(['items', 'weights']),
  );
  if (weights != null && given.weights != null)
    throw new TypeError(
      'choices: the weights are given twice; pass them either before the options or among them',
    );
  return { weights: weights ?? given.weights, count: readSampleCount('choices', 'k', given.k ?? 1) };
}

/** The function that turns a uniform number into an index below n, by the weights if there are any. */
export function readPicker(n: number, weights: unknown): (uniform: number) => number {
  if (weights == null) return (uniform) => Math.floor(uniform * n);
  const running = readWeights('choices', weights, n).doubles;
  // Rounded at each step, as Python's totals are.
  for (let i = 1; i < n; i++) running[i] += running[i - 1];
  const total = running[n - 1];
  if (!(total > 0 && total < Infinity))
    throw outOfRange('choices', 'the total weight, as a number,', total, 'positive and finite');
  return (uniform) => Math.min(countAtMost(running, uniform * total), n - 1);
}

/** How many uniform numbers are drawn at a time. */
const BLOCK = 1024;

/** `count` items, with replacement. */
export function drawItems<T>(
  items: ArrayLike<T>,
  count: number,
  pick: (uniform: number) => number,
  stream: Stream,
): T[] {
  // Growing an array is slow. But V8 makes a dictionary of one that starts with over 2^25 places.
  const drawn = Array<T>(Math.min(count, 2 ** 24));
  const uniforms = Array<number>(Math.min(count, BLOCK));
  for (let start = 0; start < count; start += BLOCK) {
    const length = Math.min(count - start, BLOCK);
    stream.fillUniforms(uniforms, length);
    for (let i = 0; i < length; i++) drawn[start + i] = items[pick(uniforms[i])];
  }
  return drawn;
}

import {
  columnsOf,
  exponentOf,
  outOfRange,
  powerOfTwo,
  readColumn,
  readWeights,
  requireCount,
} from '@stats/exact/core';

/** Private copies of the data as finite doubles, and of its weights, scaled so that the largest is near 1. */
export interface Sample {
  readonly points: Float64Array;
  readonly weights?: Float64Array;
  readonly min: number;
  readonly max: number;
}

export function readSample(caller: string, data: unknown, weights?: unknown): Sample {
  const points = readColumn(
    columnsOf(caller, weights == null ? ['data'] : ['data', 'weights'])[0],
    data,
  ).doubles;
  requireCount(caller, points.length, 1);
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const x = points[i];
    if (x >= min && x <= max) continue;
    if (!Number.isFinite(x)) throw outOfRange(caller, `data[${i}]`, x, 'finite');
    if (x < min) min = x;
    if (x > max) max = x;
  }
  return {
    points,
    min,
    max,
    weights: weights == null ? undefined : readScaledWeights(caller, weights, points.length),
  };
}

/** Weights are relative, so a power of two changes nothing, and it keeps their sums in range. */
function readScaledWeights(caller: string, weights: unknown, count: number): Float64Array {
  const { doubles } = readWeights(caller, weights, count);
  let heaviest = 0;
  for (let i = 0; i < count; i++) if (doubles[i] > heaviest) heaviest = doubles[i];
  if (heaviest === 0 || heaviest === Infinity)
    throw outOfRange(caller, 'the largest weight, as a number,', heaviest, 'positive and finite');
  const factor = powerOfTwo(-exponentOf(heaviest));
  for (let i = 0; i < count; i++) doubles[i] *= factor;
  return doubles;
}

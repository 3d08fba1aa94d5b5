import { exponentOf, powerOfTwo } from '@stats/exact/arithmetic';
import { quickExtent } from '@stats/exact/order';
import { columnsOf, outOfRange, readColumn, readWeights, requireCount } from '@stats/exact/read';

/** Private copies of the data as finite doubles, and of its weights. */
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
  const [min, max] = quickExtent(points)!;
  if (!Number.isFinite(min) || !Number.isFinite(max)) {
    const index = points.findIndex((x) => !Number.isFinite(x));
    throw outOfRange(caller, `data[${index}]`, points[index], 'finite');
  }
  return {
    points,
    min,
    max,
    weights: weights == null ? undefined : readFiniteWeights(caller, weights, points.length),
  };
}

function readFiniteWeights(caller: string, weights: unknown, count: number): Float64Array {
  const { doubles } = readWeights(caller, weights, count);
  const heaviest = quickExtent(doubles)![1];
  if (heaviest === 0 || heaviest === Infinity)
    throw outOfRange(caller, 'the largest weight, as a number,', heaviest, 'positive and finite');
  return doubles;
}

/** Weights are relative. Divided by 2^exponent, the largest is near 1, which keeps their sums in range. */
export function scaledToOne(weights: Float64Array): [scaled: Float64Array, exponent: number] {
  const exponent = Math.min(exponentOf(quickExtent(weights)![1]), 1022);
  const factor = powerOfTwo(-exponent);
  return [weights.map((weight) => weight * factor), exponent];
}

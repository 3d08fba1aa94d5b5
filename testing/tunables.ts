// Data and true results for the tests of error bounds.
import { expect } from 'vitest';
import { nearBoundaries, type Tunable } from './boundaries.js';
import { gaussian, type Uniform } from './data.js';
import { abs, average, div, dot, mul, pow, type Q, q, sub, total } from './reference.js';

/** The knobs are the last three values. */
export const values = (u: Uniform, count: number): ((knobs: number[]) => number[]) => {
  const fixed = Array.from({ length: count - 3 }, () => Math.exp(gaussian(u)));
  return (knobs) => [...fixed, ...knobs];
};

/** n times each deviation from the mean, which keeps the denominators short. */
export function spread(data: number[]): Q[] {
  const terms = data.map(q);
  const sum = total(terms);
  return terms.map((x) => sub(mul(x, q(data.length)), sum));
}

export const powerSum = (d: Q[], k: number): Q => total(d.map((x) => pow(x, k)));
export const signedSquare = (x: Q): Q => mul(x, abs(x));
export const covarianceOf = (x: number[], y: number[]): Q =>
  div(dot(spread(x), spread(y)), q(x.length ** 2 * (x.length - 1)));
export const varianceOf = (x: number[]): Q => covarianceOf(x, x);
export const sumOf = (x: number[]): Q => total(x.map(q));
export const meanOf = (x: number[]): Q => average(x.map(q));
export const correlationOf = (x: number[], y: number[]): Q =>
  div(signedSquare(covarianceOf(x, y)), mul(varianceOf(x), varianceOf(y)));

/** Fewer trials of longer lists. */
const trialsFor = (count: number): number => (count > 1000 ? 12 : count > 100 ? 30 : 60);

export function check<Input>(
  count: number,
  make: (u: Uniform) => Tunable<Input>,
  ...calls: ((input: Input) => unknown)[]
): void {
  for (const { input, want } of nearBoundaries(trialsFor(count), make))
    for (const call of calls) expect(call(input)).toBe(want);
}

export function pairs(
  u: Uniform,
  count: number,
  truth: (x: number[], y: number[]) => Q,
  power: number,
): Tunable<number[][]> {
  const build = values(u, count);
  const y = values(u, count)([-1, -1, -1]);
  return { build: (knobs) => [build(knobs), y], truth: ([x]) => truth(x, y), power };
}

// Seeded inputs whose true result lies within 2^-60 to 2^-110 of a midpoint between two doubles.
// An estimate rounds these wrongly about half of the time, unless its error bound stops it.
import { type Uniform, uniform } from './data.js';
import { abs, add, average, div, mul, pow, type Q, q, round, sub } from './reference.js';

/** Inputs that move smoothly with three knobs. Each knob starts at 0, and is turned up by far less than 1. */
export interface Tunable<Input> {
  readonly build: (knobs: number[]) => Input;
  /** The true result, or for a root its signed `power`th power. */
  readonly truth: (input: Input) => Q;
  readonly power?: number;
}

export interface NearBoundary<Input> {
  readonly input: Input;
  /** The correctly rounded result. */
  readonly want: number;
}

const PROBE = 2 ** -52;

/** `trials` inputs, at distances from a midpoint that step from 2^-60 to 2^-110 of the result, on either side. */
export function nearBoundaries<Input>(
  trials: number,
  make: (u: Uniform) => Tunable<Input>,
): NearBoundary<Input>[] {
  return Array.from({ length: trials }, (_, trial) => {
    const u = uniform(trial);
    const tunable = make(u);
    const input = tune(tunable, (u() < 0.5 ? -1 : 1) * 2 ** -(60 + (50 * trial) / (trials - 1)));
    return { input, want: round(tunable.truth(input), tunable.power) };
  });
}

/** Each knob takes up all but 2^-24 of what is left to go, so none has to turn back. */
function tune<Input>({ build, truth, power = 1 }: Tunable<Input>, offset: number): Input {
  const knobs = [0, 0, 0];
  const size = (settings: number[]): Q => abs(truth(build(settings)));
  const start = size(knobs);
  const slope = div(sub(size([PROBE, 0, 0]), start), q(PROBE));
  const step = slope[0] > 0n ? 1n : -1n;
  const nearest = round(start, power);
  const midpoint = average([q(neighbour(nearest, step)), q(neighbour(nearest, 2n * step))]);
  const target = pow(mul(midpoint, add(q(1), q(offset))), power);
  knobs.forEach((_, i) => {
    knobs[i] = Math.max(roughly(div(sub(target, i ? size(knobs) : start), slope)), 0) * (1 - 2 ** -24);
  });
  const missed = roughly(abs(div(sub(size(knobs), target), target))) / power;
  if (!(missed < Math.max(Math.abs(offset), 2 ** -90))) throw new Error(`the knobs missed by ${missed}`);
  return build(knobs);
}

const roughly = ([numerator, denominator]: Q): number =>
  Number((numerator << 300n) / denominator) * 2 ** -300;

function neighbour(x: number, steps: bigint): number {
  const doubles = Float64Array.of(x);
  new BigInt64Array(doubles.buffer)[0] += steps;
  return doubles[0];
}

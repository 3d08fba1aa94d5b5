import type { BlockReader } from '../read/block-reader.js';
import type { Register } from './register.js';
import type { Factor } from './slices.js';

/** Which exact sums to take over one input, x, or over more: x, y and w. */
export interface SumPlan {
  readonly inputs: 1 | 2 | 3;
  /** Each sum as the inputs that it multiplies: [0, 0, 1] is Σx²y. The sums of the inputs come first, if it has them. */
  readonly terms: readonly (readonly number[])[];
  /** Looks at each round of blocks before it is added, and may change it. */
  readonly check?: (...blocks: BlockReader[]) => void;
  /** Adds the other terms of a round of finite blocks. */
  readonly addProducts?: (registers: Register[], count: number, factors: Factor[]) => void;
}

/** Σx. */
export const SUM: SumPlan = { inputs: 1, terms: [[0]] };

/** A term's name in formulas and in stored forms: [0, 0, 1] is `xxy`. */
export function nameOf(term: readonly number[]): string {
  let name = '';
  for (const input of term) name += 'xyw'[input];
  return name;
}

import type { BlockReader } from '../read/block-reader.js';
import type { BlockSum } from './block-sum.js';
import type { Register } from './register.js';

/** Which exact sums to take over one input, x, or over two, x and y. */
export interface Plan {
  readonly inputs: 1 | 2;
  /** Each sum as the inputs that it multiplies: [0, 0, 1] is Σx²y. Σx, and Σy if any, come first. */
  readonly terms: readonly (readonly number[])[];
  /** Looks at each round of blocks before it is added, and may change it. */
  readonly check?: (...blocks: BlockReader[]) => void;
  /** Adds the other terms of the finite blocks in slots 0 and 1, whose sums have been run. */
  readonly addProducts?: (registers: Register[], count: number, sums: BlockSum[]) => void;
}

/** Σx. */
export const SUM: Plan = { inputs: 1, terms: [[0]] };

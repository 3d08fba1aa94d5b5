import { readChoice } from '@stats/exact/read';
import { cosine, parabolic, quartic, rectangular, triangular, triweight } from './bounded.js';
import type { Kernel } from './kernel.js';
import { logistic, normal, sigmoid } from './smooth.js';

/**
 * The nine kernels and their aliases. The first three reach everywhere; the rest end one bandwidth
 * from each point.
 *
 * @example
 * const kernel: KernelName = 'epanechnikov';
 */
export type KernelName =
  | 'normal'
  | 'gauss'
  | 'logistic'
  | 'sigmoid'
  | 'rectangular'
  | 'uniform'
  | 'triangular'
  | 'parabolic'
  | 'epanechnikov'
  | 'quartic'
  | 'biweight'
  | 'triweight'
  | 'cosine';

const KERNELS: Record<KernelName, Kernel> = {
  normal,
  gauss: normal,
  logistic,
  sigmoid,
  rectangular,
  uniform: rectangular,
  triangular,
  parabolic,
  epanechnikov: parabolic,
  quartic,
  biweight: quartic,
  triweight,
  cosine,
};

export function readKernel(caller: string, name: unknown): Kernel {
  return readChoice(caller, 'kernel', name ?? 'normal', KERNELS);
}

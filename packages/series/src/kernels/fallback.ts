// The choice between a set of SIMD kernels and their JavaScript fallbacks, which have the same layout.
import { optionalKernels } from '@stats/exact/core';
import { END } from './layout.js';

/** Below this many steps, a series is not worth compiling a kernel for. */
export const LEAST_FOR_KERNEL = 64;

let plainHeap: Float64Array | undefined;

/** The memory that the fallbacks work in. */
export function fallbackHeap(): Float64Array {
  return (plainHeap ??= new Float64Array(END));
}

/** Gives the kernels for a series of some length, with their memory. */
export function kernelsOrFallbacks<Kernels>(
  hex: string,
  fallbacks: Kernels,
): (length: number) => Kernels & { heap: Float64Array } {
  const compiled = optionalKernels<Kernels>(hex);
  let plain: (Kernels & { heap: Float64Array }) | undefined;
  return (length) =>
    (length >= LEAST_FOR_KERNEL && compiled()) || (plain ??= { ...fallbacks, heap: fallbackHeap() });
}

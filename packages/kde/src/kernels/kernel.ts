/** How many Taylor coefficients, and so how many moments of a cluster, are used. */
export const TERMS = 16;

interface KernelBase {
  /** The standard deviation at a bandwidth of 1. */
  readonly stdev: number;
  /** The largest half-width of a cluster, in bandwidths, that one series may stand in for. */
  readonly reach: number;
  /** How many coefficients `series` writes. */
  readonly terms: number;
  /** The density at u, times e^logScale. That factor keeps what a tiny bandwidth scales up from underflowing. */
  pdf(u: number, logScale: number): number;
  cdf(u: number): number;
  invCdf(p: number): number;
  /** Writes the Taylor coefficients of `pdf` about u. */
  series(u: number, logScale: number, out: Float64Array): void;
}

/** A kernel that is positive everywhere and falls away from zero. */
export interface SmoothKernel extends KernelBase {
  readonly bounded: false;
  /** Bounds what `series` leaves out of a cluster, relative to the density at the cluster's nearest point. */
  remainder(farthest: number, halfWidth: number): number;
}

/** A kernel that is zero beyond ±1. Its functions are only called inside. */
export interface BoundedKernel extends KernelBase {
  readonly bounded: true;
  /** Whether it has a corner at zero, across which no series holds. */
  readonly corner?: true;
}

export type Kernel = SmoothKernel | BoundedKernel;

import { type Numeric, StatisticsError } from '@stats/exact';
import { outOfRange, readChoice, readFinite, refuseSurplus, requireCount } from '@stats/exact/core';
import { interquartileRange, stdev } from '@stats/spread';
import type { Kernel } from './kernels/kernel.js';
import { type KernelName, readKernel } from './kernels/names.js';
import { readSample, type Sample } from './sample.js';
import { sheatherJones } from './sheather-jones.js';

/**
 * A rule that picks a bandwidth from the data: R's `bw.nrd0`, `bw.nrd` and `bw.SJ`. The first two
 * assume one hump; `'sheather-jones'` costs more and follows several.
 *
 * @example
 * const rule: BandwidthRule = 'sheather-jones';
 */
export type BandwidthRule = 'silverman' | 'scott' | 'sheather-jones';

const RULES: Record<BandwidthRule, (caller: string, sample: Sample) => number> = {
  silverman: (caller, { points }) => 0.9 * spreadOf(caller, points, 1.34) * points.length ** -0.2,
  scott: (caller, { points }) => 1.06 * spreadOf(caller, points, 1.34) * points.length ** -0.2,
  'sheather-jones': (caller, { points }) => sheatherJones(caller, points, spreadOf(caller, points, 1.349)),
};

/**
 * The bandwidth that a rule gives. For a kernel other than the normal, it is divided by the kernel's
 * standard deviation, so that all kernels smooth alike.
 *
 * @throws {@link StatisticsError} for fewer than two values, constant or non-finite data, or an
 * unknown rule or kernel.
 * @example
 * bandwidth([-2.1, -1.3, -0.4, 1.9, 5.1, 6.2], 'silverman'); // ≈ 2.171331
 */
export function bandwidth(data: Iterable<Numeric>, rule: BandwidthRule, kernel?: KernelName | null): number {
  refuseSurplus('bandwidth', arguments, 3);
  return applyRule('bandwidth', 'rule', rule, readSample('bandwidth', data), readKernel('bandwidth', kernel));
}

/** The `h` of `kde` and `kdeRandom`: a positive number, or a rule. */
export function readBandwidth(caller: string, h: unknown, sample: Sample, kernel: Kernel): number {
  if (typeof h === 'string') {
    if (sample.weights) throw outOfRange(caller, 'h', h, 'a number when there are weights');
    return applyRule(caller, 'h', h, sample, kernel);
  }
  if (readFinite(caller, 'h', h) <= 0) throw outOfRange(caller, 'h', h, 'positive');
  return h as number;
}

function applyRule(caller: string, name: string, rule: unknown, sample: Sample, kernel: Kernel): number {
  const h = readChoice(caller, name, rule, RULES)(caller, sample) / kernel.stdev;
  if (!(h > 0 && h < Infinity))
    throw outOfRange(caller, "the rule's bandwidth", h, 'positive and finite, so rescale the data');
  return h;
}

/** The smaller of two estimates of sigma, as outliers inflate one and humps the other. */
function spreadOf(caller: string, points: Float64Array, quartilesPerSigma: number): number {
  requireCount(caller, points.length, 2);
  const deviation = stdev(points);
  if (deviation === 0)
    throw new StatisticsError(`${caller}: the data is constant, so no rule can pick a bandwidth`);
  return Math.min(deviation, interquartileRange(points) / quartilesPerSigma || deviation);
}

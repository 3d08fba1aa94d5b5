import { weightedQuantile } from '@stats/central';
import { type Numeric, StatisticsError, sum } from '@stats/exact';
import { orderOf, quickExtent } from '@stats/exact/order';
import { outOfRange, readChoice, readFinite, refuseSurplus } from '@stats/exact/read';
import { interquartileRange, stdev, weightedStdev } from '@stats/spread';
import type { Kernel } from './kernels/kernel.js';
import { type KernelName, readKernel } from './kernels/names.js';
import { readSample, type Sample, scaledToOne } from './sample.js';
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
  silverman: (caller, sample) => 0.9 * spreadOf(caller, sample, 1.34) * sizeOf(sample) ** -0.2,
  scott: (caller, sample) => 1.06 * spreadOf(caller, sample, 1.34) * sizeOf(sample) ** -0.2,
  'sheather-jones'(caller, sample) {
    if (sample.weights)
      throw outOfRange(
        caller,
        'h',
        'sheather-jones',
        "a number, 'silverman' or 'scott' when there are weights",
      );
    return sheatherJones(caller, sample.points, spreadOf(caller, sample, 1.349));
  },
};

/**
 * The bandwidth that a rule gives. For a kernel other than the normal, it is divided by the kernel's
 * standard deviation, so that all kernels smooth alike.
 *
 * @throws `StatisticsError` for fewer than two values, constant or non-finite data, or an
 * unknown rule or kernel.
 * @example
 * bandwidth([4, 5, 5, 7, 11, 12, 20], 'silverman'); // ≈ 2.958227
 */
export function bandwidth(data: Iterable<Numeric>, rule: BandwidthRule, kernel?: KernelName | null): number {
  refuseSurplus('bandwidth', arguments, 3);
  return applyRule('bandwidth', 'rule', rule, readSample('bandwidth', data), readKernel('bandwidth', kernel));
}

/** The `h` of `kde` and `kdeRandom`: a positive number, or a rule. */
export function readBandwidth(caller: string, h: unknown, sample: Sample, kernel: Kernel): number {
  if (typeof h === 'string') return applyRule(caller, 'h', h, sample, kernel);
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
function spreadOf(caller: string, { points, weights }: Sample, quartilesPerSigma: number): number {
  const remedy = 'kde() and kdeRandom() work with a number as the bandwidth h';
  const count = weights ? weights.reduce((count, weight) => count + +(weight > 0), 0) : points.length;
  if (count < 2)
    throw new StatisticsError(`${caller}: a rule needs 2 or more data points, got ${count}; ${remedy}`);
  const deviation = weights ? weightedStdev(points, weights, { kind: 'reliability' }) : stdev(points);
  if (deviation === 0)
    throw new StatisticsError(`${caller}: the data is constant, so no rule can pick a bandwidth; ${remedy}`);
  const width = quartileWidth({ points, weights });
  return width ? Math.min(deviation, width / quartilesPerSigma) : deviation;
}

/** Quartiles that are closer than this share of their size differ only by rounding, as 0.3 and 0.1 + 0.2 do. */
const ROUNDING = 1e-14;

/** The interquartile range, or 0 if that is mere rounding. */
function quartileWidth({ points, weights }: Pick<Sample, 'points' | 'weights'>): number {
  const quartiles = weights && weightedQuantile(points, weights, [0.25, 0.75]);
  const width = quartiles ? quartiles[1] - quartiles[0] : interquartileRange(points);
  const isRounding = (ends: number[]): boolean => width <= ROUNDING * Math.max(-ends[0], ends[1]);
  // The extent is far quicker to find, and rules nearly all data out.
  return isRounding(quickExtent(points)!) && isRounding(quartiles ?? roughQuartiles(points)) ? 0 : width;
}

function roughQuartiles(points: Float64Array): number[] {
  const { count, at } = orderOf('bandwidth', points);
  return [1, 3].map((quarters) => at((quarters * (count - 1)) >> 2) as number);
}

/** The count or, with weights, the effective one of Kish (1965): W² / Σw². */
function sizeOf({ points, weights }: Sample): number {
  if (!weights) return points.length;
  const [scaled] = scaledToOne(weights);
  return sum(scaled) ** 2 / sum(scaled.map((weight) => weight * weight));
}

import { type Numeric, StatisticsError } from '@stats/exact';
import type { Ratio } from '@stats/exact/arithmetic';
import {
  type Basis,
  defineStatistic,
  estimatePowers,
  evaluate,
  FOUR_POWERS,
  type Quantities,
  THREE_POWERS,
} from '@stats/exact/moments';
import { refuseAfterData } from '@stats/exact/read';

const THIRD_MOMENT: Basis<'sxx' | 'sxxx'> = {
  quantities: ['sxx', 'sxxx'],
  inputs: ['data'],
  plan: THREE_POWERS,
  estimate: estimatePowers,
};

const FOURTH_MOMENT: Basis<'sxx' | 'sxxxx'> = {
  quantities: ['sxx', 'sxxxx'],
  inputs: ['data'],
  plan: FOUR_POWERS,
  estimate: estimatePowers,
};

/** G1 = n√(n − 1) / (n − 2) · Sxxx / Sxx^(3/2) (Joanes and Gill 1998), as one signed root so that it is rounded once. */
const SKEWNESS = /* @__PURE__ */ defineStatistic(THIRD_MOMENT, {
  name: 'skewness',
  minCount: 3,
  specialCase: refuseConstant,
  formula({ n, sxx, sxxx, of, nearest, nearestRoot }) {
    const count = nearest(n);
    const ratio = sxxx.times(n).over(sxx.times(of(count - 2)));
    const variance = sxx.over(of(count - 1));
    return nearestRoot(ratio.times(ratio.abs()).over(variance));
  },
});

/** G2 = ((n + 1) · b − 3(n − 1)) · (n − 1) / ((n − 2)(n − 3)), where b = n · Sxxxx / Sxx² (ibid.). */
const KURTOSIS = /* @__PURE__ */ defineStatistic(FOURTH_MOMENT, {
  name: 'kurtosis',
  minCount: 4,
  specialCase: refuseConstant,
  formula({ n, sxx, sxxxx, of, nearest }) {
    const count = nearest(n);
    const excess = sxxxx
      .times(n.times(of(count + 1)))
      .over(sxx.times(sxx))
      .minus(of(3 * (count - 1)));
    return nearest(excess.times(of(count - 1).over(of(count - 2).times(of(count - 3)))));
  },
});

function refuseConstant({ caller, sxx }: Quantities<Ratio, 'sxx'>): undefined {
  if (sxx.isZero())
    throw new StatisticsError(`${caller}: the data is constant, so the result is not defined`);
}

/**
 * The sample-adjusted skewness G1, as in Excel's SKEW and pandas: positive when the right tail is
 * the longer.
 *
 * @throws `StatisticsError` for fewer than three values, or constant data.
 * @example
 * skewness([0, 0, 0, 1]); // => 2
 */
export function skewness(data: Iterable<Numeric>): number {
  refuseAfterData(
    'skewness',
    arguments,
    'the result is always the sample-adjusted G1; the unadjusted one is G1 · (n − 2) / √(n · (n − 1))',
  );
  return evaluate(SKEWNESS, data);
}

/**
 * The sample-adjusted excess kurtosis G2, as in Excel's KURT and pandas: near 0 for normal data, and
 * positive for heavier tails.
 *
 * @throws `StatisticsError` for fewer than four values, or constant data.
 * @example
 * kurtosis([1, 2, 3, 4, 5]); // => -1.2
 */
export function kurtosis(data: Iterable<Numeric>): number {
  refuseAfterData(
    'kurtosis',
    arguments,
    'the result is always the sample-adjusted excess G2; the unadjusted excess is (G2 · (n − 2) · (n − 3) / (n − 1) − 6) / (n + 1)',
  );
  return evaluate(KURTOSIS, data);
}

// Hypothesis tests, the p-value included.
import { createRequire } from 'node:module';
import jStat from 'jstat';
import * as stats from '../packages/statistics/dist/index.js';

const require = createRequire(import.meta.url);

export const TEST_JOBS = {
  "Welch's test"() {
    const ttest2 = require('@stdlib/stats/ttest2');
    return { ours: (x, y) => stats.twoSampleTTest(x, y).pValue, stdlib: (x, y) => ttest2(x, y).pValue };
  },
  'ANOVA of three groups'(_, first) {
    const z = first.map((x) => x * 1.001);
    return {
      ours: (x, y) => stats.oneWayAnova([x, y, z]).pValue,
      jStat: (x, y) => jStat.anovaftest(x, y, z),
    };
  },
  'signed ranks'() {
    const wilcoxon = require('@stdlib/stats/wilcoxon');
    return { ours: (x, y) => stats.signedRankTest(x, y).pValue, stdlib: (x, y) => wilcoxon(x, y).pValue };
  },
};

/** Whole counts, and tables of them, are made once for each list, so that no test is timed making them. */
const derived = new WeakMap();

function from(x, y) {
  if (!derived.has(x)) {
    const [counts, others] = [x, y].map((list) =>
      list.map((value) => 1 + (Math.round(10 * Math.abs(value)) % 1000)),
    );
    const halves = [x, y].map((list) => [list.slice(0, x.length / 2), list.slice(x.length / 2)]);
    const pValues = counts.map((count) => 1 / count);
    derived.set(x, {
      counts,
      table: [counts, others],
      halves,
      cells: halves.flat(),
      pValues,
      k: Math.min(counts[0], x.length - 1),
    });
  }
  return derived.get(x);
}

/** Every test on two lists of n values, or on n trials. Each gives a p-value. */
export const TEST_CALLS = {
  tTest: (x) => stats.tTest(x, 1).pValue,
  zTest: (x) => stats.zTest(x, 1, 2).pValue,
  twoSampleTTest: (x, y) => stats.twoSampleTTest(x, y).pValue,
  twoSampleZTest: (x, y) => stats.twoSampleZTest(x, y, 2, 2).pValue,
  varianceRatioTest: (x, y) => stats.varianceRatioTest(x, y).pValue,
  oneWayAnova: (x, y) => stats.oneWayAnova(from(x, y).cells).pValue,
  welchAnova: (x, y) => stats.welchAnova(from(x, y).cells).pValue,
  twoWayAnova: (x, y) => stats.twoWayAnova(from(x, y).halves).rows.pValue,
  correlationTest: (x, y) => stats.correlationTest(x, y).pValue,
  mannWhitneyTest: (x, y) => stats.mannWhitneyTest(x, y).pValue,
  signedRankTest: (x, y) => stats.signedRankTest(x, y).pValue,
  kolmogorovSmirnovTest: (x, y) => stats.kolmogorovSmirnovTest(x, y).pValue,
  chiSquaredTest: (x, y) => stats.chiSquaredTest(from(x, y).table, { exact: false }).pValue,
  goodnessOfFitTest: (x, y) => stats.goodnessOfFitTest(from(x, y).counts, null, { exact: false }).pValue,
  binomialTest: (x, y) => stats.binomialTest(from(x, y).k, x.length, 0.3).pValue,
  oneProportionTest: (x, y) => stats.oneProportionTest(from(x, y).k, x.length, 0.3).pValue,
  twoProportionTest: (x, y) => stats.twoProportionTest(from(x, y).k, x.length, 3, x.length).pValue,
  fisherExactTest: (x, y) =>
    stats.fisherExactTest([
      [from(x, y).k, x.length],
      [3, x.length],
    ]).pValue,
  adjustPValues: (x, y) => stats.adjustPValues(from(x, y).pValues)[0],
};

/** The intervals for a known sigma, and those that they are held to. */
export const INTERVAL_CALLS = {
  meanInterval: (x) => stats.meanInterval(x)[0],
  zInterval: (x) => stats.zInterval(x, 2)[0],
  meanDifferenceInterval: (x, y) => stats.meanDifferenceInterval(x, y)[0],
  twoSampleZInterval: (x, y) => stats.twoSampleZInterval(x, y, 2, 2)[0],
};

/** Each of these should take at most half as long again as the other. */
export const MATCHES = {
  zTest: 'tTest',
  oneProportionTest: 'tTest',
  twoSampleZTest: 'twoSampleTTest',
  varianceRatioTest: 'twoSampleTTest',
  welchAnova: 'oneWayAnova',
  twoWayAnova: 'oneWayAnova',
  zInterval: 'meanInterval',
  twoSampleZInterval: 'meanDifferenceInterval',
};

const CALLS = { ...TEST_CALLS, ...INTERVAL_CALLS };

for (const [name, match] of Object.entries(MATCHES))
  TEST_JOBS[`paired ${name}, and its match`] = () => ({ ours: CALLS[name], [match]: CALLS[match] });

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

import { Random } from '@stats/random';
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import * as tests from './index.js';

const { StatisticsError } = tests;
const loose = tests as unknown as Record<string, (...args: unknown[]) => { pValue: number }>;
const [a, b, c] = [
  [1, 2, 4],
  [3, 5, 9],
  [2, 2, 7],
];
const table = [
  [3, 1],
  [1, 3],
];
const summary = { count: 9, mean: 3, stdev: 1 };

test.each<[string, unknown[], ErrorConstructor | typeof StatisticsError, string]>([
  ['tTest', [a, b], TypeError, 'twoSampleTTest'],
  ['tTest', [summary, summary], TypeError, 'twoSampleTTest'],
  ['tTest', [a, b, 2, 1], TypeError, 'twoSampleTTest'],
  ['tTest', [a], TypeError, 'as argument 2'],
  ['tTest', [a, { mu: 5 }], TypeError, 'as argument 2'],
  ['tTest', [5, a, 2], TypeError, 'the sample comes first'],
  ['twoSampleTTest', [[a, b]], TypeError, 'b is undefined'],
  ['twoSampleTTest', [[a, b], { paired: true }], TypeError, 'b is an Object'],
  ['mannWhitneyTest', [[a, b]], TypeError, 'b is undefined'],
  ['signedRankTest', [[a, b]], TypeError, 'b is undefined'],
  ['correlationTest', [[a, b]], TypeError, 'y is undefined'],
  ['tTest', [a, 0, 1], TypeError, '{ alternative }'],
  ['tTest', [a, 0, 'less'], TypeError, '{ alternative }'],
  ['tTest', [a, 0, { alternative: 'two.sided' }], StatisticsError, "'two-sided'"],
  ['tTest', [{ n: 9, mean: 3, sd: 1 }, 0], TypeError, '{ count, mean, stdev }'],
  ['twoSampleTTest', [a, 5], TypeError, 'tTest(sample, mu)'],
  ['twoSampleTTest', [a, b, { equal_var: true }], TypeError, 'equalVariances'],
  ['twoSampleTTest', [a, b, { tails: 1 }], TypeError, 'alternative'],
  ['twoSampleTTest', [a, b, 2, 1], TypeError, 'equalVariances'],
  ['twoSampleTTest', [a, [1, null, 2], { paired: true }], TypeError, 'dropMissingPairs(a, b)'],
  ['twoSampleTTest', [a, [1, null, 2]], TypeError, 'dropMissing()'],
  ['twoSampleTTest', [summary, b, { paired: true }], TypeError, 'pass the data'],
  ['twoSampleTTest', [a, b, { paired: true, equalVariances: true }], TypeError, 'leave out equalVariances'],
  ['oneWayAnova', [a, b, c], TypeError, '([a, b, c])'],
  ['oneWayAnova', [summary, summary], TypeError, '([a, b, c])'],
  ['oneWayAnova', [[a, b], { alternative: 'less' }], TypeError, 'it has none'],
  ['oneWayAnova', [[a, b], c], TypeError, 'it has none'],
  ['oneWayAnova', [[a, []]], StatisticsError, 'samples[1] is empty'],
  ['correlationTest', [a, [1, null, 2]], TypeError, 'dropMissingPairs(x, y)'],
  ['correlationTest', [a, b, { method: 'spearman' }], StatisticsError, "Spearman's is 'ranked'"],
  ['zTest', [a, b, 1], TypeError, 'twoSampleZTest'],
  ['zTest', [a, b, 1, 2, {}], TypeError, 'twoSampleZTest'],
  ['zTest', [500, 2, a], TypeError, 'the sample comes first'],
  ['zTest', [500, 2, 501.4, 25], TypeError, '{ count, mean }'],
  ['zTest', [a, 500], TypeError, "use Student's t"],
  ['zTest', [a, { mu: 500, sigma: 2 }], TypeError, 'zTest(sample, mu, sigma)'],
  ['zTest', [a, 2, 0], StatisticsError, 'sigma is 0'],
  ['zTest', [[], 0, 1], StatisticsError, 'needs 1'],
  ['twoSampleZTest', [2, 3, a, b], TypeError, 'the samples come first'],
  ['twoSampleZTest', [a, 2, b, 3], TypeError, 'the samples come first'],
  ['twoSampleZTest', [a, b, 2], TypeError, 'sigmaB is undefined'],
  ['oneProportionTest', [0.5, 58, 100], StatisticsError, 'the order is successes, trials, p'],
  ['oneProportionTest', [58, 100, 41, 100], TypeError, 'twoProportionTest'],
  ['oneProportionTest', [58, 100, 50], StatisticsError, 'not a percentage'],
  ['oneProportionTest', [58, 100, 1], StatisticsError, 'below 1'],
  ['varianceRatioTest', [3, 10, 2, 12], TypeError, '{ count, stdev }'],
  ['varianceRatioTest', [a, [2, 2]], StatisticsError, 'b is constant'],
  ['varianceRatioTest', [a, { ...summary, count: 1e12 }], StatisticsError, 'varianceRatioTest: the'],
  [
    'twoWayAnova',
    [
      [
        [a, b],
        [c, [1, 2]],
      ],
    ],
    StatisticsError,
    'only balanced designs are supported',
  ],
  [
    'twoWayAnova',
    [
      [
        [a, b],
        [c, [1, null, 2]],
      ],
    ],
    TypeError,
    'only balanced designs are supported',
  ],
  ['twoWayAnova', [[a, [1, null, 2]]], TypeError, 'only balanced designs are supported'],
  ['twoWayAnova', [a, b, c], TypeError, 'rows of cells'],
  ['twoWayAnova', [[[a, b, c]]], StatisticsError, 'at least 2 by 2'],
  [
    'twoWayAnova',
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
    StatisticsError,
    'add up exactly',
  ],
  ['binomialTest', [7, 20], TypeError, 'p is undefined; pass a probability'],
  ['binomialTest', [20, 7, 0.5], StatisticsError, 'the successes come first'],
  ['binomialTest', [7, 20, 50], StatisticsError, 'not a percentage'],
  ['binomialTest', [7, 2e10, 0.5], StatisticsError, 'limit of 10^10'],
  [
    'twoProportionTest',
    [
      [58, 81],
      [1000, 1000],
    ],
    TypeError,
    'four counts',
  ],
  ['twoProportionTest', [0.058, 1000, 0.081, 1000], StatisticsError, 'not a rate'],
  ['twoProportionTest', [0, 10, 0, 20], StatisticsError, 'no successes'],
  ['chiSquaredTest', [[16, 18, 14]], TypeError, 'goodnessOfFitTest'],
  [
    'chiSquaredTest',
    [
      [16, 18],
      [17, 17],
    ],
    TypeError,
    'goodnessOfFitTest',
  ],
  [
    'chiSquaredTest',
    [
      ['old', 'new'],
      ['yes', 'no'],
    ],
    TypeError,
    'crossTable',
  ],
  [
    'chiSquaredTest',
    [
      [
        ['old', 'new'],
        ['yes', 'no'],
      ],
    ],
    TypeError,
    'crossTable',
  ],
  [
    'chiSquaredTest',
    [
      [0, 1, 1],
      [1, 1, 0],
    ],
    TypeError,
    'crossTable',
  ],
  ['chiSquaredTest', [[{ page: 'old' }, { page: 'new' }]], TypeError, 'crossTable'],
  ['chiSquaredTest', [{ rows: [], columns: [], counts: table }], TypeError, "a crossTable's counts"],
  ['fisherExactTest', [[new Map(), new Map()]], TypeError, 'crossTable'],
  ['fisherExactTest', [new Map()], TypeError, 'crossTable'],
  [
    'goodnessOfFitTest',
    [
      ['1,250', '980'],
      [0.5, 0.5],
    ],
    TypeError,
    'parse it yourself',
  ],
  ['chiSquaredTest', [table, table], TypeError, '{ yates, exact }'],
  ['chiSquaredTest', [table, { correction: false }], TypeError, '{ yates, exact }'],
  [
    'chiSquaredTest',
    [
      [
        [0.2, 0.8],
        [0.3, 0.7],
      ],
    ],
    StatisticsError,
    'table[0][0] is 0.2',
  ],
  [
    'chiSquaredTest',
    [
      [
        [1, null],
        [3, 7],
      ],
    ],
    TypeError,
    'a count for each cell',
  ],
  [
    'chiSquaredTest',
    [
      [
        [true, false],
        [true, true],
      ],
    ],
    TypeError,
    'not the outcomes',
  ],
  [
    'chiSquaredTest',
    [
      [
        [1, 0],
        [3, 0],
      ],
    ],
    StatisticsError,
    'column at index 1',
  ],
  ['chiSquaredTest', [[[1, 2], [3]]], StatisticsError, 'the same length'],
  ['goodnessOfFitTest', [table], TypeError, 'chiSquaredTest'],
  ['goodnessOfFitTest', [[0.2, 0.8]], StatisticsError, 'a count'],
  ['goodnessOfFitTest', [a, 1], TypeError, 'weights is 1'],
  ['goodnessOfFitTest', [a, b, 1], TypeError, '{ estimatedParameters, exact }'],
  ['goodnessOfFitTest', [a, { p: b }], TypeError, 'unknown option "p"'],
  ['goodnessOfFitTest', [a, { estimatedParameters: 2 }], StatisticsError, 'degree of freedom'],
  ['goodnessOfFitTest', [a, [1, 0, 1]], StatisticsError, 'weights[1]'],
  ['fisherExactTest', [[3, 1, 1, 3]], TypeError, '[[a, b], [c, d]]'],
  ['fisherExactTest', [[a, b]], StatisticsError, 'only for 2 by 2'],
  ['fisherExactTest', [table, 'less'], TypeError, '{ alternative }'],
  ['mannWhitneyTest', [a, b, { paired: true }], TypeError, 'signedRankTest for pairs'],
  [
    'twoSampleTTest',
    [
      [1, 1],
      [2, 2],
    ],
    StatisticsError,
    'mannWhitneyTest',
  ],
  ['twoSampleTTest', [a, b, { mu: NaN }], StatisticsError, 'mu is NaN'],
  ['twoSampleTTest', [a, b, { mu: '1' }], TypeError, 'mu is the string'],
  ['twoSampleTTest', [a, [new Decimal(1), 2], { mu: 0.5 }], TypeError, 'decimals do not mix'],
  ['correlationTest', [a, b, { exact: true }], TypeError, "only for { method: 'ranked' }"],
  [
    'oneWayAnova',
    [[summary, { ...summary, count: 1e12 }]],
    StatisticsError,
    "oneWayAnova: the samples' counts",
  ],
  ['adjustPValues', [[new Decimal('1.00000000000000000001')]], StatisticsError, 'is just above 1;'],
  ['goodnessOfFitTest', [[new Decimal('2.99999999999999999999'), 1]], StatisticsError, 'is just below 3;'],
  ['mannWhitneyTest', [a, summary], TypeError, 'pass an iterable'],
  ['signedRankTest', [a], TypeError, 'which is 0 if a holds the differences'],
  ['signedRankTest', [a, [1, null, 2]], TypeError, 'dropMissingPairs(a, b)'],
  ['signedRankTest', [a, [1, 2]], StatisticsError, 'the same length'],
  ['adjustPValues', [[0.5, 5]], StatisticsError, 'pValues[1] is 5'],
  ['adjustPValues', [[0.5, null]], TypeError, 'write NaN'],
  ['adjustPValues', [[0.5], 'bonferroni'], TypeError, '{ method }'],
  ['adjustPValues', [[0.5], { method: 'BH' }], StatisticsError, 'benjamini-hochberg'],
])('%s(...%j) is refused', (name, args, type, text) => {
  expect(() => loose[name](...args)).toThrow(type);
  expect(() => loose[name](...args)).toThrow(text);
});

test('a test of one input serves as a callback, and its result survives JSON', () => {
  const results = [
    [[table, table].map(tests.chiSquaredTest)[1], tests.chiSquaredTest(table)],
    [[table, table].map(tests.fisherExactTest)[1], tests.fisherExactTest(table)],
    [[table, table].map(tests.oneWayAnova)[1], tests.oneWayAnova(table)],
    [[a, b].map(tests.goodnessOfFitTest)[1], tests.goodnessOfFitTest(b, null, {})],
  ];
  for (const [mapped, direct] of results) expect(JSON.parse(JSON.stringify(mapped))).toStrictEqual(direct);
});

const random = new Random(1);
const normal = (count: number, sigma = 1): number[] =>
  Array.from({ length: count }, () => random.gauss(0, sigma));
const dice = (count: number): number[] => Array.from({ length: count }, () => random.randint(1, 6));
const pair = (trials: number): number[] => {
  const successes = random.binomialvariate(trials, 0.3);
  return [successes, trials - successes];
};

test.each<[string, () => unknown[]]>([
  ['tTest', () => [normal(5), 0]],
  ['twoSampleTTest', () => [normal(8, 3), normal(20)]],
  ['twoSampleTTest', () => [normal(3), normal(5), { equalVariances: true, alternative: 'less' }]],
  ['twoSampleTTest', () => [normal(6, 3), normal(6), { paired: true }]],
  ['oneWayAnova', () => [[normal(4), normal(1), normal(7)]]],
  ['correlationTest', () => [normal(8), normal(8)]],
  ['kolmogorovSmirnovTest', () => [dice(25), dice(40)]],
  ['zTest', () => [normal(3, 2), 0, 2]],
  ['twoSampleZTest', () => [normal(1, 3), normal(7), 3, 1]],
  ['varianceRatioTest', () => [normal(4), normal(9)]],
  ['oneProportionTest', () => [pair(300)[0], 300, 0.3]],
  ['correlationTest', () => [normal(20), dice(20), { method: 'ranked' }]],
  ['binomialTest', () => [pair(60)[0], 60, 0.3]],
  ['twoProportionTest', () => [pair(200)[0], 200, pair(300)[0], 300]],
  ['chiSquaredTest', () => [[pair(100), pair(80), pair(150)]]],
  ['goodnessOfFitTest', () => [pair(500), [3, 7]]],
  ['fisherExactTest', () => [[pair(60), pair(45)]]],
  ['mannWhitneyTest', () => [dice(7), dice(9)]],
  ['mannWhitneyTest', () => [dice(30), dice(40)]],
  ['signedRankTest', () => [dice(20), dice(20)]],
  ['signedRankTest', () => [normal(60), 0]],
])('with no effect, %s rejects at 5%% no more often than it should (%#)', (name, draw) => {
  const rejected = Array.from({ length: 3000 }, () => loose[name](...draw()).pValue).filter(
    (p) => p <= 0.05,
  ).length;
  // 150 are expected, give or take 12. The exact tests of counts reject fewer.
  expect(rejected).toBeLessThan(190);
  expect(rejected).toBeGreaterThan(60);
});

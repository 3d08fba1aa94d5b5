// Inputs on which an estimate cannot tell, each beside ordinary data of the same size.
import * as stats from '../packages/statistics/dist/index.js';

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

const fit = ([counts, weights]) => stats.goodnessOfFitTest(counts, weights).statistic;
const cells = (random, length) => [
  many(length, () => random.randint(50, 150)),
  many(length, () => 1 + random.random()),
];

/** A way to make the ordinary input, a way to make the awkward one from that, and the call. */
const AWKWARD = {
  '`goodnessOfFitTest` of 10⁵ cells, one weight 1e-290': [
    (random) => cells(random, 1e5),
    ([counts, weights]) => [counts, weights.with(500, 1e-290)],
    fit,
  ],
  '`goodnessOfFitTest` of the 7,676 masses of Poisson(10⁴)': [
    (random) => cells(random, 7676),
    () => {
      const masses = many(2e4, (k) => new stats.PoissonDist(1e4).pmf(k)).filter(Boolean);
      return [masses.map((mass) => Math.round(1e5 * mass)), masses];
    },
    fit,
  ],
  '`goodnessOfFitTest` of 10⁵ cells, a nearly perfect fit': [
    (random) => cells(random, 1e5),
    ([counts]) => [counts.map((count, i) => count + i), counts.map((count, i) => (count + i) / 7)],
    fit,
  ],
  '`chiSquaredTest` of 1,000 by 1,000, exactly independent': [
    (random) => many(1000, () => many(1000, () => random.randint(1, 100))),
    ([first, second]) => first.map((a) => second.map((b) => a * b)),
    (table) => stats.chiSquaredTest(table).statistic,
  ],
  '`zscores` of 10⁶ bigints, nanosecond timestamps': [
    (random) => many(1e6, () => BigInt(random.randrange(3e10))),
    (offsets) => offsets.map((offset, i) => 1_700_000_000_000_000_000n + offset * 1_000_000n + BigInt(i)),
    (data) => stats.zscores(data)[0],
  ],
  '`signedRankTest` of 10⁶ whole numbers, one of them 0.1 + 0.2': [
    (random) => many(2, () => many(1e6, () => random.randrange(10))),
    ([a, b]) => [a.with(5e5, 0.1 + 0.2), b],
    ([a, b]) => stats.signedRankTest(a, b).statistic,
  ],
};

export const AWKWARD_JOBS = Object.fromEntries(
  Object.entries(AWKWARD).map(([name, [make, spoil, call]]) => [
    name,
    () => {
      const ordinary = make(new stats.Random(1));
      const awkward = spoil(ordinary);
      return { ours: () => call(awkward), 'ordinary data': () => call(ordinary) };
    },
  ]),
);

const ranked = (options) => (x, y) => stats.correlationTest(x, y, { method: 'ranked', ...options });
const deals = (options) => (a, b) => stats.mannWhitneyTest(a, b, options);
const paths = (options) => (a, b) => stats.kolmogorovSmirnovTest(a, b, options);
const signs = (options) => (a, b) => stats.signedRankTest(a, b, options);

/** The largest sizes that are exact by default, and on request. One tie doubles the number of sums. */
const COUNTED = {
  '`mannWhitneyTest` of 25 and 25': [deals, 25, 25],
  '`mannWhitneyTest` of 10 and 200': [deals, 10, 200],
  '`mannWhitneyTest` of 100 and 100, on request': [deals, 100, 100],
  '`mannWhitneyTest` of 10 and 1,000, on request': [deals, 10, 1000],
  '`signedRankTest` of 50': [signs, 50, 50],
  '`signedRankTest` of 500, on request': [signs, 500, 500],
  'ranked `correlationTest` of 9': [ranked, 9, 9],
  'ranked `correlationTest` of 12, on request': [ranked, 12, 12],
  '`kolmogorovSmirnovTest` of 1,000 and 1,000': [paths, 1000, 1000],
  '`kolmogorovSmirnovTest` of 10⁴ and 10⁴, on request': [paths, 1e4, 1e4],
};

export const COUNTED_JOBS = Object.fromEntries(
  Object.entries(COUNTED).map(([name, [test, m, n]]) => [
    name,
    () => {
      const random = new stats.Random(1);
      const [a, b] = [m, n].map((length) => many(length, () => random.random()));
      [a[1], b[1]] = [a[0], b[0]];
      const [exact, rough] = [true, false].map((exact) => test({ exact }));
      return { ours: () => exact(a, b).pValue, 'the approximation': () => rough(a, b).pValue };
    },
  ]),
);

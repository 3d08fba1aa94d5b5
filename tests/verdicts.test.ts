// What the default p-values and intervals mean, by enumeration and by seeded simulation. With `--reporter=verbose`, it shows the figures
// of docs/hypothesis-tests.md.
import { expect, test } from 'vitest';
import * as stats from '../packages/statistics/src/index.js';

const { BinomialDist, bootstrapInterval, mean, median, Random } = stats;

const percent = (share: number): string => `${+(100 * share).toPrecision(2)}%`;
const events = (count: number, size: number): number[] =>
  Array.from({ length: size }, (_, i) => +(i < count));

/** Undefined for a refusal. */
function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof stats.StatisticsError) return undefined;
    throw error;
  }
}

/** Each count of events that is at all likely, with its probability. */
function outcomes(size: number, rate: number): [count: number, chance: number][] {
  const dist = new BinomialDist(size, rate);
  return Array.from({ length: dist.invSf(1e-9) + 1 }, (_, k) => [k, dist.pmf(k)]);
}

type Options = { exact?: boolean };
type Case = [chance: number, test: (options: Options) => stats.TestResult];

function ofTwoGroups(
  m: number,
  n: number,
  rate: number,
  run: (a: number, b: number, options: Options) => stats.TestResult,
): Case[] {
  return outcomes(m, rate).flatMap(([a, p]) =>
    outcomes(n, rate).map(([b, q]): Case => [p * q, (options) => run(a, b, options)]),
  );
}

/** Two independent outcomes of yes or no for each of n cases. `both` of them have the two events. */
function ofTwoOutcomes(n: number, rate: number): Case[] {
  return outcomes(n, rate).flatMap(([a, p]) =>
    outcomes(n, rate).flatMap(([b, q]) =>
      Array.from({ length: Math.min(a, b) + 1 }, (_, both): Case => {
        const y = [...events(both, a), ...events(b - both, n - a)];
        const chance = p * q * new stats.HypergeometricDist(n, a, b).pmf(both);
        return [
          chance,
          (options) => stats.correlationTest(events(a, n), y, { method: 'ranked', ...options }),
        ];
      }),
    ),
  );
}

// The last entry is the most that may be raised at 5%. Just above the expected count at which a table is approximated, its few outcomes overshoot.
test.for<[string, () => Case[], number?]>([
  [
    'oneProportionTest, 100 at 0.1%',
    () =>
      outcomes(100, 0.001).map(([k, p]) => [p, (options) => stats.oneProportionTest(k, 100, 0.001, options)]),
  ],
  [
    'twoProportionTest, 50 and 2,000 at 0.2%',
    () => ofTwoGroups(50, 2000, 0.002, (a, b, options) => stats.twoProportionTest(a, 50, b, 2000, options)),
  ],
  [
    'chiSquaredTest, 8 and 8 at 50%',
    () =>
      ofTwoGroups(8, 8, 0.5, (a, b, options) =>
        stats.chiSquaredTest(
          [
            [a, 8 - a],
            [b, 8 - b],
          ],
          options,
        ),
      ),
    0.075,
  ],
  [
    'mannWhitneyTest, 10 and 900 at 1%',
    () =>
      ofTwoGroups(10, 900, 0.01, (a, b, options) =>
        stats.mannWhitneyTest(events(a, 10), events(b, 900), options),
      ),
  ],
  ['ranked correlationTest, 60 at 3%', () => ofTwoOutcomes(60, 0.03)],
])('false alarms: %s', async ([name, casesOf, most = 0.05], { annotate }) => {
  const alarms = (options: Options): number[] => {
    const results = casesOf().map(([chance, run]) => [chance, attempt(() => run(options).pValue) ?? 1]);
    return [0.05, 0.001].map((level) => stats.sum(results.map(([chance, p]) => (p <= level ? chance : 0))));
  };
  const [ours, approximate] = [alarms({}), alarms({ exact: false })];
  await annotate(
    `${name}: ${ours.map(percent).join(', ')}; approximated, ${approximate.map(percent).join(', ')}`,
  );
  expect(ours[0]).toBeLessThan(most);
  expect(ours[1]).toBeLessThan(0.001);
});

type Draw = (random: stats.Random) => number;
const draws = (random: stats.Random, count: number, draw: Draw): number[] =>
  Array.from({ length: count }, () => draw(random));
const normal: Draw = (random) => random.gauss();
const exponential: Draw = (random) => random.expovariate();
const logNormal: Draw = (random) => random.lognormvariate(0, 1);
const STARS = [5, 7, 13, 30, 45].flatMap((percentage, i) => Array<number>(percentage).fill(i + 1));
const rating: Draw = (random) => random.choice(STARS);

const TRIALS = 1000;

test.for<[string, Draw, number, (x: number[]) => number, number, number, number?]>([
  ['a normal mean of 5', normal, 5, mean, 0, 0.9],
  ['an exponential mean of 20', exponential, 20, mean, 1, 0.91],
  ['a normal median of 15', normal, 15, median, 0, 0.93],
  // Where the mean is just under 0, leaving out a low item lifts it, which looks like a minimum and is refused.
  ['a mean of 30, cut off at 0', normal, 30, (x) => Math.max(mean(x), 0), 0, 0.93, 0.16],
  ['a log-normal mean of 30', logNormal, 30, mean, Math.sqrt(Math.E), 0.87],
])(
  'coverage: %s',
  async ([name, draw, count, statistic, truth, least, mostRefused = 0.005], { annotate }) => {
    const random = new Random(1);
    const intervals = Array.from({ length: TRIALS }, () =>
      attempt(() =>
        bootstrapInterval(draws(random, count, draw), statistic, { resamples: 999, seed: random }),
      ),
    ).filter((interval) => interval !== undefined);
    const covered = mean(intervals.map(([low, high]) => low <= truth && truth <= high));
    await annotate(
      `${name}: covers ${percent(covered)}, and refuses ${percent(1 - intervals.length / TRIALS)}`,
    );
    expect(covered).toBeGreaterThan(least);
    expect(1 - intervals.length / TRIALS).toBeLessThan(mostRefused);
  },
);

test.for<[string, (x: number[]) => number]>([
  ['a maximum', stats.max],
  ['a 99th percentile', (x) => stats.percentile(x, 99)],
])('%s of 100 is refused', async ([name, statistic], { annotate }) => {
  const random = new Random(1);
  const refused = mean(
    Array.from(
      { length: 200 },
      () =>
        !attempt(() =>
          bootstrapInterval(draws(random, 100, exponential), statistic, { resamples: 999, seed: random }),
        ),
    ),
  );
  await annotate(`${name}: refuses ${percent(refused)}`);
  expect(refused).toBeGreaterThan(0.95);
});

test.for<[string, (random: stats.Random) => unknown]>([
  [
    'ratings, 30 against 300',
    (random) => stats.mannWhitneyTest(draws(random, 30, rating), draws(random, 300, rating)),
  ],
  [
    'ratings, 20 against 3,000',
    (random) => stats.mannWhitneyTest(draws(random, 20, rating), draws(random, 3000, rating)),
  ],
  [
    'ratings, 30 pairs',
    (random) =>
      stats.correlationTest(draws(random, 30, rating), draws(random, 30, rating), { method: 'ranked' }),
  ],
  [
    'ratings, 200 each, as a table',
    (random) => stats.chiSquaredTest(stats.crossTable(events(200, 400), draws(random, 400, rating)).counts),
  ],
  [
    '5,000 each at 0.2%, by z',
    (random) =>
      stats.twoProportionTest(
        random.binomialvariate(5000, 0.002),
        5000,
        random.binomialvariate(5000, 0.002),
        5000,
      ),
  ],
  [
    '2,000 each at 1%, by ranks',
    (random) =>
      stats.mannWhitneyTest(
        events(random.binomialvariate(2000, 0.01), 2000),
        events(random.binomialvariate(2020, 0.01), 2020),
      ),
  ],
  [
    'log-normal, 15 against 1,500',
    (random) => stats.mannWhitneyTest(draws(random, 15, logNormal), draws(random, 1500, logNormal)),
  ],
])('ordinary data is not refused: %s', async ([name, run], { annotate }) => {
  const random = new Random(1);
  const refused = mean(Array.from({ length: TRIALS }, () => !attempt(() => run(random))));
  await annotate(`${name}: refuses ${percent(refused)}`);
  expect(refused).toBeLessThan(0.005);
});

test('for revenue in lopsided groups, permutationTest holds its level and Welch does not', async ({
  annotate,
}) => {
  const random = new Random(1);
  const revenue: Draw = () => (random.random() < 0.04 ? logNormal(random) : 0);
  const pValues = Array.from({ length: 400 }, () => {
    const [a, b] = [draws(random, 50, revenue), draws(random, 2000, revenue)];
    const dealt = stats.permutationTest(a, b, (x, y) => mean(x) - mean(y), { resamples: 100, seed: random });
    return [stats.twoSampleTTest(a, b).pValue, dealt.pValue];
  });
  const [welch, dealt] = [0, 1].map((i) => mean(pValues.map((each) => each[i] <= 0.05)));
  await annotate(`revenue: Welch ${percent(welch)}, permutationTest ${percent(dealt)}`);
  expect([welch > 0.2, dealt < 0.06]).toEqual([true, true]);
});

test('for the spreads of exponential data, the t test of distances from the median holds its level and the F test does not', async ({
  annotate,
}) => {
  const random = new Random(1);
  const pValues = Array.from({ length: TRIALS }, () => {
    const [a, b] = [draws(random, 50, exponential), draws(random, 50, exponential).map((x) => x + 3)];
    const [u, v] = [a, b].map((x) => x.map((each) => Math.abs(each - median(x))));
    return [stats.varianceRatioTest(a, b).pValue, stats.twoSampleTTest(u, v).pValue];
  });
  const [f, ofDistances] = [0, 1].map((i) => mean(pValues.map((each) => each[i] <= 0.05)));
  await annotate(`spreads: F ${percent(f)}, distances ${percent(ofDistances)}`);
  expect([f > 0.2, ofDistances < 0.07]).toEqual([true, true]);
});

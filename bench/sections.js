// The tables of the benchmark. Each section yields its heading row, then its rows as they are measured.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { LIBRARIES, measureAccuracy } from './accuracy.js';

const inChild = (script, argument, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, fileURLToPath(new URL(script, import.meta.url)), argument]),
  );

/** For each row, every contender's best time so far. */
const best = new Map();
const timedInThisPass = new Set();

/** Makes every row be timed again. Passes are minutes apart, so a busy spell rarely spoils them all. */
export function startPass() {
  timedInThisPass.clear();
}

/** Times a row in a process of its own, once in a pass. */
function time({ job, n = 1e6, typed = false, shape = 'log-normal', ...rest }) {
  const row = JSON.stringify({ job, n, typed, shape, ...rest });
  if (!timedInThisPass.has(row)) {
    const times = Object.entries(inChild('time-row.js', row));
    best.set(
      row,
      Object.fromEntries(times.map(([name, ns]) => [name, Math.min(ns, best.get(row)?.[name] ?? ns)])),
    );
    timedInThisPass.add(row);
  }
  const { ours, ...peers } = best.get(row);
  const [peer, theirs] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  return { ours, peer, theirs, ratio: ours / theirs };
}

function duration(ns) {
  const [size, unit] = ns >= 1e5 ? [1e6, 'ms'] : ns >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

const container = ({ typed, n }) => (n === 1 ? '' : typed ? '`Float64Array`' : '`number[]`');
const size = ({ n = 1e6 }) => ({ 1: 'a call', 1e6: '10⁶' })[n] ?? String(n);
const against = (value, limit, digits = 2) => `${value.toFixed(digits)}${value > limit ? ' **missed**' : ''}`;

const both = (job, typedTarget, target) => [
  { job, typed: true, target: typedTarget },
  { job, target },
];

const TARGETS = [
  ...both('mean', 1, 1.3),
  ...both('variance', 0.9, 1.3),
  ...both('correlation', 0.7, 0.8),
  ...both('median', 0.4, 0.4),
  { job: 'deciles', target: 0.7 },
  { job: 'mode', shape: 'whole numbers', target: 0.5 },
  { job: 'geometricMean', target: 0.5 },
  { job: 'mean', n: 16, target: 3 },
  { job: 'variance', n: 16, target: 4 },
  { job: 'median', n: 16, target: 1.5 },
  { job: 'cdf', n: 1, shape: 'Gaussian', target: 0.7 },
  { job: 'invCdf', n: 1, shape: 'uniform', target: 0.7 },
  { job: 'kde', target: 4 },
];

/** The targets' ratios, for the chart. */
export function targetRatios() {
  return TARGETS.map(({ target, ...row }) => ({
    label: [row.job, size(row), container(row).replaceAll('`', '')].filter(Boolean).join(', '),
    target,
    ratio: time(row).ratio,
  }));
}

function* comparison(rows) {
  const hasTargets = rows.some((row) => row.target);
  yield ['Job', 'n', 'Data', 'Ours', 'Fastest peer', 'Ratio', ...(hasTargets ? ['Target'] : [])];
  for (const { target, ...row } of rows) {
    const { ours, peer, theirs, ratio } = time(row);
    const versus = peer ? [`${duration(theirs)}, ${peer}`, against(ratio, target)] : ['', ''];
    yield [
      row.job,
      size(row),
      container(row),
      duration(ours),
      ...versus,
      ...(hasTargets ? [target ? `≤ ${target}` : ''] : []),
    ];
  }
}

const typedToo = (...jobs) => jobs.flatMap((job) => both(job));
const LINEAR = ['mean', 'variance', 'correlation', 'median', 'deciles', 'geometricMean', 'harmonicMean'];
const CORE = typedToo('mean', 'variance', 'correlation', 'median');

export const SECTIONS = {
  targets: () => comparison(TARGETS),

  *accuracy() {
    yield ['Job', ...LIBRARIES];
    yield* measureAccuracy();
  },

  *shapes() {
    const shapes = ['log-normal', 'Gaussian', 'prices', 'small integers'];
    yield ['Job', 'Data', ...shapes];
    for (const { job, typed } of [...CORE, { job: 'deciles' }]) {
      const cells = shapes
        .map((shape) => time({ job, typed, shape }))
        .map(({ ours, ratio }) => `${duration(ours)} (${ratio.toFixed(2)})`);
      yield [job, container({ typed }), ...cells];
    }
  },

  relatives: () => comparison(typedToo('sum', 'fmean', 'stdev', 'covariance', 'linearRegression')),

  others: () =>
    comparison([
      ...['harmonicMean', 'Spearman', 'skewness', 'weightedMean', 'weightedVariance', 'weightedMedian'].map(
        (job) => ({ job }),
      ),
      { job: 'weightedMode', shape: 'prices' },
      { job: 'Moments.addAll', typed: true },
      ...['mean of a generator', 'variance of a generator'].map((job) => ({ job })),
      ...['mean', 'variance', 'correlation'].flatMap((job) => [100, 1000].map((n) => ({ job, n }))),
      { job: "mean, against stdlib's variants", typed: true },
      { job: "variance, against stdlib's variants", typed: true },
      { job: 'cdf, against a four-digit table', n: 1, shape: 'Gaussian' },
    ]),

  'without-wasm': () => comparison([...CORE, { job: 'kde' }].map((row) => ({ ...row, withoutWasm: true }))),

  kde: () =>
    comparison(
      [
        'cumulative',
        'parabolic',
        'parabolic and cumulative',
        'logistic',
        'with a point at 1e300',
        'h = 1e-9',
      ].map((variant) => ({ job: `kde, ${variant}` })),
    ),

  *windows() {
    yield ['Job', 'One step', 'Recomputing 1,000 values', 'Ratio (≤ 1)'];
    for (const job of ['window of 10', 'window of 1,000', 'window of 100,000']) {
      const { ours, theirs, ratio } = time({ job, n: 200_000 });
      yield [job, duration(ours), duration(theirs), against(ratio, 1)];
    }
  },

  *hard() {
    const shapes = ['cancelling', 'whole range', 'large offset', 'ties', 'constant', 'sorted', 'reversed'];
    yield ['Job', ...shapes];
    for (const job of LINEAR) {
      const cost = (shape) => time({ job, typed: true, shape, oursOnly: true }).ours;
      const isDefined = (shape) =>
        job.endsWith('Mean') ? shape !== 'cancelling' : job !== 'correlation' || shape !== 'constant';
      yield [
        job,
        ...shapes.map((shape) => (isDefined(shape) ? against(cost(shape) / cost('log-normal'), 40, 1) : '')),
      ];
    }
  },

  *scaling() {
    yield ['Job', 'Time at 10⁷ ÷ time at 10⁶ (≤ 15)'];
    for (const job of LINEAR) {
      const [small, large] = [1e6, 1e7].map((n) => time({ job, n, typed: true, oursOnly: true }).ours);
      yield [job, against(large / small, 15, 1)];
    }
  },

  *memory() {
    yield ['Job', 'Values', 'Extra memory'];
    for (const job of [
      'mean',
      'variance',
      'correlation',
      'variance of an iterator',
      'median',
      'quantiles',
      'Moments.add',
    ]) {
      yield [
        job,
        job === 'Moments.add' ? '10⁸' : '10⁷ (80 MB)',
        `${(inChild('memory-row.js', job, ['--expose-gc']) / 1e6).toFixed(2)} MB`,
      ];
    }
  },

  *mixed() {
    yield ['Job', 'n', 'Data', 'Clean', 'Mixed', 'Mixed, to the fastest peer'];
    for (const { job, n, typed } of [...CORE, ...TARGETS.filter((row) => row.n === 16)]) {
      const mixed = time({ job, n, typed, mixed: true });
      yield [
        job,
        size({ n }),
        container({ typed }),
        duration(time({ job, n, typed }).ours),
        duration(mixed.ours),
        mixed.ratio.toFixed(2),
      ];
    }
  },
};

// The tables of the benchmark. Each section yields its heading row, then its rows as they are measured.
import { LIBRARIES, measureAccuracy } from './accuracy.js';
import { AWKWARD_JOBS, COUNTED_JOBS } from './awkward-jobs.js';
import { BULK_JOBS } from './bulk-jobs.js';
import { EXACT_TYPES, STALLS } from './exact-jobs.js';
import { MATRIX_JOBS } from './matrix-jobs.js';
import { inChild, time, timeImports, timeShapes } from './measure.js';
import { SHORT_NAMES, SHORT_NAMES_WITH_PEERS } from './short-jobs.js';
import { measureSizes } from './sizes.js';
import { CURVE_TARGETS, RESAMPLE_TARGETS, SERIES_TARGETS, TARGETS } from './targets.js';
import { MATCHES } from './test-jobs.js';

function duration(ns) {
  const [size, unit] = ns >= 1e5 ? [1e6, 'ms'] : ns >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

const container = ({ typed }) => (typed ? '`Float64Array`' : '`number[]`');
const size = ({ n = 1e6 }) => ({ 1: 'a call', 1e4: '10⁴', 1e5: '10⁵', 1e6: '10⁶' })[n] ?? String(n);
const against = (value, limit, digits = 2) => `${value.toFixed(digits)}${value > limit ? ' **missed**' : ''}`;

const SHOWN = TARGETS.filter((row) => row.shown).map((row) => ({ ...row, target: undefined }));
const AGAINST_PEERS = SHOWN.filter((row) => !row.variant);
const VARIANTS = SHOWN.filter((row) => row.variant);

/** The ratios to peers in the user's table, for the chart. */
export function shownRatios() {
  return AGAINST_PEERS.map((row) => ({
    label: [row.job, row.n !== 1 && `${size(row)} values`, row.typed && 'Float64Array']
      .filter(Boolean)
      .join(', '),
    ratio: time(row).ratio,
  })).filter(({ ratio }) => ratio);
}

function* comparison(rows, rival = 'Fastest peer') {
  const hasTargets = rows.some((row) => row.target);
  yield ['Job', 'n', 'Ours', rival, 'Ratio', ...(hasTargets ? ['Target'] : [])];
  for (const { target, ...row } of rows) {
    const { ours, peer, theirs, ratio } = time(row);
    const versus = peer ? [`${duration(theirs)}, ${peer}`, against(ratio, target)] : ['', ''];
    yield [
      row.typed ? `${row.job}, ${container(row)}` : row.job,
      size(row),
      duration(ours),
      ...versus,
      ...(hasTargets ? [target ? `≤ ${target}` : ''] : []),
    ];
  }
}

const typedToo = (...jobs) => jobs.flatMap((job) => [{ job, typed: true }, { job }]);
const LINEAR = ['mean', 'variance', 'correlation', 'median', 'deciles', 'geometricMean', 'harmonicMean'];
const CORE = typedToo('mean', 'variance', 'correlation', 'median');

const REALISTIC = [
  'seasonal',
  'trending',
  'random walk',
  'sentinels',
  'square waves',
  'compounding',
  'fading',
  'prices',
  'small integers',
  'mostly zero',
  'constant stretches',
];

/** The jobs whose worst shape takes more than `limit` times as long as log-normal data, and a row for the rest. */
function* shapesTable(jobs, limit) {
  yield ['Job', 'Log-normal', 'Worst shape', 'Its time ÷ log-normal', 'With `MAX_VALUE` ÷ log-normal'];
  const others = [];
  for (const job of jobs) {
    const times = timeShapes({ job, n: 2e5, shapes: ['log-normal', ...REALISTIC, 'huge sentinels'] });
    const worst = REALISTIC.filter((shape) => times[shape]).reduce((a, b) => (times[b] > times[a] ? b : a));
    const ordinary = times['log-normal'];
    const [ratio, huge] = [worst, 'huge sentinels'].map((shape) => times[shape] / ordinary);
    if (ratio > limit)
      yield [job, duration(ordinary), worst, ratio.toFixed(1), huge ? huge.toFixed(1) : 'refused'];
    else others.push(huge || 0);
  }
  if (others.length)
    yield [
      `the other ${others.length}`,
      '',
      '',
      `at most ${limit}`,
      `at most ${Math.ceil(Math.max(...others))}`,
    ];
}

/** The functions whose ratios at 10 and at 100 values pass a test. */
function* shortListTable(isShown, names = SHORT_NAMES) {
  yield ['Function', '10 values', 'Ratio', '100 values', 'Ratio', 'Fastest peer at 100'];
  for (const [name, job] of Object.entries(names)) {
    const times = [10, 100].map((n) => time({ job, n }));
    const cells = times.flatMap(({ ours, ratio }) => [duration(ours), ratio ? ratio.toFixed(1) : '']);
    if (isShown(times[0].ratio, times[1].ratio)) yield [`\`${name}\``, ...cells, times[1].peer ?? ''];
  }
}

export const SECTIONS = {
  speed: () => comparison(AGAINST_PEERS),

  variants: () => comparison(VARIANTS, 'Our plainer call'),

  targets: () => comparison(TARGETS, 'Against'),

  curves: () => comparison(CURVE_TARGETS),

  resampling: () => comparison(RESAMPLE_TARGETS),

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

  realistic: () => shapesTable(Object.keys(BULK_JOBS), 0),

  // A population's form differs from the sample's only in its divisor.
  'worst-shapes': () =>
    shapesTable(
      Object.keys(BULK_JOBS).filter((job) => !/p(variance|stdev)$/i.test(job)),
      9,
    ),

  short: () => shortListTable(() => true),

  'worst-short': () => shortListTable((at10, at100) => at10 > 15 || at100 > 5, SHORT_NAMES_WITH_PEERS),

  *import() {
    yield ['Import in a fresh Node process', 'Time'];
    for (const [name, ns] of Object.entries(timeImports())) yield [name, duration(ns)];
  },

  *matrices() {
    yield ['Job', 'Ours', 'A loop over the pairs', 'Ratio'];
    for (const job of Object.keys(MATRIX_JOBS)) {
      const { ours, theirs, ratio } = time({ job, n: 2 ** 16 });
      yield [job, duration(ours), duration(theirs), against(ratio, 1)];
    }
  },

  relatives: () => comparison(typedToo('sum', 'fmean', 'stdev', 'covariance', 'linearRegression')),

  others: () =>
    comparison([
      ...['quantile', 'Spearman', 'weightedMedian'].map((job) => ({
        job,
      })),
      { job: 'weightedMode', shape: 'prices' },
      { job: 'Moments.addAll', typed: true },
      ...['mean of a generator', 'variance of a generator'].map((job) => ({ job })),
      ...['mean', 'quantile'].map((job) => ({ job, n: 100 })),
      ...['mean', 'variance', 'correlation'].map((job) => ({ job, n: 1000 })),
      { job: "mean, against stdlib's variants", typed: true },
      { job: "variance, against stdlib's variants", typed: true },
      ...['pdf, shifted', 'cdf, shifted', 'cdf, against approximations'].map((job) => ({
        job,
        n: 1,
        shape: 'Gaussian',
      })),
      { job: 'invCdf, shifted', n: 1, shape: 'uniform' },
    ]),

  *series() {
    const ordinary = ['prices', 'small integers', 'random walk', 'gaps'].map((shape) => ({ shape }));
    ordinary.push({ window: 2 }, { window: 16 });
    const awkward = [{ shape: 'constant stretches' }, { shape: 'spikes' }];
    const name = ({ shape, window }) => shape ?? `window of ${window}`;
    yield [
      'Job',
      ...ordinary.map(name),
      ...awkward.map((row) => `${name(row)} ÷ ordinary`),
      'window of 10⁵ ÷ of 10',
    ];
    for (const [job, target] of Object.entries(SERIES_TARGETS)) {
      const cost = (row) => time({ job, oursOnly: true, ...row }).ours;
      yield [
        job,
        ...ordinary.map((row) => against(time({ job, ...row }).ratio, target)),
        ...awkward.map((row) => against(cost(row) / time({ job }).ours, 10, 1)),
        (cost({ window: 1e5 }) / cost({ window: 10 })).toFixed(1),
      ];
    }
  },

  polars: () =>
    comparison(Object.keys(SERIES_TARGETS).map((job) => ({ job: `${job}, against Polars`, typed: true }))),

  *'exact-types'() {
    const jobs = ['sum', 'mean', 'variance'];
    yield ['10⁵ prices, against the type’s own loop', ...jobs];
    for (const type of Object.keys(EXACT_TYPES)) {
      const ratio = (job) => time({ job: `${job} of ${type}`, n: 1e5, shape: 'prices' }).ratio;
      yield [type, ...jobs.map((job) => against(ratio(job), type === 'bigints' ? 2 : 1))];
    }
  },

  *stalls() {
    yield ['Input that a plain algorithm stalls on', 'Ours'];
    for (const job of Object.keys(STALLS)) yield [job, duration(time({ job, n: 2 ** 16 }).ours)];
  },

  *awkward() {
    yield ['Awkward input', 'Ours', 'Ordinary data', 'Ratio'];
    for (const job of Object.keys(AWKWARD_JOBS)) {
      const { ours, theirs, ratio } = time({ job, n: 2 ** 16 });
      yield [job, duration(ours), duration(theirs), against(ratio, 5, 1)];
    }
  },

  *matches() {
    const sizes = [10, 100, 1e5];
    yield ['Function', 'Against', ...sizes.map((n) => `${size({ n })} values`)];
    for (const [name, match] of Object.entries(MATCHES)) {
      const times = sizes.map((n) => time({ job: `paired ${name}, and its match`, n }));
      yield [name, match, ...times.map(({ ours, ratio }) => `${duration(ours)} (${against(ratio, 1.5)})`)];
    }
  },

  *counting() {
    yield ['Exact p-value', 'Time', 'With `{ exact: false }`'];
    for (const job of Object.keys(COUNTED_JOBS)) {
      const { ours, theirs } = time({ job, n: 2 ** 16 });
      yield [job, duration(ours), duration(theirs)];
    }
  },

  *size() {
    yield ['Import', 'Minified and gzipped'];
    yield* measureSizes();
  },

  *'without-wasm'() {
    yield ['Job', 'n', 'Time without ÷ time with'];
    const long = ['mean', 'variance', 'correlation', 'median', 'kde', 'rollingMean', 'rollingStdev'];
    const fits = ['regression, 5 predictors', 'regression, cubic', 'regression, degree 20'];
    for (const row of [...long.map((job) => ({ job })), ...fits.map((job) => ({ job, n: 1e5 }))]) {
      const [usual, without] = [false, true].map(
        (withoutWasm) => time({ ...row, withoutWasm, oursOnly: true }).ours,
      );
      yield [row.job, size(row), (without / usual).toFixed(1)];
    }
  },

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

  application: () => comparison(typedToo('mean', 'variance').map((row) => ({ ...row, mixed: true }))),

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

// The rolling statistics. Every contender makes the whole series of entries, and returns the last.
import { createRequire } from 'node:module';
import * as d3 from 'd3-array';
import jStat from 'jstat';
import * as stats from '../packages/statistics/dist/index.js';
import { arrivalTimes, sample } from './data.js';

const require = createRequire(import.meta.url);
const indicators = new (require('@ixjb94/indicators').IndicatorsSync)();

const last = (entries) => entries[entries.length - 1];

/** A peer that takes one value, or one pair, at a time. Each gets a loop of its own, which can inline it. */
function stepwise(start, window) {
  const loop = new Function(
    'step',
    'x',
    'y',
    `// ${start.name}
    const entries = new Float64Array(x.length);
    if (y) for (let i = 0; i < x.length; i++) entries[i] = step(x[i], y[i]);
    else for (let i = 0; i < x.length; i++) entries[i] = step(x[i]);
    return entries;`,
  );
  return (x, y) => last(loop(start(window), x, y));
}

function rolling(name, stdlibName, indicator) {
  return (_typed, _x, _y, window = 100) => ({
    // With gaps, no window is full.
    ours: (x) => last(stats[name](x, window, { minCount: Math.min(window, 2) })),
    ...(stdlibName
      ? {
          stdlib: stepwise(require(`@stdlib/stats/incr/${stdlibName}`), window),
          indicators: (x) => last(indicators[indicator](x, window)),
        }
      : { 'moving-median': stepwise(require('moving-median'), window) }),
  });
}

/** Polars runs native code. Its time includes the copies in and out. Its first deviation is null, which no typed array holds. */
function besidePolars(name, method) {
  return (typed, x, y) => ({
    ours: SERIES_JOBS[name](typed, x, y).ours,
    'nodejs-polars'(data) {
      const series = require('nodejs-polars').Series(data);
      const entries = series[method](100, undefined, 1);
      return last(entries.slice(1, data.length - 1).toTypedArray());
    },
  });
}

/** Windows of 100 units of time, beside our own of 100 places. One value comes in each unit on average. */
function byTime(name, isBursty) {
  return (_, { length }) => {
    const times = arrivalTimes(length, isBursty);
    return {
      ours: (x) => last(stats[name](x, 100, { times })),
      'by places': (x) => last(stats[name](x, 100)),
    };
  };
}

/** Thirty days, with a hundred rows a day, beside the same days as numbers. */
function byDates(dateOf) {
  return (_, { length }) => {
    const times = Array.from({ length }, (_, i) => Math.floor(i / 100));
    const dates = times.map(dateOf);
    return {
      ours: (x) => last(stats.rollingMean(x, 30, { dates })),
      'by time': (x) => last(stats.rollingMean(x, 30, { times })),
    };
  };
}

/** A step of a live window that is already full. */
function liveStep(size, read) {
  const window = new stats.MovingWindow({ size });
  const values = sample('log-normal', 2 ** 18);
  let i = 0;
  const step = () => read(window.add(values[i++ & (values.length - 1)]));
  while (i < size) step();
  return step;
}

const exponential = (name, stdlibName) => () => ({
  ours: (x) => last(stats[name](x, { span: 20 })),
  stdlib: stepwise(require(`@stdlib/stats/incr/${stdlibName}`), 2 / 21),
});

export const SERIES_JOBS = {
  ...Object.fromEntries(
    ['rollingMean', 'rollingStdev', 'rollingMedian'].flatMap((name) => [
      [`${name} by time`, byTime(name, false)],
      [`${name} by time, in bursts`, byTime(name, true)],
    ]),
  ),
  'rollingMean by Dates': byDates((day) => new Date(2000, 0, 1 + day)),
  'rollingMean by dates as text': byDates((day) =>
    new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10),
  ),
  'exponentialMean by time'(_, { length }) {
    const times = arrivalTimes(length);
    return {
      ours: (x) => last(stats.exponentialMean(x, { halfLife: 20, times })),
      'by places': (x) => last(stats.exponentialMean(x, { halfLife: 20 })),
    };
  },
  'MovingWindow: add and pstdev'() {
    const step = require('@stdlib/stats/incr/mstdev')(100);
    return { ours: liveStep(100, (window) => window.pstdev()), stdlib: (x) => step(x) };
  },
  'MovingWindow of 10⁵: add and quantile': () => ({
    ours: liveStep(1e5, (window) => window.quantile(0.99)),
    'a window of 100': liveStep(100, (window) => window.quantile(0.99)),
  }),
  exponentialMean: exponential('exponentialMean', 'ewmean'),
  exponentialStdev: exponential('exponentialStdev', 'ewstdev'),
  rollingMean: rolling('rollingMean', 'mmean', 'sma'),
  rollingMax: rolling('rollingMax', 'mmax', 'max'),
  rollingStdev: rolling('rollingStdev', 'mstdev', 'stddev'),
  rollingMedian: rolling('rollingMedian'),
  rollingCorrelation: (_typed, _x, _y, window = 100) => ({
    ours: (x, y) => last(stats.rollingCorrelation(x, y, window, { minCount: 2 })),
    stdlib: stepwise(require('@stdlib/stats/incr/mpcorr'), window),
  }),
  cumulativeSum: () => ({
    ours: (x) => last(stats.cumulativeSum(x)),
    d3: (x) => last(d3.cumsum(x)),
    jStat: (x) => last(jStat.cumsum(x)),
  }),
  'rollingMean, against Polars': besidePolars('rollingMean', 'rollingMean'),
  'rollingMax, against Polars': besidePolars('rollingMax', 'rollingMax'),
  'rollingStdev, against Polars': besidePolars('rollingStdev', 'rollingStd'),
  'rollingMedian, against Polars': besidePolars('rollingMedian', 'rollingMedian'),
};

// Every function and method, with more and more of its arguments bound, as every kind of callback.
import { Readable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import lodash from 'lodash';

/** Each passes one item to a callback, and gives the result. */
const CALLERS = {
  map: (f, item) => [item].map(f)[0],
  'Array.from': (f, item) => Array.from([item], f)[0],
  'Map.forEach': (f, item) => resultOf(f, (g) => new Map([['key', item]]).forEach(g)),
  'Set.forEach': (f, item) => resultOf(f, (g) => new Set([item]).forEach(g)),
  'lodash.mapValues': (f, item) => lodash.mapValues({ key: item }, f).key,
  'Readable.map': async (f, item) => (await Readable.from([item]).map(boxed(f)).toArray())[0][0],
};

/** These pass no item that a function could use, so they serve one whose arguments are all bound. */
const COUNTERS = {
  'Array.from a length': (f) => Array.from({ length: 1 }, f)[0],
  'map over blanks': (f) => [undefined].map(f)[0],
  'map over nulls': (f) => [null].map(f)[0],
  'lodash.times': (f) => lodash.times(1, f)[0],
  replace: (f) => resultOf(f, (g) => 'x'.replace(/x/, g)),
};

function resultOf(f, call) {
  let result;
  call((...args) => void (result = f(...args)));
  return result;
}

/** A stream ends at a null, and would await a result. */
const boxed =
  (f) =>
  (...args) => [f(...args)];

const x = [1, 2, 6, 6, 20];
const y = [3, 1, 4, 1, 5];
const map = new Map(x.map((value, i) => [value, y[i]]));
const WEIGHTED = 'Mean Median Mode Quantiles Variance Pvariance Stdev Pstdev'.replace(/\w+/g, 'weighted$&');

/** Names of functions, and arguments for them. */
const FUNCTIONS = [
  ['sum mean fmean geometricMean harmonicMean median medianLow medianHigh medianGrouped mode multimode', x],
  ['quantiles variance pvariance stdev pstdev interquartileRange medianAbsoluteDeviation', x],
  ['skewness kurtosis dropMissing standardError zscores summarize extent ranks histogram cumulativeSum', x],
  ['fmean harmonicMean covariance correlation linearRegression dropMissingPairs', x, y],
  ['variance pvariance stdev pstdev medianGrouped percentile rollingMean', x, 2],
  ['correlation linearRegression weightedQuantiles', x, y, {}],
  [WEIGHTED, x, y],
  [WEIGHTED, map],
  ['percentile', x, 90, { method: 'lower' }],
  ['bandwidth', x, 'scott', 'normal'],
  ['reservoirSample', x, 2, { seed: 1 }],
];

/** For each kind of object: what makes one, and its methods with their arguments. */
const methodsOf = (stats) => ({
  ExactSum: [() => new stats.ExactSum().addAll(x), ['value clone'], ['add remove', 6], ['addAll', y]],
  Moments: [
    () => new stats.Moments().addAll(x),
    ['sum mean variance pvariance stdev pstdev'],
    ['add remove', 6],
    ['merge', new stats.Moments().add(1)],
  ],
  CoMoments: [
    () => new stats.CoMoments().addAll(x, y),
    ['covariance correlation linearRegression'],
    ['add remove', 6, 4],
    ['addAll', x, y],
  ],
  Random: [
    () => new stats.Random(1),
    ['random'],
    ['randrange getrandbits', 10],
    ['choice', x],
    ['gauss uniform randint', 0, 1],
  ],
  NormalDist: [
    () => new stats.NormalDist(1, 2),
    ['neg'],
    ['pdf logPdf cdf sf invCdf zscore add sub mul div', 0.5],
    ['quantiles', 4],
    ['overlap equals', new stats.NormalDist()],
    ['samples', 2, { seed: 1 }],
  ],
  kde: [() => ({ at: stats.kde(x, 1) }), ['at', 2]],
  kdeRandom: [() => ({ draw: stats.kdeRandom(x, 1, null, { seed: 1 }) }), ['draw']],
});

const plain = (result) => result?.toJSON?.() ?? result;

/** The names of the uses that give what the direct call does. */
export async function workingCallbacks(stats) {
  const working = [];
  for (const [kind, [make, ...calls]] of Object.entries({
    stats: [() => stats, ...FUNCTIONS],
    ...methodsOf(stats),
  })) {
    for (const [names, ...args] of calls) {
      for (const name of names.split(' ').filter((each) => each in make())) {
        const bound = (count) => ((owner) => owner[name].bind(owner, ...args.slice(0, count)))(make());
        const want = plain(bound(args.length)());
        const attempt = async (use, call) => {
          const got = await Promise.resolve()
            .then(call)
            .catch((error) => error);
          if (isDeepStrictEqual(plain(got), want)) working.push(`${kind}.${name}(${args}) ${use}`);
        };
        for (const [caller, call] of Object.entries(CALLERS)) {
          if (args.length)
            await attempt(`gets its last from ${caller}`, () => call(bound(args.length - 1), args.at(-1)));
          await attempt(`is bound for ${caller}`, () => call(bound(args.length), 7));
        }
        for (const [caller, call] of Object.entries(COUNTERS))
          await attempt(`is bound for ${caller}`, () => call(bound(args.length)));
      }
    }
  }
  return working;
}

// Generates calls of every function and method.
import { afterItem, KINDS, stray } from './arguments.js';

const weighted = (names) => names.replace(/\w+/g, 'weighted$&');
const rolling = (names) => names.replace(/\w+/g, 'rolling$&');

/** Names, and the kinds of their arguments. A name may stand twice. */
const FUNCTIONS = [
  ['sum mean geometricMean geometric_mean median rootMeanSquare standardError skewness kurtosis', 'data'],
  ['medianAbsoluteDeviation meanAbsoluteDeviation coefficientOfVariation summarize cumulativeSum', 'data'],
  ['mode multimode frequencies dropMissing', 'members'],
  ['dropMissingPairs covariance', 'data data'],
  ['medianLow medianHigh median_low median_high', 'members'],
  ['medianLow medianHigh', 'comparable compareOptions'],
  ['extent min max', 'members gapOptions'],
  ['extent min max', 'comparable extentOptions'],
  ['fmean harmonicMean harmonic_mean', 'data weights'],
  ['variance pvariance stdev pstdev medianGrouped median_grouped', 'data numeric'],
  ['quantiles', 'data cutOptions'],
  ['quantile percentile', 'data shares methodOptions'],
  ['trimmedMean', 'data share'],
  ['interquartileRange', 'data methodOptions'],
  ...['data weights', 'map'].flatMap((start) => [
    [weighted('Mean Median Mode Pvariance Pstdev'), start],
    [weighted('Variance Stdev'), `${start} kindOptions`],
    ['weightedQuantiles', `${start} cutOptions`],
    ['weightedQuantile', `${start} shares methodOptions`],
  ]),
  ['zscores', 'data scoreOptions'],
  ['correlation', 'data data correlationOptions'],
  ['linearRegression linear_regression', 'data data lineOptions'],
  ['linearModel', 'data data fitOptions'],
  ['covarianceMatrix', 'columns gapOptions'],
  ['correlationMatrix', 'columns matrixOptions'],
  ['multipleRegression', 'columns data fitOptions'],
  ['multipleRegression', 'powers response lineOptions'],
  ['polynomialRegression', 'data data whole fitOptions'],
  ['meanInterval', 'sample levelOptions'],
  ['meanDifferenceInterval', 'sample sample differenceOptions'],
  ['tTest', 'sample numeric testOptions'],
  ['twoSampleTTest', 'sample sample twoSampleOptions'],
  ['oneWayAnova', 'samples'],
  ['correlationTest', 'data data correlationTestOptions'],
  ['binomialTest', 'whole count share testOptions'],
  ['twoProportionTest', 'whole count whole count testOptions'],
  ['chiSquaredTest', 'table yatesOptions'],
  ['fisherExactTest', 'table testOptions'],
  ['goodnessOfFitTest', 'counts weights estimatedOptions'],
  ['goodnessOfFitTest', 'counts estimatedOptions'],
  ['mannWhitneyTest signedRankTest', 'data data rankTestOptions'],
  ['signedRankTest', 'data numeric rankTestOptions'],
  ['adjustPValues', 'pValues adjustOptions'],
  ['proportionInterval', 'count count levelOptions'],
  ['proportionDifferenceInterval', 'whole count whole count levelOptions'],
  ['boxPlot', 'data boxOptions'],
  ['ranks', 'data rankOptions'],
  ['ecdf', 'data'],
  ['histogram', 'data binOptions'],
  [rolling('Sum Mean Variance Pvariance Stdev Pstdev Min Max Median'), 'numbers window rollingOptions'],
  ['rollingQuantile', 'numbers window share rollingQuantileOptions'],
  [rolling('Covariance Correlation'), 'numbers numbers window rollingOptions'],
  ['exponentialMean', 'numbers meanDecayOptions'],
  ['exponentialVariance exponentialStdev', 'numbers decayOptions'],
  ['reservoirSample', 'data whole reservoirOptions'],
  ['bandwidth', 'data bandwidth kernel'],
  ['kde', 'data bandwidth kernel kdeOptions'],
  ['kde', 'data bandwidth kdeOptions'],
  ['kdeRandom kde_random', 'data bandwidth kernel kdeRandomOptions'],
];

const CONSTRUCTORS = [
  ['ExactSum Moments CoMoments', ''],
  ['Random', 'seed'],
  ['NormalDist', 'number positive'],
  ['StudentT ChiSquaredDist PoissonDist', 'positive'],
  ['FDist GammaDist BetaDist', 'positive positive'],
  ['BinomialDist', 'whole share'],
  ['MovingWindow', 'windowOptions'],
  ['StatisticsError', 'kernel'],
];

const [X, Y] = ['[1, 2, 6, 7, 20, 4]', '[3, 1, 4, 1, 5, 9]'];
const MOMENTS = 'sum mean variance pvariance stdev pstdev';
const ofWindow = [
  [`${MOMENTS} min max median values clone toJSON`, ''],
  ['quantile', 'shares methodOptions'],
];
const ofFit = (x) => [
  ['predict', x],
  ['coefficientIntervals', 'levelOptions'],
  ['confidenceInterval', `${x} levelOptions`],
  ['predictionInterval', `${x} predictionOptions`],
  ['coefficientTests overallTest', ''],
];
const ofDistribution = (height) => [
  [`${height} cdf sf`, 'number'],
  ['invCdf invSf', 'share'],
];
const ofAccumulator = (row, rows) => [
  ['add remove', row],
  ['addAll', rows],
  ['merge', 'itself'],
  ['clone toJSON', ''],
];

/** Objects, and their methods. The kind `itself` is another such object, and `stored` is its stored form. */
const METHODS = {
  [`new stats.ExactSum().addAll(${X})`]: [...ofAccumulator('number', 'numbers'), ['value', '']],
  [`new stats.Moments().addAll(${X})`]: [...ofAccumulator('number', 'numbers'), [MOMENTS, '']],
  [`new stats.CoMoments().addAll(${X}, ${Y})`]: [
    ...ofAccumulator('number number', 'numbers numbers'),
    ['covariance correlation', ''],
    ['linearRegression', 'lineOptions'],
  ],
  'new stats.MovingWindow({ size: 3 }).add(1).add(null).add(6)': [...ofWindow, ['add', 'number']],
  'new stats.MovingWindow({ span: 5 }).add(1, 0).add(2, 6).add(6, 8)': [
    ...ofWindow,
    ['add', 'number time'],
    ['advance', 'time'],
  ],
  'new stats.Random(5)': [
    ['random clone toJSON', ''],
    ['seed', 'seed'],
    ['getrandbits', 'whole'],
    ['randrange', 'whole count whole'],
    ['randint', 'whole count'],
    ['choice shuffle', 'items'],
    ['choices', 'items weights choiceOptions'],
    ['choices', 'items choiceOptions'],
    ['sample', 'items whole'],
    ['sample', 'items whole repeatOptions'],
    ['uniform gauss normalvariate lognormvariate vonmisesvariate', 'number positive'],
    ['gammavariate betavariate weibullvariate', 'positive positive'],
    ['expovariate paretovariate', 'positive'],
    ['binomialvariate', 'count share'],
    ['triangular', 'share positive share'],
  ],
  'new stats.NormalDist(1, 2)': [
    ['pdf cdf sf logPdf logCdf logSf zscore add sub mul div', 'number'],
    ['invCdf inv_cdf invSf', 'share'],
    ['add sub overlap equals', 'normal'],
    ['quantiles', 'whole'],
    ['samples', 'whole seedOptions'],
    ['neg toString toJSON', ''],
  ],
  'stats.NormalDist': [['fromSamples from_samples', 'data']],
  'new stats.StudentT(3)': ofDistribution('pdf'),
  'new stats.ChiSquaredDist(3)': ofDistribution('pdf'),
  'new stats.FDist(3, 40)': ofDistribution('pdf'),
  'new stats.GammaDist(0.5, 3)': ofDistribution('pdf'),
  'new stats.BetaDist(2, 0.5)': ofDistribution('pdf'),
  'new stats.BinomialDist(40, 0.1)': ofDistribution('pmf'),
  'new stats.PoissonDist(2.5)': ofDistribution('pmf'),
  [`stats.linearModel(${X}, ${Y})`]: [['predict', 'numeric']],
  [`stats.polynomialRegression(${X}, ${Y}, 2)`]: ofFit('numeric'),
  [`stats.multipleRegression([${X}, wave(6, 1)], ${Y})`]: ofFit('row'),
  [`stats.kde(${X}, 1)`]: [['grid', 'share positive whole']],
  [`({ at: stats.kde(${X}, 1) })`]: [['at', 'number']],
  [`({ at: stats.ecdf(${X}) })`]: [['at', 'numeric']],
  [`({ draw: stats.kdeRandom(${X}, 1, null, { seed: 1 }) })`]: [['draw', '']],
};

const words = (text) => text.split(' ').filter(Boolean);
const classOf = (owner) => owner.match(/^(?:new )?stats\.([A-Z]\w+)/)?.[1];

/** Everything that can be called: its `name` among the exports, the `text` that calls it, and its kinds of argument. */
export const CALLEES = [
  ...FUNCTIONS.flatMap(([names, kinds]) =>
    words(names).map((name) => ({ name, text: `stats.${name}`, kinds: words(kinds) })),
  ),
  ...CONSTRUCTORS.flatMap(([names, kinds]) =>
    words(names).map((name) => ({ name, text: `new stats.${name}`, kinds: words(kinds) })),
  ),
  ...Object.entries(METHODS).flatMap(([owner, methods]) =>
    methods.flatMap(([names, kinds]) =>
      words(names).flatMap((method) => {
        const type = classOf(owner);
        const callee = { name: `${type}.${method}`, text: `${owner}.${method}`, kinds: words(kinds), owner };
        if (method !== 'toJSON') return [callee];
        return [
          callee,
          { name: `${type}.fromJSON`, text: `stats.${type}.fromJSON`, kinds: ['stored'], owner },
        ];
      }),
    ),
  ),
];

/** One call, as source text. */
export function callOf({ text, kinds, owner }, pick) {
  const own = { itself: () => owner, stored: () => `JSON.parse(JSON.stringify(${owner}))` };
  const args = kinds.map((kind) => (own[kind] ?? KINDS[kind])(pick));
  const places = [...args.keys(), args.length];
  if (pick([true, false, false])) args.length = pick(places.slice(-3));
  const change = pick([
    () => args,
    () => args,
    () => args,
    // As a callback, with all but the last argument bound, and with all of them bound.
    () => [...args, afterItem(pick)],
    () => [...args, stray(pick), afterItem(pick)],
    () => [...args, pick(['null', 'undefined']), stray(pick)],
    () => args.toSpliced(pick(places), 1, stray(pick)),
  ]);
  return `${text}(${change().join(', ')})`;
}

// The kinds of argument, as source text. So each release gets fresh values, and a failure reads as a call.

/** Each kind is a function that draws one argument, given `pick`, which draws from a list. */
const oneOf =
  (...choices) =>
  (pick) => {
    const choice = pick(choices);
    return typeof choice === 'function' ? choice(pick) : String(choice);
  };

/** An object with about half of these keys, of which a few are null or undefined. */
const options = (kinds) => (pick) => {
  const fields = Object.entries(kinds).filter(() => pick([true, false]));
  const valueOf = (kind) => oneOf(kind, kind, kind, kind, kind, kind, 'null', 'undefined')(pick);
  return `{ ${fields.map(([key, kind]) => `${key}: ${valueOf(kind)}`).join(', ')} }`;
};

const names = (list) => oneOf(...list.split(' ').map((name) => `'${name}'`));

const inContainer = (list) => (pick) =>
  pick(['', '', '', '', 'Object.freeze', 'new Set', 'generate', 'iterable']).concat(`(${list(pick)})`);
const inTypedArray = (list) => (pick) =>
  `${pick(['Float64Array', 'Float32Array', 'Int32Array', 'Uint8Array'])}.from(${list(pick)})`;
const ofAnyType = (list) => (pick) =>
  list(pick) +
  oneOf(
    '.map((v) => BigInt(Math.round(v) % 1e9 || 0))',
    '.map((v) => (Number.isFinite(v) && Math.abs(v) < 1e9 ? new Fraction(v) : v))',
    '.map((v) => (v == null ? v : new Decimal(v)))',
    '.map((v) => (Number.isFinite(v) ? new Big(v) : v))',
    '.map((v, i) => (i % 2 && Number.isInteger(v) ? BigInt(v) : v))',
    '.map((v) => v > 2)',
  )(pick);
const inAnyForm = (list) =>
  oneOf(list, inContainer(list), inContainer(list), inTypedArray(list), inContainer(ofAnyType(list)));

// Most lists have six values, so that they pair up.
const plain = oneOf(
  '[1, 2, 6, 7, 20, 4]',
  '[3, 1, 4, 1, 5, 9]',
  '[0.1, 0.2, 0.3, 0.7, 1.1, 2.5]',
  '[-2.5, 0, -0, 8, 3, -1]',
  '[1e9 + 0.1, 1e9 + 0.2, 1e9, 1e9 + 4, 1e9 - 1, 1e9 + 0.5]',
);
const awkward = oneOf(
  '[]',
  '[5]',
  '[2, 2, 2, 2, 2, 2]',
  '[1e300, 2e300, 1e-300, 5e-324, 1, 0]',
  '[1, 2, Infinity, 4, 3, 0]',
  '[1, NaN, 3, 8, 5, 4]',
  '[null, 3, 1, 2, 5, 8]',
  '[4, 1, undefined, 2, null, 7]',
);
const long = oneOf('wave(24, 1)', 'wave(24, 2)', 'wave(1100, 3)');
const numbers = oneOf(plain, plain, plain, plain, plain, awkward, awkward, long);
const data = inAnyForm(numbers);
const weights = inAnyForm(
  oneOf(
    '[1, 2, 3, 1, 2, 5]',
    '[2, 0, 1, 3, 0, 4]',
    '[0.5, 0.25, 2, 1.5, 0.1, 3]',
    '[0.1, 0.2, 0.3, 0.1, 0.2, 0.1]',
    '[0.17, 0.17, 0.17, 0.17, 0.17, 0.17]',
    '[1, 2, null, 1, 2, 5]',
  ),
);
const flag = oneOf(true, false);
const number = oneOf(0, 1, 2, 3, 0.5, 0.3, 2.5, -1, 40, 1e-300, 'NaN', 'Infinity');
const positive = oneOf(1, 2, 3, 0.5, 2.5, 40);
const whole = oneOf(0, 1, 2, 3, 4, 10);
const share = oneOf(0, 0.1, 0.25, 0.5, 0.999, 1);
const seed = oneOf(1, 2.5, '7n', "'seed'", 'Uint8Array.of(1, 2)');
const method = names(
  'linear inverted_cdf averaged_inverted_cdf closest_observation interpolated_inverted_cdf hazen weibull ' +
    'median_unbiased normal_unbiased lower higher midpoint nearest',
);
const times = inContainer(
  oneOf(
    '[0, 1, 2, 5, 5, 9]',
    '[0.1, 0.2, 0.3, 0.4, 0.5, 0.6]',
    '[1e-9, 2e-9, 3e-9, 4e-9, 5e-9, 6e-9]',
    '[0, 1, 2, 5, 5, 9].map((t) => new Date(t))',
  ),
);
const dates = inContainer(
  oneOf(
    '[1, 2, 2, 4, 8, 9].map((d) => `2026-03-0${d}`)',
    '[27, 28, 29, 30, 30, 34].map((d) => new Date(2026, 1, d, 12))',
    '[1, 2, 2, 4, 8, 9].map((d) => new Temporal.PlainDate(2026, 3, d))',
  ),
);
// A comparison need not give 0 for a value and itself.
const compare = oneOf(
  '(a, b) => a - b',
  '(a, b) => Number(b) - Number(a)',
  '(a, b) => (a < b ? -1 : 1)',
  '(a, b) => (a > b ? 1 : -1)',
  '(a, b) => (a == null ? 1 : b == null ? -1 : a - b)',
  '(a, b) => (b == null ? -1 : a == null ? 1 : a - b)',
  '(...pair) => String(pair[0]).localeCompare(String(pair[1]))',
);
const clock = oneOf(options({ times }), options({ dates }));
const both = (first, second) => (pick) => `{ ...${first(pick)}, ...${second(pick)} }`;
const rolling = both(options({ minCount: whole, center: flag }), clock);
const decay = both(
  oneOf('{ alpha: 0.3 }', '{ alpha: 1 }', '{ span: 3 }', '{ halfLife: 2 }', '{ halfLife: 0.25 }'),
  options({ adjust: flag }),
);
const level = oneOf(0.5, 0.9, 0.999);
const bounds = oneOf('[-3, 30]', '[0, null]', '[-Infinity, 1e10]');
const sample = oneOf(
  data,
  data,
  data,
  '{ count: 9, mean: 3, stdev: 1.5 }',
  '{ count: 1, mean: 3, stdev: NaN }',
);
const counts = inAnyForm(oneOf('[3, 1]', '[0, 7]', '[12, 40]', '[3, 1, 4, 1, 5, 9]', '[2, 0, 1, 3, 0, 4]'));
const alternative = names('two-sided less greater');

export const KINDS = {
  sample,
  counts,
  samples: inContainer((pick) => `[${sample(pick)}, ${sample(pick)}, ${sample(pick)}]`),
  table: inContainer((pick) => `[${counts(pick)}, ${counts(pick)}]`),
  pValues: inAnyForm(oneOf('[0.01, 0.04, 0.03]', '[0.5, NaN, 0, 1, 0.5]', '[]')),
  data,
  weights,
  number,
  positive,
  whole,
  share,
  seed,
  numbers: inContainer(numbers),
  items: oneOf(numbers, inTypedArray(plain), "'letters'"),
  members: oneOf(
    data,
    awkward,
    "['pear', 'fig', 'apple', 'fig']",
    '[3, 1, 2].map((t) => new Date(t))',
    '[{ at: 1 }, { at: 2 }]',
  ),
  // No two differ and tie, as either of those would be a right median.
  comparable: inContainer(oneOf('[3, 1, 4, 1, 5]', '[null, 3, 1, 2, 5]', '[2, 5, null, null, 1]', '[7, 7]')),
  map: (pick) => `mapOf(${data(pick)}, ${weights(pick)})`,
  columns: oneOf(
    (pick) => `[${data(pick)}]`,
    inContainer((pick) => `[${data(pick)}, ${data(pick)}]`),
  ),
  // Nearly dependent columns, and a response of their length.
  powers: (pick) => `powersOf(${pick([0, 100, 2000, 1e4])}, ${pick([2, 3, 4])})`,
  response: oneOf('wave(24, 1)'),
  row: oneOf('[2]', '[2, 0.5]', 'Float64Array.of(1, 2)', '[1n, new Fraction(1, 3)]'),
  numeric: oneOf(number, number, '2n', 'new Fraction(1, 3)', "new Decimal('2.5')", true),
  count: oneOf(whole, '3n', 100),
  shares: oneOf(share, share, '[0.25, 0.9]', 'new Set([0.5])', 'new Fraction(1, 3)', "new Decimal('0.1')"),
  window: oneOf(1, 2, 3, 0.3, 3e-9, 'Infinity'),
  time: oneOf(9, 10.5, 'new Date(12)'),
  bandwidth: oneOf(positive, names('silverman scott sheather-jones')),
  kernel: names(
    'normal gauss logistic sigmoid rectangular uniform triangular parabolic epanechnikov quartic biweight ' +
      'triweight cosine',
  ),
  normal: oneOf('new stats.NormalDist()', 'new stats.NormalDist(1, 2)'),

  compareOptions: (pick) => `{ compare: ${compare(pick)} }`,
  extentOptions: options({ compare, skipMissing: flag }),
  cutOptions: options({ n: whole, method: names('exclusive inclusive') }),
  methodOptions: options({ method }),
  kindOptions: options({ kind: names('frequency reliability') }),
  scoreOptions: options({ population: flag, skipMissing: flag }),
  gapOptions: options({ skipMissing: flag }),
  correlationOptions: options({ method: names('linear ranked') }),
  matrixOptions: options({ method: names('linear ranked'), skipMissing: flag }),
  lineOptions: options({ proportional: flag }),
  fitOptions: options({ proportional: flag, weights, skipMissing: flag }),
  levelOptions: options({ level }),
  predictionOptions: options({ level, weight: positive }),
  differenceOptions: options({ level, paired: flag, equalVariances: flag }),
  testOptions: options({ alternative }),
  twoSampleOptions: options({ alternative, paired: flag, equalVariances: flag }),
  correlationTestOptions: options({ alternative, method: names('linear ranked') }),
  rankTestOptions: options({ alternative, exact: flag }),
  yatesOptions: options({ yates: flag }),
  estimatedOptions: options({ estimatedParameters: oneOf(0, 1) }),
  adjustOptions: options({ method: names('holm bonferroni benjamini-hochberg') }),
  repeatOptions: options({ counts }),
  boxOptions: options({
    whisker: oneOf(0, 0.1, 1.5, 'Infinity'),
    method: oneOf(method, names('hinges halves')),
  }),
  rankOptions: options({ ties: names('average min max dense ordinal'), skipMissing: flag }),
  binOptions: both(
    oneOf(
      options({ bins: oneOf(whole, '[0, 1, 5, 30]', names('auto sturges fd scott sqrt')) }),
      '{ width: 0.5, range: [0, 10] }',
      '{ width: 1e8 }',
    ),
    options({ range: oneOf('[0, 10]'), weights, closed: names('left right') }),
  ),
  rollingOptions: rolling,
  rollingQuantileOptions: both(rolling, options({ method })),
  decayOptions: decay,
  meanDecayOptions: both(decay, oneOf(clock, options({ warmUp: whole }))),
  windowOptions: oneOf('{ size: 3 }', '{ span: 2.5 }', '{ size: Infinity, span: null }'),
  kdeOptions: options({ cumulative: flag, weights, bounds }),
  kdeRandomOptions: options({ seed, weights, bounds }),
  seedOptions: options({ seed: oneOf(seed, 'new stats.Random(3)') }),
  reservoirOptions: options({ seed, shuffle: flag }),
  choiceOptions: options({ k: whole, weights }),
};

/** An argument for a place where it may not belong. */
export const stray = oneOf(
  'null',
  'undefined',
  number,
  "'key'",
  '{ skipMissing: true }',
  '{}',
  plain,
  KINDS.numeric,
);

/** What the caller of a callback adds to the item. */
export const afterItem = oneOf(
  '0',
  '2',
  "'key'",
  '1, [7, 8]',
  '0, Float64Array.of(7)',
  "'key', { key: 7 }",
  "'key', new Map([['key', 7]])",
  '7, new Set([7])',
  "0, 'text'",
  '{ signal: new AbortController().signal }',
);

// Decimals and bigints beside their own libraries' loops, and inputs that a plain algorithm would stall on.
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import * as stats from '../packages/statistics/dist/index.js';

function plus(values) {
  let total = values[0];
  for (let i = 1; i < values.length; i++) total = total.plus(values[i]);
  return total;
}

const DECIMAL_LOOPS = {
  sum: plus,
  mean: (values) => plus(values).div(values.length),
  variance(values) {
    const total = plus(values);
    let squares = total.times(total).div(-values.length);
    for (const x of values) squares = squares.plus(x.times(x));
    return squares.div(values.length - 1);
  },
};

function bigintSum(values) {
  let total = 0n;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

const BIGINT_LOOPS = {
  sum: bigintSum,
  mean: (values) => Number(bigintSum(values)) / values.length,
  variance(values) {
    let [total, squares] = [0n, 0n];
    for (let i = 0; i < values.length; i++) {
      total += values[i];
      squares += values[i] * values[i];
    }
    return Number(BigInt(values.length) * squares - total * total) / (values.length * (values.length - 1));
  },
};

export const EXACT_TYPES = {
  'decimal.js': (x) => new Decimal(x),
  'big.js': (x) => new Big(x),
  'bignumber.js': (x) => new BigNumber(x),
  bigints: (x) => BigInt(Math.round(x * 100)) * 12345678901234567n,
};

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const below = (random, n) => 1 + random.randrange(n);

/** For each: what makes the data, and the call. */
export const STALLS = {
  '`harmonicMean` of 10⁵ values on a rounding boundary': [
    () => many(1e5, (i) => 2 ** 52 + i),
    (x) => stats.harmonicMean(x, x),
  ],
  '`geometricMean` of 10⁵ bigints on a rounding boundary': [
    () => many(1e5, () => 1700000000002000000n),
    stats.geometricMean,
  ],
  '`stdev` of 10⁵ fractions with denominators up to 10⁶': [
    (random) => many(1e5, () => new Fraction(below(random, 1000), below(random, 1e6))),
    stats.stdev,
  ],
  '`mean` of 10⁵ decimals down to 1e-100000': [
    (random) => many(1e5, () => new Decimal(`1e-${below(random, 1e5)}`)),
    stats.mean,
  ],
  '`weightedMode` of 10⁶ distinct values': [
    (random) => [many(1e6, () => random.random()), many(1e6, () => 0.1)],
    (inputs) => stats.weightedMode(...inputs),
  ],
  "`'sheather-jones'` on 10⁶ values of exp(3·gauss)": [
    (random) => many(1e6, () => Math.exp(3 * random.gauss())),
    (x) => stats.bandwidth(x, 'sheather-jones'),
  ],
};

export const EXACT_JOBS = {};

for (const [type, convert] of Object.entries(EXACT_TYPES)) {
  for (const [name, loop] of Object.entries(type === 'bigints' ? BIGINT_LOOPS : DECIMAL_LOOPS)) {
    EXACT_JOBS[`${name} of ${type}`] = (_, prices) => {
      const values = prices.map(convert);
      return { ours: () => Number(stats[name](values)), 'a plain loop': () => Number(loop(values)) };
    };
  }
}

for (const [name, [make, call]] of Object.entries(STALLS)) {
  EXACT_JOBS[name] = () => {
    const data = make(new stats.Random(1));
    return { ours: () => Number(call(data)) };
  };
}

import { Random } from '../packages/statistics/dist/index.js';

const SHAPES = {
  'log-normal': (random) => Math.exp(random.gauss()),
  Gaussian: (random) => random.gauss(),
  prices: (random) => Math.round(2000 * Math.exp(random.gauss())) / 100,
  'small integers': (random) => 1 + random.randrange(100),
  'whole numbers': (random) => Math.round(1000 * Math.exp(random.gauss())),
  uniform: (random) => random.random(),
  cancelling: (random, i) => (i % 4 < 2 ? (i % 4 ? -1e25 : 1e25) : random.random()),
  'whole range': (random) => (1 + random.random()) * 2 ** (random.randrange(2000) - 1000),
  'large offset': (random) => 1e15 + random.random() * 100,
  // Its mean is a midpoint between doubles, and its other means miss that by 2^-107.
  ties: (_, i) => 1 + (i % 2) * Number.EPSILON,
  constant: () => 0.1,
  sorted: (_, i) => (i + 1) / 3,
  gaps: (random) => (random.random() < 0.05 ? NaN : Math.exp(random.gauss())),
  'random walk': (random, _, last = 100) => last + random.gauss(),
  'constant stretches': (random, i, last) => (i % 1000 < 500 ? Math.exp(random.gauss()) : last),
  spikes: (random, i) => (i % 1000 ? Math.exp(random.gauss()) : 1e10),
  seasonal: (_, i, __, seed) => Math.sin((2 * Math.PI * i) / 24 + ((seed - 1) * Math.PI) / 2),
  'square waves': (_, i, __, seed) => (i % (10 * seed) < 5 * seed ? 0.1 : 0.7),
  trending: (random, i) => i / 100 + random.gauss(),
  compounding: (_, i, __, seed) => (1 + seed / 200) ** (i % 20_000),
  fading: (_, i, __, seed) => (1 - 0.01 / seed) ** (i % 20_000),
  'mostly zero': (random) => (random.random() < 0.02 ? Math.exp(random.gauss()) : 0),
  sentinels: (random) => (random.random() < 0.001 ? -9999999 : Math.exp(random.gauss())),
  'huge sentinels': (random) => (random.random() < 0.001 ? Number.MAX_VALUE : Math.exp(random.gauss())),
  reversed: (_, i) => 1e7 - i / 3,
};

/** Seeded data, as a plain array. */
export function sample(shape, count, seed = 1) {
  const random = new Random(seed);
  const make = SHAPES[shape];
  let last;
  const values = Array.from({ length: count }, (_, i) => (last = make(random, i, last, seed)));
  // Through JSON, so that whole and fractional data get V8's usual layouts whatever was made before.
  const plain = JSON.parse(JSON.stringify(values.map((x) => x || 0)));
  values.forEach((x, i) => Number.isNaN(x) && (plain[i] = NaN));
  return plain;
}

/** Seeded times, one in each unit on average. In bursts, a long silence is followed by 2,500 in about 25 units. */
export function arrivalTimes(count, isBursty) {
  const random = new Random(1);
  const wait = (i) => (!isBursty ? 1 : i % 5000 === 0 ? 2500 : i % 5000 < 2500 ? 0.01 : 1);
  let time = 0;
  return Array.from({ length: count }, (_, i) => (time += wait(i) * random.expovariate(1)));
}

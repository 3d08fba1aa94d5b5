// Seeded data of the shapes that break floating-point code.
import fc from 'fast-check';

export type Uniform = () => number;

/** A small seeded generator of full-precision numbers in (0, 1). */
export function uniform(seed: number): Uniform {
  let state = seed;
  const word = (): number => {
    let mixed = (state = (state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  };
  return () => (word() + (word() + 0.5) / 2 ** 32) / (2 ** 32 + 1);
}

export const gaussian = (u: Uniform): number => Math.sqrt(-2 * Math.log(u())) * Math.cos(2 * Math.PI * u());
const below = (u: Uniform, n: number): number => Math.floor(u() * n);
const sign = (u: Uniform): number => (u() < 0.5 ? -1 : 1);

export const SHAPES = {
  gaussian,
  skewed: (u) => Math.exp(2 * gaussian(u)),
  prices: (u) => below(u, 100_000) / 100,
  dice: (u) => 1 + below(u, 6),
  offset: (u) => 1e9 + u(),
  timestamps: (u) => 1.7e18 + 256 * below(u, 1000),
  // Means and medians of these are ties, or miss one by a hair.
  neighbours: (u) => 1 + below(u, 2) * Number.EPSILON,
  nearTies: (u) => [2 ** 53, 1, 1, 2 ** -60, -(2 ** -60), 0][below(u, 6)],
  cancelling: (u, i) => (i % 3 === 2 ? u() : (i % 3 ? -1 : 1) * 1e25),
  wide: (u) => sign(u) * u() * 2 ** (below(u, 2090) - 1067),
  moderatelyWide: (u) => sign(u) * u() * 2 ** below(u, 60),
  huge: (u) => sign(u) * Number.MAX_VALUE * (0.5 + u() / 2),
  large: (u) => 1e140 * u(),
  small: (u) => 1e-140 * u(),
  subnormal: (u) => below(u, 1000) * Number.MIN_VALUE,
  // Means of these lie about the least normal double, or round to a zero of either sign.
  underflowing: (u) =>
    sign(u) * [0, 0, below(u, 12) * Number.MIN_VALUE, 2 ** -1021, u() * 2 ** -1015][below(u, 5)],
  tinySquares: (u) => sign(u) * u() * 2 ** (below(u, 60) - 560),
  constant: () => 0.1,
  sparse: (u) => (u() < 0.999 ? 0 : u()),
  outliers: (u) => (u() < 0.999 ? 100 + u() : 1e12 * u()),
  growing: (u, i) => (1 + u()) * 1.01 ** (i % 5000),
  ascending: (_, i) => i / 10,
} satisfies Record<string, (u: Uniform, index: number) => number>;

export type Shape = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as Shape[];

export function sample(shape: Shape, count: number, seed = 1): number[] {
  const u = uniform(seed);
  return Array.from({ length: count }, (_, i) => SHAPES[shape](u, i) + 0);
}

/** Sizes on both sides of every change of path, and of the block edges. */
const EDGES = [8, 9, 16, 63, 64, 65, 128, 129, 256, 1000, 2047, 2048, 2049, 2056, 4096, 4099];

function sizes(least: number, most: number): fc.Arbitrary<number> {
  return fc.oneof(
    fc.integer({ min: least, max: 20 }),
    fc.constantFrom(...EDGES.filter((size) => size <= most)),
  );
}

function ofSize(count: number): fc.Arbitrary<number[]> {
  const shaped = fc
    .tuple(fc.constantFrom(...SHAPE_NAMES), fc.integer())
    .map(([shape, seed]) => sample(shape, count, seed));
  const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  return count > 20
    ? shaped
    : fc.oneof(shaped, shaped, fc.array(anyDouble, { minLength: count, maxLength: count }));
}

export const datasets = (least = 1, most = Infinity): fc.Arbitrary<number[]> =>
  sizes(least, most).chain(ofSize);

export const pairedDatasets = (least = 2, most = Infinity): fc.Arbitrary<[number[], number[]]> =>
  sizes(least, most).chain((count) => fc.tuple(ofSize(count), ofSize(count)));

/** Ways to hand over the same values, each taking another path. */
export const CONTAINERS: ((data: number[]) => Iterable<number>)[] = [
  (data) => data,
  (data) => Object.freeze([...data].reverse()),
  (data) => Float64Array.from([NaN, ...data]).subarray(1),
  (data) => data.values(),
];

/** Stretches of different shapes, so that the scale changes, with strays among them. */
export function gappySeries(length: number, seed: number): (number | null)[] {
  const u = uniform(seed);
  const pick = <T>(items: T[]): T => items[Math.floor(u() * items.length)];
  const values: number[] = [];
  while (values.length < length)
    values.push(...sample(pick(SHAPE_NAMES), Math.ceil(u() * length), u() * 1e9));
  const share = pick([0, 0.01, 0.3]);
  const strays = pick([[null], [null, NaN, -0, 0], [1e10, null], [Infinity, -Infinity, 1e300, null]]);
  return values.slice(0, length).map((value) => (u() < share ? pick(strays) : value));
}

/** Rising times in quarters, so that their differences are exact: many equal, most near, and a few far apart. */
export function burstyTimes(length: number, seed: number): number[] {
  const u = uniform(seed);
  let time = -20;
  return Array.from({ length }, () => (time += u() < 0.01 ? 300 : u() < 0.4 ? 0 : Math.ceil(8 * u()) / 4));
}

/** A batch function's result, or NaN where it refuses its values. */
export function orNaN(call: () => number): number {
  try {
    return call();
  } catch (error) {
    if (error instanceof RangeError && error.name === 'StatisticsError') return NaN;
    throw error;
  }
}

/** The message of the error that a call must throw. */
export function messageOf(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('the call did not throw');
}

// Slow, plainly right arithmetic to test against. It shares no code with the packages.

/** A rational with a positive denominator. */
export type Q = readonly [numerator: bigint, denominator: bigint];

export function q(x: number | bigint): Q {
  if (typeof x === 'bigint') return [x, 1n];
  if (!Number.isFinite(x)) throw new RangeError(`${x} is not a rational`);
  let doublings = 0n;
  for (; !Number.isInteger(x); x *= 256) doublings += 8n;
  return [BigInt(x), 1n << doublings];
}

/** The decimal that a finite number prints as. */
export function printed(x: number): Q {
  const [digits, exponent = 0] = String(x).split('e');
  const tens = Number(exponent) - (digits.split('.')[1]?.length ?? 0);
  const whole = BigInt(digits.replace('.', ''));
  return tens < 0 ? [whole, 10n ** BigInt(-tens)] : [whole * 10n ** BigInt(tens), 1n];
}

export function add([a, b]: Q, [c, d]: Q): Q {
  if (b % d === 0n) return [a + c * (b / d), b];
  return d % b === 0n ? [a * (d / b) + c, d] : [a * d + c * b, b * d];
}

export const sub = (x: Q, [c, d]: Q): Q => add(x, [-c, d]);
export const mul = ([a, b]: Q, [c, d]: Q): Q => [a * c, b * d];
export const div = ([a, b]: Q, [c, d]: Q): Q => (c < 0n ? [-a * d, b * -c] : [a * d, b * c]);
export const abs = ([a, b]: Q): Q => [a < 0n ? -a : a, b];
export const pow = ([a, b]: Q, n: number): Q => [a ** BigInt(n), b ** BigInt(n)];
export const powerOfTwo = (k: number): Q => (k < 0 ? [1n, 1n << BigInt(-k)] : [1n << BigInt(k), 1n]);
export const compare = ([a, b]: Q, [c, d]: Q): number => Math.sign(Number(a * d - c * b));
export const total = (terms: Q[]): Q => terms.reduce(add, q(0));
export const average = (terms: Q[]): Q => div(total(terms), q(terms.length));
export const sorted = (values: Q[]): Q[] => [...values].sort(compare);

export function deviations(values: Q[]): Q[] {
  const centre = average(values);
  return values.map((x) => sub(x, centre));
}

export const dot = (x: Q[], y: Q[]): Q => total(x.map((value, i) => mul(value, y[i])));

export function middle(values: Q[]): Q {
  const inOrder = sorted(values);
  return average([inOrder[(values.length - 1) >> 1], inOrder[values.length >> 1]]);
}

/** Whether an estimate, (high + low ± error) · 2^exponent, holds a value. */
export function encloses(
  { high, low, error }: Record<'high' | 'low' | 'error', number>,
  value: Q,
  exponent = 0,
): boolean {
  return compare(abs(sub(add(q(high), q(low)), div(value, powerOfTwo(exponent)))), q(error)) <= 0;
}

const INFINITY_BITS = 0x7ff0000000000000n;
const fromBits = (bits: bigint): number => new Float64Array(BigUint64Array.of(bits).buffer)[0];
const valueOfBits = (bits: bigint): Q => q(bits === INFINITY_BITS ? 2n ** 1024n : fromBits(bits));

/** The double nearest to the nth root of |value|, with its sign: a bisection of all the doubles. */
export function round(value: Q, n = 1): number {
  const side = (bits: bigint): number =>
    compare(abs(value), pow(average([valueOfBits(bits), valueOfBits(bits + 1n)]), n));
  let low = 0n;
  let high = INFINITY_BITS;
  while (low < high) {
    const bits = (low + high) / 2n;
    const beyondMidpoint = side(bits);
    if (beyondMidpoint > 0 || (beyondMidpoint === 0 && bits % 2n === 1n)) low = bits + 1n;
    else high = bits;
  }
  return value[0] < 0n ? -fromBits(low) : fromBits(low);
}

/** How many doubles apart two doubles are. */
export function ulpsApart(a: number, b: number): number {
  const ordinal = (x: number): bigint =>
    BigInt(Math.sign(x)) * new BigInt64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  return Math.abs(Number(ordinal(a) - ordinal(b)));
}

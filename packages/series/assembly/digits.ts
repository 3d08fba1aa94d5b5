// One register: an exact sum as signed digits, to which values and products are added. A register is its address.
import { RegisterState } from '../src/kernels/layout';

export const DIGIT_BITS = 26;
export const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;

/** A value's digit 0 is worth 2 to this power, and a product's its square. Reading needs three digits below any in use. */
export const LOWEST_EXPONENT = -1075 - 3 * DIGIT_BITS;

/** A finite x is its significand, a signed whole number, times 2^(LOWEST_EXPONENT + its last bit). */
export function significandOf(x: f64): i64 {
  const bits = reinterpret<i64>(x);
  const magnitude = (bits & ((1 << 52) - 1)) | ((<i64>(fieldOf(x) != 0)) << 52);
  return bits < 0 ? -magnitude : magnitude;
}

export function lastBitOf(x: f64): u32 {
  return max<u32>(fieldOf(x), 1) + <u32>(-1075 - LOWEST_EXPONENT);
}

function fieldOf(x: f64): u32 {
  return <u32>((reinterpret<u64>(x) << 1) >>> 53);
}

/** Adds x · 2^bit, in units of digit 0. */
export function addValue(register: usize, x: i64, bit: u32): void {
  if (x == 0) return;
  const place = bit / DIGIT_BITS;
  const shift = <i64>(bit - place * DIGIT_BITS);
  const at = register + ((<usize>place) << 2);
  let carry = inline.always(addToDigit(at, (x << shift) & DIGIT_MASK));
  carry = inline.always(addToDigit(at + 4, carry + (x >> (DIGIT_BITS - shift))));
  carry = inline.always(addToDigit(at + 8, carry));
  inline.always(finish(register, place, place + 3, carry));
}

/** Adds x · y · 2^bit by long multiplication, of three digits by two. A term is under 2^54. */
export function addProduct(register: usize, x: i64, y: i64, bit: u32): void {
  if (x == 0 || y == 0) return;
  const place = bit / DIGIT_BITS;
  const shift = <i64>(bit - place * DIGIT_BITS);
  const at = register + ((<usize>place) << 2);
  const x0 = (x << shift) & DIGIT_MASK;
  const x1 = (x >> (DIGIT_BITS - shift)) & DIGIT_MASK;
  const x2 = x >> (2 * DIGIT_BITS - shift);
  const y0 = y & DIGIT_MASK;
  const y1 = y >> DIGIT_BITS;
  let carry = inline.always(addToDigit(at, x0 * y0));
  carry = inline.always(addToDigit(at + 4, carry + x1 * y0 + x0 * y1));
  carry = inline.always(addToDigit(at + 8, carry + x2 * y0 + x1 * y1));
  carry = inline.always(addToDigit(at + 12, carry + x2 * y1));
  carry = inline.always(addToDigit(at + 16, carry));
  inline.always(finish(register, place, place + 5, carry));
}

/** Leaves a digit from −2^25 to below 2^25, and returns what it carries. */
function addToDigit(at: usize, term: i64): i64 {
  const sum = i64.load32_s(at, RegisterState.Digits * 4) + term;
  const carry = (sum + (1 << (DIGIT_BITS - 1))) >> DIGIT_BITS;
  store<i32>(at, <i32>(sum - (carry << DIGIT_BITS)), RegisterState.Digits * 4);
  return carry;
}

/** Carries on from a place, and widens the range of digits in use, after an addition that began at `first`. */
function finish(register: usize, first: i32, place: i32, carry: i64): void {
  for (; carry; place++) carry = inline.always(addToDigit(register + ((<usize>place) << 2), carry));
  store<i32>(register, min(startOf(register), first), RegisterState.Start * 4);
  store<i32>(register, max(endOf(register), place), RegisterState.End * 4);
}

/** Narrows that range as far as it goes. */
export function trim(register: usize): void {
  let start = startOf(register);
  let end = endOf(register);
  for (; start < end; end--) if (digitOf(register, end - 1)) break;
  for (; start < end; start++) if (digitOf(register, start)) break;
  store<i32>(register, start < end ? start : RegisterState.Length, RegisterState.Start * 4);
  store<i32>(register, start < end ? end : 0, RegisterState.End * 4);
}

export function startOf(register: usize): i32 {
  return load<i32>(register, RegisterState.Start * 4);
}

export function endOf(register: usize): i32 {
  return load<i32>(register, RegisterState.End * 4);
}

export function digitOf(register: usize, place: i32): i64 {
  return i64.load32_s(register + ((<usize>place) << 2), RegisterState.Digits * 4);
}

// Exact sums for a stride of steps. src/kernels/registers.ts explains the call, and docs/error-bounds.md the bounds.
import {
  RegisterState,
  REGISTERS,
  SeriesArrays,
  TotalArrays,
  X_ARRAYS,
  XX_ARRAYS,
  XY_ARRAYS,
  Y_ARRAYS,
  YY_ARRAYS,
} from '../src/kernels/layout';
import { address } from './lanes';

const DIGIT_BITS = 26;
const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;
const BASE: f64 = <f64>(DIGIT_MASK + 1);

/** A value's digit 0 is worth 2 to this power, and a product's its square. Reading needs three digits below any in use. */
const LOWEST_EXPONENT = -1075 - 3 * DIGIT_BITS;

/** 2^-73. */
const READING_SHARE: f64 = 1 / (BASE * BASE * <f64>(1 << 21));

/** The addresses of the registers of Σx, Σxy, Σy, Σx² and Σy². For one series, Σxy is the sum of squares. */
const X: usize = REGISTERS * 8;
const XY: usize = X + RegisterState.Length * 4;
const Y: usize = XY + RegisterState.Length * 4;
const XX: usize = Y + RegisterState.Length * 4;
const YY: usize = XX + RegisterState.Length * 4;

export function slide(registers: i32, steps: i32, isRead: i32): void {
  const isPaired = registers > 2;
  const yArrays = address(isPaired ? Y_ARRAYS : X_ARRAYS);
  let count = load<i32>(X, RegisterState.Count * 4);
  let infinities = load<i32>(X, RegisterState.Infinities * 4);
  for (let at: usize = 0; at < address(steps); at += 8) {
    const xIn = load<f64>(at, (X_ARRAYS + SeriesArrays.Entering) * 8);
    const xOut = load<f64>(at, (X_ARRAYS + SeriesArrays.Leaving) * 8);
    const yIn = load<f64>(yArrays + at, SeriesArrays.Entering * 8);
    const yOut = load<f64>(yArrays + at, SeriesArrays.Leaving * 8);
    // In periodic data, what enters is often what leaves.
    const isSame = xIn == xOut && yIn == yOut;
    if (!isSame) {
      count += i32(!isNaN(xIn)) - i32(!isNaN(xOut));
      infinities += change(registers, xIn, yIn, 1) - change(registers, xOut, yOut, -1);
    }
    if (!isRead) continue;
    store<f64>(at, count, (X_ARRAYS + SeriesArrays.Count) * 8);
    const total = address(XY_ARRAYS) + at;
    if (isSame && at) {
      repeat(total);
      repeat(address(XX_ARRAYS) + at);
      repeat(address(YY_ARRAYS) + at);
      continue;
    }
    for (let i = 0; i < registers; i++) trim(X + <usize>i * RegisterState.Length * 4);
    if (registers == 1) readSum(total);
    else readDeviations(X, isPaired ? Y : X, XY, count, total);
    if (registers > 3) {
      readDeviations(X, X, XX, count, address(XX_ARRAYS) + at);
      readDeviations(Y, Y, YY, count, address(YY_ARRAYS) + at);
    }
    if (infinities) store<f64>(total, NaN, TotalArrays.High * 8);
  }
  store<i32>(X, count, RegisterState.Count * 4);
  store<i32>(X, infinities, RegisterState.Infinities * 4);
}

/** Adds a place or, with a sign of −1, removes it. Returns 1 if it holds an infinity, which the sums leave out. */
function change(registers: i32, x: f64, y: f64, sign: i64): i32 {
  if (!(abs(x) < Infinity && abs(y) < Infinity)) return i32(!isNaN(x));
  const xSignificand = significandOf(x);
  const xBit = lastBitOf(x);
  addValue(X, sign * xSignificand, xBit);
  if (registers == 1) return 0;
  const ySignificand = significandOf(y);
  const yBit = lastBitOf(y);
  addProduct(XY, sign * xSignificand, ySignificand, xBit + yBit);
  if (registers > 2) addValue(Y, sign * ySignificand, yBit);
  if (registers > 3) {
    addProduct(XX, sign * xSignificand, xSignificand, 2 * xBit);
    addProduct(YY, sign * ySignificand, ySignificand, 2 * yBit);
  }
  return 0;
}

/** A finite x is its significand, a signed whole number, times 2^(LOWEST_EXPONENT + its last bit). */
function significandOf(x: f64): i64 {
  const bits = reinterpret<i64>(x);
  const magnitude = (bits & ((1 << 52) - 1)) | ((<i64>(fieldOf(x) != 0)) << 52);
  return bits < 0 ? -magnitude : magnitude;
}

function lastBitOf(x: f64): u32 {
  return max<u32>(fieldOf(x), 1) + <u32>(-1075 - LOWEST_EXPONENT);
}

function fieldOf(x: f64): u32 {
  return <u32>((reinterpret<u64>(x) << 1) >>> 53);
}

function addValue(register: usize, x: i64, bit: u32): void {
  if (x == 0) return;
  const place = bit / DIGIT_BITS;
  const shift = <i64>(bit - place * DIGIT_BITS);
  const at = register + ((<usize>place) << 2);
  let carry = inline.always(addToDigit(at, (x << shift) & DIGIT_MASK));
  carry = inline.always(addToDigit(at + 4, carry + (x >> (DIGIT_BITS - shift))));
  carry = inline.always(addToDigit(at + 8, carry));
  inline.always(finish(register, place, place + 3, carry));
}

/** Long multiplication, of three digits by two. A term is under 2^54. */
function addProduct(register: usize, x: i64, y: i64, bit: u32): void {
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
function trim(register: usize): void {
  let start = startOf(register);
  let end = endOf(register);
  for (; start < end; end--) if (digitOf(register, end - 1)) break;
  for (; start < end; start++) if (digitOf(register, start)) break;
  store<i32>(register, start < end ? start : RegisterState.Length, RegisterState.Start * 4);
  store<i32>(register, start < end ? end : 0, RegisterState.End * 4);
}

/** Writes the four leading digits of Σx. */
function readSum(out: usize): void {
  const last = max(endOf(X) - 4, 0);
  // The digits that follow come to little over half a unit of the last.
  const restBound: f64 = 1;
  writeTotal(
    out,
    <f64>((digitOf(X, last + 3) << DIGIT_BITS) + digitOf(X, last + 2)) * (BASE * BASE),
    <f64>((digitOf(X, last + 1) << DIGIT_BITS) + digitOf(X, last)),
    startOf(X) < last ? restBound : 0,
    LOWEST_EXPONENT + DIGIT_BITS * last,
  );
}

/** Writes (n · Σxy − Σx · Σy) / n. It works out digits from the highest down, only until enough have survived. */
function readDeviations(x: usize, y: usize, xy: usize, count: i32, out: usize): void {
  const lowest = min(startOf(xy), startOf(x) + startOf(y));
  let place = max(endOf(xy), endOf(x) + endOf(y) - 1);
  let whole: i64 = 0;
  while (abs(whole) < 1 << 36) {
    if (whole == 0 && place <= lowest) return writeTotal(out, 0, 0, 0, 0);
    whole = (whole << DIGIT_BITS) + inline.always(termAt(x, y, xy, count, --place));
  }
  // Three more terms, in one loop. What they carry goes into the whole number.
  let first = <i64>count * digitOf(xy, place - 1);
  let second = <i64>count * digitOf(xy, place - 2);
  let third = <i64>count * digitOf(xy, place - 3);
  const end = min(endOf(x), place - startOf(y));
  for (let i = max(startOf(x), place - 2 - endOf(y)); i < end; i++) {
    const digit = digitOf(x, i);
    const at = y + ((<usize>(place - i)) << 2);
    first -= digit * i64.load32_s(at, (RegisterState.Digits - 1) * 4);
    second -= digit * i64.load32_s(at, (RegisterState.Digits - 2) * 4);
    third -= digit * i64.load32_s(at, (RegisterState.Digits - 3) * 4);
  }
  second += third >> DIGIT_BITS;
  first += second >> DIGIT_BITS;
  whole += first >> DIGIT_BITS;
  const fraction = <f64>(((first & DIGIT_MASK) << DIGIT_BITS) + (second & DIGIT_MASK)) / (BASE * BASE);
  const high = <f64>(whole & ~1023);
  const low = <f64>(whole & 1023) + fraction;
  const inverse = 1 / <f64>count;
  // The quotient has 26 bits and the count at most 27, so their product is exact.
  const quotient = reinterpret<f64>(reinterpret<u64>(high * inverse) & ~0x7ffffff);
  const readingBound = abs(quotient) * READING_SHARE;
  const exponent = 2 * LOWEST_EXPONENT + DIGIT_BITS * place;
  writeTotal(out, quotient, (high - quotient * <f64>count + low) * inverse, readingBound, exponent);
}

/** What n · Σxy − Σx · Σy has at a place, before carrying. It is under 2^57. */
function termAt(x: usize, y: usize, xy: usize, count: i32, place: i32): i64 {
  let term = <i64>count * digitOf(xy, place);
  const end = min(endOf(x), place + 1 - startOf(y));
  for (let i = max(startOf(x), place + 1 - endOf(y)); i < end; i++)
    term -= digitOf(x, i) * digitOf(y, place - i);
  return term;
}

function writeTotal(out: usize, high: f64, low: f64, error: f64, exponent: i32): void {
  store<f64>(out, high, TotalArrays.High * 8);
  store<f64>(out, low, TotalArrays.Low * 8);
  store<f64>(out, error, TotalArrays.Error * 8);
  store<f64>(out, exponent, TotalArrays.Exponent * 8);
}

/** Gives a step the total of the one before. */
function repeat(out: usize): void {
  for (let at = out; at < out + TotalArrays.Length * 8; at += TotalArrays.Low * 8)
    store<f64>(at, load<f64>(at - 8));
}

function startOf(register: usize): i32 {
  return load<i32>(register, RegisterState.Start * 4);
}

function endOf(register: usize): i32 {
  return load<i32>(register, RegisterState.End * 4);
}

function digitOf(register: usize, place: i32): i64 {
  return i64.load32_s(register + ((<usize>place) << 2), RegisterState.Digits * 4);
}

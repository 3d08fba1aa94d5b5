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
import {
  addProduct,
  addValue,
  DIGIT_BITS,
  DIGIT_MASK,
  digitOf,
  endOf,
  lastBitOf,
  LOWEST_EXPONENT,
  significandOf,
  startOf,
  trim,
} from './digits';
import { address } from './lanes';

const BASE: f64 = <f64>(DIGIT_MASK + 1);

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
    <f64>(LOWEST_EXPONENT + DIGIT_BITS * last),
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
  // Without its last 10 bits, the whole number fits a double.
  const high = <f64>(whole & ~1023);
  const low = <f64>(whole & 1023) + fraction;
  const inverse = 1 / <f64>count;
  // The quotient has 26 bits and the count at most 27, so their product is exact.
  const quotient = reinterpret<f64>(reinterpret<u64>(high * inverse) & ~0x7ffffff);
  const readingBound = abs(quotient) * READING_SHARE;
  const exponent = <f64>(2 * LOWEST_EXPONENT + DIGIT_BITS * place);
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

function writeTotal(out: usize, high: f64, low: f64, error: f64, exponent: f64): void {
  store<f64>(out, high, TotalArrays.High * 8);
  store<f64>(out, low, TotalArrays.Low * 8);
  store<f64>(out, error, TotalArrays.Error * 8);
  store<f64>(out, exponent, TotalArrays.Exponent * 8);
}

/** Gives a step the total of the one before. */
function repeat(out: usize): void {
  const last = out - 8;
  writeTotal(
    out,
    load<f64>(last, TotalArrays.High * 8),
    load<f64>(last, TotalArrays.Low * 8),
    load<f64>(last, TotalArrays.Error * 8),
    load<f64>(last, TotalArrays.Exponent * 8),
  );
}

// The SIMD forms of src/kernels/limbs.ts, which says what they compute.
import { LIMB, SpanResults } from '../src/kernels/layout';

function address(position: i32): usize {
  return (<usize>position) << 3;
}

export function span(values: i32, rows: i32): void {
  const zeros = f64x2.splat(0);
  const ones = i64x2.splat(1);
  let largest = zeros;
  let unordered = zeros;
  let finest = f64x2.splat(Infinity);
  for (let at = address(values), end = address(values + rows); at < end; at += 16) {
    const size = f64x2.abs(v128.load(at));
    largest = f64x2.pmax(largest, size);
    unordered = v128.or(unordered, f64x2.ne(size, size));
    const lowest = f64x2.sub(size, v128.and(size, i64x2.sub(size, ones)));
    // A true comparison has the bits of a NaN, which pmin ignores.
    finest = f64x2.pmin(finest, v128.or(lowest, f64x2.eq(size, zeros)));
  }
  const most = max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  store<f64>(address(SpanResults.Largest), v128.any_true(unordered) ? NaN : most);
  store<f64>(address(SpanResults.Finest), min(f64x2.extract_lane(finest, 0), f64x2.extract_lane(finest, 1)));
}

export function cut(values: i32, limb: i32, rows: i32, unit: f64, secondUnit: f64): void {
  const units = f64x2.splat(unit);
  const secondUnits = f64x2.splat(secondUnit);
  const inverse = f64x2.splat(1 / unit);
  const secondInverse = f64x2.splat(1 / secondUnit);
  const toLimb = address(limb - values);
  for (let at = address(values), end = address(values + rows); at < end; at += 16) {
    const rest = v128.load(at);
    const whole = f64x2.trunc(f64x2.mul(f64x2.mul(rest, inverse), secondInverse));
    v128.store(at + toLimb, whole);
    v128.store(at, f64x2.sub(rest, f64x2.mul(f64x2.mul(whole, units), secondUnits)));
  }
}

/** It takes three of b's limbs at a time, and adds their product to that of the lower ones. */
export function multiply(a: i32, aLimbs: i32, b: i32, bLimbs: i32, out: i32, rows: i32): void {
  const zeros = f64x2.splat(0);
  const base = f64x2.splat(LIMB);
  const inverse = f64x2.splat(1 / LIMB);
  const stride = address(rows);
  for (let j = 0; j < bLimbs; j += 3) {
    const width = min(bLimbs - j, 3);
    for (let row: usize = 0; row < stride; row += 16) {
      const from = address(b + j * rows) + row;
      const b0 = v128.load(from);
      const b1 = width > 1 ? v128.load(from + stride) : zeros;
      const b2 = width > 2 ? v128.load(from + 2 * stride) : zeros;
      // What is known so far of the next two digits.
      let next = zeros;
      let afterNext = zeros;
      let carry = zeros;
      let to = address(out + j * rows) + row;
      for (
        let at = address(a) + row, end = address(a + aLimbs * rows);
        at < end;
        at += stride, to += stride
      ) {
        const limb = v128.load(at);
        let digit = f64x2.add(next, f64x2.mul(limb, b0));
        if (j > 0) digit = f64x2.add(digit, v128.load(to));
        next = f64x2.add(afterNext, f64x2.mul(limb, b1));
        afterNext = f64x2.mul(limb, b2);
        digit = f64x2.add(digit, carry);
        carry = f64x2.nearest(f64x2.mul(digit, inverse));
        v128.store(to, f64x2.sub(digit, f64x2.mul(carry, base)));
      }
      for (let k = 1; k < width; k++, to += stride) {
        const digit = f64x2.add(next, carry);
        carry = f64x2.nearest(f64x2.mul(digit, inverse));
        v128.store(to, f64x2.sub(digit, f64x2.mul(carry, base)));
        next = afterNext;
      }
      v128.store(to, carry);
    }
  }
}

export function sumProducts(a: i32, aLimbs: i32, b: i32, bLimbs: i32, rows: i32): void {
  for (let k = 0; k < aLimbs + bLimbs; k++) store<f64>(address(k), 0);
  const stride = address(rows);
  for (let i = 0; i < aLimbs;) {
    const isTall = i + 3 <= aLimbs;
    for (let j = 0; j < bLimbs;) {
      const isWide = j + 3 <= bLimbs;
      const x = address(a + i * rows);
      const y = address(b + j * rows);
      // Each call is inlined with its flags as constants.
      if (isTall && isWide) inline.always(addTile(true, true, x, y, stride, i + j));
      else if (isTall || isWide)
        inline.always(addTile(false, true, isTall ? y : x, isTall ? x : y, stride, i + j));
      else inline.always(addTile(false, false, x, y, stride, i + j));
      j += isWide ? 3 : 1;
    }
    i += isTall ? 3 : 1;
  }
}

/** Adds the dot products of one or three limbs with one or three others to the digits. They share their loads. */
function addTile(isTall: bool, isWide: bool, x: usize, y: usize, stride: usize, digit: i32): void {
  let s00 = f64x2.splat(0);
  let s01 = s00;
  let s02 = s00;
  let s10 = s00;
  let s11 = s00;
  let s12 = s00;
  let s20 = s00;
  let s21 = s00;
  let s22 = s00;
  for (const end = x + stride; x < end; x += 16, y += 16) {
    const y0 = v128.load(y);
    const x0 = v128.load(x);
    s00 = addProduct(s00, x0, y0);
    if (!isWide) continue;
    const y1 = v128.load(y + stride);
    const y2 = v128.load(y + 2 * stride);
    s01 = addProduct(s01, x0, y1);
    s02 = addProduct(s02, x0, y2);
    if (!isTall) continue;
    const x1 = v128.load(x + stride);
    s10 = addProduct(s10, x1, y0);
    s11 = addProduct(s11, x1, y1);
    s12 = addProduct(s12, x1, y2);
    const x2 = v128.load(x + 2 * stride);
    s20 = addProduct(s20, x2, y0);
    s21 = addProduct(s21, x2, y1);
    s22 = addProduct(s22, x2, y2);
  }
  addDot(digit, s00);
  if (!isWide) return;
  addDot(digit + 1, s01);
  addDot(digit + 2, s02);
  if (!isTall) return;
  addDot(digit + 1, s10);
  addDot(digit + 2, s11);
  addDot(digit + 3, s12);
  addDot(digit + 2, s20);
  addDot(digit + 3, s21);
  addDot(digit + 4, s22);
}

function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}

function addDot(digit: i32, lanes: v128): void {
  const dot = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  const carry = trunc(dot / LIMB);
  const at = address(digit);
  store<f64>(at, load<f64>(at) + (dot - carry * LIMB));
  store<f64>(at, load<f64>(at, 8) + carry, 8);
}

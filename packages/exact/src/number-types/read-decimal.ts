import { Ratio } from '../arithmetic/ratio.js';
import { outOfRange } from '../errors.js';
import type { DecimalLike } from '../types.js';
import { type Fields, wordsOf, wordWidth } from './decimal-libraries.js';

/** Beyond this, a few characters of input could ask for megabytes of digits. */
const MAX_EXPONENT = 100_000;

/** The exact value of a decimal. `place` names it in an error. */
export function readDecimal(value: DecimalLike, caller: string, place: () => string): Ratio {
  const width = wordWidth(value);
  const words = width && wordsOf(value as Partial<Fields>);
  const text = words ? '' : value.toExponential();
  const exponent = words ? (value as unknown as Fields).e : Number(text.split('e')[1]);
  if (Math.abs(exponent) > MAX_EXPONENT)
    throw outOfRange(caller, `the exponent of ${place()}`, exponent, 'within the limit of ±100,000');
  if (!words) return parseExponential(text);
  let digits = (value as unknown as Fields).s < 0 ? '-' : '';
  for (const word of words) digits += String(word).padStart(width, '0');
  return new Ratio(BigInt(digits), 1n, 0, (Math.floor(exponent / width) + 1 - words.length) * width);
}

/** The decimal that a number prints as: 0.1 is a tenth. */
export function asPrinted(x: number): Ratio {
  return parseExponential(x.toExponential());
}

/** The exact value of what `toExponential()` prints. */
function parseExponential(text: string): Ratio {
  const [mantissa, exponent] = text.split('e');
  if (!exponent) return Ratio.of(Number(text));
  const [whole, decimals = ''] = mantissa.split('.');
  return new Ratio(BigInt(whole + decimals), 1n, 0, Number(exponent) - decimals.length);
}

/**
 * Prices as whole cents: decimals of the example's class, as safe integers times
 * one power of ten. Undefined if the list holds anything else, or needs over 15 digits.
 */
export function scaleToIntegers(
  list: readonly unknown[],
  example: DecimalLike,
): [integers: Float64Array, tens: number] | undefined {
  const width = wordWidth(example);
  if (!width) return undefined;
  const prototype: unknown = Object.getPrototypeOf(example);
  const integers = new Float64Array(list.length);
  // Up to 10^22, each is exact.
  const powers = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
  let places = 0;
  for (let i = 0; i < list.length; i++) {
    const value = list[i] as Fields;
    const isLike = value?.constructor === example.constructor && Object.getPrototypeOf(value) === prototype;
    const words = isLike && wordsOf(value);
    if (!words) return undefined;
    let integer = 0;
    for (
      let j = 0, power = Math.floor(value.e / width) * width + places;
      j < words.length;
      j++, power -= width
    ) {
      // A word is below 10^14, so a quotient that is not whole does not round to a whole number.
      const part = power < 0 ? words[j] / powers[-power] : words[j] * powers[power];
      integer += Number.isInteger(part) ? part : NaN;
    }
    if (Number.isSafeInteger(integer)) integers[i] = value.s * integer;
    else if (Number.isNaN(integer) && places++ < 15) i = -1;
    else return undefined;
  }
  return [integers, 0 - places];
}

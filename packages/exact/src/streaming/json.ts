// The stored form of the accumulators. docs/stored-formats.md specifies it; every later release must open it.
import { nameOf, type SumPlan } from '../accumulate/plan.js';
import { magnitude } from '../arithmetic/integer.js';
import { Ratio } from '../arithmetic/ratio.js';
import { tagOf } from '../errors.js';
import { checksumOf, damaged, readStored } from '../read/stored.js';
import { isPossible } from './possible.js';
import type { Totals } from './totals.js';

/**
 * The stored form of an accumulator. It is plain JSON, and every later release opens it.
 *
 * @example
 * new ExactSum().add(1.5).toJSON().sums; // => { x: '0x3p-1' }
 */
export interface AccumulatorJSON<Type extends string> {
  type: Type;
  version: 1;
  /** How many values or pairs it holds. */
  count: number;
  /** Each exact sum, as a hexadecimal integer times a power of two. */
  sums: Record<string, string>;
  /** How many of the rows have a NaN or an infinity, by their pattern. */
  nonFinite: Record<string, number>;
  /** Reveals accidental damage to the other fields. */
  checksum: number;
}

const SUM_TEXT = /^(-?)(0x[0-9a-f]{1,1100})p(-?\d{1,4})$/;
const PATTERN_PART = /^(NaN|-?Infinity|-?1|0)$/;

export function storeTotals<Type extends string>(
  type: Type,
  plan: SumPlan,
  totals: Totals,
): AccumulatorJSON<Type> {
  const texts = totals.sums.map(sumText);
  // Sorted, like the sums in lowest terms, so that equal states give equal text.
  const patterns = [...(totals.nonFinite ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    type,
    version: 1,
    count: totals.count,
    sums: Object.fromEntries(plan.terms.map((term, t) => [nameOf(term), texts[t]])),
    nonFinite: Object.fromEntries(patterns),
    checksum: checksumOf([type, totals.count, ...texts, ...patterns.flat()]),
  };
}

export function parseTotals(type: string, plan: SumPlan, json: unknown): Totals {
  const { count, sums, nonFinite, checksum } = readStored(type, json);
  if (!isCount(count)) throw damaged(type, 'count must be a whole number');
  if (!isRecord(sums) || Object.keys(sums).length !== plan.terms.length)
    throw damaged(type, `sums must hold ${plan.terms.map(nameOf).join(', ')}`);
  if (!isRecord(nonFinite)) throw damaged(type, 'nonFinite must be an object');
  const totals = {
    count,
    sums: plan.terms.map((term) => parseSum(type, term, sums[nameOf(term)])),
    nonFinite: new Map<string, number>(),
  };
  for (const [pattern, rows] of Object.entries(nonFinite)) {
    const parts = pattern.split(',', 3);
    const isPattern =
      parts.length === plan.inputs && parts.every((part) => PATTERN_PART.test(part)) && /[NI]/.test(pattern);
    if (!isPattern || !isCount(rows) || rows === 0) throw damaged(type, 'nonFinite has a bad entry');
    totals.nonFinite.set(pattern, rows);
  }
  if (checksum !== storeTotals(type, plan, totals).checksum)
    throw damaged(type, 'the checksum does not match');
  if (!isPossible(plan, totals)) throw damaged(type, 'no data has these sums');
  return totals;
}

function sumText({ numerator, exponent }: Ratio): string {
  if (!numerator) return '0x0p0';
  const zeros = (numerator & -numerator).toString(2).length - 1;
  return `${numerator < 0n ? '-' : ''}0x${(magnitude(numerator) >> BigInt(zeros)).toString(16)}p${exponent + zeros}`;
}

function parseSum(type: string, term: readonly number[], text: unknown): Ratio {
  const match = typeof text === 'string' ? SUM_TEXT.exec(text) : null;
  if (!match) throw damaged(type, `sums.${nameOf(term)} is malformed or oversized`);
  const [, minus, digits, power] = match;
  const exponent = Number(power);
  // Each factor is a multiple of 2^-1074 below 2^1024; 128 bits are ample for the count.
  if (exponent < -1074 * term.length || exponent + 4 * digits.length > 1024 * term.length + 128) {
    throw damaged(type, `sums.${nameOf(term)} is beyond what doubles can add up to`);
  }
  return new Ratio(minus ? -BigInt(digits) : BigInt(digits), 1n, exponent);
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isRecord = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

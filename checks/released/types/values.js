// What the generated uses are made of.

export const PRELUDE = `import * as core from '@stats/exact/core';
import * as stats from '@stats/statistics';
import type { Numeric } from '@stats/statistics';
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
declare function some<T>(): T;
declare function timed<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R;
`;

/** Fills the places that are not being tried, as it is accepted anywhere. */
export const FILLER = 'some<never>()';

export const UNTYPED = 'some<any>()';

const DATA = [
  'number[]',
  'readonly number[]',
  'Float64Array',
  'Set<number>',
  'bigint[]',
  'Fraction[]',
  'Decimal[]',
  '(number | Fraction)[]',
  '(number | null)[]',
  'string[]',
  'Date[]',
  'number[][]',
  '(number | null)[][]',
  'Map<number, number>',
  'Map<Fraction, bigint>',
];

const SCALARS = [
  'number',
  'bigint',
  'Fraction',
  'Decimal',
  'string',
  'Date',
  'number | bigint',
  'core.Ratio',
];

const OPTIONS = [
  '{}',
  "{ method: 'linear' }",
  "{ method: 'inclusive', n: 3 }",
  '{ skipMissing: true }',
  '{ skipMissing: some<boolean>() }',
  '{ compare: (a, b) => Number(a) - Number(b) }',
  '{ compare: (a, b) => a - b, skipMissing: true }',
  '{ weights: some<number[]>() }',
  '{ proportional: true }',
  '{ span: 3 }',
  '{ times: some<Date[]>(), center: true }',
  '{ level: 0.9 }',
  '{ seed: 1 }',
  "{ kind: 'reliability' }",
];

export const VALUES = [
  ...[...DATA, ...SCALARS].map((type) => `some<${type}>()`),
  ...OPTIONS,
  ...[
    'generic',
    '[]',
    '[0.1, 0.9]',
    '[0.1, 0.9] as const',
    '1',
    "'normal'",
    "'scott'",
    'null',
    'undefined',
    UNTYPED,
  ],
];

export const TYPE_ARGUMENTS = [
  '<number>',
  '<Fraction>',
  '<number | null>',
  '<G>',
  '<number, number>',
  '<Fraction, bigint>',
  '<[number, number]>',
  '<[number, number], Fraction>',
];

/** From these, TypeScript infers what untyped data holds. */
export const ANNOTATIONS = ['number', 'number[]', '[number, number]', 'Fraction'];

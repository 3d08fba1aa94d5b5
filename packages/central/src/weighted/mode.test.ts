import { describe, expect, expectTypeOf, test } from 'vitest';
import { testFrequencyWeights } from '../../../../testing/weighted.js';
import * as stats from '../index.js';

describe('weightedMode', () => testFrequencyWeights(stats.weightedMode, stats.mode));

test('weightedMode tells apart totals that round alike', () => {
  expect(stats.weightedMode('abb', [1e17, 1e17, 1])).toBe('b');
  expectTypeOf(stats.weightedMode(new Map([['a', 2]]))).toEqualTypeOf<string>();
});

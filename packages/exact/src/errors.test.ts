import { expect, test, vi } from 'vitest';
import { StatisticsError } from './index.js';

test('StatisticsError is a RangeError that another copy of the package recognises', async () => {
  vi.resetModules();
  const other = await import('./index.js');
  expect(other.StatisticsError).not.toBe(StatisticsError);
  const error = new other.StatisticsError('too few');
  expect(error instanceof StatisticsError && error instanceof RangeError).toBe(true);
  expect(String(error)).toBe('StatisticsError: too few');
  for (const value of [new RangeError('too few'), null, 3] as unknown[])
    expect(value instanceof StatisticsError).toBe(false);
});

test('a subclass does not claim other StatisticsErrors', () => {
  class Special extends StatisticsError {}
  expect(new Special() instanceof Special && new Special() instanceof StatisticsError).toBe(true);
  expect(new StatisticsError() instanceof Special).toBe(false);
});

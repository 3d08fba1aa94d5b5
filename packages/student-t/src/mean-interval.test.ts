import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { meanInterval, StatisticsError } from './index.js';

// With one degree of freedom, t is tan(π · level / 2), and the standard error of −1 and 1 is 1.
test.each([
  [0.11, Math.tan(0.055 * Math.PI)],
  [0.5, 1],
  [0.95, 1 / Math.tan(Math.PI / 40)],
  [0.999999999999, (2 / Math.PI) * 1e12],
])('a level of %d means that decimal', (level, t) => {
  const [low, high] = meanInterval([-1, 1], { level });
  expect(low).toBe(-high);
  expect(Math.abs(high / t - 1)).toBeLessThan(1e-15);
});

test('every number type and container gives the same interval', () => {
  const data = [12, 15, 11, 14, 13];
  for (const same of [data.values(), data.map(BigInt), data.map((x) => new Decimal(x))])
    expect(meanInterval(same)).toEqual(meanInterval(data));
  expect([data].map(meanInterval)).toEqual([meanInterval(data)]);
});

test('constant, huge and non-finite data', () => {
  expect(meanInterval([0.1, 0.1, 0.1])).toEqual([0.1, 0.1]);
  const [low, high] = meanInterval([1.7e308, 1.4e308]);
  expect([low / 1e307, high]).toEqual([expect.closeTo(15.5 - 1.5 * 12.7062047, 6), Infinity]);
  for (const bad of [NaN, Infinity]) expect(meanInterval([1, bad])).toEqual([NaN, NaN]);
});

test('bad input is named', () => {
  expect(() => meanInterval([1])).toThrow(StatisticsError);
  expect(() => meanInterval([1, 2], { level: 99.9 })).toThrow('99.9% is 0.999');
  expect(() => Reflect.apply(meanInterval, undefined, [[1, 2], 0.95]) as unknown).toThrow('{ level: 0.95 }');
  expect(() => meanInterval([1, null] as never)).toThrow('dropMissing()');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONTAINERS, datasets, sample } from '../../../testing/data.js';
import { deviations, div, dot, q, round, sub } from '../../../testing/reference.js';
import { pstdev, pvariance, StatisticsError, stdev, variance } from './index.js';
import { tinyVariance } from './tiny-variance.js';

function expectSpreads(data: number[], centre?: number): void {
  const d = centre === undefined ? deviations(data.map(q)) : data.map((x) => sub(q(x), q(centre)));
  const squares = dot(d, d);
  const [ofSample, ofPopulation] = [data.length - 1, data.length].map((divisor) => div(squares, q(divisor)));
  const expected = [round(ofSample), round(ofSample, 2), round(ofPopulation), round(ofPopulation, 2)];
  for (const contain of CONTAINERS) {
    const ofSamples = [variance, stdev].map((spread) => spread(contain(data), { xbar: centre }));
    const ofPopulations = [pvariance, pstdev].map((spread) => spread(contain(data), { mu: centre }));
    expect([...ofSamples, ...ofPopulations]).toEqual(expected);
  }
}

test('the four spreads are exact values rounded once', () => {
  fc.assert(fc.property(datasets(2), (data) => expectSpreads(data)));
});

test('with a centre, they are second moments about it', () => {
  fc.assert(
    fc.property(datasets(2), fc.constantFrom(undefined, 0, -0.3, 1e200), (data, centre) =>
      expectSpreads(data, centre ?? data[0]),
    ),
  );
});

test.each([2, 128, 4096])('a tie among %i values rounds to even, and a hair above it rounds up', (count) => {
  // Each value is ±m from the mean, and m² is odd with 54 bits.
  const m = 2 ** 27 - 1;
  const tie = Array.from({ length: count }, (_, i) => (i % 2) * 2 * m);
  expect(pvariance(tie)).toBe(2 ** 54 - 2 ** 28);
  const above = [-(2 ** -200), ...tie.slice(1)];
  expect(pvariance(above)).toBe(2 ** 54 - 2 ** 28 + 2);
  expect(tinyVariance(above, count, count, false)).toBeNaN();
});

test('data whose scale jumps between blocks is split again', () => {
  expectSpreads([...sample('offset', 3000), ...sample('moderatelyWide', 3000), ...sample('gaussian', 3000)]);
  expectSpreads([...sample('constant', 3000), ...sample('prices', 3000)]);
});

test('non-finite values follow IEEE 754', () => {
  expect(variance([1, Infinity])).toBeNaN();
  expect(stdev([...sample('dice', 3000), NaN])).toBeNaN();
  expect(pvariance([1, Infinity], 0)).toBe(Infinity);
  expect(pvariance([1, 2], -Infinity)).toBe(Infinity);
  expect(pvariance([1, Infinity], Infinity)).toBeNaN();
  expect(pvariance([1, NaN], NaN)).toBeNaN();
  expect(() => pvariance([1, 2], NaN)).toThrow(StatisticsError);
});

test('a sample needs two values and a population one', () => {
  expect(() => stdev([1])).toThrow('stdev: needs 2 or more data points, got 1');
  expect(pstdev([1.5])).toBe(0);
});

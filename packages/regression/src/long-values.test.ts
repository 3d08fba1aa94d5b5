// Values whose exact powers, or whose common denominator, are far longer than the values as they are written.
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import { referenceFit } from '../../../testing/least-squares.js';
import { pow, type Q, q } from '../../../testing/reference.js';
import { multipleRegression, polynomialRegression } from './index.js';

const y = sample('dice', 330);

function expectExactFit(x: (Fraction | Decimal)[], exact: Q[]): void {
  const terms = [0, 1, 2].map((power) => exact.map((value) => pow(value, power)));
  const want = referenceFit(terms, y.map(q), terms[0], false)!;
  expect(polynomialRegression(x, y, 2)).toEqual(want.numbers);
}

test('fractions with many denominators, in runs that are merged', () => {
  const denominators = y.map((_, i) => 2 + (i >> 3));
  // One denominator for all keeps the reference quick.
  const common = [...new Set(denominators)].reduce((product, each) => product * BigInt(each), 1n);
  expectExactFit(
    denominators.map((each) => new Fraction(1, each)),
    denominators.map((each) => [common / BigInt(each), common]),
  );
});

test('decimals whose exponents are far apart', () => {
  const exponents = y.map((_, i) => [-70, -33, 0, 40][i % 4]);
  expectExactFit(
    exponents.map((exponent, i) => new Decimal(`${i}e${exponent}`)),
    exponents.map((exponent, i) => [BigInt(i) * 10n ** BigInt(70 + exponent), 10n ** 70n]),
  );
});

test('a curve of degree 20 at the greatest and the least decimals', () => {
  const x = [...y.keys()].slice(0, 30);
  const model = polynomialRegression(x, y.slice(0, 30), 20);
  const [tiny, huge] = [new Decimal('1e-100000'), new Decimal('1e100000')];
  expect(model.predictionInterval(tiny)).toEqual(model.predictionInterval(0));
  expect(model.predict(huge)).toBe(model.predict(Infinity));
  // Far out, the highest power decides both ends.
  expect(model.confidenceInterval(huge)).toEqual(
    model.coefficientIntervals()[20].map((end) => end * Infinity),
  );
});

test('long values that cancel are taken in full', () => {
  const columns = [sample('dice', 9, 1), sample('dice', 9, 2)];
  const { predict } = multipleRegression(
    columns,
    columns[0].map((a, i) => a - columns[1][i]),
  );
  for (const difference of [0n, 1n, 2n ** 610n + 2n ** 590n, 2n ** 900n + 2n ** 847n + 1n])
    expect(predict([2n ** 3000n + difference, 2n ** 3000n])).toBe(Number(difference));
});

test('the remedy for weights that span too much leaves the model as it is', () => {
  const columns = Array.from({ length: 50 }, (_, seed) => sample('dice', 60, seed));
  const weights = columns[0].map((_, i): number => (i ? 1 : 1e-300));
  const fit = (): number => multipleRegression(columns, y.slice(0, 60), { weights }).degreesOfFreedom;
  expect(fit).toThrow(/weights spans.*those that are negligible to 0, or fit/);
  weights[0] = 0;
  expect(fit()).toBe(8);
});

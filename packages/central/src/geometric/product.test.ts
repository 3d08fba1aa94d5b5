import { expect, test } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { abs, add, compare, mul, type Q, q, sub } from '../../../../testing/reference.js';
import { Product } from './product.js';

test.each([1, 2, 3])('the true product lies within the error bound (seed %i)', (seed) => {
  const values = sample('skewed', 2048, seed);
  const product = new Product();
  product.multiply(Float64Array.from(values), values.length);
  const [{ high, low, error }, exponent] = product['total'];
  const unscale: Q = exponent < 0 ? [1n << BigInt(-exponent), 1n] : [1n, 1n << BigInt(exponent)];
  const truth = values.map(q).reduce(mul, unscale);
  expect(compare(abs(sub(add(q(high), q(low)), truth)), q(error))).toBeLessThanOrEqual(0);
});

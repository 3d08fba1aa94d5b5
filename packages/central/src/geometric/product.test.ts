import { expect, test } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { encloses, mul, type Q, q } from '../../../../testing/reference.js';
import { Product } from './product.js';

test.each([1, 2, 3])('the true product lies within the error bound (seed %i)', (seed) => {
  const values = sample('skewed', 2048, seed);
  const product = new Product();
  product.multiply(Float64Array.from(values), values.length);
  const [estimate, exponent] = product['total'];
  const unscale: Q = exponent < 0 ? [1n << BigInt(-exponent), 1n] : [1n, 1n << BigInt(exponent)];
  const truth = values.map(q).reduce(mul, unscale);
  expect(encloses(estimate, truth)).toBe(true);
});

test('the true root of a long product lies within the error bound', () => {
  // The series' second term grows with the count, and passes the other errors at about 10^4 values.
  for (const root of sample('offset', 8)) {
    const product = new Product();
    const block = new Float64Array(2048).map((_, i) => root * (i % 2 ? 2 : 0.5));
    for (let i = 0; i < 200; i++) product.multiply(block, block.length);
    const [estimate, exponent] = product.root();
    expect(encloses(estimate, q(root / 2 ** exponent))).toBe(true);
  }
});

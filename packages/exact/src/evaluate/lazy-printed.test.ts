import { expect, test } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { encloses, printed, round, sub } from '../../../../testing/reference.js';
import { lazyPrinted } from './lazy-printed.js';

const values = [...sample('prices', 200), ...sample('gaussian', 200)];

test('the printed decimal lies within the error bound', () => {
  expect(values.filter((x) => !encloses(lazyPrinted(x).estimate, printed(x)))).toEqual([]);
});

test('the difference of printed decimals is rounded once, also where only their last digits differ', () => {
  for (const x of values) {
    for (const y of [x * (1 + 2 ** -52), x * (1 + 2 ** -45), x / 3]) {
      const difference = lazyPrinted(x).minus(lazyPrinted(y)).nearest();
      expect([x, y, difference]).toEqual([x, y, round(sub(printed(x), printed(y)))]);
    }
  }
});

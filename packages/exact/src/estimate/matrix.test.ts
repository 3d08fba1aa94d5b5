import { expect, test, vi } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { estimateMatrix } from './matrix.js';
import { CentredSums } from './moments.js';

test('columns that start to vary at different rows do not make each other start again', () => {
  const [count, length] = [24, 24_000];
  const columns = Array.from({ length: count }, (_, c) =>
    sample('gaussian', length, c).map((x, i) =>
      i === 900 * c + 2000 ? -9999999 : i < 900 * c ? 50.37 : 50 + x,
    ),
  );
  const addBlock = vi.spyOn(CentredSums.prototype, 'addBlock');
  estimateMatrix('', columns);
  const valuesCut = addBlock.mock.calls.reduce((total, [size]) => total + size, 0);
  addBlock.mockRestore();
  expect(valuesCut / (count * length)).toBeLessThan(4);
});

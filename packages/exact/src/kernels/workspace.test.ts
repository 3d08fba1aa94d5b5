import { afterEach, expect, test, vi } from 'vitest';
import { sample } from '../../../../testing/data.js';
import { q, round, total } from '../../../../testing/reference.js';
import { bandKernels } from './band.js';
import { productKernels } from './products.js';
import { sumKernels } from './sum.js';

afterEach(() => vi.unstubAllGlobals());

test('large blocks run on WebAssembly exactly when there is any', () => {
  for (const kernel of [sumKernels(2048).sum, productKernels(2048).split, bandKernels(2048).band]) {
    expect(String(kernel).includes('[native code]')).toBe(!process.env.WITHOUT_WEBASSEMBLY);
  }
});

test('compiles on first need, and only tries once where that is forbidden', async () => {
  const Module = vi.fn(function () {
    throw new Error('refused by the content security policy');
  });
  vi.stubGlobal('WebAssembly', { Module });
  vi.resetModules();
  const { sum } = await import('../index.js');
  expect(sum([1, 2, 3])).toBe(6);
  expect(Module).not.toHaveBeenCalled();
  const data = sample('gaussian', 5000);
  expect(sum(Float64Array.from(data))).toBe(round(total(data.map(q))));
  expect(Module).toHaveBeenCalledOnce();
});

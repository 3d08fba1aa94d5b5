import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { restoreClassNames } from './restore-class-names.js';

test('a class that refers to itself has its own name again, and other names stay', () => {
  const code = 'var _Ratios = 2; var Ratio = class _Ratio { static of() { return new _Ratio(); } };';
  expect(runInNewContext(`${restoreClassNames(code)} Ratio.of().constructor.name + _Ratios`)).toBe('Ratio2');
});

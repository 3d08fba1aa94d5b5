import { expect, test } from 'vitest';
import { restoreConstants } from './restore-constants.js';

test('a top-level var that is never assigned to becomes a const', () => {
  expect(restoreConstants('var a = 1;\nvar b = [a];\nb[a] = -a;\nb.length++;')).toBe(
    'const a = 1;\nconst b = [a];\nb[a] = -a;\nb.length++;',
  );
});

test.each([
  'var a;',
  'var a = 1, b;',
  'var a = 1; function f() { a = 2; }',
  'var a = 1; a ??= 2;',
  'var a = 1; ++a;',
  'var a = 1; [, a] = [];',
  'var a = 1; ({ a } = {});',
  'var a = 1; for (a of []);',
  'function f() {\nvar a = 1;\n}',
  'const text = `\nvar a = 1;`;',
])('%j stays as it is', (code) => {
  expect(restoreConstants(code)).toBe(code);
});

test('keeps an enum, which reads its variable before it has a value', () => {
  const code = 'var Side = ((Side) => Side)(Side || {});';
  expect(restoreConstants(code)).toBe(code);
});

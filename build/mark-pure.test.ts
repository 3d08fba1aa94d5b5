import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { markPure, mayBeKept, mayBeKeptInOneModule } from './mark-pure.js';

const shake = (code: string): string => transformSync(code, { treeShaking: true, format: 'esm' }).code;

test.each([
  'const a = 2 ** unknown;',
  'const A = class { [key()]() {} };',
  'const a = { ...unknown };',
  'const a = `${unknown}`;',
])('a bundler drops %j only once it is marked', (code) => {
  expect(shake(code)).not.toBe('');
  expect(shake(markPure(code, mayBeKept))).toBe('');
});

test('values and the names of classes stay as they were', () => {
  const code = markPure(
    'const n = 2 ** 3; const A = class { [n]() {} }; const o = { n };',
    mayBeKeptInOneModule,
  );
  expect(code.match(/@__PURE__/g)).toHaveLength(3);
  expect(runInNewContext(`${code} A.name + o.n`)).toBe('A8');
});

test('plain values and functions are left alone, so that V8 can still fold and inline them', () => {
  const code = 'const a = 1; const f = (x) => x + a;';
  expect(markPure(code, mayBeKeptInOneModule)).toBe(code);
});

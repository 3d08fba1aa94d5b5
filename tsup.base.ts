import type { Options } from 'tsup';

/** The build that every package shares: ESM, CommonJS and declarations for both. */
export function packageBuild(overrides: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    clean: true,
    ...overrides,
  };
}

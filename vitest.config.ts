import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  // Tests run on the source, so they need no build.
  resolve: {
    alias: [
      { find: /^@stats\/([a-z-]+)\/([a-z-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@stats\/([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    // Generous: it only stops a hang. Speed is the benchmark's business.
    testTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      reporter: ['text', 'html'],
      reportsDirectory: 'out/coverage',
      skipFull: true,
    },
    projects: [
      { extends: true, test: { name: 'simd', include: ['{build,tests}/*.test.{js,ts}'] } },
      { extends: true, test: { name: 'plain', env: { WITHOUT_WEBASSEMBLY: '1' } } },
    ],
  },
});

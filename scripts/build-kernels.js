// Writes each package's compiled kernels. With --check, fails if the committed ones are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { binariesOf, compileKernels, MODULES } from './kernels.js';

for (const owner of Object.keys(MODULES)) {
  const [target, source] = [binariesOf(owner), await compileKernels(owner)];
  if (!process.argv.includes('--check')) writeFileSync(target, source);
  else if (readFileSync(target, 'utf8') !== source) throw new Error(`${target} is stale; run pnpm kernels`);
}

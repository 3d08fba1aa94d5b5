import { join } from 'node:path';
import { test } from 'node:test';
import { newFolder, ON_THE_BUILD, ROOT, run, tool } from './project.js';
import { OLDEST_TSC } from './usable.js';

test('several quantiles can be destructured, and are still arrays', () => {
  const tsconfig = {
    compilerOptions: { ...ON_THE_BUILD, noUncheckedIndexedAccess: true },
    files: [join(ROOT, 'checks/typed/tuples.ts')],
  };
  const project = newFolder('tuples', { 'tsconfig.json': JSON.stringify(tsconfig) });
  for (const tsc of [tool('tsc', '.'), OLDEST_TSC]) run(project, tsc);
});

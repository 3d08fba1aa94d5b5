// Usage: node scripts/zero-bounds.js [part of a path or name]
// Sets each error bound in the source to zero in turn, and says whether a test of the bounds then fails.
// A bound is a constant whose name ends in Bound or _BOUND. No file is changed.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const VITEST = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--config',
  'testing/zeroed-bound.config.ts',
  '--bail',
  '1',
];

/** The tests of the estimates that can reach a file. */
function testsFor(file) {
  if (file.includes('/normal-dist/')) return ['normal-dist/src/bounds'];
  return ['exact/src/round/bounds', 'estimate/moments', 'statistics/src/bounds'];
}

const isCaught = (file, index) =>
  spawnSync(process.execPath, [...VITEST, ...testsFor(file)], {
    env: { ...process.env, ZEROED_BOUND: JSON.stringify({ file, index }) },
    encoding: 'utf8',
  }).stderr.includes('AssertionError');

for (const file of execFileSync('git', ['ls-files', 'packages/*/src/*.ts'], { encoding: 'utf8' }).match(
  /.+/g,
)) {
  for (const { 1: name, index } of readFileSync(file, 'utf8').matchAll(/const (\w+(?:Bound|_BOUND)) =/g)) {
    if (`${file} ${name}`.includes(process.argv[2] ?? ''))
      console.log(`${isCaught(file, index) ? 'caught' : 'MISSED'}  ${file} ${name}`);
  }
}

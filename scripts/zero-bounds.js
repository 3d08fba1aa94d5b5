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

/** For each package, the tests that can reach its bounds. */
const TESTS = {
  exact: ['exact/src/round/bounds', 'estimate/moments', 'statistics/src/bounds', '-t', '^(?!in windows)'],
  central: [
    'geometric/product',
    'statistics/src/bounds',
    'statistics/src/weighted',
    '-t',
    'harmonic|product|weightedMode|shares',
  ],
  spread: ['statistics/src/bounds', '-t', 'zscores'],
  series: ['statistics/src/bounds', '-t', 'rolling|cumulative'],
  'normal-dist': ['normal-dist/src/bounds'],
};

const isCaught = (file, index) =>
  spawnSync(process.execPath, [...VITEST, ...TESTS[file.split('/')[1]]], {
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

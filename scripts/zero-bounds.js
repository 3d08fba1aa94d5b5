// Usage: node scripts/zero-bounds.js [part of a path or name]
// Sets each error bound in the source and in the kernels to zero in turn, and fails unless a test of the
// bounds then does. A bound is a constant whose name ends in Bound or _BOUND. No file is changed.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { binariesOf, compileKernels } from './kernels.js';

const VITEST = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--config',
  'testing/replaced-file.config.ts',
  '--bail',
  '1',
];

/** For each package, the tests that can reach its bounds. */
const TESTS = {
  exact: [
    'exact/src/round/bounds',
    'exact/src/estimate',
    'exact/src/running',
    'exact/src/evaluate',
    'statistics/src/bounds',
  ],
  central: [
    'central/src/geometric/',
    'statistics/src/bounds',
    'central/src/weighted',
    '-t',
    'harmonic|product|weightedMode|shares',
  ],
  spread: ['statistics/src/bounds', 'spread/src/zscores', '-t', 'zscores|inverse root|variance|stdev'],
  series: ['series/src/rolling/grid', 'series/src/bounds', 'series/src/input'],
  regression: ['regression/src/long-values'],
  hypothesis: ['hypothesis/src/counts/nearest-sum'],
  summary: ['summary/src/box-plot'],
  'normal-dist': ['normal-dist/src/bounds'],
};

/** A source file with the constant at an index set to a zero of its type. */
function zeroed(text, index) {
  const zero = (value) =>
    value.includes('Ratio')
      ? 'new Ratio(0n)'
      : /f64x2|v128|constant\(/.test(value)
        ? 'f64x2.splat(0)'
        : '0.0';
  return text.slice(0, index) + text.slice(index).replace(/=[^;]+;/, (value) => `= ${zero(value)};`);
}

async function isCaught(file, index) {
  const [, owner, folder] = file.split('/');
  const edit = (text, path) => (path.endsWith(file) ? zeroed(text, index) : text);
  const [replaced, text] =
    folder === 'assembly'
      ? [binariesOf(owner), await compileKernels(owner, edit)]
      : [file, edit(readFileSync(file, 'utf8'), file)];
  const env = { ...process.env, REPLACED_FILE: replaced, REPLACED_TEXT: text };
  return spawnSync(process.execPath, [...VITEST, ...TESTS[owner]], { env, encoding: 'utf8' }).stderr.includes(
    'AssertionError',
  );
}

const files = execFileSync('git', ['ls-files', 'packages/*/src/*.ts', 'packages/*/assembly/*.ts'], {
  encoding: 'utf8',
});
for (const file of files.match(/.+/g)) {
  for (const { 1: name, index } of readFileSync(file, 'utf8').matchAll(
    /const (\w+(?:Bound|_BOUND))(: f64)? =/g,
  )) {
    if (!`${file} ${name}`.includes(process.argv[2] ?? '')) continue;
    const caught = await isCaught(file, index);
    console.log(`${caught ? 'caught' : 'MISSED'}  ${file} ${name}`);
    if (!caught) process.exitCode = 1;
  }
}

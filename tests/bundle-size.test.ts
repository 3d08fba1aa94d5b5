// On the built packages.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { NAMES } from '../testing/distribution-cases.js';

function bundle(contents: string): string {
  return buildSync({
    stdin: { contents, resolveDir: 'packages/statistics' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: '{}',
  }).outputFiles[0].text;
}

test.each([
  ['{ mean }', 9000],
  ['{ median }', 9000],
  ['{ stdev }', 15_000],
  ...NAMES.map((name): [string, number] => [`{ ${name} }`, 9000]),
  ['{ combinations }', 3000],
  ['{ NormalDist }', 25_000],
  ['{ twoProportionTest }', 8000],
  ['{ mannWhitneyTest }', 21_000],
  ['{ signedRankTest }', 21_000],
])('importing %s costs at most %i bytes, gzipped', (names, limit) => {
  expect(gzipSync(bundle(`export ${names} from './dist/index.js';`)).length).toBeLessThanOrEqual(limit);
});

test.each([
  ['tTest', ['StudentT']],
  ['oneWayAnova', ['FDist']],
  ['chiSquaredTest', ['ChiSquaredDist']],
  ['mannWhitneyTest', []],
  ['fisherExactTest, kolmogorovSmirnovTest, permutationTest, proportionSampleSize', []],
  ['varianceRatioTest', ['FDist']],
  ['twoWayAnova', ['FDist']],
  ['zTest, twoSampleZTest, oneProportionTest, zInterval, twoSampleZInterval, normalScores', []],
])('importing %s brings in only the distribution that it uses', (name, used) => {
  const text = bundle(`export { ${name} } from './dist/index.js';`);
  const all = ['StudentT', 'NormalDist', ...NAMES];
  expect(all.filter((each) => text.includes(`"${each}"`))).toEqual(used);
});

test('a fit of logarithms does not bring the solver', () => {
  const hasSolver = (name: string): boolean =>
    bundle(`export { ${name} } from './dist/index.js';`).includes('runs off to infinity');
  expect(['exponentialRegression', 'nonlinearRegression'].map(hasSolver)).toEqual([false, true]);
});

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
  ['{ mean }', 9500],
  ['{ median }', 9500],
  ['{ stdev }', 17_000],
  ...NAMES.map((name): [string, number] => [`{ ${name} }`, 13_000]),
  ['{ combinations }', 3000],
  ['{ NormalDist }', 27_000],
  ['{ twoProportionTest }', 12_000],
  ['{ mannWhitneyTest }', 23_000],
  ['{ signedRankTest }', 23_000],
  ['{ kde }', 35_000],
])('importing %s costs at most %i bytes, gzipped', (names, limit) => {
  expect(gzipSync(bundle(`export ${names} from './dist/index.js';`)).length).toBeLessThanOrEqual(limit);
});

test.each([
  ['tTest', ['StudentT']],
  ['oneWayAnova', ['FDist']],
  ['chiSquaredTest', ['ChiSquaredDist']],
  ['mannWhitneyTest', []],
  ['kde', []],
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

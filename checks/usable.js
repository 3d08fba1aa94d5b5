// What an installed package must do.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, ROOT, run, tool } from './project.js';

/** For each package: all that it may bring with it, and an expression that must be 7. */
export const EXPECTED = {
  exact: [[], 'new stats.ExactSum().add(stats.sum([3, 4])).value()'],
  central: [['exact'], 'stats.median([stats.mean([5, 7]), 8])'],
  spread: [['exact'], 'new stats.Moments().addAll([1, 2, 6]).variance()'],
  bivariate: [['exact'], 'stats.linearRegression([0, 1], [0, 7]).slope'],
  'student-t': [['distributions', 'exact', 'normal-dist', 'random'], 'stats.meanInterval([7, 7])[0]'],
  distributions: [['exact'], 'new stats.BinomialDist(14, 0.5).invCdf(0.5)'],
  hypothesis: [
    ['distributions', 'exact', 'normal-dist', 'random', 'student-t'],
    'stats.binomialTest(7, 9, 0.5).statistic',
  ],
  regression: [
    ['distributions', 'exact', 'normal-dist', 'random', 'student-t'],
    'stats.polynomialRegression([0, 1, 2], [3, 4, 7], 2).predict(-2)',
  ],
  curves: [
    ['bivariate', 'distributions', 'exact', 'normal-dist', 'random', 'student-t'],
    'stats.medianMedianLine([1, 2, 3], [7, 14, 21]).slope',
  ],
  resample: [
    ['central', 'distributions', 'exact', 'normal-dist', 'random', 'student-t'],
    'stats.bootstrapInterval([1, 2, 3, 4, 5], () => 7)[0]',
  ],
  power: [
    ['distributions', 'exact', 'normal-dist', 'random', 'student-t'],
    'stats.meanSampleSize({ difference: 1.7, stdev: 1 })',
  ],
  random: [['exact'], "new stats.Random('seed').choice([7])"],
  'normal-dist': [['exact', 'random'], 'stats.NormalDist.fromSamples([6, 8]).invCdf(0.5)'],
  series: [['exact'], 'stats.rollingMean([1, 6, 8], 2)[2]'],
  summary: [['central', 'exact', 'spread'], 'stats.summarize([6, 8]).mean'],
  kde: [['central', 'exact', 'normal-dist', 'random', 'spread'], "14 * stats.kde([0], 1, 'uniform')(0)"],
  statistics: [
    PACKAGES.filter((name) => name !== 'statistics'),
    'stats.median_low([stats.variance([1, 2, 6]), 9])',
  ],
};

export const OLDEST_TSC = join(ROOT, 'checks/node_modules/typescript-5.0/bin/tsc');

/** Uses a package from ESM, CommonJS and strict TypeScript, the oldest and ours. Its declarations are checked too. */
export function assertUsable(project, specifier, expression) {
  const write = (file, text) => writeFileSync(join(project, file), text);
  write(
    'esm.mjs',
    `import * as stats from '${specifier}'; console.log(${expression}, stats.StatisticsError.name);`,
  );
  write(
    'cjs.cjs',
    `const stats = require('${specifier}'); console.log(${expression}, stats.StatisticsError.name);`,
  );
  for (const file of ['esm.mjs', 'cjs.cjs'])
    assert.equal(run(project, process.execPath, file), '7 StatisticsError');

  const typed = `import * as stats from '${specifier}';
    export const answer: number = ${expression};
    // @ts-expect-error The result is a number, not any.
    export const wrong: string = ${expression};`;
  for (const file of ['a.mts', 'b.cts', 'c.ts']) write(file, typed);
  const strict = [
    '--noEmit',
    '--strict',
    '--exactOptionalPropertyTypes',
    '--target',
    'es2022',
    '--lib',
    'es2022',
  ];
  for (const tsc of [tool('tsc', '.'), OLDEST_TSC]) {
    run(project, tsc, ...strict, '--module', 'nodenext', 'a.mts', 'b.cts');
    run(project, tsc, ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'c.ts');
  }
}

// The three ways to install: one package, the umbrella, and the repository.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { copyOfRepository, newProject, PACKAGES, run, tarball, tool } from './project.js';

/** For each package: all that it may bring with it, and an expression that must be 7. */
const EXPECTED = {
  exact: [[], 'new stats.ExactSum().add(stats.sum([3, 4])).value()'],
  central: [['exact'], 'stats.median([stats.mean([5, 7]), 8])'],
  spread: [['exact'], 'new stats.Moments().addAll([1, 2, 6]).variance()'],
  bivariate: [['exact'], 'stats.linearRegression([0, 1], [0, 7]).slope'],
  random: [['exact'], "new stats.Random('seed').choice([7])"],
  'normal-dist': [['exact', 'random'], 'stats.NormalDist.fromSamples([6, 8]).invCdf(0.5)'],
  kde: [['exact', 'normal-dist', 'random', 'spread'], "14 * stats.kde([0], 1, 'uniform')(0)"],
  statistics: [
    PACKAGES.filter((name) => name !== 'statistics'),
    'stats.median_low([stats.variance([1, 2, 6]), 9])',
  ],
};

/** Uses a package from ESM, CommonJS and strict TypeScript, with no other types installed. */
function assertUsable(project, specifier, expression) {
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
  run(project, tool('tsc', '.'), ...strict, '--module', 'nodenext', 'a.mts', 'b.cts');
  run(project, tool('tsc', '.'), ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'c.ts');
}

for (const name of PACKAGES) {
  test(`@stats/${name} works from its tarball, with only what it needs`, () => {
    const [dependencies, expression] = EXPECTED[name];
    const project = newProject(name, ...[name, ...dependencies].map(tarball));
    const others = readdirSync(join(project, 'node_modules')).filter((entry) => !/^(\.|@stats$)/.test(entry));
    assert.deepEqual(others, []);
    assert.deepEqual(readdirSync(join(project, 'node_modules/@stats')), [name, ...dependencies].sort());
    assertUsable(project, `@stats/${name}`, expression);
  });

  test(`@stats/${name} is clean under publint and attw`, () => {
    assert.match(run('.', tool('publint'), 'run', '--strict', tarball(name)), /All good/);
    assert.match(run('.', tool('attw'), tarball(name)), /No problems found/);
  });
}

test('the repository installs from git as the umbrella, named stats', () => {
  const project = newProject('from-git', `git+${pathToFileURL(copyOfRepository('repository'))}`);
  assertUsable(project, 'stats', `${EXPECTED.statistics[1]} * new stats.Random('seed').choice([1])`);
});

// The README's own lines for installing, with each package manager, and what a bundler makes of each route.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import webpack from 'webpack';
import { copyOfRepository, newFolder, PACKAGES, ROOT, run, tool } from './project.js';
import { readPage } from './runtimes/chromium.js';
import { assertUsable, EXPECTED } from './usable.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');

/** The words of the README's first command that matches, for a clone in the given place. */
function lineFromReadme(pattern, clone = join(ROOT, '.')) {
  const [line] = README.match(new RegExp(`^${pattern.source}[^#\\n]*`, 'm'));
  return line
    .trim()
    .split(/ +/)
    .map((word) => word.replace('/path/to/clone', clone));
}

const emptyProject = (name) => newFolder(name, { 'package.json': '{ "private": true }' });
const through =
  (...packages) =>
  (command) => ['npx', '-y', ...packages.flatMap((each) => ['-p', each]), command];

function installed(name, words) {
  const project = emptyProject(name);
  run(project, ...words);
  return project;
}

run(ROOT, ...lineFromReadme(/npm run tarballs/));

const MANAGERS = [
  ['npm', 10, through('npm@10')],
  ['npm', 11, through('npm@11')],
  ['npm', 12, through('node@24', 'npm@12')],
  ['pnpm', 10, through('pnpm@10')],
  ['yarn', 1, through('yarn@1')],
  ['yarn', 4, through('@yarnpkg/cli-dist@4')],
  ['bun', 1, (command) => [tool(command)]],
];

for (const [manager, major, launch] of MANAGERS) {
  test(`${manager} ${major} installs the umbrella, and one family`, () => {
    const words = lineFromReadme(new RegExp(`${manager} (install|add) \\S+tgz`)).slice(1);
    for (const name of ['statistics', 'normal-dist']) {
      const project = emptyProject(`${manager}-${major}-${name}`);
      assert.match(run(project, ...launch(manager), '--version'), new RegExp(`^${major}\\.`));
      run(project, ...launch(manager), ...words.map((word) => word.replaceAll('statistics', name)));
      writeFileSync(
        join(project, 'use.mjs'),
        `import * as stats from '@stats/${name}'; console.log(${EXPECTED[name][1]});`,
      );
      // Yarn 4 makes no node_modules.
      const node = manager === 'yarn' && major > 1 ? [...launch(manager), 'node'] : [process.execPath];
      assert.equal(run(project, ...node, 'use.mjs'), '7');
    }
  });
}

for (const name of PACKAGES) {
  test(`the self-contained @stats/${name} works from ESM, CommonJS and TypeScript`, () => {
    const words = lineFromReadme(/npm install \S+stats-central/).map((word) => word.replace('central', name));
    assertUsable(installed(`alone-${name}`, words), `@stats/${name}`, EXPECTED[name][1]);
  });
}

/** The gzipped bytes of `mean` in a bundle from esbuild, and in one from webpack. */
async function sizesOfMean(project, specifier) {
  const entry = join(project, 'entry.mjs');
  writeFileSync(entry, `import { mean } from '${specifier}'; console.log(mean([5, 9]));`);
  buildSync({ entryPoints: [entry], bundle: true, minify: true, outfile: join(project, 'esbuild.js') });
  await promisify(webpack)({ mode: 'production', entry, output: { path: project, filename: 'webpack.js' } });
  return ['esbuild.js', 'webpack.js'].map((file) => {
    assert.equal(run(project, process.execPath, file), '7');
    return gzipSync(readFileSync(join(project, file))).length;
  });
}

async function assertShakes(project, specifier) {
  for (const size of await sizesOfMean(project, specifier))
    assert.ok(size <= 9000, `mean costs ${size} bytes`);
}

test("the umbrella's tarball shakes well, and serves the README's page without a bundler", async () => {
  const project = installed('shaken', lineFromReadme(/npm install \S+tgz/));
  await assertShakes(project, '@stats/statistics');
  const [, page] = README.match(/```html\n([^]*?)```/);
  const module = '/node_modules/@stats/statistics/dist/browser.js';
  assert.equal(
    await readPage(`<body>${page}`, { [module]: readFileSync(join(project, module)) }, { awaited: /\d/ }),
    '3',
  );
});

test('the repository installs from git as the umbrella, named stats, and shakes well', async () => {
  const clone = pathToFileURL(copyOfRepository('repository')).pathname;
  const project = installed('from-git', lineFromReadme(/npm install git\+/, clone));
  assertUsable(project, 'stats', `${EXPECTED.statistics[1]} * new stats.Random('seed').choice([1])`);
  await assertShakes(project, 'stats');
});

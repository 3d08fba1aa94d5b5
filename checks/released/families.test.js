// An old family may run on a new core, so the released ones must compile against it and pass their own tests.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, run, tool } from '../project.js';
import { RELEASES, sourceOf } from '../releases.js';

/** The remedy for text, which turned a blank into 0, and then lost what it could not read. */
const TEXT_REMEDY = 'names a wrong value at the end';
/** The hint `{ level }`, which led to a significance level, and then one that did not show the caller's own value. */
const LEVEL_EXAMPLE = '(refuse a bad level|^ *bad input is named)$';

/** The tests that ask for what has since been corrected. */
const CORRECTED = {
  '1.0.0': [
    TEXT_REMEDY,
    // Calling the data's own `at`.
    'are right when the sample misleads',
    // Dropping the second argument of `addAll`.
    '(?<!Co)(ExactSum|Moments) (any split|a window stays|merges with)',
  ],
  '1.1.0': [TEXT_REMEDY],
  '1.2.1': [TEXT_REMEDY, LEVEL_EXAMPLE],
  '1.3.0': [TEXT_REMEDY, LEVEL_EXAMPLE],
  '1.4.0': [LEVEL_EXAMPLE],
};

for (const version of Object.keys(RELEASES)) {
  test(`the families of ${version} run on today's core`, () => {
    const folder = sourceOf(version, `families-${version}`);

    // The old core's entry points give way to the built new ones. Its own tests of internals go.
    const core = join(folder, 'packages/exact/src');
    rmSync(core, { recursive: true });
    mkdirSync(core);
    // So does a family's test that spies on them.
    for (const spy of ['sliders/estimating', 'rolling/grid/estimating-slider'])
      rmSync(join(folder, `packages/series/src/${spy}.test.ts`), { force: true });
    for (const entry of ['index', 'core'])
      writeFileSync(
        join(core, `${entry}.ts`),
        `export * from '${join(ROOT, 'packages/exact/dist', entry)}.js';`,
      );

    run(folder, tool('tsc', '.'), '-p', 'tsconfig.source.json');
    const filter = `^${CORRECTED[version].map((name) => `(?!.*${name})`).join('')}`;
    const report = ['--reporter=dot', '--reporter=json', '--outputFile=report.json'];
    run(folder, tool('vitest', '.'), 'run', '--project=simd', '-t', filter, ...report, 'packages');
    assert.ok(JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).numPassedTests > 400);
  });
}

test('every name that the core has released is still exported', async () => {
  const core = await import('../../packages/exact/dist/core.js');
  for (const commit of Object.values(RELEASES)) {
    const report = run(ROOT, 'git', 'show', `${commit}:api/exact-core.api.md`);
    const names = report.match(/(?<=^export (?:abstract class|class|const|function) )\w+/gm);
    assert.ok(names.length > 80);
    assert.deepEqual(
      names.filter((name) => !(name in core)),
      [],
    );
  }
});

// An old family may run on a new core, so the released ones must compile against it and pass their own tests.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { newFolder, ROOT, run, tool } from './project.js';

/** The commit of each release whose families are still in use. It needs a clone with its history. */
const RELEASES = { '1.0.0': '3ea6f37' };

/** The tests that ask for what has since been corrected. */
const CORRECTED = [
  // The remedy for text, which turned a blank into 0.
  'names a wrong value at the end',
  // Calling the data's own `at`.
  'are right when the sample misleads',
  // Dropping the second argument of `addAll`.
  '(ExactSum|Moments) (any split|a window stays|merges with)',
];

for (const [version, commit] of Object.entries(RELEASES)) {
  test(`the families of ${version} run on today's core`, () => {
    const folder = newFolder(`released-${version}`);
    run(ROOT, 'git', 'archive', '--output', join(folder, 'tree.tar'), commit);
    run(folder, 'tar', '-xf', 'tree.tar');
    // The workspace keeps @noble/hashes, which the random package of 1.0.0 needs.
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));

    // The old core's entry points give way to the built new ones. Its own tests of internals go.
    const core = join(folder, 'packages/exact/src');
    rmSync(core, { recursive: true });
    mkdirSync(core);
    for (const entry of ['index', 'core'])
      writeFileSync(
        join(core, `${entry}.ts`),
        `export * from '${join(ROOT, 'packages/exact/dist', entry)}.js';`,
      );

    run(folder, tool('tsc', '.'), '-p', 'tsconfig.source.json');
    const filter = `^(?!.*(?<!Co)(${CORRECTED.join('|')}))`;
    const report = ['--reporter=json', '--outputFile=report.json'];
    run(folder, tool('vitest', '.'), 'run', '--project=simd', '-t', filter, ...report, 'packages');
    assert.ok(JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).numPassedTests > 400);
  });
}

test('every name that the core has released is still exported', async () => {
  const core = await import('../packages/exact/dist/core.js');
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

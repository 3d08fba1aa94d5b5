// Packages are upgraded one at a time.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { copyOfRepository, newFolder, newProject, PACKAGES, ROOT, run, tarball, tool } from './project.js';

test('a patch or minor changeset on one package bumps no other', () => {
  const repository = copyOfRepository('versions');
  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'));
  const changesets = join(repository, '.changeset');
  for (const file of readdirSync(changesets)) if (file.endsWith('.md')) rmSync(join(changesets, file));
  for (const name of PACKAGES) {
    for (const bump of ['patch', 'minor']) {
      writeFileSync(join(changesets, 'trial.md'), `---\n'@stats/${name}': ${bump}\n---\n\nA trial.\n`);
      run(repository, tool('changeset', '.'), 'status', '--output', 'plan.json');
      const { releases } = JSON.parse(readFileSync(join(repository, 'plan.json'), 'utf8'));
      assert.deepEqual(
        releases.filter(({ type }) => type !== 'none').map((release) => release.name),
        [`@stats/${name}`],
      );
    }
  }
});

/** The same code under the next major version, as a later release would have it. */
function laterRelease(name, dependencies) {
  const folder = newFolder(`later-${name}`);
  run(folder, 'tar', '-xzf', tarball(name), '--strip-components=1');
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const version = `${parseInt(manifest.version) + 1}.0.0`;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, version, dependencies }));
  return join(folder, run(folder, 'npm', 'pack', '--silent'));
}

test('two versions of the core, in ESM and CommonJS, share errors and merge accumulators', () => {
  const laterSpread = laterRelease('spread', { '@stats/exact': `file:${laterRelease('exact')}` });
  const project = newProject(
    'two-cores',
    tarball('exact'),
    tarball('spread'),
    `later-spread@file:${laterSpread}`,
  );
  const source = `
    import * as first from '@stats/spread';
    import * as second from 'later-spread';
    export const merged: number = new first.Moments().add(1).merge(new second.Moments().addAll([2, 6])).variance();`;
  writeFileSync(join(project, 'types.mts'), source);
  run(project, tool('tsc', '.'), '--noEmit', '--strict', '--module', 'nodenext', 'types.mts');

  writeFileSync(
    join(project, 'use.mjs'),
    `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    const names = ['@stats/spread', 'later-spread'];
    const copies = [...(await Promise.all(names.map((name) => import(name)))), ...names.map(createRequire(import.meta.url))];
    for (const a of copies) {
      for (const b of copies) {
        assert.throws(() => a.variance([]), (error) => error instanceof b.StatisticsError);
        assert.equal(new a.Moments().add(1).merge(new b.Moments().addAll([2, 6])).variance(), 7);
      }
    }
    console.log(new Set(copies.map((copy) => copy.StatisticsError)).size);`,
  );
  assert.equal(run(project, process.execPath, 'use.mjs'), '4');
});

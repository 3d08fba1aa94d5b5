// What worked with a release must work today. Each program in `programs` is named after the release that
// it was written for, and is type-checked and run against that and against today's build.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { workingCallbacks } from './programs/callbacks.js';
import { ROOT, run, tool } from '../project.js';
import { bundle, pathsIn, projectOf, RELEASES, sourceOf, TODAY, umbrellaIn } from '../releases.js';

/** The number of parameters of every function and method, as `curry` and its like count them. */
function lengthsOf(stats) {
  const lengths = {};
  for (const [name, exported] of Object.entries(stats)) {
    lengths[name] = exported.length;
    for (
      let owner = exported.prototype;
      owner && owner !== Object.prototype;
      owner = Object.getPrototypeOf(owner)
    )
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
        if (typeof value === 'function' && key !== 'constructor') lengths[`${name}.${key}`] ??= value.length;
  }
  return lengths;
}

/** Lengths on which the releases disagree. Each keeps the one with which a curried call can pass every argument. */
const DISPUTED = {
  '1.0.0': ['Random.randrange'],
  '1.1.0': ['kde', 'kdeRandom', 'kde_random'],
  '1.2.1': [],
  '1.3.0': [],
  '1.4.0': [],
};

const today = await import('../../packages/statistics/dist/index.js');

for (const version of Object.keys(RELEASES)) {
  describe(`what worked with ${version}`, async () => {
    const source = sourceOf(version, `programs-${version}`);
    const then = pathsIn(source);
    const released = await umbrellaIn(source);

    for (const [when, paths] of Object.entries({ then, today: TODAY })) {
      test(`its program type-checks and runs ${when}`, async () => {
        const program = join(ROOT, 'checks/released/programs', `${version}.ts`);
        const project = projectOf(`program-${version}-${when}`, paths, [program]);
        run(project, tool('tsc', '.'));
        await bundle(project, program);
      });
    }

    test('every use as a callback still gives the right answer', async () => {
      const [before, now] = [await workingCallbacks(released), await workingCallbacks(today)];
      assert.ok(before.length > 500);
      assert.deepEqual(
        before.filter((use) => !now.includes(use)),
        [],
      );
    });

    test('every function is still there, with as many parameters', () => {
      const now = lengthsOf(today);
      const changed = Object.entries(lengthsOf(released)).filter(([name, length]) => now[name] !== length);
      assert.deepEqual(
        changed.map(([name]) => name),
        DISPUTED[version],
      );
    });
  });
}

test('several quantiles can be destructured, and are still arrays', () => {
  const project = projectOf('tuples', TODAY, [join(ROOT, 'checks/released/programs/tuples.ts')]);
  run(project, tool('tsc', '.'), '--noUncheckedIndexedAccess');
  run(
    project,
    join(ROOT, 'checks/node_modules/typescript-5.0/bin/tsc'),
    '--noUncheckedIndexedAccess',
    '--ignoreDeprecations',
    '5.0',
  );
});

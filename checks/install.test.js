// Each package as a registry would serve it.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { newProject, PACKAGES, run, tarball, tool } from './project.js';
import { assertUsable, EXPECTED } from './usable.js';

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

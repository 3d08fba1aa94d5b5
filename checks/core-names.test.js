// A name in `@stats/exact/core` is frozen once it is released, so the list must stay as short as it can.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGES, ROOT, run } from './project.js';
import { RELEASES } from './releases.js';

/** The names in the lists of some `import` or `export` statements. */
const namesIn = (text, statement) =>
  [...text.matchAll(statement)].flatMap(([, list]) =>
    list
      .replaceAll('type ', '')
      .replace(/ as \w+/g, '')
      .match(/\w+/g),
  );

/** The names that are not deprecated. */
const current = namesIn(
  readFileSync(join(ROOT, 'packages/exact/src/core.ts'), 'utf8'),
  /export (?:type )?\{([^}]*)\}/g,
);

const importsOfFamilies = PACKAGES.map((name) => {
  const folder = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('');
  return namesIn(source, /import (?:type )?\{([^}]*)\} from '@stats\/exact\/core'/g);
});

const usersOf = (name) => importsOfFamilies.filter((names) => names.includes(name)).length;

test('two or more packages import each name that is new since the last release', () => {
  const report = run(ROOT, 'git', 'show', `${Object.values(RELEASES).at(-1)}:api/exact-core.api.md`);
  const released = report.match(/(?<=^export (?:abstract class|class|const|function|interface|type) )\w+/gm);
  assert.ok(current.length > 100);
  assert.deepEqual(
    current.filter((name) => !released.includes(name) && usersOf(name) < 2),
    [],
  );
});

test('the core stays within its limit of names', async () => {
  assert.ok(Object.keys(await import('../packages/exact/dist/core.js')).length <= 182);
});

test('a name that no package imports is deprecated', () => {
  assert.deepEqual(
    current.filter((name) => usersOf(name) === 0),
    [],
  );
});

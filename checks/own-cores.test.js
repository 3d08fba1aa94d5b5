// Independent upgrades leave a family with a core of its own, whose classes are not those of the families that it uses.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { examplesIn, runExample } from '../testing/examples.js';
import { importPackages, newFolder, PACKAGES, ROOT } from './project.js';

const folderOf = (name) => join(newFolder('own-cores'), 'node_modules/@stats', name);

function install(name, folder) {
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, 'packages', name, part), join(folder, part), { recursive: true });
}

for (const name of PACKAGES) {
  install(name, folderOf(name));
  if (name !== 'exact') install('exact', join(folderOf(name), 'node_modules/@stats/exact'));
}
const packages = await importPackages(folderOf);

/** Arrays are estimated first, where iterators go straight to exact sums. */
const asIterator = (arg) =>
  Array.isArray(arg) && arg.every((x) => typeof x === 'number') ? arg.values() : arg;

test('each family has a core of its own', () => {
  assert.equal(new Set(PACKAGES.map((name) => packages[name].StatisticsError)).size, PACKAGES.length);
});

for (const [form, convert] of Object.entries({ arrays: (arg) => arg, iterators: asIterator })) {
  test(`the examples of every function run on ${form}`, () => {
    const uncalled = new Set(Object.values(packages.statistics));
    const watch = (exported) =>
      new Proxy(exported, {
        apply(target, self, args) {
          uncalled.delete(target);
          return target(...args.map((arg, i) => (i < 2 ? convert(arg) : arg)));
        },
        construct(target, args) {
          uncalled.delete(target);
          return new target(...args);
        },
      });
    const statistics = Object.fromEntries(
      Object.entries(packages.statistics).map(([name, exported]) => [name, watch(exported)]),
    );
    // An error may be worded for the container that it saw.
    const examples = examplesIn(ROOT).filter(
      ({ source }) => form === 'arrays' || !source.includes('// throws'),
    );
    for (const example of examples)
      assert.doesNotThrow(() => runExample(example, { ...packages, statistics }), example.place);
    assert.deepEqual([...uncalled], []);
  });
}

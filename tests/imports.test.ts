import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** For each folder or loose file directly in a package's source, the others that it imports. */
function importsIn(name: string): Map<string, Set<string>> {
  const source = `packages/${name}/src`;
  const { exports } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')) as {
    exports: object;
  };
  const partOf = (file: string): string => file.split('/')[0].replace(/\.[jt]s$/, '');
  const imports = new Map<string, Set<string>>();
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    // A door only passes names on, and may share its name with a folder.
    if (!/(?<!\.test)\.ts$/.test(file) || `./${file.slice(0, -3)}` in exports) continue;
    const targets = imports.get(partOf(file)) ?? new Set();
    for (const [, path] of readFileSync(join(source, file), 'utf8').matchAll(/from '(\.[^']*)'/g))
      targets.add(partOf(join(dirname(file), path)));
    targets.delete(partOf(file));
    imports.set(partOf(file), targets);
  }
  return imports;
}

test.each(['exact', 'series'])('the parts of %s import each other in one direction only', (name) => {
  const left = importsIn(name);
  expect(left.size).toBeGreaterThan(5);
  // Whatever imports none of those that are left is in no cycle.
  for (let round = left.size; round > 0; round--)
    for (const [part, targets] of left)
      if (![...targets].some((target) => left.has(target))) left.delete(part);
  expect([...left.keys()]).toEqual([]);
});

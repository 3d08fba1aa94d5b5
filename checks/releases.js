// The released commits. They need a clone with its history.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, ROOT, run } from './project.js';

export const RELEASES = { '1.0.0': '3ea6f37', '1.1.0': '224ba65', '1.2.1': '7c7f4c0' };

/** A new folder with a release's source, and today's tools. */
export function sourceOf(version, name) {
  const folder = newFolder(name);
  run(ROOT, 'git', 'archive', '--output', join(folder, 'tree.tar'), RELEASES[version]);
  run(folder, 'tar', '-xf', 'tree.tar');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Where the entry points of the packages lie, given the folder and the name of one. */
const pathsOf = (entry) => ({
  '@stats/exact/core': [entry('exact', 'core')],
  '@stats/*': [entry('*', 'index')],
});

/** TypeScript's `paths` for today's build, and for a release's source. */
export const TODAY = pathsOf((name, entry) => join(ROOT, 'packages', name, 'dist', entry));
export const pathsIn = (source) =>
  pathsOf((name, entry) => join(source, 'packages', name, 'src', `${entry}.ts`));

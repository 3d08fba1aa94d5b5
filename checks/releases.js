// The released commits. They need a clone with its history.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, ROOT, run } from './project.js';

export const RELEASES = { '1.0.0': '3ea6f37', '1.1.0': '224ba65' };

/** A new folder with a release's source, and today's tools. */
export function sourceOf(version, name) {
  const folder = newFolder(name);
  run(ROOT, 'git', 'archive', '--output', join(folder, 'tree.tar'), RELEASES[version]);
  run(folder, 'tar', '-xf', 'tree.tar');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

// The packages' entry points, as their manifests list them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** TypeScript's `paths` for the packages in a checkout. `place` says where an entry point lies, given its package's folder and its name. */
export function pathsOf(root, place) {
  const entries = readdirSync(join(root, 'packages')).flatMap((folder) => {
    const { name, exports } = JSON.parse(
      readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'),
    );
    return Object.keys(exports)
      .filter((subpath) => exports[subpath].import)
      .map((subpath) => [name + subpath.slice(1), [place(folder, subpath.slice(2) || 'index')]]);
  });
  return Object.fromEntries(entries);
}

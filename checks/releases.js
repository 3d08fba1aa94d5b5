// The released commits. They need a clone with its history.
import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { pathsOf } from '../scripts/entry-points.js';
import { newFolder, ROOT, run } from './project.js';

export const RELEASES = {
  '1.0.0': '3ea6f37',
  '1.1.0': '224ba65',
  '1.2.1': '7c7f4c0',
  '1.3.0': 'e215449',
  '1.4.0': 'de46099',
};

/** A new folder with a release's source, and today's tools. */
export function sourceOf(version, name) {
  const folder = newFolder(name);
  run(ROOT, 'git', 'archive', '--output', join(folder, 'tree.tar'), RELEASES[version]);
  run(folder, 'tar', '-xf', 'tree.tar');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** TypeScript's `paths` for today's build, and for a release's source. */
export const TODAY = pathsOf(ROOT, (name, entry) => join(ROOT, 'packages', name, 'dist', entry));
export const pathsIn = (source) =>
  pathsOf(source, (name, entry) => join(source, 'packages', name, 'src', `${entry}.ts`));

/** A project that holds some files, and finds the packages at these paths. */
export function projectOf(name, paths, files) {
  const compilerOptions = { paths, types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };
  const tsconfig = { extends: join(ROOT, 'tsconfig.base.json'), compilerOptions, files };
  return newFolder(name, { 'tsconfig.json': JSON.stringify(tsconfig) });
}

/** Bundles a module of a project, and imports it. */
export function bundle(project, entry) {
  const outfile = join(project, 'bundle.mjs');
  const tsconfig = join(project, 'tsconfig.json');
  buildSync({ entryPoints: [entry], bundle: true, format: 'esm', platform: 'node', tsconfig, outfile });
  return import(pathToFileURL(outfile));
}

/** The exports of the umbrella in a release's source. */
export function umbrellaIn(source) {
  const project = projectOf(`umbrella-${basename(source)}`, pathsIn(source), []);
  return bundle(project, join(source, 'packages/statistics/src/index.ts'));
}

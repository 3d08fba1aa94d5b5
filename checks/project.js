// Scratch projects outside the checkout, and the tarballs that they install.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { pathsOf } from '../scripts/entry-points.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, 'packages'));

const PNPM = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager;

const scratch = mkdtempSync(join(tmpdir(), 'stats-checks-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** What npm and pnpm tell the scripts that they run would point a child npm back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_(local_)?prefix|package_|lifecycle_)|NODE_TEST_CONTEXT)/.test(name),
  ),
);
env.DENO_NO_UPDATE_CHECK = '1';

export function run(folder, command, ...args) {
  try {
    return execFileSync(command, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 600_000,
    }).trim();
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export const tool = (name, owner = 'checks') => join(ROOT, owner, 'node_modules/.bin', name);

export function newFolder(name, files = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

const tarballs = new Map();

/** A built package, packed as it would be published. */
export function tarball(name) {
  if (!tarballs.has(name)) {
    const file = join(scratch, `${name}.tgz`);
    run(join(ROOT, 'packages', name), 'npx', '-y', PNPM, 'pack', '--out', file);
    tarballs.set(name, file);
  }
  return tarballs.get(name);
}

export function newProject(name, ...installs) {
  const folder = newFolder(name, { 'package.json': '{ "private": true }' });
  run(folder, 'npm', 'install', ...installs);
  return folder;
}

/** A git repository of the working tree's files, without what git ignores. */
export function copyOfRepository(name) {
  const folder = newFolder(name);
  const git = (...args) =>
    run(folder, 'git', '-c', 'user.name=checks', '-c', 'user.email=checks@example.invalid', ...args);
  git('init', '--initial-branch=main');
  git(`--work-tree=${ROOT}`, 'add', '--all');
  git('commit', '--message=Copy');
  git('checkout', '--', '.');
  return folder;
}

/** Imports every package, given where each one's folder is. */
export async function importPackages(folderOf = (name) => join(ROOT, 'packages', name)) {
  const packages = {};
  for (const name of PACKAGES)
    packages[name] = await import(pathToFileURL(join(folderOf(name), 'dist/index.js')));
  return packages;
}

/** Options under which TypeScript finds the built packages. */
export const ON_THE_BUILD = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  paths: pathsOf(ROOT, (name, entry) => join(ROOT, 'packages', name, 'dist', entry)),
};

// Packs each built package into out/, with the packages that it needs inside it. No package manager
// then asks a registry for anything.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { shipManual } from './ship-manual.js';

const manifestOf = (name) => JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));

/** The packages that one needs, directly or not. */
function needsOf(name) {
  const direct = Object.keys(manifestOf(name).dependencies ?? {}).flatMap(
    (each) => each.match(/(?<=^@stats\/).*/) ?? [],
  );
  return [...new Set(direct.flatMap((each) => [each, ...needsOf(each)]))];
}

/** Copies a package's build, with its imports of the others pointed at the copies in the folder `others`. */
function copyBuild(name, target, others) {
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(`packages/${name}/dist`)) {
    const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js';
    const code = readFileSync(`packages/${name}/dist/${file}`, 'utf8').replace(
      /(?<=(?:from |import |require\(|import\()["'])@stats\/([a-z-]+)(?:\/([a-z-]+))?/g,
      (_, other, entry = 'index') => `${others}/${other}/${entry}.${extension}`,
    );
    writeFileSync(`${target}/${file}`, code);
  }
}

rmSync('out', { recursive: true, force: true });
for (const name of readdirSync('packages')) {
  const folder = `out/${name}`;
  copyBuild(name, `${folder}/dist`, '.');
  for (const other of needsOf(name)) copyBuild(other, `${folder}/dist/${other}`, '..');
  cpSync(`packages/${name}/LICENSE`, `${folder}/LICENSE`);
  shipManual(name, folder);
  const manifest = {
    ...manifestOf(name),
    scripts: undefined,
    dependencies: undefined,
    devDependencies: undefined,
  };
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  // A shell finds npm on Windows too.
  const packed = execFileSync('npm pack --silent', { cwd: folder, encoding: 'utf8', shell: true }).trim();
  renameSync(`${folder}/${packed}`, `out/stats-${name}.tgz`);
  rmSync(folder, { recursive: true });
  console.log(`out/stats-${name}.tgz`);
}

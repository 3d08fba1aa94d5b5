// Compiles a package's `assembly` folder into the constants that it inlines. They are hexadecimal, which
// gzip shrinks further than base64.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

// One module each, so that a bundle carries only the kernels that it uses.
export const MODULES = {
  exact: ['sum', 'products', 'pairs', 'higher', 'extent', 'band', 'sort'],
  kde: ['powers'],
  central: ['reciprocals'],
  regression: ['limbs'],
  series: ['sum', 'moments', 'extreme', 'sorted'],
};
const FLAGS = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory';

export const binariesOf = (owner) => `packages/${owner}/src/kernels/binaries.generated.ts`;

/** The text of a package's file of binaries. `edit` may change each source file, given its text and its path. */
export async function compileKernels(owner, edit = (text) => text) {
  const readFile = (name, folder) => {
    const path = resolve(folder, name);
    return existsSync(path) ? edit(readFileSync(path, 'utf8'), path) : null;
  };
  let source = '// Built from ../../assembly by `pnpm kernels`. Do not edit.\n';
  for (const name of MODULES[owner]) {
    let binary;
    const { error, stderr } = await asc.main(
      [`packages/${owner}/assembly/${name}.ts`, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
      { readFile, writeFile: (_, contents) => void (binary = contents) },
    );
    if (error) throw new Error(`${name}: ${stderr}`);
    const constant = `${name.toUpperCase().replaceAll('-', '_')}_BINARY`;
    source += `export const ${constant}: string = '${Buffer.from(binary).toString('hex')}';\n`;
  }
  return source;
}

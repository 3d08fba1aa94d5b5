// Compiles each package's `assembly` folder into the constants that it inlines. They are
// hexadecimal, which gzip shrinks further than base64.
// With --check, fails if the committed constants are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

// One module each, so that a bundle carries only the kernels that it uses.
const MODULES = {
  exact: ['sum', 'products', 'higher', 'extent', 'band', 'sort', 'powers'],
  central: ['reciprocals'],
  series: ['sum', 'spread', 'extreme', 'sorted'],
};
const FLAGS = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory';

async function compile(owner, name) {
  let binary;
  const { error, stderr } = await asc.main(
    [`packages/${owner}/assembly/${name}.ts`, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`${name}: ${stderr}`);
  return `export const ${name.toUpperCase()}_BINARY: string = '${Buffer.from(binary).toString('hex')}';\n`;
}

for (const [owner, names] of Object.entries(MODULES)) {
  const target = `packages/${owner}/src/kernels/binaries.generated.ts`;
  let source = '// Built from ../../assembly by `pnpm kernels`. Do not edit.\n';
  for (const name of names) source += await compile(owner, name);
  if (!process.argv.includes('--check')) writeFileSync(target, source);
  else if (readFileSync(target, 'utf8') !== source) throw new Error(`${target} is stale; run pnpm kernels`);
}

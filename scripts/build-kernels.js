// Compiles packages/exact/assembly into the base64 constants that the package inlines.
// With --check, fails if the committed constants are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const TARGET = 'packages/exact/src/kernels/binaries.generated.ts';
const FLAGS = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory';

async function compile(name) {
  let binary;
  const { error, stderr } = await asc.main(
    [`packages/exact/assembly/${name}.ts`, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`${name}: ${stderr}`);
  return `export const ${name.toUpperCase()}_BINARY: string = '${Buffer.from(binary).toString('base64')}';\n`;
}

// One module each, so that a bundle carries only the kernels that it uses.
let source = '// Built from ../../assembly by `pnpm kernels`. Do not edit.\n';
for (const name of ['sum', 'products', 'band', 'sort', 'powers']) source += await compile(name);

if (!process.argv.includes('--check')) writeFileSync(TARGET, source);
else if (readFileSync(TARGET, 'utf8') !== source) throw new Error(`${TARGET} is stale; run pnpm kernels`);

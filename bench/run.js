// Usage: pnpm bench [--write] [--passes N] [section…]
// Prints tables. With --write, those that have a place in docs/performance.md go there.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { drawRatios } from './chart.js';
import { startPass } from './measure.js';
import { SECTIONS, shownRatios } from './sections.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, passes: { type: 'string', default: '1' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`no section "${unknown}"; there are ${Object.keys(SECTIONS).join(', ')}`);

/** Replaces what stands between a pair of markers in the page. */
function publish(name, text) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const block = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  if (flags.write)
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(block, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
    );
}

const version = (name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version}`;
const peers = [
  'simple-statistics',
  'd3-array',
  'jstat',
  '@stdlib/stats',
  'numpy-ts',
  '@ixjb94/indicators',
  'moving-median',
  'fast-kde',
  'ml-regression-multivariate-linear',
  'd3-regression',
  'ml-levenberg-marquardt',
]
  .map(version)
  .join(', ');
const machine = `Measured on ${cpus().length} cores of ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.versions.node}, against ${peers}.`;
console.log(machine);
publish('machine', machine);

const names = positionals.length ? positionals : Object.keys(SECTIONS);
for (let pass = 1; pass < Number(flags.passes); pass++) {
  console.log(`Pass ${pass} of ${flags.passes}…`);
  for (const name of names) Array.from(SECTIONS[name]());
  startPass();
}

for (const name of names) {
  console.log(`\n## ${name}\n`);
  const lines = [];
  for (const cells of SECTIONS[name]()) {
    for (const row of lines.length ? [cells] : [cells, cells.map(() => '---')]) {
      lines.push(`| ${row.join(' | ')} |`);
      console.log(lines.at(-1));
    }
  }
  publish(name, lines.join('\n'));
  if (flags.write && name === 'speed')
    writeFileSync(new URL('../docs/performance.svg', import.meta.url), drawRatios(shownRatios()));
}

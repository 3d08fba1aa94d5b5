// Writes the paths by which TypeScript and the bundlers find each entry point's source. With --check, fails if the committed ones are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathsOf } from './entry-points.js';

const FILE = 'tsconfig.generated.json';

const paths = pathsOf('.', (folder, entry) => `./packages/${folder}/src/${entry}.ts`);
const text = `${JSON.stringify({ extends: './tsconfig.base.json', compilerOptions: { paths } }, null, 2)}\n`;
if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) throw new Error(`${FILE} is stale; run npm run paths`);

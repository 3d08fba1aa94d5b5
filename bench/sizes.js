// What an import from the umbrella adds to a bundle.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const umbrella = fileURLToPath(new URL('../packages/statistics', import.meta.url));

export function measureSizes() {
  return [
    'mean',
    'median',
    'stdev',
    'NormalDist',
    'BinomialDist',
    'twoSampleTTest',
    'nonlinearRegression',
    undefined,
  ].map((name) => {
    const contents = `export ${name ? `{ ${name} }` : '*'} from './dist/index.js'`;
    const [bundle] = buildSync({
      stdin: { contents, resolveDir: umbrella },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    return [
      name ? `\`${name}\`` : 'everything',
      `${(gzipSync(bundle.contents).length / 1000).toFixed(1)} kB`,
    ];
  });
}

// Compiles and runs the examples of CONTRIBUTING.md, as one file of `@stats/series`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { linearRegression } from '../packages/bivariate/src/index.js';
import { sample } from '../testing/data.js';

const source = Array.from(
  readFileSync('CONTRIBUTING.md', 'utf8').matchAll(/```ts\n([^]*?)```/g),
  (match) => match[1],
)
  .join('')
  .replaceAll("from './", "from '../../packages/series/src/");

function write(name: string, text: string): string {
  mkdirSync('out/guide', { recursive: true });
  const path = resolve(`out/guide/${name}.ts`);
  writeFileSync(path, text);
  return path;
}

test('the examples compile, and a plan that a window cannot keep does not', () => {
  const config: unknown = ts.readConfigFile('tsconfig.source.json', (file) => ts.sys.readFile(file)).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const withPlan = (plan: string): string =>
    `import { ${plan} } from '@stats/exact/moments';\n${source.replace("'PRODUCTS_AND_SQUARES'", plan)}`;
  const files = [
    write('typed', source),
    ...['DOT_PRODUCT', 'THREE_POWERS'].map((plan) => write(plan, withPlan(plan))),
  ];
  const program = ts.createProgram(files, options);
  const errors = files.map((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)).map(({ code }) => code),
  );
  const NOT_ASSIGNABLE = 2322;
  expect(errors).toEqual([[], [NOT_ASSIGNABLE], [NOT_ASSIGNABLE]]);
});

test('the rolling statistic gives the batch result for each window', async () => {
  const { rollingSlope } = (await import(write('run', source))) as Record<
    string,
    (...args: unknown[]) => Float64Array
  >;
  const [x, y] = [sample('timestamps', 60), sample('prices', 60)];
  expect([...rollingSlope(x, y, 5)].slice(4)).toEqual(
    x.slice(4).map((_, i) => linearRegression(x.slice(i, i + 5), y.slice(i, i + 5)).slope),
  );
});

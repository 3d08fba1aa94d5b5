import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Options } from 'tsup';
import ts from 'typescript';

/**
 * esbuild turns every top-level `const` into a `var`, which V8 must load and check at each use and
 * cannot fold: up to twice the time in our short loops. This turns them back.
 */
function restoreConstants(code: string): { code: string } {
  // esbuild names each module's file in a comment above its code.
  const sources = code.match(/(?<=^\/\/ )\S+\.ts$/gm) ?? [];
  const mutable = sources.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=^let )\w+/gm) ?? []);
  // esbuild may add digits to a name.
  const isMutable = (name: string): boolean => mutable.some((each) => new RegExp(`^${each}\\d*$`).test(name));
  return {
    code: code.replace(/^var (\w+) =/gm, (line, name: string) =>
      isMutable(name) ? line : `const ${name} =`,
    ),
  };
}

/** esbuild calls a class that refers to itself `_Name`, which would show in logs and stack traces. */
function restoreClassNames(code: string): { code: string } {
  const names = code.match(/(?<== class _)\w+/g) ?? [];
  return { code: names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code) };
}

/** Whether a bundler may take a constant's value for a side effect: `2 ** 18`, or a class with a symbol for a key. */
function isDoubtful(node: ts.Node): boolean {
  if (ts.isComputedPropertyName(node) || ts.isBinaryExpression(node) || ts.isSpreadAssignment(node))
    return true;
  return ts.isFunctionLike(node)
    ? !!node.name && ts.isComputedPropertyName(node.name)
    : !!ts.forEachChild(node, isDoubtful);
}

/** Within one module, webpack also keeps what an unused object, list or subclass refers to. */
function isDoubtfulInOneModule(node: ts.Node): boolean {
  return (
    isDoubtful(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isClassExpression(node) ||
    ts.isNewExpression(node)
  );
}

/** No module has side effects, but a bundler keeps what it is in doubt of. This marks such constants as pure. */
function markPure(code: string, needsMark: (value: ts.Node) => boolean): { code: string } {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.ES2022);
  for (const statement of file.statements.filter(ts.isVariableStatement).reverse()) {
    const [{ name, initializer }] = statement.declarationList.declarations;
    if (!initializer || !needsMark(initializer)) continue;
    // Away from its constant, a class needs a name of its own.
    const text = initializer.getText(file).replace(/^class (?=\{|extends)/, `class ${name.getText(file)} `);
    code = `${code.slice(0, initializer.pos)} /* @__PURE__ */ (() => (${text}))()${code.slice(initializer.end)}`;
  }
  return { code };
}

const pluginsFor = (needsMark: (value: ts.Node) => boolean): NonNullable<Options['plugins']> => [
  { name: 'restore-constants', renderChunk: restoreConstants },
  { name: 'restore-class-names', renderChunk: restoreClassNames },
  { name: 'mark-pure', renderChunk: (code) => markPure(code, needsMark) },
];

/** The build that every package shares: ESM, CommonJS and declarations for both. */
export function packageBuild(overrides: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    // The browser module is built into the same folder meanwhile.
    clean: ['!browser.js'],
    plugins: pluginsFor(isDoubtful),
    ...overrides,
  };
}

const UMBRELLA = 'packages/statistics/src/index.ts';

/** Every package in one module, built from the source. `root` is the way to the repository. */
export function wholeBuild(root: string): Options {
  return packageBuild({
    entry: [join(root, UMBRELLA)],
    tsconfig: join(root, 'tsconfig.source.json'),
    noExternal: [/^@stats\//],
    plugins: pluginsFor(isDoubtfulInOneModule),
  });
}

function minify(code: string): { code: string } {
  return {
    code: transformSync(code, { minify: true, keepNames: true, format: 'esm', target: 'es2022' }).code,
  };
}

/** The same, minified, for a page without a bundler. Minifying comes last, as the other steps read names. */
export function browserBuild(root: string): Options {
  return {
    ...wholeBuild(root),
    entry: { browser: join(root, UMBRELLA) },
    format: 'esm',
    dts: false,
    clean: false,
    plugins: [...pluginsFor(isDoubtful), { name: 'minify', renderChunk: minify }],
  };
}

// Runs every example in the READMEs, the docs and the doc comments. A statement may end in a comment
// that shows its result: `// => exact value`, `// ≈ value to the digits shown`, or `// throws Class`.
import { readdirSync, readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as stats from '../packages/statistics/src/index.js';

const PACKAGES = readdirSync('packages');

const modules: Record<string, object> = {
  'decimal.js': { default: Decimal, Decimal },
  'fraction.js': { default: Fraction },
  stats,
};
for (const name of PACKAGES)
  modules[`@stats/${name}`] = (await import(`../packages/${name}/src/index.ts`)) as object;

const checks = {
  '=>': (got: () => unknown, want: unknown) => expect(got()).toEqual(want),
  '≈'(got: () => number | number[], shown: string) {
    const wants = shown.match(/-?[\d.]+(e-?\d+)?/g)!;
    const digits = (text: string): number => text.replace(/e.*|\D/g, '').replace(/^0+/, '').length || 1;
    expect([got()].flat().map((x, i) => Number(x.toPrecision(digits(wants[i]))))).toEqual(wants.map(Number));
  },
  throws(got: () => unknown, shown: string) {
    const [name, message] = shown.split(/: (.*)/);
    expect(got).toThrow(
      name === 'StatisticsError'
        ? stats.StatisticsError
        : (Reflect.get(globalThis, name) as ErrorConstructor),
    );
    if (message) expect(got).toThrow(message);
  },
};

const SHOWN = /\/\/ (=>|≈|throws) (.*)/;

/** Runs an example with some names in scope, checking each result that it shows. */
function runExample(source: string, scope: object): void {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.ES2022);
  let checked = 0;
  const statements = file.statements.map((statement) => {
    const text = statement.getText(file);
    const shown = new RegExp(`^\\s*${SHOWN.source}`).exec(source.slice(statement.end));
    if (!shown) return text;
    checked++;
    const [, sign, want] = shown;
    const declared =
      ts.isVariableStatement(statement) && statement.declarationList.declarations[0].name.getText(file);
    const check = `checks['${sign}'](() => (${declared || text.replace(/;$/, '')}), ${sign === '=>' ? want : JSON.stringify(want)});`;
    return declared ? text + check : check;
  });
  // A result shown anywhere but after a top-level statement would go unchecked.
  expect(checked).toBe(source.split('\n').filter((line) => SHOWN.test(line)).length);
  const { outputText } = ts.transpileModule(statements.join('\n'), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
  });
  const names = {
    ...scope,
    checks,
    exports: {},
    require: (name: string) => ({ __esModule: true, ...modules[name] }),
  };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running text is this test's job.
  Reflect.apply(new Function(...Object.keys(names), outputText), undefined, Object.values(names));
}

function examplesIn(files: string[], pattern: RegExp): [place: string, source: string][] {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return Array.from(text.matchAll(pattern), (match): [string, string] => [
      `${file}:${text.slice(0, match.index).split('\n').length}`,
      match[1],
    ]);
  });
}

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .map((file) => `${folder}/${file}`);

describe('the manual', () => {
  const pages = [
    'README.md',
    ...filesIn('docs', /^[^/]*\.md$/),
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ];
  test.each(examplesIn(pages, /```[jt]s\n([^]*?)```/g))('%s', (_, source) => runExample(source, {}));
});

describe('the doc comments', () => {
  const sources = PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, /(?<!\.test)\.ts$/));
  test.each(examplesIn(sources, /@example\n([^]*?)(?=\* @example|\*\/)/g))('%s', (_, comment) =>
    runExample(comment.replace(/^ *\* ?/gm, ''), { ...stats, Decimal, Fraction }),
  );

  test('every export, and every method of an exported class, has an example', () => {
    const { config } = ts.readConfigFile('tsconfig.source.json', (file) => ts.sys.readFile(file)) as {
      config: unknown;
    };
    const entry = 'packages/statistics/src/index.ts';
    const program = ts.createProgram(
      [entry],
      ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
    );
    const checker = program.getTypeChecker();
    const exported = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
    const methods = exported
      .filter((symbol) => symbol.flags & ts.SymbolFlags.Class)
      .flatMap((symbol) => [
        ...checker.getDeclaredTypeOfSymbol(symbol).getProperties(),
        ...symbol.exports!.values(),
      ])
      .filter(
        ({ flags, name, valueDeclaration }) =>
          flags & ts.SymbolFlags.Method &&
          /^[a-z]/.test(name) &&
          !(ts.getCombinedModifierFlags(valueDeclaration!) & ts.ModifierFlags.Protected),
      );
    expect(methods.length).toBeGreaterThan(40);
    expect(
      [...exported, ...methods]
        .filter((symbol) => !symbol.getJsDocTags().some((tag) => tag.name === 'example'))
        .map(({ name }) => name),
    ).toEqual([]);
  });
});

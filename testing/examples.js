// Finds and runs the examples in the READMEs, the docs and the doc comments. A statement may end in a comment
// that shows its result: `// => exact value`, `// ≈ value to the digits shown`, or `// throws Class`.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import ts from 'typescript';

/** The examples in a checkout. Those of the doc comments import nothing, and have all of the umbrella in scope. */
export function examplesIn(root) {
  const filesIn = (folder, pattern) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => pattern.test(file))
      .map((file) => `${folder}/${file}`);
  const matchesIn = (files, pattern, isComment) =>
    files.flatMap((file) => {
      const text = readFileSync(join(root, file), 'utf8');
      return Array.from(text.matchAll(pattern), ({ index, 1: source }) => ({
        place: `${file}:${text.slice(0, index).split('\n').length}`,
        source: isComment ? source.replace(/^ *\* ?/gm, '') : source,
        isComment,
      }));
    });
  const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`);
  const pages = [
    'README.md',
    ...filesIn('docs', /^[^/]*\.md$/),
    ...packages.map((each) => `${each}/README.md`),
  ];
  const sources = packages.flatMap((each) => filesIn(`${each}/src`, /(?<!\.test)\.ts$/));
  return [
    ...matchesIn(pages, /```[jt]s\n([^]*?)```/g, false),
    ...matchesIn(sources, /@example\n([^]*?)(?=\* @example|\*\/)/g, true),
  ];
}

const CHECKS = {
  '=>': (got, want) => assert.deepEqual(got(), want),
  '≈'(got, shown) {
    const wants = shown.match(/-?[\d.]+(e-?\d+)?/g);
    const digits = (text) => text.replace(/e.*|\D/g, '').replace(/^0+/, '').length || 1;
    assert.deepEqual(
      [got()].flat().map((x, i) => Number(x.toPrecision(digits(wants[i])))),
      wants.map(Number),
    );
  },
  throws(got, shown) {
    const [name, message = ''] = shown.split(/: (.*)/);
    assert.throws(got, (error) => error.name === name && error.message.includes(message));
  },
};

const SHOWN = /\/\/ (=>|≈|throws) (.*)/;

/** Each top-level statement's text, the name that it declares, and the result that it shows. */
export function statementsOf(source) {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.ES2022);
  return file.statements.map((statement) => {
    const [, sign, want] = new RegExp(`^\\s*${SHOWN.source}`).exec(source.slice(statement.end)) ?? [];
    const declared =
      ts.isVariableStatement(statement) && statement.declarationList.declarations[0].name.getText(file);
    return { text: statement.getText(file), declared, sign, want };
  });
}

/** Runs an example, and checks each result that it shows. `packages` has the exports of each, under its folder's name. */
export function runExample({ source, isComment }, packages) {
  const statements = statementsOf(source);
  // A result shown anywhere but after a top-level statement would go unchecked.
  assert.equal(
    statements.filter(({ sign }) => sign).length,
    source.split('\n').filter((line) => SHOWN.test(line)).length,
  );
  const checked = statements.map(({ text, declared, sign, want }) => {
    if (!sign) return text;
    const check = `checks['${sign}'](() => (${declared || text.replace(/;$/, '')}), ${sign === '=>' ? want : JSON.stringify(want)});`;
    return declared ? text + check : check;
  });
  const { outputText } = ts.transpileModule(checked.join('\n'), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
  });
  const others = {
    'decimal.js': { default: Decimal, Decimal },
    'fraction.js': { default: Fraction },
    stats: packages.statistics,
  };
  const names = {
    ...(isComment && { ...packages.statistics, Decimal, Fraction }),
    checks: CHECKS,
    exports: {},
    require: (name) => ({ __esModule: true, ...(others[name] ?? packages[name.replace('@stats/', '')]) }),
  };
  new Function(...Object.keys(names), outputText)(...Object.values(names));
}

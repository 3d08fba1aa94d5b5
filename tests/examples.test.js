import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { examplesIn, runExample } from '../testing/examples.js';

const packages = {};
for (const name of readdirSync('packages')) packages[name] = await import(`../packages/${name}/src/index.ts`);

test.each(examplesIn('.'))('$place', (example) => runExample(example, packages));

test('every export, and every method of an exported class, has an example', () => {
  const { config } = ts.readConfigFile('tsconfig.source.json', (file) => ts.sys.readFile(file));
  const entry = 'packages/statistics/src/index.ts';
  const program = ts.createProgram(
    [entry],
    ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  );
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const methods = exported
    .filter((symbol) => symbol.flags & ts.SymbolFlags.Class)
    .flatMap((symbol) => [
      ...checker.getDeclaredTypeOfSymbol(symbol).getProperties(),
      ...symbol.exports.values(),
    ])
    .filter(
      ({ flags, name, valueDeclaration }) =>
        flags & ts.SymbolFlags.Method &&
        /^[a-z]/.test(name) &&
        !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  expect(methods.length).toBeGreaterThan(40);
  expect(
    [...exported, ...methods]
      .filter((symbol) => !symbol.getJsDocTags().some((tag) => tag.name === 'example'))
      .map(({ name }) => name),
  ).toEqual([]);
});

test("a package's README imports only that package, which is all that its install line is sure to bring", () => {
  const strays = examplesIn('.').flatMap(({ place, source }) => {
    const [, name] = /^packages\/(.*)\/README/.exec(place) ?? [];
    return name ? source.match(/(?<=from ')[^']+/g).filter((from) => from !== `@stats/${name}`) : [];
  });
  expect(strays).toEqual([]);
});

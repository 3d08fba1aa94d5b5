// A library that is built on ours emits declarations, which must name our types through the one package that it has installed.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { newFolder, PACKAGES, ROOT } from './project.js';

const OPTIONS = {
  strict: true,
  declaration: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** A project as pnpm lays it out: it can reach one package, and only that can reach the others. */
function projectWith(name) {
  const project = newFolder(`nameable-${name}`);
  const store = join(project, 'node_modules/.pnpm/all/node_modules/@stats');
  for (const each of PACKAGES)
    for (const part of ['dist', 'package.json'])
      cpSync(join(ROOT, 'packages', each, part), join(store, each, part), { recursive: true });
  mkdirSync(join(project, 'node_modules/@stats'));
  symlinkSync(join(store, name), join(project, 'node_modules/@stats', name));
  return project;
}

function compile(project, name, expressions) {
  const file = join(project, 'library.mts');
  const lines = [
    `import * as stats from '@stats/${name}';`,
    'declare function some<T>(): T;',
    'declare function timed<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R;',
    ...expressions.map((expression, i) => `export const it${i} = ${expression};`),
  ];
  writeFileSync(file, lines.join('\n'));
  const program = ts.createProgram([file], OPTIONS);
  return { program, source: program.getSourceFile(file), lines };
}

/** Expressions whose types spell out each function's signature, and each public member of a class or an interface. */
function usesOf(project, name) {
  const { program, source } = compile(project, name, []);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(source.statements[0].moduleSpecifier);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const path = `stats.${exported.name}`;
    if (!(symbol.flags & ts.SymbolFlags.Type))
      return [
        `timed(${path})`,
        `${path}<number>`,
        `<T extends never>() => ${path}<T>`,
        `<T extends never>() => ${path}<T, T>`,
      ];
    return checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(
        ({ name, valueDeclaration: declaration }) =>
          /^[a-z]/.test(name) && declaration && isPublic(declaration),
      )
      .map((member) => `some<${path}>().${member.name}`);
  });
}

const isPublic = (declaration) =>
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

for (const name of PACKAGES) {
  test(`every type in the signatures of @stats/${name} can be named from it`, () => {
    const project = projectWith(name);
    const uses = usesOf(project, name);
    assert.ok(uses.length > 10);
    // A use that does not type-check has the type `any`, which can be named.
    const { program, source, lines } = compile(project, name, uses);
    const errors = program.getDeclarationDiagnostics(source).map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `${lines[line]} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
    assert.deepEqual(errors, []);
  });
}

// Type-checks many one-line uses of the packages at once.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../project.js';
import { PRELUDE } from './values.js';

/** Never written. It stands here so that its imports find the tools of the checkout. */
const FILE = join(ROOT, 'uses.ts');

const OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
};

/**
 * Compiles statements that each declare `it`, against the packages at some paths. For each statement it gives the type of
 * `it`, or else the first error.
 */
export function compile(paths, statements) {
  const options = { ...OPTIONS, paths };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  // A function for each keeps the flow analysis short.
  const functions = statements.map(
    (statement, i) => `function use${i}<G extends Numeric>(generic: G[]) { ${statement} }`,
  );
  const source = ts.createSourceFile(FILE, PRELUDE + functions.join('\n'), options.target);
  host.getSourceFile = (name, ...rest) => (name === FILE ? source : getSourceFile(name, ...rest));
  const program = ts.createProgram([FILE], options, host);
  const checker = program.getTypeChecker();

  const firstLine = PRELUDE.split('\n').length - 1;
  const errors = new Map();
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    const index = source.getLineAndCharacterOfPosition(start).line - firstLine;
    const message = messageText.messageText ?? messageText;
    if (index < 0) throw new Error(`the prelude does not compile: ${message}`);
    if (!errors.has(index)) errors.set(index, message);
  }
  const results = source.statements
    .slice(-statements.length)
    .map(({ locals }, index) =>
      errors.has(index) ? { error: errors.get(index) } : { type: checker.getTypeOfSymbol(locals.get('it')) },
    );
  return { checker, results };
}

/** A type as text that is the same in any program: unions are sorted, and aliases are spelt out. */
export function textOf(checker, type, depth = 0) {
  const inner = (each) => textOf(checker, each, depth + 1);
  if (depth > 5) return '…';
  if (type.isUnion()) {
    // `T | NonNullable<T>` is `T`.
    const members = type.types.filter(
      (each) => !each.isIntersection() || !each.types.some((part) => type.types.includes(part)),
    );
    return [...new Set(members.map(inner))].sort().join(' | ');
  }
  if (type.isIntersection()) return type.types.map(inner).sort().join(' & ');
  if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
  const parts = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type).map(inner) : [];
  if (checker.isTupleType(type)) return `${type.target.readonly ? 'readonly ' : ''}[${parts.join(', ')}]`;
  // What a named type holds, and what a function takes and gives, have uses of their own.
  if (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
    return type.symbol.name + (parts.length ? `<${parts.join(', ')}>` : '');
  if (type.getCallSignatures().length) return 'function';
  const named = type.getProperties().filter(({ name }) => !name.startsWith('__@'));
  const fields = named.map((field) => `${field.name}: ${inner(checker.getTypeOfSymbol(field))}`);
  return `{ ${fields.sort().join('; ')} }`;
}

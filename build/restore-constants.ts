import ts from 'typescript';

/** The names that a script assigns to anywhere, apart from in their declarations. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const addTargets = (target: ts.Node): void => {
    if (ts.isIdentifier(target)) names.add(target.text);
    // Setting a property changes no variable.
    else if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
      ts.forEachChild(target, addTargets);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node) && isAssignment(node.operatorToken.kind)) addTargets(node.left);
    else if (isIncrement(node)) addTargets(node.operand);
    else if (
      (ts.isForOfStatement(node) || ts.isForInStatement(node)) &&
      !ts.isVariableDeclarationList(node.initializer)
    )
      addTargets(node.initializer);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

const isAssignment = (kind: ts.SyntaxKind): boolean =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

/** A compiled enum reads its variable before it has a value, as in `var E = ((E) => …)(E || {})`. */
const isEnum = (name: ts.Identifier, initializer: ts.Expression): boolean =>
  ts.isCallExpression(initializer) &&
  initializer.arguments.some(
    (argument) =>
      ts.isBinaryExpression(argument) && ts.isIdentifier(argument.left) && argument.left.text === name.text,
  );

/**
 * esbuild turns every top-level `const` into a `var`, which V8 must load and check at each use and cannot
 * fold: up to twice the time in our short loops. This turns back each one that is never assigned to.
 */
export function restoreConstants(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.ES2022);
  const assigned = assignedNames(file);
  const isConstant = ({ name, initializer }: ts.VariableDeclaration): boolean =>
    !!initializer && ts.isIdentifier(name) && !assigned.has(name.text) && !isEnum(name, initializer);
  for (const statement of file.statements.filter(ts.isVariableStatement).reverse()) {
    const start = statement.getStart(file);
    if (code.startsWith('var ', start) && statement.declarationList.declarations.every(isConstant))
      code = `${code.slice(0, start)}const${code.slice(start + 'var'.length)}`;
  }
  return code;
}

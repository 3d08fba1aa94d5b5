import ts from 'typescript';

/** Whether a bundler may take a constant's value for a side effect: `2 ** 18`, a template, or a class with a symbol for a key. */
export function mayBeKept(node: ts.Node): boolean {
  if (
    ts.isComputedPropertyName(node) ||
    ts.isBinaryExpression(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isTemplateExpression(node)
  )
    return true;
  return ts.isFunctionLike(node)
    ? !!node.name && ts.isComputedPropertyName(node.name)
    : !!ts.forEachChild(node, mayBeKept);
}

/** Within one module, webpack also keeps what an unused object, list or subclass refers to. */
export function mayBeKeptInOneModule(node: ts.Node): boolean {
  return (
    mayBeKept(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isClassExpression(node) ||
    ts.isNewExpression(node)
  );
}

/** No module has side effects, but a bundler keeps what it is in doubt of. This marks such constants as pure. */
export function markPure(code: string, needsMark: (value: ts.Node) => boolean): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.ES2022);
  for (const statement of file.statements.filter(ts.isVariableStatement).reverse()) {
    const [{ name, initializer }] = statement.declarationList.declarations;
    if (!initializer || !needsMark(initializer)) continue;
    // Away from its constant, a class needs a name of its own.
    const text = initializer.getText(file).replace(/^class (?=\{|extends)/, `class ${name.getText(file)} `);
    code = `${code.slice(0, initializer.pos)} /* @__PURE__ */ (() => (${text}))()${code.slice(initializer.end)}`;
  }
  return code;
}

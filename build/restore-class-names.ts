/** esbuild calls a class that refers to itself `_Name`, which would show in logs and stack traces. */
export function restoreClassNames(code: string): string {
  const names = code.match(/(?<== class _)\w+/g) ?? [];
  return names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}

// Writes docs/reference from the doc comments of what the packages export.
// With --check, fails if the committed pages are stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'docs/reference';
const FAMILIES = [
  'exact',
  'central',
  'spread',
  'bivariate',
  'regression',
  'curves',
  'student-t',
  'distributions',
  'hypothesis',
  'resample',
  'power',
  'summary',
  'series',
  'random',
  'normal-dist',
  'kde',
];
const NOTICE = '<!-- Built from the doc comments by `npm run docs`. Do not edit. -->';

const entryOf = (name) => `packages/${name}/src/index.ts`;
const { config } = ts.readConfigFile('tsconfig.source.json', ts.sys.readFile);
const program = ts.createProgram(
  readdirSync('packages').map(entryOf),
  ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
);
const checker = program.getTypeChecker();

const exportsOf = (name) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(name))));
const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isDeclaredIn = (family, symbol) =>
  original(symbol).declarations[0].getSourceFile().fileName.includes(`packages/${family}/`);

/** For each name, the family that declares it, or the first that passes it on from the core. */
const homes = new Map();
for (const family of FAMILIES) {
  for (const symbol of exportsOf(family))
    if (isDeclaredIn(family, symbol) || !homes.has(symbol.name)) homes.set(symbol.name, family);
}

const link = (name) => `[\`${name}\`](${homes.get(name)}.md#${name.toLowerCase()})`;
const codeBlock = (code) => `\`\`\`ts\n${code}\n\`\`\``;
const paragraphs = (...parts) => parts.flat().filter(Boolean).join('\n\n');

/** A comment's parts as Markdown. A link to a member of a class is only set as code. */
function prose(parts = []) {
  return ts
    .displayPartsToString(parts)
    .replace(/\{@link ([\w.]+) ?\}/g, (_, name) => (homes.has(name) ? link(name) : `\`${name}\``));
}

const TAGS = {
  example: (text) => codeBlock(ts.displayPartsToString(text)),
  throws: (text) => `Throws ${prose(text)}`,
};

/** An inherited method has an example for each class, and shows that of its `owner`. */
function commentOf(symbol, owner) {
  const tags = symbol.getJsDocTags(checker);
  const isOwn = ({ name, text }) =>
    name === 'example' && ts.displayPartsToString(text).includes(`new ${owner}(`);
  const shown = tags.some(isOwn) ? tags.filter((tag) => tag.name !== 'example' || isOwn(tag)) : tags;
  return paragraphs(
    prose(symbol.getDocumentationComment(checker)),
    shown.map(({ name, text }) => TAGS[name]?.(text)),
  );
}

/** A declaration without its body, and without what a function accepts only so as to serve as a callback. */
function headOf(declaration) {
  const end = declaration.body && declaration.body.pos - declaration.getStart();
  const indent = ' '.repeat(
    declaration.getSourceFile().getLineAndCharacterOfPosition(declaration.getStart()).character,
  );
  return declaration
    .getText()
    .slice(0, end)
    .replaceAll(`\n${indent}`, '\n')
    .replace(/^(export |override |function )+|this: void, |;$/g, '')
    .replace(/^ *\/\/.*\n/gm, '')
    .replace(/^get (\w+)\(\)/, 'readonly $1')
    .replace(/\.\.\.rest:\s*\|?\s*\[(.*?)\]\s*\| CallbackArguments/s, '$1')
    .replace(/\s*\| \[.*CallbackArguments\]/, '');
}

/** A signature. Where a named type stands for the arguments, that follows. */
function signatureOf(declaration) {
  if (ts.isVariableDeclaration(declaration))
    return signatureOf(checker.getTypeAtLocation(declaration).getCallSignatures()[0].declaration);
  const last = declaration.parameters?.at(-1);
  const name = last?.dotDotDotToken && last.type.typeName;
  const named = name && original(checker.getSymbolAtLocation(name)).declarations[0];
  return codeBlock(paragraphs(headOf(declaration), named && headOf(named)));
}

/** A function, a property or a type; of overloads, each in turn, and not the function that implements them. */
function describeDeclared(symbol, owner) {
  // An overload without a comment only repeats another, for the sake of inference.
  const overloads = symbol.declarations.filter(({ body, jsDoc }) => !body && jsDoc);
  // The plain form comes first, even where inference needs it to be declared last.
  const isVariant = (overload) =>
    overload.getText().includes('skipMissing: true') || /\bGappy\b/.test(overload.getText());
  overloads.sort((a, b) => isVariant(a) - isVariant(b));
  if (overloads.length < 2) return paragraphs(signatureOf(symbol.declarations[0]), commentOf(symbol, owner));
  return paragraphs(
    overloads.flatMap((each) => [signatureOf(each), commentOf(checker.getSignatureFromDeclaration(each))]),
  );
}

function isPublic({ name, declarations }) {
  if (!/^[a-z]/.test(name) || !declarations) return false;
  const [declaration] = declarations;
  return (
    !declaration.getSourceFile().isDeclarationFile &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')
  );
}

/** Whether a member comes from a base class of the distributions. Those are described once on a page, and not for each class. */
function isShared({ declarations: [declaration] }) {
  return (
    /packages\/(distributions\/|exact\/src\/distribution)/.test(declaration.getSourceFile().fileName) &&
    ts.getCombinedModifierFlags(declaration.parent) & ts.ModifierFlags.Abstract
  );
}

function sharedMembersOf(family) {
  const members = symbolsOf(family)
    .map(original)
    .filter(({ flags }) => flags & ts.SymbolFlags.Class)
    .flatMap((symbol) =>
      checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic).filter(isShared),
    );
  const described = [...new Set(members)].map((member) =>
    paragraphs(`### ${member.name}`, describeDeclared(member)),
  );
  return described.length && paragraphs('## What the distributions share', described);
}

function describeClass(symbol) {
  const constructor = checker.getTypeOfSymbol(symbol).getConstructSignatures().at(-1);
  const members = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)]
    .flatMap((type) => type.getProperties())
    .filter(isPublic)
    .filter((member) => !isShared(member));
  const shared = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic).filter(isShared);
  return paragraphs(
    codeBlock(
      `new ${symbol.name}${checker.signatureToString(constructor).replace(/ \| undefined|: \w+$/g, '')}`,
    ),
    commentOf(symbol),
    commentOf(constructor),
    shared.length &&
      `It also has ${shared.map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`).join(', ')}.`,
    members.map((member) =>
      paragraphs(`### ${symbol.name}.${member.name}`, describeDeclared(member, symbol.name)),
    ),
  );
}

function describeInterface(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const item = (head, comment) =>
    `- \`${head.replace(/^readonly | \| undefined/g, '').replace(/\s+/g, ' ')}\`${comment && `: ${comment.replace(/^(?=.)/gm, '  ').trim()}`}`;
  const items = [
    ...type.getCallSignatures().map((call) => item(headOf(call.declaration), commentOf(call))),
    ...type
      .getProperties()
      .filter(isPublic)
      .map((member) => item(headOf(member.declarations[0]), commentOf(member))),
  ];
  return paragraphs(commentOf(symbol), items.join('\n'));
}

function describe(symbol) {
  if (symbol.flags & ts.SymbolFlags.Class) return describeClass(symbol);
  if (symbol.flags & ts.SymbolFlags.Interface) return describeInterface(symbol);
  return describeDeclared(symbol);
}

const isType = (symbol) => !(original(symbol).flags & ts.SymbolFlags.Value);

/** A family's own exports: functions and classes by name, and then types. */
function symbolsOf(family) {
  return exportsOf(family)
    .filter(({ name }) => homes.get(name) === family)
    .sort((a, b) => isType(a) - isType(b) || a.name.localeCompare(b.name, 'en'));
}

const summaryOf = (family) => JSON.parse(readFileSync(`packages/${family}/package.json`, 'utf8')).description;
const contentsOf = (family) =>
  symbolsOf(family)
    .filter((symbol) => !isType(symbol))
    .map(({ name }) => link(name))
    .join(', ');

/** The comment at the top of a family's entry point, which holds the rules that its functions share. */
function introductionOf(family) {
  const comment = /^\/\*\*\n([^]*?) \* @packageDocumentation/.exec(readFileSync(entryOf(family), 'utf8'));
  return comment?.[1].replace(/^ \* ?/gm, '').trim();
}

const pages = new Map(
  FAMILIES.map((family) => [
    family,
    paragraphs(
      `# @stats/${family}`,
      `${summaryOf(family)} [All packages](README.md).`,
      contentsOf(family),
      introductionOf(family),
      sharedMembersOf(family),
      symbolsOf(family).map((symbol) => `## ${symbol.name}\n\n${describe(original(symbol))}`),
    ),
  ]),
);

const spellings = exportsOf('statistics').filter(({ name }) => !homes.has(name));
pages.set(
  'README',
  paragraphs(
    '# Reference',
    '`@stats/statistics` exports all of these. A function of one data set can also be passed as a callback, as in `rows.map(variance)`.',
    'A function with a result for each value returns a `Float64Array`, which takes no time to box and no more memory than its numbers. Its `map` can only give numbers, and `JSON.stringify` writes it as an object, `{"0":1,"1":2}`. For anything else, use `Array.from(result)`.',
    FAMILIES.map((family) =>
      paragraphs(`## [@stats/${family}](${family}.md)`, summaryOf(family), contentsOf(family)),
    ),
    "## Python's spellings",
    spellings.map((symbol) => `- \`${symbol.name}\` is ${link(original(symbol).name)}.`).join('\n'),
  ),
);

mkdirSync(FOLDER, { recursive: true });
for (const [name, body] of pages) {
  const [file, text] = [`${FOLDER}/${name}.md`, `${NOTICE}\n\n${body}\n`];
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text)
    throw new Error(`${file} is stale; run npm run docs`);
}

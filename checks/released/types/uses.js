// Generates typed uses of everything that a release exports. Which arguments a function takes is found by trying them.
import ts from 'typescript';
import { compile, textOf } from './compile.js';
import { ANNOTATIONS, FILLER, TYPE_ARGUMENTS, UNTYPED, VALUES } from './values.js';

const ARITIES = [0, 1, 2, 3, 4];

/** For each function and number of arguments. The core is for the families, which have a check of their own. */
const MOST_CALLS = { stats: 70, core: 4 };

/** Each use that type-checks against the packages at these paths, with its type. */
export function workingUses(paths) {
  const { uses, callees } = exportsOf(paths);
  const arities = passing(paths, callees, (callee) =>
    ARITIES.map((count) => [count, callOf(callee, fillers(count))]),
  );
  const accepted = passing(paths, callees, (callee) => {
    const counts = arities.get(callee);
    return ARITIES.slice(0, counts.at(-1) ?? 0).flatMap((place) => {
      const count = counts.find((each) => each > place);
      return VALUES.map((value) => [{ place, value }, callOf(callee, fillers(count).with(place, value))]);
    });
  });
  for (const callee of callees) {
    const valuesAt = (place) =>
      accepted.get(callee).flatMap((each) => (each.place === place ? [each.value] : []));
    for (const count of arities.get(callee)) {
      const choices = fillers(count).map((filler, place) =>
        valuesAt(place).length ? valuesAt(place) : [filler],
      );
      for (const args of combinations(choices, MOST_CALLS[callee.text.includes('core.') ? 'core' : 'stats']))
        uses.push(...callsOf(callee, args));
    }
    if (!callee.text.startsWith('new ')) uses.push(...usesAsValue(callee, valuesAt(0)));
  }
  const { checker, results } = compile(paths, uses);
  return new Map(results.flatMap(({ type }, i) => (isSound(type) ? [[uses[i], textOf(checker, type)]] : [])));
}

/** TypeScript reports some errors only once, and gives `any` for their repeats. */
const isSound = (type) => type !== undefined && !(type.flags & ts.TypeFlags.Any);

const fillers = (count) => Array(count).fill(FILLER);
const callOf = ({ text }, args, typeArguments = '') =>
  `const it = ${text}${typeArguments}(${args.join(', ')});`;

/** For each callee, the keys of those of its `[key, statement]` trials that type-check. */
function passing(paths, callees, trialsOf) {
  const trials = callees.flatMap((callee) =>
    trialsOf(callee).map(([key, statement]) => ({ callee, key, statement })),
  );
  const { results } = compile(
    paths,
    trials.map(({ statement }) => statement),
  );
  const keys = new Map(callees.map((callee) => [callee, []]));
  trials.forEach(({ callee, key }, i) => results[i].type && keys.get(callee).push(key));
  return keys;
}

/** Every way to take one of each list or, if those are too many, an even spread of them. */
function combinations(lists, most) {
  const total = lists.reduce((product, list) => product * list.length, 1);
  return Array.from({ length: Math.min(total, most) }, (_, i) => {
    // The step is a prime that divides no total, so no index comes twice.
    let index = (i * 7919) % total;
    return lists.map((list) => {
      const value = list[index % list.length];
      index = Math.floor(index / list.length);
      return value;
    });
  });
}

function callsOf(callee, args) {
  const plain = callOf(callee, args);
  if (!callee.isGeneric) return [plain];
  return [
    plain,
    plain.replace('const it', 'const [, it]'),
    ...callee.typeArguments.map((each) => callOf(callee, args, each)),
    ...(args.includes(UNTYPED)
      ? ANNOTATIONS.map((type) => plain.replace('const it', `const it: ${type}`))
      : []),
  ];
}

function usesAsValue({ text, typeArguments }, firstArguments) {
  return [
    ...typeArguments.map((each) => `const it = ${text}${each};`),
    `const callee = ${text}, it = some<ReturnType<typeof callee>>();`,
    // Wrappers, which an overload or a type parameter can spoil.
    ...ARITIES.map((count) => ['a', 'b', 'c', 'd'].slice(0, count).join(', ')).map(
      (list) => `const callee = ${text}, it: typeof callee = (${list}) => callee(${list});`,
    ),
    `const it = timed(${text});`,
    ...firstArguments.flatMap((value) => [
      `const it = timed(${text})(${value});`,
      `const it = [${value}].map(${text});`,
      `const it = Array.from([${value}], ${text});`,
      `const it = new Map([['key', ${value}]]).forEach(${text});`,
      `const it = Promise.resolve(${value}).then(${text});`,
      `const it = ${text}.call(${FILLER}, ${value});`,
      `const item = ${value}, it: (each: typeof item) => unknown = ${text};`,
    ]),
  ];
}

/** A use of each export and of each of its fields, and all of those that can be called. */
function exportsOf(paths) {
  const modules = ['stats', 'core'];
  const entry = compile(
    paths,
    modules.map((name) => `const it = ${name};`),
  );
  const roots = modules.flatMap((name, i) =>
    entry.checker
      .getExportsOfModule(entry.results[i].type.symbol)
      .flatMap((symbol) => [
        `${name}.${symbol.name}`,
        ...['', ...TYPE_ARGUMENTS].map((each) => `some<${name}.${symbol.name}${each}>()`),
      ]),
  );
  const { checker, results } = compile(
    paths,
    roots.map((root) => `const it = ${root};`),
  );
  const found = new Map();
  const opened = new Set();
  results.forEach(({ type }, i) => {
    if (!type) return;
    found.set(roots[i], type);
    // The fields of each of our own types, once.
    if (
      !type.symbol?.declarations?.[0].getSourceFile().fileName.includes('/packages/') ||
      opened.has(type.target ?? type)
    )
      return;
    opened.add(type.target ?? type);
    for (const field of type.getProperties().filter(isPublic))
      found.set(`${roots[i]}.${field.name}`, checker.getTypeOfSymbol(field));
  });
  const callees = [...found].flatMap(([text, type]) => [
    ...calleeOf(text, type.getCallSignatures()),
    ...calleeOf(`new ${text}`, type.getConstructSignatures()),
  ]);
  return { uses: [...found.keys()].map((text) => `const it = ${text};`), callees };
}

function calleeOf(text, signatures) {
  const counts = new Set(signatures.map(({ typeParameters }) => typeParameters?.length ?? 0));
  const typeArguments = TYPE_ARGUMENTS.filter(
    (each) => each.replace(/\[.*\]/, '').split(',').length <= Math.max(...counts),
  );
  return signatures.length ? [{ text, isGeneric: typeArguments.length > 0, typeArguments }] : [];
}

function isPublic(field) {
  const declaration = field.valueDeclaration;
  return (
    /^[a-z]/i.test(field.name) &&
    declaration?.getSourceFile().fileName.includes('/packages/') &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !field.getJsDocTags().some(({ name }) => name === 'internal')
  );
}

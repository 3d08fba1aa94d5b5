// What the results of all fits share.
import { wrongType } from './errors.js';
import { isList } from './read/blocks.js';
import { Column, type Value } from './read/column.js';
import { refuseAllButIndex } from './read/surplus.js';

const FOR_MANY = 'for many values, use map()';

/** Adds methods that are not enumerable, so that a fit prints and compares as its numbers. */
export function withMethods<Numbers extends object, Methods extends object>(
  numbers: Numbers,
  methods: Methods,
): Numbers & Methods {
  for (const name in methods) Object.defineProperty(numbers, name, { value: methods[name] });
  return numbers as Numbers & Methods;
}

/** Adds `predict`. `at` must be made where it cannot see the data, or it would keep that alive. */
export function withPredict<Numbers extends object, X>(
  numbers: Numbers,
  at: (x: X) => number,
  remedy = FOR_MANY,
): Numbers & { readonly predict: (x: X) => number } {
  return withMethods(numbers, {
    predict(x: X): number {
      refuseAllButIndex('predict', arguments, remedy);
      return at(x);
    },
  });
}

/** The argument of `predict`, for a fit of one predictor. */
export function readX(x: unknown): Value {
  if (typeof x === 'number') return x;
  if (isList(x)) throw wrongType('predict', 'x', x, FOR_MANY);
  return new Column('predict', 'x').read(x);
}

import { expect, test } from 'vitest';
import python from '../../../testing/fixtures/python.json';
import * as stats from './index.js';

/** The methods that stand for Python's special ones. */
const SPECIAL: Record<string, string> = {
  __init__: 'constructor',
  __add__: 'add',
  __radd__: 'add',
  __sub__: 'sub',
  __rsub__: 'neg',
  __mul__: 'mul',
  __rmul__: 'mul',
  __truediv__: 'div',
  __pos__: 'mul',
  __neg__: 'neg',
  __eq__: 'equals',
  __hash__: 'toString',
  __repr__: 'toString',
  __getstate__: 'toJSON',
  __setstate__: 'fromJSON',
};

test.each(python.module)("Python's %s is in the umbrella", (name) => {
  expect(Reflect.get(stats, name)).toBeTypeOf('function');
});

test.each(python.NormalDist)("Python's NormalDist.%s has its counterpart", (name) => {
  const ours = SPECIAL[name] ?? name;
  expect(ours in new stats.NormalDist() || ours in stats.NormalDist).toBe(true);
});

test("seeded samples are Python's", () => {
  for (const { seed, samples } of python.streams) {
    if (typeof seed !== 'object')
      new stats.NormalDist(5, 2)
        .samples(2, { seed })
        .forEach((x, i) => expect(x).toBeCloseTo(samples[i], 13));
  }
});

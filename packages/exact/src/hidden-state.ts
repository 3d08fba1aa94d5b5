// Where an instance keeps its state. A `#private` field would throw behind a `Proxy` and be invisible
// to deep equality, and an ordinary one could clash with a subclass's.

const BOX = /* @__PURE__ */ Symbol('state');

/** The hook by which `console.log` asks an object to show itself. Browsers ignore it. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface State {
  /** Plain data, equal for equal states and only for those. */
  snapshot(): unknown;
}

interface Box {
  /** A reactive proxy cannot see past a function, so it neither wraps the state nor slows it. */
  readonly open: (changes: number) => State;
  /** What such a proxy watches instead. */
  changes: number;
}

/** Gives an instance its state, and one enumerable property by which deep equality sees that. */
export function hideState(owner: object, state: State): void {
  const box: Box = { open: () => state, changes: 0 };
  Object.defineProperty(owner, BOX, { value: box, writable: true });
  Object.defineProperty(owner, '[[State]]', { get: snapshot, enumerable: true });
}

function snapshot(this: object): unknown {
  return stateOf(this, 'snapshot').snapshot();
}

/** The state of the object that a method was called on. `isChanging` tells whatever watches that object. */
export function stateOf<S extends State>(owner: unknown, method: string, isChanging?: boolean): S {
  const box = (owner as { [BOX]?: Box } | undefined)?.[BOX];
  if (!box) throw detached(method);
  const state = box.open(box.changes) as S;
  if (isChanging) box.changes = (box.changes + 1) & 0xfffffff;
  return state;
}

/** The error for `xs.map(dist.cdf)` and its like. */
export function detached(method: string): TypeError {
  return new TypeError(
    `${method}: the method was called without its object; pass (x) => object.${method}(x) instead of object.${method}`,
  );
}

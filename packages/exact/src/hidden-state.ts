// Where an instance keeps its state. A `#private` field would throw behind a `Proxy` and be invisible
// to deep equality, and an ordinary one could clash with a subclass's.

const BOX = /* @__PURE__ */ Symbol('state');

/** The hook by which `console.log` asks an object to show itself. Browsers ignore it. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface State {
  /** Plain data, equal for equal states and only for those. */
  snapshot(): unknown;
}

/** The key of the one enumerable property, by which deep equality sees the state. */
const SHOWN = '[[State]]';

/**
 * Holds a state behind a function. Neither a reactive proxy nor a deep freeze can see past that, so the
 * state is never wrapped, slowed or frozen.
 */
class Box {
  constructor(readonly open: () => { readonly state: State; changes: number }) {}

  /** What a reactive proxy watches in the state's place. */
  get changes(): number {
    return this.open().changes;
  }

  set changes(count: number) {
    this.open().changes = count;
  }
}

/** Gives an instance its state. */
export function hideState(owner: object, state: State): void {
  const contents = { state, changes: 0 };
  Object.defineProperty(owner, BOX, { value: new Box(() => contents), writable: true });
  Object.defineProperty(owner, SHOWN, { get: snapshot, set: keepState, enumerable: true });
}

function snapshot(this: object): unknown {
  return stateOf(this, 'snapshot').snapshot();
}

/** `Object.assign` copies a subclass's fields and leaves the state alone, as it would a `#private` one. */
function keepState(): void {}

/** The state of the object that a method was called on. `isChanging` tells whatever watches that object. */
export function stateOf<S extends State>(owner: unknown, method: string, isChanging?: boolean): S {
  const box = (owner as { [BOX]?: Box } | undefined)?.[BOX];
  if (!box) throw SHOWN in Object(owner) ? emptyCopy(method) : detached(method);
  // Reading the count makes a reactive caller depend on it.
  const { changes } = box;
  if (isChanging) box.changes = (changes + 1) & 0xfffffff;
  return box.open().state as S;
}

/** The error for what lodash's `cloneDeep` and its like have made. */
function emptyCopy(method: string): TypeError {
  return new TypeError(
    `${method}: this object was copied property by property, which loses its state; copy the original with clone()`,
  );
}

/** The error for `xs.map(dist.cdf)` and its like. */
export function detached(method: string): TypeError {
  return new TypeError(
    `${method}: the method was called without its object; pass (x) => object.${method}(x) instead of object.${method}`,
  );
}

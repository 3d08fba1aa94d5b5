/** Shared by every copy of this package, whatever its version or module format. */
const BRAND = /* @__PURE__ */ Symbol.for('@stats/StatisticsError');

/**
 * Thrown for data or a parameter of the right type that has no answer: too few points, unequal
 * lengths, a negative weight. `instanceof` holds across versions and across ESM and CommonJS.
 *
 * @example
 * new StatisticsError('no data') instanceof RangeError; // => true
 */
export class StatisticsError extends RangeError {
  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** Always `'StatisticsError'`, unless it is assigned. */
  override name = 'StatisticsError';

  /** Recognises the errors of other copies of this package. Subclasses keep the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === StatisticsError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** A value as an error message shows it. Never runs the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return `the string ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
  }
  if (Object(value) !== value) return typeof value === 'bigint' ? `${value}n` : String(value);
  const tag = tagOf(value);
  return `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
}

/** The built-in class of a value, such as `Map`, from whichever realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** The error for a wrong type. `remedy` says what was expected, and how to get that if the value shows it. */
export function wrongType(caller: string, place: string, value: unknown, remedy: string): TypeError {
  if (isStoredForm(value) && value.type === caller) remedy = `open a stored form with ${caller}.fromJSON()`;
  return new TypeError(`${caller}: ${place} is ${describe(value)}; ${remedy}`);
}

export function isStoredForm(value: unknown): value is { type?: unknown } {
  return tagOf(value) === 'Object' && 'version' in (value as object);
}

export function asksToSkipMissing(value: unknown): boolean {
  return tagOf(value) === 'Object' && Object.hasOwn(value as object, 'skipMissing');
}

/** The error for `{ skipMissing }` where there is no such option. `gaps` says what to do with them. */
export function noSkipMissing(caller: string, gaps: string): TypeError {
  return new TypeError(`${caller}: unknown option "skipMissing"; ${gaps}`);
}

/** The error for a value out of range. `rule` completes "it must be …". */
export function outOfRange(caller: string, place: string, value: unknown, rule: string): StatisticsError {
  return new StatisticsError(`${caller}: ${place} is ${describe(value)}; it must be ${rule}`);
}

/** Refuses too few data points. */
export function requireCount(caller: string, count: number, minCount: number): void {
  if (count < minCount) {
    throw new StatisticsError(`${caller}: needs ${minCount} or more data points, got ${count}`);
  }
}

type Length = [name: string, count: number];

/** Refuses two inputs that should pair up and do not. The longer need not have been read to its end. */
export function requireSameLength(caller: string, a: Length, b: Length): void {
  if (a[1] === b[1]) return;
  const [[shorter, count], [longer]] = a[1] < b[1] ? [a, b] : [b, a];
  throw new StatisticsError(
    `${caller}: ${shorter} has length ${count} and ${longer} is longer; they must be the same length`,
  );
}

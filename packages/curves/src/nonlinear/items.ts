// The x of `nonlinearRegression` go to the model as they are. There, arithmetic would take `null` for 0, and + would join text.
import { isList, isNumericText, isPresent, valueRemedy, wrongType } from '@stats/exact/read';

/** The model at some coefficients. */
type Evaluate = (item: unknown) => unknown;

/** A gap, or text that reads as a number. `path` leads from the item to it. */
export interface Flaw {
  readonly path: string;
  readonly value: unknown;
}

export function flawIn(item: unknown, evaluate: Evaluate): Flaw | undefined {
  if (typeof item === 'number') return undefined;
  if (item == null || isNumericText(item)) return { path: '', value: item };
  if (typeof item !== 'object') return undefined;
  if (isList(item)) {
    for (let i = 0; i < item.length; i++)
      if (!isPresent(item[i]) || isNumericText(item[i])) return { path: `[${i}]`, value: item[i] };
    return undefined;
  }
  if (item.constructor !== Object)
    return isJoined(item, (value) => attempt(evaluate, value)) ? { path: '', value: item } : undefined;
  // A row may have many fields that the model never reads, so the model is asked.
  for (const [key, value] of Object.entries(item)) {
    const withValue = (other: unknown): unknown => attempt(evaluate, { ...item, [key]: other });
    const isMisread = isPresent(value)
      ? isJoined(value, withValue)
      : Number.isNaN(withValue(undefined)) && !Number.isNaN(withValue(1));
    if (isMisread) return { path: `.${key}`, value };
  }
  return undefined;
}

/**
 * Whether the model gives another result for numeric text, or for a decimal, whose `valueOf` is text, than for its number. It may rightly
 * compare text with ===, and then a boxed copy does not give the same as the text.
 */
function isJoined(value: unknown, withValue: (value: unknown) => unknown): boolean {
  const text: unknown = (value as object).valueOf?.();
  if (!isNumericText(text)) return false;
  const [asGiven, asNumber] = [withValue(value), withValue(Number(text))];
  return (
    asNumber !== undefined && !Object.is(asGiven, asNumber) && Object.is(asGiven, withValue(Object(value)))
  );
}

/** Undefined if the model cannot take such an item. */
function attempt(evaluate: Evaluate, item: unknown): unknown {
  try {
    return evaluate(item);
  } catch {
    return undefined;
  }
}

/** `gaps` is what the error advises for one. */
export function flawError(caller: string, place: string, { path, value }: Flaw, gaps: string): TypeError {
  const remedy = !isPresent(value)
    ? gaps
    : typeof value === 'string'
      ? valueRemedy(value, gaps)
      : 'the model joins it as text, so convert it with Number()';
  return wrongType(caller, place + path, value, remedy);
}

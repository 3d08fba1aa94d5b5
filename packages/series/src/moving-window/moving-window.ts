import type { KnownLength, Numeric, PercentileOptions, ResultsFor } from '@stats/exact';
import { placeOf, readMethodOption, readShares, type Share } from '@stats/exact/order';
import { PASSES_OVER_GAPS, readOptions, readWhole, refuseAnySurplus, refuseSurplus } from '@stats/exact/read';
import { hideState, INSPECT, stateOf } from '@stats/exact/state';
import { readSeriesValue } from '../input/series.js';
import { readSpan, readTime, refuseShortSpan, type Time } from '../input/times.js';
import { between } from '../window/between.js';
import {
  WINDOW_MEAN,
  WINDOW_PSTDEV,
  WINDOW_PVARIANCE,
  WINDOW_STDEV,
  WINDOW_SUM,
  WINDOW_VARIANCE,
} from '../window/statistics.js';
import { WindowState } from './state.js';
import { type MovingWindowJSON, parseWindow, storeWindow } from './stored.js';

/**
 * How much a {@link MovingWindow} keeps: the last `size` places, or what came less than `span` before the latest time.
 *
 * @example
 * const lastMinute: MovingWindowOptions = { span: 60_000 };
 */
export type MovingWindowOptions =
  { size: number; span?: null | undefined } | { span: number; size?: null | undefined };

const SPAN_REMEDY =
  "pass a number in the times' unit, which for Dates is milliseconds, so a minute is 60_000";

const windowStateOf = stateOf<WindowState>;

/**
 * The latest values of a live stream. Each result is what the batch function gives for the values held, bit for bit, or NaN
 * where that would refuse them, as it would an idle window's. A call that throws leaves the window as it was.
 *
 * @example
 * const recent = new MovingWindow({ size: 3 });
 * for (const value of [1e9, 1, 3, 5, 7, 9]) recent.add(value);
 * recent.variance(); // => 4
 */
export class MovingWindow {
  /** @throws `StatisticsError` unless the size is a whole number from 1 on, or the span is above 0. */
  constructor(options: MovingWindowOptions) {
    const caller = 'MovingWindow';
    refuseAnySurplus(caller, arguments, 1, 'it starts empty, so add() each value');
    if (Reflect.get(Object(options) as object, 'type') === caller)
      throw new TypeError(`${caller}: open a stored form with MovingWindow.fromJSON()`);
    const { size, span } = readOptions(caller, options, ['size', 'span'], PASSES_OVER_GAPS);
    if ((size == null) === (span == null))
      throw new TypeError(
        `${caller}: pass exactly one of { size }, a number of places, and { span }, a length of time`,
      );
    const length =
      span != null
        ? readSpan(caller, 'span', span, SPAN_REMEDY)
        : size === Infinity
          ? size
          : readWhole(caller, 'size', size, 1);
    hideState(this, new WindowState(length, span != null));
  }

  /**
   * Opens what {@link MovingWindow.toJSON} stored. Later times must come from the same clock, such as `Date.now()`;
   * `performance.now()` starts again with each process.
   *
   * @throws `StatisticsError` for a damaged form, or one from a newer release.
   * @example
   * const saved = JSON.stringify(new MovingWindow({ size: 2 }).add(1).add(3));
   * MovingWindow.fromJSON(JSON.parse(saved)).add(5).mean(); // => 4
   */
  static fromJSON(this: void, json: unknown): MovingWindow {
    refuseSurplus('MovingWindow.fromJSON', arguments, 1);
    const window = new MovingWindow({ size: 1 });
    windowStateOf(window, 'fromJSON').become(parseWindow(json));
    return window;
  }

  /** How many values it holds, without the gaps. */
  get count(): number {
    return windowStateOf(this, 'count').queue.count;
  }

  /**
   * Adds a value or a gap, and drops what has become too old. A window with a `span` needs the value's time.
   *
   * @throws `StatisticsError` for a time that is not finite, or is before the latest; or for a `Date`, if the span is under 1,000.
   * @example
   * new MovingWindow({ span: 60 }).add(5, 0).add(7, 30).add(9, 60).values(); // => [7, 9]
   */
  add(value: number | null | undefined, time?: Time | null): this {
    const caller = 'MovingWindow.add';
    const state = windowStateOf(this, 'add', true);
    if (state.isByTime) refuseSurplus(caller, arguments, 2, 'pass one value and its time');
    else refuseSurplus(caller, arguments, 1, 'pass one value; for a window of time, use { span }');
    const x = readSeriesValue(caller, value);
    state.step(x, state.isByTime ? timeFor(state, caller, time) : state.latest + 1);
    return this;
  }

  /**
   * Moves the clock of a window with a `span`, and adds nothing. Call it before reading a stream that may have gone quiet.
   *
   * @throws `StatisticsError` for a time that is not finite, or is before the latest; or for a `Date`, if the span is under 1,000.
   * @example
   * new MovingWindow({ span: 60 }).add(5, 0).advance(60).mean(); // => NaN
   */
  advance(time: Time): this {
    const caller = 'MovingWindow.advance';
    const state = windowStateOf(this, 'advance', true);
    refuseSurplus(caller, arguments, 1);
    if (!state.isByTime)
      throw new TypeError(
        `${caller}: a window with a size has no clock; use { span }, or add(null) for a gap`,
      );
    state.step(NaN, timeFor(state, caller, time));
    return this;
  }

  /**
   * A copy of the values, oldest first, without the gaps.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(3).add(null).add(5).values(); // => [3, 5]
   */
  values(): number[] {
    return open(this, 'values', arguments).queue.values();
  }

  /**
   * An independent copy, with this window's size or span and its values, whatever a subclass's constructor does. That is
   * run with the size or span. If it refuses them, the copy takes this window's own fields as they are, but for functions.
   *
   * @example
   * const one = new MovingWindow({ size: 3 }).add(1);
   * [one.clone().add(2).count, one.count]; // => [2, 1]
   */
  clone(): this {
    const state = open(this, 'clone', arguments);
    const copy = anotherOf(this, state.isByTime ? { span: state.span } : { size: state.span });
    windowStateOf(copy, 'clone').become(state);
    return copy;
  }

  /**
   * The whole state, in the form that `JSON.stringify` stores and {@link MovingWindow.fromJSON} opens.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(7).add(null).toJSON().times; // => [-1]
   */
  toJSON(): MovingWindowJSON {
    return storeWindow(windowStateOf(this, 'toJSON'));
  }

  /**
   * The sum, which for no values is 0.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(2).add(6).sum(); // => 9
   */
  sum(): number {
    return open(this, 'sum', arguments).sums().result(WINDOW_SUM, 0);
  }

  /**
   * The arithmetic mean.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(2).add(6).mean(); // => 3
   */
  mean(): number {
    return open(this, 'mean', arguments).sums().result(WINDOW_MEAN, 0);
  }

  /**
   * The sample variance.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(2).add(6).variance(); // => 7
   */
  variance(): number {
    return open(this, 'variance', arguments).sums().result(WINDOW_VARIANCE, 0);
  }

  /**
   * The population variance.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(5).pvariance(); // => 4
   */
  pvariance(): number {
    return open(this, 'pvariance', arguments).sums().result(WINDOW_PVARIANCE, 0);
  }

  /**
   * The sample standard deviation.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(3).add(5).stdev(); // => 2
   */
  stdev(): number {
    return open(this, 'stdev', arguments).sums().result(WINDOW_STDEV, 0);
  }

  /**
   * The population standard deviation.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(5).pstdev(); // => 2
   */
  pstdev(): number {
    return open(this, 'pstdev', arguments).sums().result(WINDOW_PSTDEV, 0);
  }

  /**
   * The least value.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(0).add(4).add(2).add(6).min(); // => 2
   */
  min(): number {
    return open(this, 'min', arguments).order().least();
  }

  /**
   * The greatest value.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(9).add(4).add(2).add(6).max(); // => 6
   */
  max(): number {
    return open(this, 'max', arguments).order().greatest();
  }

  /**
   * The median.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(900).add(2).median(); // => 2
   */
  median(): number {
    return quantileOf(open(this, 'median', arguments), readMethodOption('median', null), [1, 2]);
  }

  /**
   * The quantile at a share `p` from 0 to 1, as {@link quantile} defines it.
   *
   * @throws `StatisticsError` for an unknown method, or a `p` outside 0 to 1.
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(5).add(3).quantile(0.75); // => 4
   */
  quantile(p: Numeric, options?: PercentileOptions | null): number;
  // With a list that is written out and destructured, or a tuple, each result is known to be there.
  quantile<Shares extends readonly Numeric[]>(
    p: KnownLength<Shares>,
    options?: PercentileOptions | null,
  ): ResultsFor<Shares, number>;
  /**
   * Several quantiles.
   *
   * @example
   * new MovingWindow({ size: 3 }).add(1).add(5).add(3).quantile([0.25, 0.75]); // => [2, 4]
   */
  quantile(p: Iterable<Numeric>, options?: PercentileOptions | null): number[];
  quantile(p: unknown, options?: PercentileOptions | null): unknown {
    const caller = 'MovingWindow.quantile';
    const state = windowStateOf(this, 'quantile');
    refuseSurplus(caller, arguments, 2);
    const method = readMethodOption(caller, options);
    return readShares(caller, 'p', p, 1)((share) => quantileOf(state, method, share));
  }

  /** @internal */
  [INSPECT](): string {
    const { span, isByTime, queue } = windowStateOf(this, 'inspect');
    return `MovingWindow { ${isByTime ? 'span' : 'size'}: ${span}, count: ${queue.count}, mean: ${this.mean()}, stdev: ${this.stdev()} }`;
  }
}

/** A new window of the same class. Only its constructor can give it private fields, or functions bound to it. */
function anotherOf<Window extends MovingWindow>(window: Window, options: MovingWindowOptions): Window {
  try {
    return Reflect.construct(window.constructor, [options]) as Window;
  } catch {
    // The subclass has parameters of its own, such as a number of minutes.
    const fields = Object.entries(window).filter(([, value]) => typeof value !== 'function');
    const another = Reflect.construct(MovingWindow, [options], window.constructor) as Window;
    return Object.assign(another, Object.fromEntries(fields));
  }
}

/** The start of a method that takes no arguments. */
function open(window: MovingWindow, method: string, args: ArrayLike<unknown>): WindowState {
  refuseSurplus(method, args, 0, 'the method takes none; to move the clock, call advance(time) first');
  return windowStateOf(window, method);
}

function quantileOf(state: WindowState, method: ReturnType<typeof readMethodOption>, share: Share): number {
  const { count } = state.queue;
  if (!count) return NaN;
  const order = state.order();
  const place = placeOf(method, share, count);
  return between(order.at(place.rank), place.part ? order.at(place.rank + 1) : NaN, place);
}

function timeFor(state: WindowState, caller: string, time: unknown): number {
  refuseShortSpan(caller, 'span', state.span, time);
  return readTime(caller, time, state.latest);
}

// The stored form of a moving window. docs/stored-formats.md specifies it; every later release must open it.
import { checksumOf, damaged, readStored } from '@stats/exact/state';
import { WindowState } from './state.js';

const TYPE = 'MovingWindow';

/** JSON has no infinities, and writes −0 as 0, so those three are text. */
type StoredNumber = number | 'Infinity' | '-Infinity' | '-0';

/**
 * The stored form of a {@link MovingWindow}. It is plain JSON, and every later release opens it.
 *
 * @example
 * new MovingWindow({ span: 60 }).add(5, 0).add(Infinity, 30).toJSON().values; // => [5, 'Infinity']
 */
export interface MovingWindowJSON {
  type: 'MovingWindow';
  version: 1;
  /** The option that the window was made with. */
  kind: 'size' | 'span';
  /** The value of that option. */
  length: StoredNumber;
  /** The latest time, or `'-Infinity'` if there has been none. For a window with a size it is 0. */
  latest: StoredNumber;
  /** Oldest first, without the gaps. */
  values: StoredNumber[];
  /** The time of each value. For a window with a size it is the place, counted back from 0 for the latest. */
  times: StoredNumber[];
  /** Reveals accidental damage to the other fields. */
  checksum: number;
}

export function storeWindow({ span, isByTime, latest, queue }: WindowState): MovingWindowJSON {
  const origin = isByTime ? 0 : latest;
  const kind = isByTime ? 'span' : 'size';
  const values = queue.values().map(store);
  const times = values.map((_, i) => store(queue.timeAt(i) - origin));
  const [length, last] = [span, latest - origin].map(store);
  const checksum = checksumOf([TYPE, kind, length, last, values.join(' '), times.join(' ')]);
  return { type: TYPE, version: 1, kind, length, latest: last, values, times, checksum };
}

export function parseWindow(json: unknown): WindowState {
  const fields = readStored(TYPE, json);
  if (fields.kind !== 'size' && fields.kind !== 'span') throw damaged(TYPE, "kind must be 'size' or 'span'");
  const isByTime = fields.kind === 'span';
  const [length, latest] = [parse('length', fields.length), parse('latest', fields.latest)];
  if (!(length > 0 && (isByTime || Math.floor(length) === length)))
    throw damaged(TYPE, `length is no ${fields.kind}`);
  const [values, times] = [parseList('values', fields.values), parseList('times', fields.times)];
  if (values.length !== times.length) throw damaged(TYPE, 'values and times must have the same length');
  const followsLast = (time: number, i: number): boolean =>
    isByTime
      ? Number.isFinite(time) && !(time < times[i - 1])
      : Number.isInteger(time) && !(time <= times[i - 1]);
  if (
    !times.every(followsLast) ||
    times[times.length - 1] > latest ||
    (isByTime ? latest === Infinity : latest !== 0)
  )
    throw damaged(TYPE, 'the times must rise to the latest');

  const state = new WindowState(length, isByTime);
  values.forEach((value, i) => state.step(value, times[i]));
  state.step(NaN, latest);
  if (state.queue.count < values.length) throw damaged(TYPE, 'a value is older than the window');
  if (fields.checksum !== storeWindow(state).checksum) throw damaged(TYPE, 'the checksum does not match');
  return state;
}

function store(x: number): StoredNumber {
  if (Object.is(x, -0)) return '-0';
  return Number.isFinite(x) ? x : x > 0 ? 'Infinity' : '-Infinity';
}

function parse(name: string, stored: unknown): number {
  if (Number.isFinite(stored) || stored === 'Infinity' || stored === '-Infinity' || stored === '-0')
    return Number(stored);
  throw damaged(TYPE, `${name} must hold only numbers, 'Infinity', '-Infinity' and '-0'`);
}

function parseList(name: string, stored: unknown): number[] {
  if (!Array.isArray(stored)) throw damaged(TYPE, `${name} must be an array`);
  return Array.from(stored, (each) => parse(name, each));
}

// The envelope that every `toJSON` form shares. See docs/stored-formats.md.
import { describe, StatisticsError, tagOf, wrongType } from '../errors.js';

/** Checks a stored form's type and version, and gives its fields for the caller to check. */
export function readStored(type: string, json: unknown): Record<string, unknown> {
  const caller = `${type}.fromJSON`;
  if (tagOf(json) !== 'Object')
    throw wrongType(caller, 'json', json, 'pass what toJSON() gave, parsed with JSON.parse()');
  const fields = json as Record<string, unknown>;
  if (fields.type !== type) throw damaged(type, `its type is ${describe(fields.type)}`);
  if (fields.version === 1) return fields;
  if (!(typeof fields.version === 'number' && fields.version > 1))
    throw damaged(type, `its version is ${describe(fields.version)}`);
  throw new StatisticsError(
    `${caller}: format version ${fields.version} is newer than this release, which reads version 1; upgrade it`,
  );
}

export function damaged(type: string, why: string): StatisticsError {
  return new StatisticsError(`${type}.fromJSON: not an intact ${type}: ${why}`);
}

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

/** The Adler-32 checksum (RFC 1950) of some fields in ASCII, joined by spaces. */
export function checksumOf(fields: readonly unknown[]): number {
  const text = fields.join(' ');
  let low = 1;
  let high = 0;
  for (let i = 0; i < text.length; i++) {
    low = (low + text.charCodeAt(i)) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

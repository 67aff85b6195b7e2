/** Locations packed into short strings, since a summary holds one for every step. */
import type { Location, Note } from '../../model/finding.js';
import type { Span } from '../../model/source.js';
import type { Text } from '../../model/text.js';

/** `line:column:further lines:end column`, then `:file` unless that is the file of the function it is in. */
export type Spot = string;

export function spotOf({ file, start, end }: Span, home?: string): Spot {
  const from = file.position(start);
  const to = file.position(end);
  const spot = `${from.line}:${from.column}:${to.line - from.line}:${to.column}`;
  return file.name === home ? spot : `${spot}:${file.name}`;
}

export function locationOf(spot: Spot, home = ''): Location {
  const fields = spot.split(':');
  const [line = 1, column = 1, lines = 0, endColumn = 1] = fields.slice(0, 4).map(Number);
  return { file: fields.length > 4 ? fields.slice(4).join(':') : home, line, column, endLine: line + lines, endColumn };
}

export function noteAt(spot: Spot, home: string | undefined, message: Text): Note {
  return { ...locationOf(spot, home), message };
}

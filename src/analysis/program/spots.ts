/** Locations packed into short strings, since a summary holds one for every step. */
import type { Location, Note } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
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

/** A macro or an instantiation by name, and the spot at which a note on it goes. */
export type Provenance = readonly [name: string, at: Spot];

/** The project's macro in whose body the node is written. */
export function macroOf({ macro }: Node, home?: string): Provenance | undefined {
  const definition = macro?.definition ?? macro?.expansion?.definition;
  if (definition?.span.file.origin !== 'project') return undefined;
  return [definition.name, spotOf(macro?.spelling ?? definition.span, home)];
}

export function spotAt({ file, line, column, endLine, endColumn }: Location): Spot {
  return `${line}:${column}:${endLine - line}:${endColumn}:${file}`;
}

export function locationOf(spot: Spot, home = ''): Location {
  const fields = spot.split(':');
  const [line = 1, column = 1, lines = 0, endColumn = 1] = fields.slice(0, 4).map(Number);
  return { file: fields.length > 4 ? fields.slice(4).join(':') : home, line, column, endLine: line + lines, endColumn };
}

export function noteAt(spot: Spot, home: string | undefined, message: Text): Note {
  return { ...locationOf(spot, home), message };
}

/** Locations packed into short strings, since a summary holds one for every step. */
import type { Location, Note, Site } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Span } from '../../model/source.js';
import type { Text } from '../../model/text.js';

/** `line:column:further lines:end column`, then `:file` unless that is the file of the function it is in. */
export type PackedLocation = string;

export function packSpan({ file, start, end }: Span, home?: string): PackedLocation {
  const from = file.position(start);
  const to = file.position(end);
  const packed = `${from.line}:${from.column}:${to.line - from.line}:${to.column}`;
  return file.name === home ? packed : `${packed}:${file.name}`;
}

/** A macro or an instantiation by name, and the location at which a note on it goes. */
export type Provenance = readonly [name: string, at: PackedLocation];

/** The project's macro in whose body the node is written. */
export function macroOf({ macro }: Node, home?: string): Provenance | undefined {
  const definition = macro?.definition ?? macro?.expansion?.definition;
  if (definition?.span.file.origin !== 'project') return undefined;
  return [definition.name, packSpan(macro?.spelling ?? definition.span, home)];
}

function packLocation({ file, line, column, endLine, endColumn }: Location): PackedLocation {
  return `${line}:${column}:${endLine - line}:${endColumn}:${file}`;
}

export function locationOf(packed: PackedLocation, home = ''): Location {
  const fields = packed.split(':');
  const [line = 1, column = 1, lines = 0, endColumn = 1] = fields.slice(0, 4).map(Number);
  return { file: fields.length > 4 ? fields.slice(4).join(':') : home, line, column, endLine: line + lines, endColumn };
}

export function noteAt(packed: PackedLocation, home: string | undefined, message: Text): Note {
  return { ...locationOf(packed, home), message };
}

/** The instantiation that a site is in, and its use. */
export function instanceAt(site: Site | undefined): Provenance | undefined {
  const use = site?.notes.at(-1);
  return site?.instance !== undefined && use ? [site.instance, packLocation(use)] : undefined;
}

import type { Note, Site } from '../model/finding.js';
import type { Text } from '../model/text.js';

/** A note at a place that a unit recorded, without what only a finding has. */
export function noteAt({ file, line, column, endLine, endColumn }: Site, message: Text): Note {
  return { file, line, column, endLine, endColumn, message };
}

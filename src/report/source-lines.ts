import type { SourceFile } from '../model/source.js';

/** A line without its line break; missing outside the file. */
export function lineText(file: SourceFile, line: number): string | undefined {
  const { text } = file;
  const start = file.lineStart(line);
  if (line < 1 || (start >= text.length && file.position(text.length).line < line)) return undefined;
  let end = file.lineStart(line + 1);
  while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  return text.slice(start, end);
}

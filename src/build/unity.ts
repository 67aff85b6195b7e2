/** A unity build compiles generated sources that do nothing but include the project's. */
import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../files/folders.js';
import { decodeText, MAX_SOURCE_BYTES, readBytes } from '../files/source-text.js';
import { sourceLanguage } from './file-kinds.js';
import { placeAt } from './places.js';
import type { Build, Entry } from './readers/build.js';

/** As CMake and Meson name them. */
const UNITY_SOURCE = /(?:^|[-_])unity[-_\d][^/\\]*$/i;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)[">]/gm;

/** Each source that a generated one includes takes its place, with its flags. */
export function withoutUnitySources(build: Build, isOwn: (file: string) => boolean): Build {
  const entries = build.entries.flatMap((entry): Entry[] => {
    const { file } = entry;
    if (!UNITY_SOURCE.test(path.basename(file)) || isOwn(file) || !fs.existsSync(file)) return [entry];
    const { text } = decodeText(readBytes(file, MAX_SOURCE_BYTES), file);
    const place = placeAt(path.dirname(file), build.move);
    const sources = [...text.matchAll(INCLUDE)].map(([, name = '']) => name).filter(sourceLanguage);
    return sources.length > 0 ? sources.map((name) => ({ ...entry, file: realPath(place.resolve(name)) })) : [entry];
  });
  return { ...build, entries };
}

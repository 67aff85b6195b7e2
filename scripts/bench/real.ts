/** A real project, with the commands by which escr parses it, so that other tools can be given the same. */
import fs from 'node:fs';
import path from 'node:path';
import { prepareCheck } from '../../src/check.js';
import { corpusFolder, type Entry, type PreparedProject } from '../corpus/projects.js';

export async function realProject(folder: string): Promise<PreparedProject> {
  const { plan, setup } = await prepareCheck({ cwd: folder, preset: 'all' });
  const preludes = path.join(corpusFolder, 'preludes');
  fs.mkdirSync(preludes, { recursive: true });
  const entries = plan.commands.map(({ file, language, arguments: flags, prelude = '' }, index): Entry => {
    const header = path.join(preludes, `${index}.h`);
    fs.writeFileSync(header, `#pragma GCC system_header\n${prelude}`);
    const own = ['-include', header, ...flags, '-isystem', setup.install.includeFolder];
    return { directory: folder, file, arguments: [language === 'c' ? 'cc' : 'c++', ...own] };
  });
  return { folder, entries };
}

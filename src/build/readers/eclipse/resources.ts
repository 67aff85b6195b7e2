/** An Eclipse project's tree, which is its folder and what `.project` links into it, and its variables. */
import fs from 'node:fs';
import path from 'node:path';
import { namesIn, realPath } from '../../../files/folders.js';
import { findLoosely } from '../../loose-includes.js';
import type { ProjectFile } from '../ide.js';
import { select, textAt, type Element } from '../xml.js';
import { ResourceFilters } from './filters.js';

const INNERMOST_VARIABLE = /\$\{([^${}]*)\}/g;
/** Variables can be made of variables. This also ends one that is made of itself. */
const MAX_DEPTH = 8;

export class Resources {
  readonly name: string;
  /** Only a project of this nature has its C++ sources built. Without `.project` nothing says that it lacks it. */
  readonly hasCxxNature: boolean;
  /** Where each linked resource is, by its path in the project. */
  readonly #links = new Map<string, string>();
  readonly #filters: ResourceFilters;
  readonly #variables: Map<string, string>;

  /** `variables` are those of the configuration. */
  constructor(
    private readonly file: ProjectFile,
    variables: Iterable<readonly [string, string]>,
  ) {
    const { folder } = file;
    const description = file.companion(path.join(folder, '.project'));
    this.name = textAt(description, 'name') || path.basename(folder);
    this.hasCxxNature = !description || select(description, 'natures/nature').some(({ text }) => /ccnature/.test(text));
    this.#filters = new ResourceFilters(select(description, 'filteredResources/filter'));
    this.#variables = new Map([
      ...['ProjDirPath', 'PROJECT_LOC', 'PROJECT_ROOT', 'project_loc'].map((name) => [name, folder] as const),
      ...['WorkspaceDirPath', 'WORKSPACE_LOC', 'workspace_loc'].map((name) => [name, path.dirname(folder)] as const),
      ...['ProjName', 'project_name', 'PROJECT_NAME'].map((name) => [name, this.name] as const),
      ...select(description, 'variableList/variable').map(
        (it) => [textAt(it, 'name'), fromUri(textAt(it, 'value'))] as const,
      ),
      ...variables,
    ]);
    for (const link of select(description, 'linkedResources/link')) {
      const location = this.locationOf(link);
      if (location) this.#links.set(textAt(link, 'name'), location);
    }
  }

  /** Nothing if a variable has no value. */
  expand(text: string): string | undefined {
    let expanded: string | undefined = text.replace(
      /\$\{(?:workspace_loc|WorkspaceDirPath)\}[\\/]([^"]*)/i,
      '${workspace_loc:/$1}',
    );
    for (let depth = 0; depth < MAX_DEPTH && expanded?.includes('${'); depth++) {
      expanded = this.file.expand(expanded, INNERMOST_VARIABLE, (name) => this.valueOf(name));
    }
    return expanded;
  }

  /** Every file, by its path in the project. `isWanted` is asked of each folder. */
  files(isWanted: (resource: string) => boolean): Map<string, string> {
    const files = new Map<string, string>();
    const walk = (resource: string, location: string, above: readonly string[]): void => {
      const stats = fs.statSync(location, { throwIfNoEntry: false });
      if (this.#filters.hide(resource, stats?.isDirectory() === true)) return;
      if (!stats?.isDirectory()) return void files.set(resource, location);
      const real = realPath(location);
      if (above.includes(real) || !isWanted(resource)) return;
      for (const name of namesIn(location).filter((it) => !it.startsWith('.'))) {
        walk(path.posix.join(resource, name), path.join(location, name), [...above, real]);
      }
    };
    walk('', this.file.folder, []);
    for (const [resource, location] of this.#links) walk(resource, location, []);
    return files;
  }

  private valueOf(name: string): string | undefined {
    const [, levels, base = ''] = /^PARENT-(\d{1,2})-(.+)$/.exec(name) ?? [];
    if (levels) return `\${${base}}${'/..'.repeat(Number(levels))}`;
    const [, resource] = /^(?:workspace_loc|project_loc):(.*)$/.exec(name) ?? [];
    return resource === undefined ? this.#variables.get(name) : this.inWorkspace(resource);
  }

  /** The first name is a project's. A copied project keeps its original's, so one that is not beside it is this one. */
  private inWorkspace(resource: string): string {
    const [project = '', ...rest] = resource.split(/[\\/]+/).filter(Boolean);
    const sibling = project === this.name ? undefined : findLoosely(path.dirname(this.file.folder), project);
    if (sibling) return path.join(sibling, ...rest);
    for (let length = rest.length; length > 0; length--) {
      const link = this.#links.get(rest.slice(0, length).join('/'));
      if (link) return path.join(link, ...rest.slice(length));
    }
    return path.join(this.file.folder, ...rest);
  }

  private locationOf(link: Element): string | undefined {
    const written = textAt(link, 'location') || fromUri(textAt(link, 'locationURI'));
    if (written.startsWith('virtual:')) return undefined;
    // A location that is not absolute starts with a variable, which may lack its braces.
    const expanded = this.expand(written.replace(/^[\w-]+(?=\/|$)/, (name) => `\${${name}}`));
    return expanded && this.file.locate(expanded);
  }
}

function fromUri(uri: string): string {
  const decoded = uri.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
    Buffer.from(codes.replaceAll('%', ''), 'hex').toString(),
  );
  return decoded.replace(/^file:(?:\/+(?=[a-z]:))?/i, '');
}

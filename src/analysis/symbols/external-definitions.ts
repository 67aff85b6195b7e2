/** Where each external variable is defined, across the units of both languages. */
import type { VariableDecl } from '../../model/declarations.js';
import { compareLocations, type Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Summary } from '../../model/summary.js';
import { isMain } from '../ast/names.js';
import { isAtFixedAddress, isWeak } from '../text/vendor-declarations.js';
import { isLinkable } from './identity.js';

interface InUnit {
  readonly name: string;
  readonly site: Site;
  readonly isInHeader: boolean;
  readonly unit: string;
}

interface ExternalDefinition extends Omit<InUnit, 'unit'> {
  /** The main files of the units that compile it. */
  readonly units: readonly string[];
}

interface ExternalDefinitions {
  /** The definitions of each variable: those in headers, which a unit reads first, and then in path order. */
  readonly variables: readonly (readonly ExternalDefinition[])[];
  /** The units that define `main`. With several, the project is several programs. */
  readonly mains: ReadonlySet<string>;
}

/** The linker wants only one such definition of a name. */
function isStrongDefinition(variable: VariableDecl): boolean {
  if (!variable.isDefinition || !isLinkable(variable) || variable.scope || variable.isInline) return false;
  return !isWeak(variable) && !variable.isTemplated && !isAtFixedAddress(variable);
}

function byPlace(definitions: readonly InUnit[]): ExternalDefinition[] {
  const places = groupBy(definitions, ({ site }) => `${site.file}:${site.line}:${site.column}`);
  return [...places.values()]
    .map((copies) => ({ ...(copies[0] as InUnit), units: copies.map(({ unit }) => unit) }))
    .sort((a, b) => Number(b.isInHeader) - Number(a.isInHeader) || compareLocations(a.site, b.site));
}

export const externalDefinitions: Summary<InUnit | { readonly main: string }, ExternalDefinitions> = {
  name: 'external-definitions',
  *summarise({ unit, site: siteOf }) {
    const { main, whole } = unit;
    // A header's own part is shared between units, so it cannot tell how many read it.
    if (!unit.files.includes(main) || main.isHeader) return;
    if (whole.named('main').some((fn) => fn.kind === 'function' && fn.isDefinition && isMain(fn)))
      yield { main: main.name };
    for (const variable of whole.declared('variable').filter(isStrongDefinition)) {
      const site = siteOf(variable);
      if (site) yield { name: variable.name, site, isInHeader: variable.nameSpan.file.isHeader, unit: main.name };
    }
  },
  link(parts) {
    const definitions = parts.filter((part) => 'site' in part);
    return {
      variables: [...groupBy(definitions, ({ name }) => name).values()].map(byPlace),
      mains: new Set(parts.flatMap((part) => ('main' in part ? part.main : []))),
    };
  },
};

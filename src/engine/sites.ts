/** The one place that settles where a finding goes: in whose code, and how through macros and templates. */
import { isDeclaration, isExpression, isInInstantiation, isOnlyTyped } from '../analysis/ast/tree.js';
import type { Location, Note, Site } from '../model/finding.js';
import type { Node } from '../model/node.js';
import { instantiatedFromHere, writtenInMacro } from '../model/origin-notes.js';
import type { Span } from '../model/source.js';
import { spanContains } from '../model/tokens.js';
import type { Instantiation, Unit } from '../model/unit.js';
import type { Reportable, Subject } from '../rules/rule.js';

const isNode = (at: Reportable): at is Node => 'children' in at;

function spanOf(at: Reportable): Span {
  if (!isNode(at)) return at;
  return isDeclaration(at) && at.name !== '' ? at.nameSpan : at.span;
}

export function locate(at: Reportable): Location {
  const { file, start, end } = spanOf(at);
  const from = file.position(start);
  const to = file.position(end);
  return { file: file.name, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
}

export class Sites {
  #instantiations: ReadonlyMap<Node, Instantiation> | undefined;

  /** Nothing is reported in `omitted`, which is code that was not analysed. */
  constructor(
    private readonly unit: Unit,
    private readonly omitted: readonly Span[] = [],
  ) {}

  /** Nothing for code that is not the project's or that the compiler made. */
  site(at: Reportable, subject: Subject): Site | undefined {
    if (!isNode(at)) return this.siteAt(at, []);
    if (at.kind === 'function' && at.isImplicit) return undefined;
    if (subject === 'types' && isExpression(at) && isOnlyTyped(at)) return undefined;
    const { macro } = at;
    const notes: Note[] = [];
    if (macro) {
      const definition = macro.definition ?? macro.expansion?.definition;
      if (definition?.span.file.origin !== 'project') return undefined;
      if (subject === 'spelling') return this.siteAt(macro.spelling ?? definition.span, []);
      notes.push({ ...locate(macro.spelling ?? definition.span), message: writtenInMacro(definition.name) });
    }
    const instantiation = isInInstantiation(at) ? this.instantiationOf(at) : undefined;
    if (!instantiation) return this.siteAt(spanOf(at), notes);
    const { declaration } = instantiation;
    const instance = declaration.kind === 'function' ? declaration.signature : declaration.type.canonical.spelling;
    notes.push({ ...locate(this.writtenUse(instantiation)), message: instantiatedFromHere(instance) });
    const site = this.siteAt(spanOf(at), notes);
    return site && { ...site, instance };
  }

  private siteAt(span: Span, notes: readonly Note[]): Site | undefined {
    if (span.file.origin !== 'project' || this.omitted.some((each) => spanContains(each, span))) return undefined;
    const { file, line, column, endLine, endColumn } = locate(span);
    return { file, line, column, endLine, endColumn, symbol: this.unit.symbolAt(span), notes };
  }

  private instantiationOf(node: Node): Instantiation | undefined {
    this.#instantiations ??= new Map(this.unit.instantiations.map((each) => [each.declaration, each]));
    for (let outer: Node | undefined = node; outer; outer = outer.parent) {
      const instantiation = this.#instantiations.get(outer);
      if (instantiation) return instantiation;
    }
    return undefined;
  }

  /** The use in written code that set off a chain of instantiations. */
  private writtenUse(instantiation: Instantiation): Node {
    const chain = new Set([instantiation]);
    let { use } = instantiation;
    for (const link of chain) {
      use = link.use;
      const outer = this.instantiationOf(use);
      if (outer) chain.add(outer);
    }
    return use;
  }
}

/** Infers how each kind of thing, and each kind of file, is named. */
import path from 'node:path';
import { NAME_CASES } from '../../analysis/symbols/naming.js';
import type { Finding } from '../../model/finding.js';
import type { SourceFile } from '../../model/source.js';
import type { Text } from '../../model/text.js';
import { ruleOf } from '../select.js';
import { agreement, best, countOf, units, type Probe } from './probe.js';

interface Scheme {
  /** As `escr.yaml` has it. */
  readonly pattern: string;
  readonly expression: RegExp;
}

/** A style without its anchors, to build patterns from. */
function body(style: keyof typeof NAME_CASES): string {
  return NAME_CASES[style].source.slice(1, -1);
}

const affixes: readonly (readonly [string, string])[] = [
  ['m_', ''],
  ['g_', ''],
  ['s_', ''],
  ['', '_'],
  ['', '_t'],
];

function plainSchemes(): Scheme[] {
  return Object.entries(NAME_CASES).map(([pattern, expression]) => ({ pattern, expression }));
}

function markedSchemes(): Scheme[] {
  const patterns = [
    ...affixes.flatMap(([prefix, suffix]) =>
      [body('snake_case'), body('camelCase'), body('PascalCase')].map((middle) => `^${prefix}${middle}${suffix}$`),
    ),
    ...['k', 'm', 'g'].map((prefix) => `^${prefix}${body('PascalCase')}$`),
  ];
  return patterns.map((pattern) => ({ pattern, expression: new RegExp(pattern) }));
}

/** `m_count` is snake case too. Of two schemes, the narrower wins if it fits nearly as many names. */
const NEARLY = 0.9;

function fitting({ expression }: Scheme, names: readonly string[]): number {
  return countOf(names, (name) => expression.test(name));
}

export function nameProbe(): Probe {
  const id = 'M4.3.1';
  const shape = ruleOf({ id }).options?.names?.shape;
  const kinds = (shape?.kind === 'map' && shape.keys) || [];
  // No name fits this pattern, so the rule lists every name of the kind, just as it sees them.
  const trials = kinds.map((kind) => ({ id, kind, options: { names: { [kind]: '^$' } } }));
  return {
    id,
    trials,
    propose(evidence) {
      const files = new Map(evidence.files.map((file) => [file.name, file]));
      const found = trials.map((trial) => ({
        kind: trial.kind,
        names: evidence.violations(trial).flatMap((finding) => nameAt(finding, files.get(finding.file)) ?? []),
      }));
      const all = found.flatMap(({ names }) => names);
      // `count` fits two styles; what the project does elsewhere breaks the tie.
      const plain = plainSchemes().sort((a, b) => fitting(b, all) - fitting(a, all));
      const names: Record<string, string> = {};
      const entryComments: Record<string, Text> = {};
      let [agreeing, total] = [0, 0];
      for (const { kind, names: seen } of found) {
        const usual = best(plain, (each) => fitting(each, seen));
        const marked = best(markedSchemes(), (each) => fitting(each, seen));
        const scheme = fitting(marked, seen) >= NEARLY * fitting(usual, seen) ? marked : usual;
        const fits = fitting(scheme, seen);
        if (fits * 2 <= seen.length) continue;
        names[kind] = scheme.pattern;
        entryComments[kind] = agreement(fits, seen.length, units.names).comment;
        agreeing += fits;
        total += seen.length;
      }
      return total === 0 ? undefined : { value: { names }, entryComments, ...agreement(agreeing, total, units.names) };
    },
  };
}

/** Nothing for a name that a macro made, whose finding covers the macro's use. */
function nameAt({ line, column, endColumn }: Finding, file: SourceFile | undefined): string | undefined {
  const characters = [...(file?.text.slice(file.lineStart(line), file.lineStart(line + 1)) ?? '')];
  const text = characters.slice(column - 1, endColumn - 1).join('');
  return /^[\p{L}\d_$]+$/u.test(text) ? text : undefined;
}

export function fileNameProbe(): Probe {
  return {
    id: 'M4.3.2',
    trials: [],
    propose({ files }) {
      const value: Record<string, string> = {};
      let agreeing = 0;
      for (const kind of ['header', 'source']) {
        const names = files
          .filter(({ isHeader }) => isHeader === (kind === 'header'))
          .map(({ name }) => path.posix.basename(name));
        const extensions = [...new Set(names.map((name) => path.extname(name)))]
          .filter((extension) => /^\.\w+$/.test(extension))
          .sort();
        const schemes = [
          body('snake_case'),
          '[a-z][a-z0-9-]*',
          '[a-z][a-z0-9_-]*',
          body('PascalCase'),
          body('camelCase'),
          '[A-Za-z][A-Za-z0-9_-]*',
        ]
          .flatMap((middle) => extensions.map((extension) => `^${middle}\\${extension}$`))
          .map((pattern) => ({ pattern, expression: new RegExp(pattern) }));
        if (schemes.length === 0) continue;
        const widest = best(schemes, (each) => fitting(each, names));
        const scheme = schemes.find((each) => fitting(each, names) >= NEARLY * fitting(widest, names)) ?? widest;
        value[kind] = scheme.pattern;
        agreeing += fitting(scheme, names);
      }
      return agreeing === 0 ? undefined : { value, ...agreement(agreeing, files.length, units.files) };
    },
  };
}

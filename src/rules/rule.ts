/** What a rule is. A rule's file holds its explanation, examples, options, messages and logic. */
import type { Declaration } from '../model/declarations.js';
import type { FindingKind, Fix, Location, Note, Site } from '../model/finding.js';
import type { SourceLanguage } from '../model/languages.js';
import type { Node, NodeKind, NodeOf } from '../model/node.js';
import type {
  Comment,
  Directive,
  Inclusion,
  MacroDefinition,
  MacroExpansion,
  SourceFile,
  Span,
} from '../model/source.js';
import type { Program, ProgramSettings, Summary } from '../model/summary.js';
import type { Text } from '../model/text.js';
import type { Diagnostic, Standard, Unit } from '../model/unit.js';
import type { OptionSet, OptionValues } from './options.js';

/**
 * What a rule is about, which settles how it meets templates and the project's macros.
 *
 * | Subject     | Templates                       | Code from a macro's body is reported    |
 * | ----------- | ------------------------------- | --------------------------------------- |
 * | `spelling`  | as written                      | once, in the definition                 |
 * | `structure` | as written                      | at each use, with a note at the macro   |
 * | `types`     | as written, and as instantiated | at each use, with a note at the macro   |
 *
 * A rule about `types` reports no expression that is never computed, such as the operand of `decltype`.
 */
export type Subject = 'spelling' | 'structure' | 'types';

/** One file's text, or several files by name. The tests run each through its rule. */
export type ExampleCode = string | Readonly<Record<string, string>>;

export interface Example<Values = OptionValues> {
  readonly bad: ExampleCode;
  readonly good: ExampleCode;
  /** The options under which `bad` is reported and `good` is not. Give an example for each alternative. */
  readonly options?: Partial<Values>;
  /** Compiler flags; C++14 or C99 unless they say otherwise. */
  readonly flags?: readonly string[];
  /** Clang rejects `bad`. */
  readonly doesNotCompile?: boolean;
}

export type NodeVisitors = { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>) => void };

/** Each is called for the project's code only, in this order; nodes come kind by kind, parents first. */
export interface Visitors extends NodeVisitors {
  file?(file: SourceFile): void;
  comment?(comment: Comment): void;
  /** Directives in skipped text are left out. */
  directive?(directive: Directive): void;
  inclusion?(inclusion: Inclusion): void;
  macroDefinition?(definition: MacroDefinition): void;
  macroExpansion?(expansion: MacroExpansion): void;
  diagnostic?(diagnostic: Diagnostic): void;
  /** Every declaration, of whatever kind. */
  declaration?(declaration: Declaration): void;
  /** Once, when all else has been seen. */
  end?(): void;
}

/** A span is taken as it is. A node follows the rule's subject, and a declaration stands for its name. */
export type Reportable = Node | Span;

export interface ReportDetails {
  /** `violation` unless given. */
  readonly kind?: FindingKind;
  /** The violation shows the program going wrong. `notes` are then its path, from where the value arises. */
  readonly defect?: boolean;
  readonly notes?: readonly Note[];
  readonly fix?: Fix;
}

export interface UnitContext<Values = OptionValues, Messages = unknown, Fact = unknown> {
  readonly unit: Unit;
  readonly options: Values;
  readonly messages: Messages;
  readonly settings: ProgramSettings;
  /** Drops what is not the project's or was made by the compiler, and says each thing once at a place. */
  report(at: Reportable, message: Text, details?: ReportDetails): void;
  note(at: Reportable, message: Text): Note;
  /** Where `report` would put a finding, for a fact; missing where it would drop it. */
  site(at: Reportable): Site | undefined;
  locate(at: Reportable): Location;
  /** Keeps plain data for `conclude`. It must survive JSON; equal facts from several units are kept once. */
  record(fact: Fact): void;
  /** Says that a bound on work was hit here, so the code is listed as not fully analysed. */
  giveUp(at: Reportable, reason: Text): void;
}

export interface ProgramContext<Values = OptionValues, Messages = unknown, Fact = unknown> {
  readonly program: Program;
  /** The edition that is concluded. What it reports in files of the other language is dropped. */
  readonly language: SourceLanguage;
  /** The oldest standard among that language's units. */
  readonly standard: Unit['standard'];
  /** What `check` recorded in all units, of either language, in an order that depends on nothing but their content. */
  readonly facts: readonly Fact[];
  readonly options: Values;
  readonly messages: Messages;
  report(at: Site, message: Text, details?: ReportDetails): void;
  giveUp(at: Site, reason: Text): void;
}

/** What differs in the C edition of a rule that both editions have. */
export interface CEdition<Options extends OptionSet, Messages> {
  readonly title?: Text;
  readonly why?: Text;
  readonly limits?: Text;
  /** Without them, the C++ edition's are C too. */
  readonly examples?: readonly Example<OptionValues<Options>>[];
  /** In place of those of the same names. `onlyIn` marks an option that one edition lacks. */
  readonly options?: Partial<Options>;
  readonly messages?: Partial<Messages>;
  isDefined?(options: OptionValues<Options>): boolean;
}

export interface Rule<Options extends OptionSet = OptionSet, Messages = unknown, Fact = unknown> {
  readonly id: string;
  /** The rule in one line, as a team's convention would state it. */
  readonly title: Text;
  /** What goes wrong without it. */
  readonly why: Text;
  /** What it leaves alone on purpose, and what it cannot see. */
  readonly limits: Text;
  readonly examples: readonly Example<OptionValues<Options>>[];
  readonly related?: readonly string[];
  readonly subject: Subject;
  readonly options?: Options;
  readonly messages: Messages;
  /** The C edition has it too. A rule with neither this nor `only` is the C++ edition's alone. */
  readonly c?: NoInfer<CEdition<Options, Messages>>;
  /** Only the C edition has it. */
  readonly only?: 'c';
  /** The first C++ standard to which it applies. */
  readonly since?: Standard;
  /** The safest kind of fix that it offers. */
  readonly fixes?: Fix['safety'];
  /** Some of its findings can be defects. */
  readonly findsDefects?: boolean;
  /** The Clang warnings, without `-W`, that its `diagnostic` visitor reads. */
  readonly warnings?: readonly string[];
  /** The summaries that `conclude` reads. */
  readonly needs?: readonly Summary<unknown, unknown>[];
  /**
   * In a unit that does not compile the tree cannot be trusted, and rules do not run. With `text`, the visitors
   * from `file` to `diagnostic` still do. With `tree` all do, unless an include is missing.
   */
  readonly despiteErrors?: 'text' | 'tree';
  /**
   * `conclude` lacks nothing in a run on part of the project: further units can only move or withdraw what it reports,
   * apart from what their instantiations add to any rule.
   */
  readonly concludesLocally?: boolean;
  /**
   * It says that nothing uses, changes or shares something. With several configurations, such a finding stands only if
   * each that compiles its line has it.
   */
  readonly claimsAbsence?: boolean;
  /** False while the convention has not settled what the rule needs; it then does not run and is listed so. */
  isDefined?(options: OptionValues<Options>): boolean;
  /** Loads what `check` needs and is too heavy to import always. Called before each unit. */
  prepare?(options: OptionValues<Options>): Promise<void>;
  /** Files outside the unit that `check` reads, so that the cache notices when they change or appear. */
  inputs?(options: OptionValues<Options>, unit: Unit): readonly string[];
  /** Runs in a worker, once for each part of a unit. */
  check?(context: UnitContext<OptionValues<Options>, Messages, Fact>): Visitors;
  /** Runs once for each edition, when every unit is in. */
  conclude?(context: ProgramContext<OptionValues<Options>, Messages, Fact>): void;
}

/** Names the type of a rule's facts: `facts: factsOf<Candidate>()`. */
export function factsOf<Fact>(): readonly Fact[] {
  return [];
}

/** Infers the types of a rule's options, messages and facts. */
export function defineRule<Options extends OptionSet, Messages, Fact = never>(
  rule: Rule<Options, Messages, Fact> & { readonly facts?: readonly Fact[] },
): Rule {
  return rule as unknown as Rule;
}

/** Which code is compiled only when a debug macro is set. */
import type { Directive, SourceFile, Span, Token } from '../../model/source.js';
import { nextToken, previousToken } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { evaluateCondition } from './condition.js';
import { branchAround, earlierBranches } from './conditionals.js';
import type { Meaning } from './expand.js';

const COMPARISON = /^(?:[<>]=?|[=!]=|&)$/;

export class DebugOnlyCode {
  private readonly verdicts = new Map<Directive | SourceFile, boolean>();

  constructor(
    private readonly unit: Unit,
    private readonly debugMacro: string,
  ) {}

  /** No build without the debug macro compiles it, whatever other macros are set. */
  holds(span: Span): boolean {
    for (let branch = branchAround(span); branch; branch = branch.enclosing) {
      if (this.isDebugBranch(branch)) return true;
    }
    return this.isDebugHeader(span.file);
  }

  private isDebugBranch(branch: Directive): boolean {
    return this.remembered(
      branch,
      () => this.inRelease(branch) === false || earlierBranches(branch).some((each) => this.inRelease(each) === true),
    );
  }

  private isDebugHeader(file: SourceFile): boolean {
    return this.remembered(file, () => {
      const inclusions = this.unit.whole.inclusions.filter((inclusion) => inclusion.file === file);
      return inclusions.length > 0 && inclusions.every(({ directive }) => this.holds(directive));
    });
  }

  /** What depends on itself, as headers that include each other do, is not debug code on that account. */
  private remembered(key: Directive | SourceFile, decide: () => boolean): boolean {
    if (!this.verdicts.has(key)) this.verdicts.set(key, false).set(key, decide());
    return this.verdicts.get(key) === true;
  }

  /** Whether a branch's own condition holds without the debug macro; nothing if other macros decide. */
  private inRelease({ name, operands }: Directive): boolean | undefined {
    const [first] = operands;
    if (!first || name === 'else') return undefined;
    if (name.endsWith('def'))
      return this.meaning(first.text, first, first) === 'undefined' ? name.endsWith('ndef') : undefined;
    const value = evaluateCondition(operands, (macro, token) => this.meaning(macro, token, first))?.value;
    return value === undefined ? undefined : value !== 0n;
  }

  private meaning(name: string, token: Token, place: Token): Meaning {
    if (name === this.debugMacro) return 'undefined';
    const definition = this.unit.macroAt(name, place);
    if (!definition) return 'unknown';
    if (definition.span.file.origin === 'project' && this.holds(definition.span)) return 'undefined';
    // The level that the debug macro is compared with is a constant, not an option of the build.
    const isLevel = [previousToken, nextToken].some((step) => {
      const operator = step(token);
      return operator && COMPARISON.test(operator.text) && step(operator)?.text === this.debugMacro;
    });
    return isLevel || definition.body.some(({ text }) => text === this.debugMacro) ? definition : 'unknown';
  }
}

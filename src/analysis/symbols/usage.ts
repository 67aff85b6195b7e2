/** Who declares, defines, uses and changes each symbol and macro in the whole program. */
import type { Program, Summary } from '../../model/summary.js';
import type { Id } from '../ast/ids.js';
import { type FileUsage, SEVERAL, summariseUsage, Use } from './file-usage.js';
import type { SymbolKey } from './identity.js';
import { canBePasted, hasStem } from './macro-mentions.js';

/** Each "may" counts loose words and users outside the program, so its denial is safe to act on. */
interface SymbolUsage {
  readonly mayBeUsed: boolean;
  readonly mayBeChanged: boolean;
  /** Something may depend on the function's exact type. */
  readonly mayBePinned: boolean;
  readonly isNamed: boolean;
  readonly isCalled: boolean;
  readonly isUsedFromOutside: boolean;
  readonly isDefined: boolean;
  readonly isSizedByInitializer: boolean;
  readonly isDeclaredInHeader: boolean;
  readonly isBefriended: boolean;
  /** The one file that may use it. */
  readonly soleFile: string | undefined;
  /** All uses of the variable are in the body of one function. */
  readonly hasSoleFunction: boolean;
}

interface Total {
  bits: number;
  file?: string;
  user?: Id;
}

const LOOSE = Use.named | Use.changed | Use.pinned;
/** A word in a condition or a macro's body. What the body does with it counts where the macro is used. */
const MENTIONED = 1 << 15;

const sole = (known: string | undefined, another: string | undefined): string | undefined =>
  known === undefined || another === undefined || known === another ? (known ?? another) : SEVERAL;

const wordsIn = (list: string): string[] => (list === '' ? [] : list.split(' '));

function add(totals: Map<string, Total>, key: string, bits: number, file: string): Total {
  let total = totals.get(key);
  if (!total) totals.set(key, (total = { bits: 0 }));
  total.bits |= bits;
  if (bits & Use.named) total.file = sole(total.file, file);
  return total;
}

export class Usage {
  private readonly symbols = new Map<Id, Total>();
  private readonly allWords = new Map<string, Total>();
  /** The words of files that any unit may include, and those of each source file under `file word`. */
  private readonly wordsByHome = new Map<string, Total>();
  private readonly calledBack = new Set<string>();
  private readonly fragments = new Set<string>();
  private readonly stems = new Set<string>();
  private readonly filesOfC = new Set<string>();

  constructor(
    files: readonly FileUsage[],
    private readonly program: Pick<Program, 'isNamedInAssembly'>,
  ) {
    for (const each of files) {
      const { file, isHome, isReadAsC, uses, users, loose, looseCalls, mentioned, calledBack, fragments, stems } = each;
      if (isReadAsC) this.filesOfC.add(file);
      for (const [id, bits] of Object.entries(uses)) {
        const total = add(this.symbols, id, bits, file);
        total.user = sole(total.user, users[id]);
      }
      const lists = [
        [loose, LOOSE],
        [looseCalls, Use.named | Use.changed],
        [mentioned, MENTIONED],
      ] as const;
      for (const [list, bits] of lists) {
        for (const word of wordsIn(list)) {
          add(this.allWords, word, bits, file);
          add(this.wordsByHome, isHome ? `${file} ${word}` : word, bits, file);
        }
      }
      for (const name of wordsIn(calledBack)) this.calledBack.add(name);
      for (const fragment of wordsIn(fragments)) this.fragments.add(fragment);
      for (const stem of wordsIn(stems)) this.stems.add(stem);
    }
  }

  private words(word: string, home: string | undefined): Total {
    if (home === undefined) return this.allWords.get(word) ?? { bits: 0 };
    const [shared, own] = [this.wordsByHome.get(word), this.wordsByHome.get(`${home} ${word}`)];
    return { bits: (shared?.bits ?? 0) | (own?.bits ?? 0), file: sole(shared?.file, own?.file) };
  }

  of({ id, word, home }: SymbolKey): SymbolUsage {
    const { bits, file, user } = this.symbols.get(id) ?? { bits: 0 };
    const loose = this.words(word, home);
    const is = (bit: number): boolean => (bits & bit) !== 0;
    const isOutside =
      is(Use.outside) ||
      (is(Use.externC) && !is(Use.definedInC)) ||
      (is(Use.unmangled) && this.program.isNamedInAssembly(word));
    const may = (bit: number): boolean => isOutside || ((bits | loose.bits) & bit) !== 0;
    return {
      mayBeUsed: may(Use.named | MENTIONED),
      mayBeChanged: may(Use.changed),
      mayBePinned: may(Use.pinned),
      isNamed: is(Use.named),
      isCalled: is(Use.called),
      isUsedFromOutside: isOutside,
      isDefined: is(Use.defined),
      isSizedByInitializer: is(Use.sizedByInitializer),
      isDeclaredInHeader: is(Use.declaredInHeader),
      isBefriended: is(Use.befriended),
      soleFile: (!isOutside && sole(file, loose.file)) || undefined,
      hasSoleFunction: Boolean(user) && !isOutside && (loose.bits & Use.named) === 0,
    };
  }

  /** A C unit reads the file, whether or not C is checked. */
  isReadAsC(file: string): boolean {
    return this.filesOfC.has(file);
  }

  /** A library template, a range `for` or a structured binding may call a function of this name. */
  mayCallBack(name: string): boolean {
    return this.calledBack.has(name);
  }

  /** Something expands or tests a macro of this name, or might after pasting. */
  mayUseMacro(name: string, home: string | undefined): boolean {
    if (this.words(name, home).bits !== 0 || hasStem(name, this.stems) || canBePasted(name, this.fragments))
      return true;
    return home === undefined && this.program.isNamedInAssembly(name);
  }
}

export const usage: Summary<FileUsage, Usage> = {
  name: 'usage',
  summarise: summariseUsage,
  link: (files, program) => new Usage(files, program),
};

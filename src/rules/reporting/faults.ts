/** Reporting what executing the linked program shows, together with what a rule has found within functions. */
import type { Breach, NeedKind } from '../../analysis/execution/faults.js';
import type { Bound } from '../../analysis/execution/values.js';
import { keyOf, type PathStep, type ShownFault, verdicts } from '../../analysis/execution/verdicts.js';
import type { Note, Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import type { ProgramContext, ReportDetails, UnitContext } from '../rule.js';

/** A finding within one function, which the whole program may show to be a defect, or to be none. */
export interface Suspect {
  readonly site: Site;
  readonly message: Text;
  readonly details?: ReportDetails;
  /** The operand that it is about, since one use of a macro can hold several. */
  readonly subject?: string;
}

type Concluding = Pick<ProgramContext, 'program' | 'report' | 'giveUp'>;

const TOO_MUCH_WORK: Text = {
  en: 'its loops or expressions are nested too deeply to follow values through them; split the function',
  ja: 'ループや式の入れ子が深すぎるため、値を追跡できません。関数を分割してください',
};

/** Why faults were not looked for at a place in a function, by the bound that was hit. */
const BOUNDS: Readonly<Record<Bound, (fn: string) => Text>> = {
  depth: (fn) => ({
    en: `the arguments of this call in '${fn}' were not followed past the bound on the depth of calls`,
    ja: `呼び出しの深さが上限を超えるため、'${fn}' のこの呼び出しでは引数の値を最後まで追跡していません`,
  }),
  work: (fn) => ({
    en: `the arguments of this call in '${fn}' were not followed past the bound on the work of calls; split the function`,
    ja: `呼び出しの作業量が上限を超えるため、'${fn}' のこの呼び出しでは引数の値を最後まで追跡していません。関数を分割してください`,
  }),
  rounds: (fn) => ({
    en: `a value in '${fn}' was not followed past the bound on the rounds of a loop`,
    ja: `ループの回数が上限を超えるため、'${fn}' がここで使う値を追跡していません`,
  }),
  size: (fn) => ({
    en: `a value in '${fn}' was not followed, since its table passes the bound on the number of elements`,
    ja: `テーブルの要素数が上限を超えるため、'${fn}' がここで使う値を追跡していません`,
  }),
};

export function suspect<Fact extends Suspect>(
  context: Pick<UnitContext, 'site'> & { record(fact: Fact): void },
  at: Node,
  message: Text,
  more: NoInfer<Omit<Fact, 'site' | 'message'>>,
): void {
  const site = context.site(at);
  if (site) context.record({ site, message, ...more } as Fact);
}

function valueText({ value }: PathStep): Text | undefined {
  if (value === undefined || value === '') return undefined;
  if (value === null) return { en: 'null', ja: 'ヌル' };
  if (typeof value === 'string') return { en: `a pointer into '${value}'`, ja: `'${value}' を指すポインタ` };
  return { en: String(value), ja: `${value} ` };
}

function stepMessage(step: PathStep, isUnset: boolean): Text {
  const { name, text } = step;
  const value = valueText(step);
  switch (step.kind) {
    case 'declared':
      return isUnset
        ? { en: `'${name}' is declared here without a value`, ja: `'${name}' はここで初期値なしに宣言されています` }
        : { en: `'${name}' is declared here`, ja: `'${name}' はここで宣言されています` };
    case 'allocated':
      return value
        ? {
            en: `the object is made here, with ${value.en} bytes`,
            ja: `${value.ja}バイトのオブジェクトがここで作られます`,
          }
        : { en: 'the object is made here', ja: 'オブジェクトはここで作られます' };
    case 'set':
      if (!name)
        return {
          en: `this gives ${value?.en ?? 'the value'}`,
          ja: `ここで${value ? ` ${value.ja}` : '値'}が得られます`,
        };
      return value
        ? { en: `'${name}' becomes ${value.en} here`, ja: `ここで '${name}' が ${value.ja}になります` }
        : { en: `'${name}' gets its values here`, ja: `ここで '${name}' に値が設定されます` };
    case 'passed':
    case 'called':
      return value
        ? { en: `'${name}' is called with ${value.en}`, ja: `'${name}' に ${value.ja}を渡しています` }
        : { en: `calls '${name}'`, ja: `'${name}' を呼び出しています` };
    case 'returned':
      return { en: `'${name}' returns ${value?.en ?? 'it'}`, ja: `'${name}' が ${value?.ja ?? '値'}を返します` };
    case 'taken':
      return { en: `when '${text}' is true`, ja: `'${text}' が真の場合` };
    case 'notTaken':
      return { en: `when '${text}' is false`, ja: `'${text}' が偽の場合` };
    case 'selected':
      return { en: 'when this label is chosen', ja: 'このラベルが選ばれた場合' };
    case 'tested':
      return { en: `the test '${text}' lets the value through`, ja: `条件 '${text}' ではこの値を除外できません` };
    case 'random':
      return { en: `'${name}' can return any value in its range`, ja: `'${name}' は範囲内のどの値も返します` };
  }
}

export function detailsOf({ path, grade, breach }: ShownFault): ReportDetails {
  const notes = path.map((step): Note => ({ ...step.location, message: stepMessage(step, breach.kind === 'unset') }));
  return { notes, defect: grade === 'defect' };
}

/** The faults of these kinds. Functions that could not be followed in full are listed as such. */
export function faultsOf<Kind extends Breach['kind']>(
  { program, giveUp }: Concluding,
  ...kinds: Kind[]
): ShownFault<Kind>[] {
  const linked = program.linked(verdicts);
  for (const site of linked.unfinished) giveUp(site, TOO_MUCH_WORK);
  const cuts = linked.faults('bound').filter(({ breach: { hides } }) => !hides || kinds.includes(hides as Kind));
  // One place is enough for each function and bound.
  for (const [first] of groupBy(cuts, ({ site, breach }) => `${breach.bound} ${site.file} ${site.symbol}`).values())
    if (first) giveUp(first.site, BOUNDS[first.breach.bound](first.site.symbol ?? first.subject));
  return linked.faults(...kinds);
}

interface Settlement<Kind extends Breach['kind'], Fact> {
  readonly kinds: readonly Kind[];
  /** `suspected` is what the rule has said of the same place, if anything. */
  messageOf(fault: ShownFault<Kind>, suspected?: Text): Text;
  /** A suspect is dropped where this need is shown to be met. */
  readonly need?: NeedKind;
  /** What is left of a suspect that is neither a fault nor shown to be safe. */
  review?(fact: Fact): ReportDetails | false;
}

/** Reports each fault with its path, and each other suspect that is not shown to be safe. */
export function settle<Kind extends Breach['kind'], Fact extends Suspect>(
  context: Concluding,
  suspects: readonly Fact[],
  { kinds, messageOf, need, review }: Settlement<Kind, Fact>,
): void {
  const { program, report } = context;
  const open = groupBy(suspects, ({ site }) => keyOf(site));
  const shown = new Set<Fact>();
  for (const fault of faultsOf(context, ...kinds)) {
    if (fault.grade === 'possible') continue;
    const same = open.get(keyOf(fault.site))?.filter(({ subject = fault.subject }) => subject === fault.subject) ?? [];
    for (const fact of same) shown.add(fact);
    const [first] = same;
    report(first && !fault.site.instance ? first.site : fault.site, messageOf(fault, first?.message), detailsOf(fault));
  }
  for (const fact of suspects) {
    if (shown.has(fact) || (need && program.linked(verdicts).isMet(need, fact.site))) continue;
    const details = review ? review(fact) : fact.details;
    if (details !== false) report(fact.site, fact.message, details);
  }
}

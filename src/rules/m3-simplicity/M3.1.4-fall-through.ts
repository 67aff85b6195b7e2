import { verdicts } from '../../analysis/execution/verdicts.js';
import { type Refutation, stopClaim } from '../../analysis/guarantees/refutations.js';
import { canCompleteNormally } from '../../analysis/graph/control.js';
import { uncast } from '../../analysis/ast/operands.js';
import { expansionAt } from '../../analysis/preprocessor/tokens.js';
import { indentationAt, startsLine } from '../../analysis/text/lines.js';
import { lineOf } from '../../analysis/text/spelling.js';
import { isInTemplate } from '../../analysis/ast/tree.js';
import type { Call } from '../../model/expressions.js';
import type { Fix } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Span } from '../../model/source.js';
import type { Case, Default, Statement, Switch } from '../../model/statements.js';
import { commentsIn, previousToken, tokenBefore } from '../../model/tokens.js';
import { insertBefore, safeFix } from '../fixes/edits.js';
import { choice, option, shape } from '../options.js';
import { type Provisional, reportUnless } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

const FALL_THROUGH = /fall(s|ing|en)?[\s*_-]*(through|thru|trough)|\bno[\s_-]?break\b|フォールスルー/i;

interface Clause {
  /** The first of its stacked labels. */
  readonly label: Case | Default;
  readonly last: Statement;
  /** Missing for the last clause. */
  readonly next: Case | Default | undefined;
}

/** A finding in a template, which its instantiations overturn if the clause stops in all of them. */
interface Dependent extends Provisional {
  readonly place: string;
  /** Nothing at all is known of the functions that the clause ends in. */
  readonly isUnresolved: boolean;
}

/** A clause in one instantiation. */
interface Instance {
  readonly instanceOf: string;
  readonly refutation: Refutation;
}

function isCaseLabel(statement: Statement | undefined): statement is Case | Default {
  return statement?.kind === 'case' || statement?.kind === 'default';
}

/** `switch (0) case 0: default: …`, with which a macro keeps its `if` from a user's `else`. It has no room for `break`. */
function isElseBlocker({ body, condition }: Switch): boolean {
  return body.kind === 'block' && body.isImplicit && condition.constant !== undefined;
}

/** The `case __LINE__:` with which a protothread's macro resumes. Control is meant to run into it and on from it. */
function isResumePoint(label: Case | Default | undefined, { body }: Switch): boolean {
  return label?.macro !== undefined && label.parent !== body && body.macro !== undefined;
}

function clausesOf({ labels, body }: Switch): Clause[] {
  const before = new Map<Statement, Statement | undefined>();
  for (const block of new Set(labels.map(({ parent }) => parent))) {
    const statements = block?.kind === 'block' ? block.statements.filter(({ kind }) => kind !== 'label') : [];
    for (const [i, statement] of statements.entries()) before.set(statement, statements[i - 1]);
  }
  const clauses: Clause[] = [];
  let [label] = labels;
  for (const next of labels.slice(1)) {
    const last = before.get(next);
    if (!label || !last || isCaseLabel(last)) continue;
    clauses.push({ label, last, next });
    label = next;
  }
  const last = body.kind === 'block' ? body.statements.at(-1) : body;
  return label && last ? [...clauses, { label, last, next: undefined }] : clauses;
}

/** The statements that control may run last on its way to the end of `last`; a hole for a way that runs none. */
function endingsOf(last: Statement): (Statement | undefined)[] {
  const endings: (Statement | undefined)[] = [];
  const pending: (Statement | undefined)[] = [last];
  for (const ending of pending) {
    if (ending && !canCompleteNormally(ending)) continue;
    if (ending?.kind === 'block') pending.push(ending.statements.at(-1));
    else if (ending?.kind === 'if') pending.push(ending.then, ending.else);
    else if (ending?.kind === 'do' && ending.condition.constant === 0n) pending.push(ending.body);
    else endings.push(ending);
  }
  return endings;
}

/** Every way to its end goes through `[[fallthrough]]`. */
function endsInAttribute(last: Statement): boolean {
  const endings = endingsOf(last);
  return endings.length > 0 && endings.every((ending) => ending?.kind === 'empty' && ending.isFallthrough);
}

/** The calls in which a statement of a template ends, if only an instantiation shows whether any of them returns. */
function finalDependentCalls(last: Statement): Call[] {
  const endings = isInTemplate(last) ? endingsOf(last) : [];
  const calls = endings.flatMap((ending) => {
    const call = ending?.kind === 'expressionStatement' ? uncast(ending.expression) : undefined;
    return call?.kind === 'call' && (call.target?.isTemplated ?? call.type.isDependent) ? call : [];
  });
  return calls.length === endings.length ? calls : [];
}

/** What keeps control from the end of the statement. Where nothing gets there, that takes no guarantee. */
function refutationOf(last: Statement): Refutation {
  const claim = canCompleteNormally(last) ? stopClaim(last) : [];
  return claim ? [claim] : [];
}

function placeOf({ span: { file, start } }: Case | Default): string {
  return `${file.name}:${start}`;
}

/** A comment that matches, or a macro such as `FALLTHROUGH`, stands between the clause's last code and `end`. */
function isAnnouncedBefore({ file, start: end }: Span, pattern: RegExp): boolean {
  let token = tokenBefore(file, end);
  while (token && (token.text === '}' || token.text === ';' || (token.directive && token.directive.end < end))) {
    token = previousToken(token);
  }
  const macro =
    token?.text === ')' && previousToken(token)?.text === '(' ? previousToken(previousToken(token) ?? token) : token;
  if (macro?.kind === 'identifier' && FALL_THROUGH.test(macro.text) && expansionAt(macro)) return true;
  return commentsIn({ file, start: token?.end ?? 0, end }).some(({ text }) => pattern.test(text));
}

function closingBrace({ body }: Switch): Span {
  return { ...body.span, start: body.span.end - 1 };
}

/** A `break` before the closing brace changes nothing. */
function finalBreak(statement: Switch, { label, last }: Clause): Fix | undefined {
  const brace = closingBrace(statement);
  const { file } = brace;
  if (
    statement.body.macro ||
    file.text[brace.start] !== '}' ||
    statement.body.kind !== 'block' ||
    statement.body.isImplicit
  )
    return undefined;
  if (!startsLine(brace)) return safeFix(insertBefore(brace, 'break; '));
  const isBesideLabel = isCaseLabel(last) || lineOf(last.span) === lineOf(label.span);
  const ofLabel = indentationAt(label.span);
  const indent = isBesideLabel ? ofLabel + (ofLabel.includes('\t') ? '\t' : '  ') : indentationAt(last.span);
  return safeFix(insertBefore({ ...brace, start: file.lineStart(lineOf(brace)) }, `${indent}break;\n`));
}

const ALWAYS_BREAK = {
  en: 'End every `case` and `default` clause with `break`.',
  ja: '`case` 節と `default` 節は必ず `break` で終える。',
};

const example = (ending: string): string => `void stopMotor(void);
void logEvent(void);

void onEvent(int event) {
  switch (event) {
  case 1:
    stopMotor();
${ending}  default:
    logEvent();
    break;
  }
}
`;

export default defineRule({
  id: 'M3.1.4',
  title: {
    en: 'End each clause of a `switch` with `break`, or say that it falls through',
    ja: '`switch` の各節は `break` で終えるか、次の節へ続くことを明示する',
  },
  why: {
    en: 'A forgotten `break` compiles and runs the next clause too, and a reader cannot tell it from one left out on purpose. A last clause without one turns into the same mistake when someone adds a clause after it.',
    ja: '`break` を書き忘れてもコンパイルは通り、次の節まで実行されます。読む人には、意図して省いたものと見分けがつきません。最後の節でも、後ろに節が追加されたときに同じ誤りになります。',
  },
  limits: {
    en: 'Stacked labels are one clause. A clause whose every path ends in `return`, `throw`, `continue`, `goto` or a call that never returns needs no `break`. A call that depends on a template parameter is judged by the instantiations; if the run sees none and the function is not known, the finding is a review. Under alternative 2 the comment must follow the last statement of the clause.',
    ja: '連続したラベルは 1 つの節とみなします。すべての経路が `return`、`throw`、`continue`、`goto`、または戻らない関数の呼び出しで終わる節に `break` は要りません。テンプレート引数に依存する呼び出しは実体化で判定します。実体化が見つからず、呼び出す関数も分からない場合は、レビュー対象とします。選択肢 2 のコメントは、節の最後の文より後に書く必要があります。',
  },
  examples: [
    { options: { choose: 1 }, bad: example('    // fall through\n'), good: example('    logEvent();\n    break;\n') },
    { options: { choose: 2 }, bad: example(''), good: example('    // fall through\n') },
  ],
  related: ['R3.5.2'],
  subject: 'structure',
  fixes: 'safe',
  options: {
    choose: choice(
      [
        ALWAYS_BREAK,
        {
          en: 'End every `case` and `default` clause with `break`, or mark that it falls through with the agreed comment or `[[fallthrough]]`.',
          ja: '`case` 節と `default` 節は `break` で終えるか、決められたコメントまたは `[[fallthrough]]` で次へ続くことを示す。',
        },
      ],
      2,
    ),
    comment: option(shape.pattern(), {
      en: 'The comment that marks a clause as falling through. Any spelling of "fall through", or "no break", by default.',
      ja: '次の節へ続くことを示すコメント。既定では "fall through" の各種の綴りと "no break"。',
    }),
  },
  messages: {
    fallsThrough: {
      en: "this clause runs on into the next; end it with 'break'",
      ja: "この節は次の節へ続いてしまいます。'break' で終えてください",
    },
    unmarked: {
      en: "this clause runs on into the next; end it with 'break', or mark that it falls through",
      ja: "この節は次の節へ続いてしまいます。'break' で終えるか、意図して続けることを明示してください",
    },
    lastClause: {
      en: "the last clause does not end with 'break'; add one",
      ja: "最後の節が 'break' で終わっていません。'break' を追加してください",
    },
    dependent: {
      en: "this clause ends in a call that depends on a template parameter; check that it never returns, or add 'break'",
      ja: "この節はテンプレート引数に依存する呼び出しで終わっています。戻らないことを確認するか、'break' を追加してください",
    },
    next: { en: 'control goes on here', ja: '処理はここへ続きます' },
  },
  c: {
    limits: {
      en: 'Stacked labels are one clause. A clause whose every path ends in `return`, `continue`, `goto` or a call that never returns needs no `break`. Under alternative 2 the comment must follow the last statement of the clause; a `fallthrough` attribute will do too. The labels that protothread macros make are left to M1.3.2.',
      ja: '連続したラベルは 1 つの節とみなします。すべての経路が `return`、`continue`、`goto`、または戻らない関数の呼び出しで終わる節に `break` は要りません。選択肢 2 のコメントは、節の最後の文より後に書く必要があります。`fallthrough` 属性でもかまいません。protothreads 形式のマクロが作るラベルは M1.3.2 に任せます。',
    },
    options: {
      choose: choice(
        [
          ALWAYS_BREAK,
          {
            en: 'End every `case` and `default` clause with `break`, or mark that it falls through with the agreed comment.',
            ja: '`case` 節と `default` 節は `break` で終えるか、決められたコメントで次へ続くことを示す。',
          },
        ],
        2,
      ),
    },
  },
  needs: [verdicts],
  facts: factsOf<Provisional | Dependent | Instance>(),
  check(context) {
    const { unit, messages, options, note, record } = context;
    const pattern = options.comment === undefined ? FALL_THROUGH : new RegExp(options.comment);
    function isMarked(statement: Switch, { last, next }: Clause): boolean {
      const ends = next ? [next.span, next.macro?.spelling] : [closingBrace(statement)];
      return endsInAttribute(last) || ends.some((end) => end && isAnnouncedBefore(end, pattern));
    }
    return {
      switch(statement) {
        if (isElseBlocker(statement)) return;
        for (const clause of clausesOf(statement)) {
          const { label, last, next } = clause;
          if (isResumePoint(label, statement) || isResumePoint(next, statement)) continue;
          if (!canCompleteNormally(last) || (options.choose === 2 && isMarked(statement, clause))) continue;
          const message = !next
            ? messages.lastClause
            : options.choose === 2
              ? messages.unmarked
              : messages.fallsThrough;
          const details = next ? { notes: [note(next, messages.next)] } : { fix: finalBreak(statement, clause) };
          const refutation = refutationOf(last);
          const calls = finalDependentCalls(last);
          const site = calls.length > 0 && context.site(label);
          const isUnresolved = calls.every(({ target }) => !target);
          if (site) record({ site, message, details, refutation, place: placeOf(label), isUnresolved });
          else reportUnless(context, refutation, label, message, details);
        }
      },
      end() {
        for (const { label, last } of unit.instantiated('switch').flatMap(clausesOf)) {
          if (last.kind !== 'break') record({ instanceOf: placeOf(label), refutation: refutationOf(last) });
        }
      },
    };
  },
  concludesLocally: true,
  conclude({ facts, program, report, messages }) {
    const { guarantees } = program.linked(verdicts);
    const stops = ({ refutation }: Provisional | Instance): boolean => guarantees.refute(refutation);
    const instances = groupBy(
      facts.filter((fact) => 'instanceOf' in fact),
      ({ instanceOf }) => instanceOf,
    );
    for (const fact of facts.filter((each) => 'site' in each)) {
      const { site, message, details } = fact;
      const made = 'place' in fact ? instances.get(fact.place) : undefined;
      if (stops(fact) || made?.every(stops)) continue;
      if (!made && 'place' in fact && fact.isUnresolved)
        report(site, messages.dependent, { ...details, kind: 'review' });
      else report(site, message, details);
    }
  },
});

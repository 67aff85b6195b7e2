import { destinationType } from '../../analysis/ast/access.js';
import { calledType } from '../../analysis/ast/callees.js';
import { methodsNamed } from '../../analysis/ast/records.js';
import { mayGoToOtherType } from '../../analysis/expressions/varying-types.js';
import { append } from '../../model/append.js';
import { hasFeature } from '../../model/features.js';
import { consumer, converted } from '../../analysis/ast/operands.js';
import { isEquality, mayBeOverloaded } from '../../analysis/ast/operators.js';
import { spelled, spelledWith } from '../../analysis/text/spelling.js';
import { enclosingFunction, isInInstantiation, isUnevaluated, walk } from '../../analysis/ast/tree.js';
import { isNumeric, recordOf, withoutReference } from '../../analysis/ast/types.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Literal } from '../../model/expressions.js';
import type { Fix } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { MacroDefinition, MacroExpansion, SourceFile, Span, Token } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { replace } from '../fixes/edits.js';
import { unsafeIf } from '../fixes/safety.js';
import { choice } from '../options.js';
import { hasOneMeaning, rewrite } from '../fixes/rewrite.js';
import { defineRule } from '../rule.js';

type Spelling = 'nullptr' | '0' | 'NULL';

/** In the order of each edition's alternatives. */
const SPELLINGS = { 'c++': ['nullptr', '0', 'NULL'], c: ['0', 'NULL'] } as const;

function holdsAddress({ kind }: Type): boolean {
  return kind === 'pointer' || kind === 'memberPointer' || kind === 'nullptr';
}

/** The type that a literal is converted to, or in a template is bound to be. */
function wantedType(literal: Literal): Type | undefined {
  const { parent } = literal;
  if (parent?.kind === 'conversion' || parent?.kind === 'cast') return parent.type;
  if (parent?.kind === 'assignment') return parent.operator === '=' ? parent.target.type : undefined;
  if (parent?.kind !== 'binary') return destinationType(literal);
  return isEquality(parent.operator) ? (parent.left === literal ? parent.right : parent.left).type : undefined;
}

/** `{0}` zeroes a whole aggregate, and the result of `<=>` compares with nothing but a literal 0. */
function isZeroIdiom(literal: Literal): boolean {
  const user = consumer(literal);
  if (user?.kind === 'initializerList')
    return user.elements.length === 1 && !user.hasDesignators && !holdsAddress(user.type);
  return user?.kind === 'construct' && /^std::_/.test(recordOf(user.type)?.qualifiedName ?? '') && user.isImplicit;
}

function isUsedAsPointer(literal: Literal): boolean {
  const type = wantedType(literal);
  return type !== undefined && holdsAddress(type) && !isZeroIdiom(literal);
}

/** In `(uint8_t *)EEPROM_START` the 0 is an address like any other, and its name may come to mean another. */
function isAddress({ parent, macro }: Literal): boolean {
  const named = macro?.definition;
  if (parent?.kind !== 'cast' || !named || named.parameters) return false;
  return named !== parent.macro?.definition && !/null|nil/i.test(named.name);
}

/** `NULL` has an integer type, which it keeps in `...` and in a deduced parameter although a pointer is meant. */
function isUsedAsNumber(literal: Literal): boolean {
  const user = consumer(literal);
  if (user?.kind === 'call' || user?.kind === 'construct') {
    const parameter = (user.target?.pattern ?? user.target)?.parameters[user.arguments.indexOf(converted(literal))];
    return parameter !== undefined && isNumeric(withoutReference(parameter.type));
  }
  if (user?.kind === 'binary' && !isEquality(user.operator))
    return isNumeric(converted(literal).type) && !mayBeOverloaded(user);
  const type = wantedType(literal);
  return type !== undefined && isNumeric(type);
}

/** `static_cast<T>(0)` or `T x = 0` in a template, which has to stay a number for other arguments. */
function isOfAnyType(literal: Literal): boolean {
  let fn = enclosingFunction(literal);
  while (fn?.role === 'lambda') fn = enclosingFunction(fn);
  let isGeneric = false;
  const look = (node: Node): void => {
    if (node.kind !== 'literal' || node.span.start !== literal.span.start) return;
    const { parent } = node;
    const value = parent?.kind === 'otherExpression' ? parent : node;
    const type = parent?.kind === 'cast' || parent?.kind === 'construct' ? parent.type : destinationType(value);
    isGeneric ||= type?.kind === 'dependent';
  };
  if (fn?.isInstantiated && fn.pattern) walk(fn.pattern.entity, look);
  return isGeneric;
}

/** It is all that a call by its name can mean, as far as can be told. */
function hasNoOverloads(unit: Unit, target: FunctionDecl, caller: SourceFile): boolean {
  const { name, record, isExternC, span, pattern, operator } = target;
  if (pattern || operator) return false;
  if (!record && !isExternC && span.file.origin !== 'project') return false;
  const namesakes = record ? methodsNamed(record, name) : unit.named(name).filter((each) => each.kind === 'function');
  // What is said of a header must not depend on the source that includes it.
  const inSight = namesakes.filter(({ span: { file } }) => file.isHeader || file === caller || record);
  // A null pointer reaches a copy or a move only through a second conversion.
  return inSight.every(({ entity, special }) => entity === target.entity || special !== undefined);
}

function mayPickAnotherOverload(unit: Unit, literal: Literal, wanted: Spelling): boolean {
  const user = consumer(literal);
  if (unit.language === 'c' || (user?.kind !== 'call' && user?.kind !== 'construct')) return false;
  return wanted !== 'nullptr' || (user.target !== undefined && !hasNoOverloads(unit, user.target, literal.span.file));
}

/** An argument for `...`, or of a function with no prototype. */
function keepsItsType(literal: Literal): boolean {
  const user = consumer(literal);
  const called = user?.kind === 'call' ? calledType(user) : undefined;
  return called !== undefined && (user as Call).arguments.indexOf(converted(literal)) >= called.parameters.length;
}

function respell(unit: Unit, literal: Literal, wanted: Spelling): Fix | undefined {
  const { span, macro, parent } = literal;
  if ((macro && macro.expansion?.name !== 'NULL') || !hasOneMeaning(unit, literal) || !isUsedAsPointer(literal))
    return undefined;
  if ((parent?.kind === 'cast' && parent.style === 'reinterpret') || keepsItsType(literal)) return undefined;
  if (wanted === 'NULL' && !unit.macroAt('NULL', span)) return undefined;
  // Where nothing converts it, as in `auto none = nullptr`, its own type is what counts.
  if (literal.type.kind === 'nullptr' && parent?.kind !== 'conversion' && parent?.kind !== 'cast') return undefined;
  const fix = rewrite(unit, span, 'safe', replace(span, wanted));
  return unsafeIf(fix, () => mayPickAnotherOverload(unit, literal, wanted) || mayGoToOtherType(unit, literal));
}

const WITHOUT_NULLPTR = [
  {
    en: 'Write the null pointer as `0`, and never use `NULL`.',
    ja: 'ヌルポインタは `0` と書き、`NULL` は使わない。',
  },
  {
    en: 'Write the null pointer as `NULL`, and use `NULL` for nothing else.',
    ja: 'ヌルポインタは `NULL` と書き、`NULL` をほかの用途に使わない。',
  },
];

const NULL_FOR_POINTERS = {
  bad: `#include <stddef.h>\n\nchar terminator = (char)NULL;\nconst char *unitName = 0;`,
  good: `#include <stddef.h>\n\nchar terminator = '\\0';\nconst char *unitName = NULL;`,
};

export default defineRule({
  id: 'M4.6.1',
  title: { en: 'Spell the null pointer in one way', ja: 'ヌルポインタの書き方を統一する' },
  why: {
    en: '`0` and `NULL` are integers that happen to convert to pointers, so a reader cannot tell which is meant and an overload for `int` may be chosen. One spelling, kept for pointers alone, removes the doubt.',
    ja: '`0` や `NULL` はポインタにも変換できる整数なので、読み手にはどちらの意味か分からず、`int` 版の多重定義が選ばれることもあります。書き方を 1 つに決めてポインタ専用にすれば、迷いがなくなります。',
  },
  limits: {
    en: 'C++03 has no `nullptr`, so there the first alternative asks for `NULL`. `{0}` for a whole aggregate is left alone, and so is the 0 that a template makes into a value of any type, or that a macro also applies to numbers. A 0 that a macro names and a cast makes into a pointer is an address. The fix is unsafe in an argument, unless it writes `nullptr` and the function has no overloads.',
    ja: 'C++03 には `nullptr` がないため、選択肢 1 でも `NULL` を求めます。集成体全体の `{0}` と、テンプレートが任意の型の値にする 0、マクロが数値にも使う 0 は対象外です。マクロで名前を付けた 0 のキャストは、アドレスとみなします。実引数の修正を安全な修正として扱うのは、多重定義のない関数に `nullptr` を渡す場合だけです。',
  },
  examples: [
    { bad: 'void (*onOverflow)() = 0;', good: 'void (*onOverflow)() = nullptr;' },
    { options: { choose: 2 }, bad: 'void (*onOverflow)() = nullptr;', good: 'void (*onOverflow)() = 0;' },
    { options: { choose: 3 }, ...NULL_FOR_POINTERS },
  ],
  related: ['M1.5.2'],
  subject: 'types',
  fixes: 'safe',
  options: {
    choose: choice(
      [{ en: 'Write the null pointer as `nullptr`.', ja: 'ヌルポインタは `nullptr` と書く。' }, ...WITHOUT_NULLPTR],
      1,
    ),
  },
  messages: {
    named: (macro: string, found: string, wanted: string) => ({
      en: `'${macro}' writes the null pointer as '${found}'; define it as '${wanted}', which mends all its uses`,
      ja: `'${macro}' はヌルポインタを '${found}' と書いています。'${wanted}' と定義すれば、すべての使用箇所が直ります`,
    }),
    misspelled: (found: string, wanted: string) => ({
      en: `the null pointer is written as '${found}'; write '${wanted}'`,
      ja: `ヌルポインタを '${found}' と書いています。'${wanted}' と書いてください`,
    }),
    number: {
      en: `'NULL' is used as a number; write '0'`,
      ja: `'NULL' を数値として使っています。'0' と書いてください`,
    },
  },
  c: {
    why: {
      en: 'Where `0` and `NULL` are mixed, a reader cannot tell a pointer from a number at a glance. `NULL` may itself be a pointer, so code that uses it as a number or a character breaks with another library.',
      ja: '`0` と `NULL` が混在すると、ポインタなのか数値なのかが一目で分かりません。また、`NULL` はポインタとして定義されることがあるため、数値や文字として使ったコードはライブラリが変わると壊れます。',
    },
    limits: {
      en: '`{0}` for a whole struct or array is left alone, and so are the null pointer keyword of C23 and a 0 that a macro also applies to numbers. A 0 that a macro names and a cast makes into a pointer is an address. An argument that no prototype converts has no fix, since `0` and `NULL` may differ in size.',
      ja: '構造体や配列全体の `{0}` と、C23 のヌルポインタのキーワード、マクロが数値にも使う 0 は対象外です。マクロで名前を付けた 0 のキャストは、アドレスとみなします。プロトタイプ宣言による変換のない実引数は、`0` と `NULL` でサイズが異なることがあるため、自動修正しません。',
    },
    examples: [
      {
        options: { choose: 1 },
        bad: '#include <stddef.h>\n\nconst char *unitName = NULL;',
        good: 'const char *unitName = 0;',
      },
      { options: { choose: 2 }, ...NULL_FOR_POINTERS },
    ],
    options: { choose: choice(WITHOUT_NULLPTR, 2) },
  },
  check({ unit, options, report, messages }) {
    const chosen = SPELLINGS[unit.language][options.choose - 1] as Spelling;
    const wanted = chosen === 'nullptr' && !hasFeature(unit, 'nullptr') ? 'NULL' : chosen;
    const nullsIn = ({ body }: MacroDefinition): Token[] => body.filter(({ text }) => text === 'NULL');

    /** The zeros in the bodies of macros, by where they are spelled. One that also meets numbers has to stay a 0. */
    const inMacros = new Map<string, Literal[]>();

    function reportMisspelled(literal: Literal, place: Node | Span): void {
      const named = literal.macro?.definition;
      const isNamed = named !== undefined && !named.parameters && /null|nil/i.test(named.name);
      const message = isNamed
        ? messages.named(named.name, literal.text, wanted)
        : messages.misspelled(literal.text, wanted);
      report(place, message, { fix: respell(unit, literal, wanted) });
    }

    function judgeZero(literal: Literal): void {
      const { parent } = literal;
      if (isUsedAsPointer(literal) && !isAddress(literal) && !isOfAnyType(literal))
        reportMisspelled(literal, parent?.kind === 'cast' ? spelledWith(literal, parent) : literal);
    }

    function judgeInteger(literal: Literal): void {
      if (wanted === '0' || literal.constant !== 0n) return;
      const spelling = literal.macro?.definition?.parameters && literal.macro.spelling;
      if (spelling) append(inMacros, `${spelling.file.path}:${spelling.start}`, literal);
      else judgeZero(literal);
    }

    function judgeNullMacro(literal: Literal, use: MacroExpansion | undefined): void {
      if (!use || (isInInstantiation(literal) && wanted !== 'NULL')) return;
      const isDirect = use.name === 'NULL';
      if (isUsedAsNumber(literal)) {
        const isOurs = use.definition?.span.file.origin === 'project' && nullsIn(use.definition).length > 0;
        if (isDirect || (isOurs && wanted === 'NULL')) report(use.span, messages.number);
      } else if (isDirect && wanted !== 'NULL') {
        report(use.span, messages.misspelled('NULL', wanted), { fix: respell(unit, literal, wanted) });
      }
    }

    return {
      macroDefinition(definition) {
        if (wanted !== 'NULL')
          for (const token of nullsIn(definition)) report(token, messages.misspelled('NULL', wanted));
      },
      literal(node) {
        if (node.form !== 'null' && node.form !== 'integer') return;
        const { macro } = node;
        if (macro?.definition?.name === 'NULL') judgeNullMacro(node, macro.expansion);
        else if (node.form === 'integer') judgeInteger(node);
        else if (unit.language === 'c++' && wanted !== 'nullptr' && !isUnevaluated(node))
          reportMisspelled(node, spelled(node));
      },
      end() {
        for (const uses of inMacros.values()) if (!uses.some(isUsedAsNumber)) uses.forEach(judgeZero);
      },
    };
  },
});

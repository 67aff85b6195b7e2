import { accessOf, mayChange } from '../../analysis/ast/access.js';
import { hasAlias } from '../../analysis/ast/types.js';
import { canBeCopied, isTriviallyCopyable } from '../../analysis/classes/copying.js';
import { asDeclared, baseRecord, overridden, overridesForeign } from '../../analysis/ast/records.js';
import { consumer } from '../../analysis/ast/operands.js';
import { walk } from '../../analysis/ast/tree.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';

import { claim, reportClaims, type Claim } from '../reporting/claims.js';
import { option, shape } from '../options.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'E1.1.3',
  title: { en: 'Pass class objects by reference or by pointer', ja: 'クラス型の引数は参照かポインタで渡す' },
  why: {
    en: 'Passing by value copies the object at every call. That costs stack and time, and for a class that owns memory an allocation as well.',
    ja: '値渡しでは、呼び出しのたびにオブジェクトがコピーされます。スタックと時間を消費し、メモリを所有するクラスでは確保も発生します。',
  },
  limits: {
    en: "Small trivially copyable classes pass, and so do parameters that are moved from, those of a coroutine, move-only types, copy-and-swap, a template's own type parameter, and overrides of a library's function. A function that is only declared is reported when the whole project is checked and none of it defines the function.",
    ja: '小さくトリビアルにコピーできるクラス、ムーブされる引数、コルーチンの引数、ムーブ専用の型、copy-and-swap、テンプレート自身の型引数、ライブラリの関数のオーバーライドは対象外です。宣言だけの関数は、プロジェクト全体を検査しても定義が見つからない場合に報告します。',
  },
  examples: [
    {
      bad: `struct Sweep {\n    short samples[256];\n};\n\nshort first(Sweep sweep)\n{\n    return sweep.samples[0];\n}`,
      good: `struct Sweep {\n    short samples[256];\n};\n\nshort first(const Sweep &sweep)\n{\n    return sweep.samples[0];\n}`,
    },
  ],
  related: ['R3.7.6'],
  subject: 'types',
  facts: factsOf<Claim>(),
  options: {
    maxBytes: option(shape.integer(0), {
      en: 'The largest trivially copyable class that may be passed by value. Unless set, the size of two pointers.',
      ja: '値渡しを認める、トリビアルにコピーできるクラスの最大サイズ。指定しなければポインタ 2 個分。',
    }),
  },
  messages: {
    large: (type: string, size: number) => ({
      en: `each call copies the ${size} bytes of '${type}'; take a const reference or a pointer`,
      ja: `呼び出しのたびに '${type}' の ${size} バイトがコピーされます。const 参照かポインタで受け取ってください`,
    }),
    changed: (type: string, size: number) => ({
      en: `each call copies the ${size} bytes of '${type}'; take a pointer, and copy only what this function changes`,
      ja: `呼び出しのたびに '${type}' の ${size} バイトがコピーされます。ポインタで受け取り、変更する部分だけをコピーしてください`,
    }),
    costly: (type: string) => ({
      en: `each call makes and destroys a copy of '${type}'; take a const reference or a pointer`,
      ja: `呼び出しのたびに '${type}' のコピーが作られ、破棄されます。const 参照かポインタで受け取ってください`,
    }),
  },
  c: {
    title: {
      en: 'Pass structs and unions by pointer',
      ja: '構造体や共用体の引数はポインタで渡す',
    },
    why: {
      en: 'Passing by value copies the whole struct at every call, which costs stack and time.',
      ja: '値渡しでは、呼び出しのたびに構造体全体がコピーされ、スタックと時間を消費します。',
    },
    limits: {
      en: 'Small structs, `va_list` and results pass. A function that is only declared is reported when the whole project is checked and none of it defines the function.',
      ja: '小さな構造体、`va_list`、戻り値は対象外です。宣言だけの関数は、プロジェクト全体を検査しても定義が見つからない場合に報告します。',
    },
    examples: [
      {
        bad: `struct Sweep {\n    short samples[256];\n};\n\nshort first(struct Sweep sweep)\n{\n    return sweep.samples[0];\n}`,
        good: `struct Sweep {\n    short samples[256];\n};\n\nshort first(const struct Sweep *sweep)\n{\n    return sweep->samples[0];\n}`,
      },
    ],
    options: {
      maxBytes: option(shape.integer(0), {
        en: 'The largest struct or union that may be passed by value. Unless set, the size of two pointers.',
        ja: '値渡しを認める構造体や共用体の最大サイズ。指定しなければポインタ 2 個分。',
      }),
    },
    messages: {
      large: (type, size) => ({
        en: `each call copies the ${size} bytes of '${type}'; take a pointer to 'const'`,
        ja: `呼び出しのたびに '${type}' の ${size} バイトがコピーされます。'const' へのポインタで受け取ってください`,
      }),
    },
  },
  check(context) {
    const { unit, options, messages } = context;
    const maxBytes = options.maxBytes ?? unit.target.pointerBits / 4;
    /** A function that takes over its argument needs the functions that it overrides to pass it by value too. */
    const acquit = (fn: FunctionDecl, position: number): void => {
      for (const { parameters } of [fn, ...overridden(fn)]) {
        const parameter = parameters[position];
        if (parameter) claim(context, parameter, undefined);
      }
    };
    return {
      function(node) {
        for (const parameter of node.parameters) {
          const { type } = parameter;
          if (type.kind !== 'record' || type.size === undefined || hasAlias(type, (name) => name === 'va_list'))
            continue;
          const isTrivial = isTriviallyCopyable(type);
          if ((isTrivial && type.size <= maxBytes) || !canBeCopied(type, 'copyConstructor') || hasGivenSignature(node))
            continue;
          if (node.isInstantiated && !isWrittenAsClass(parameter, node)) continue;
          const uses = usesOf(parameter, node);
          const isChanged = !type.isConst && uses.some((use) => mayChange(accessOf(use)));
          const large = isChanged ? messages.changed : messages.large;
          const message = isTrivial ? large(type.spelling, type.size) : messages.costly(type.spelling);
          // A coroutine runs on after its caller's argument has gone.
          const needsCopy = node.isCoroutine || (unit.language === 'c++' && uses.some(isMovedFrom));
          if (needsCopy) acquit(node, node.parameters.indexOf(parameter));
          else claim(context, parameter, message);
        }
      },
    };
  },
  conclude({ program, facts, language, report }) {
    // The definition that moves from a parameter may be in a file that the run left out.
    reportClaims({
      facts: program.isComplete ? facts : facts.filter(({ isDefinition, message }) => isDefinition || !message),
      language,
      report,
    });
  },
});

/** The template names a class, such as `Box<T>`, and does not leave the whole type to its user. */
function isWrittenAsClass(parameter: VariableDecl, instantiation: FunctionDecl): boolean {
  const template = asDeclared(instantiation);
  // A pack shifts the positions, and a lambda in a template leads to no written form.
  if (template === instantiation || template.parameters.length !== instantiation.parameters.length) return false;
  const type = template.parameters[instantiation.parameters.indexOf(parameter)]?.type;
  return type !== undefined && baseRecord(type) !== undefined;
}

/** Copy-and-swap, a deleted function, or one whose parameters a library's base class lays down. */
function hasGivenSignature(fn: FunctionDecl): boolean {
  return fn.special === 'copyAssignment' || fn.isDeleted || overridesForeign(fn);
}

function usesOf(parameter: VariableDecl, fn: FunctionDecl): Expression[] {
  const uses: Expression[] = [];
  walk(fn, (node) => {
    if (node.kind === 'name' && node.declaration === parameter) uses.push(node);
  });
  return uses;
}

/** The object, or a member of it, is handed to `std::move` or `swap`, cast to a reference, or returned by a move. */
function isMovedFrom(object: Expression): boolean {
  const user = consumer(object);
  if (object.type.isConst) return false;
  if (user?.kind === 'member') return user.name === 'swap' || (user.declaration?.kind === 'field' && isMovedFrom(user));
  if (user?.kind === 'construct') return user.target?.special === 'moveConstructor';
  if (user?.kind === 'cast') return user.toReference && !user.type.isConst;
  const callee = user?.kind === 'call' ? user.callee : undefined;
  return (
    (callee?.kind === 'name' || callee?.kind === 'member') &&
    ['move', 'forward', 'move_if_noexcept', 'swap'].includes(callee.name)
  );
}

import { stoppingRefutation } from '../../analysis/guarantees/refutations.js';
import { verdicts } from '../../analysis/execution/verdicts.js';
import { isPlain } from '../../analysis/ast/records.js';
import { isDefaultInitialized } from '../../analysis/interpreter/declare.js';
import { enclosingFunction, findEvaluated } from '../../analysis/ast/tree.js';
import { isScalar } from '../../analysis/ast/types.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import { quoted } from '../../analysis/text/quoting.js';
import { settle, suspect } from '../reporting/faults.js';
import { branchNote, type Provisional, valuesAround } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

function mayStartWithoutValue(variable: VariableDecl): boolean {
  const { role, parent } = variable;
  if (role !== 'local' || parent?.kind === 'rangeFor' || parent?.kind === 'catch' || variable.duration !== 'automatic')
    return false;
  const { initializer, type } = variable;
  if (type.kind === 'record') return isDefaultInitialized(variable) && isPlain(type.declaration);
  if (!initializer) return isScalar(type);
  const isItself = (node: Node): boolean => node.kind === 'name' && node.declaration === variable;
  return findEvaluated(initializer, isItself) !== undefined;
}

export default defineRule({
  id: 'R1.1.1',
  title: {
    en: 'Give an automatic variable a value before reading it',
    ja: '自動変数は値を与えてから読み出す',
  },
  why: {
    en: 'An automatic variable starts with whatever was left on the stack or in its register. Code that reads it may work on the bench and fail after a change of optimisation level, or when an interrupt has used the stack first.',
    ja: '自動変数の最初の内容は、スタックやレジスタに残っていた値です。それを読むコードは、評価中は動いていても、最適化レベルを変えたときや割込みが先にスタックを使ったときに誤動作します。',
  },
  limits: {
    en: "Scalars, pointers, array elements, the members of plain structs and memory from `malloc` or `new` are followed, through pointers, copies, calls in any file and the library's string and memory functions. A write and a read under the same unchanged condition, or linked by a flag, are accepted. An object is taken to have a value once code that cannot be seen has been given its address, or once an unknown element of it has been written. Classes with a constructor are left to R1.4.1. A copy of a whole struct is reported only if none of it has been set. A `switch` that lists every enumerator is taken to match one.",
    ja: 'スカラ、ポインタ、配列の要素、単純な構造体のメンバ、`malloc` や `new` で確保した領域を、ポインタ、コピー、ほかのファイルを含む関数呼び出し、ライブラリの文字列関数とメモリ関数を通して追跡します。変化していない同じ条件やフラグで対応付けられた書き込みと読み出しは許容します。本体の見えないコードにアドレスを渡した後と、どの要素か分からない書き込みの後は、値があるものとみなします。コンストラクタを持つクラスは R1.4.1 が扱います。構造体全体のコピーは、どのメンバにも値がない場合にだけ報告します。すべての列挙子を並べた `switch` は、いずれかに一致するものとみなします。',
  },
  examples: [
    {
      bad: `int readSensor();

int fanSpeed(bool isRunning) {
  int speed;
  if (isRunning) {
    speed = readSensor();
  }
  return speed;
}
`,
      good: `int readSensor();

int fanSpeed(bool isRunning) {
  int speed = 0;
  if (isRunning) {
    speed = readSensor();
  }
  return speed;
}
`,
    },
  ],
  subject: 'types',
  c: {
    limits: {
      en: "Scalars, pointers, array elements, the members of plain structs and memory from `malloc` are followed, through pointers, copies, calls in any file and the library's string and memory functions. A write and a read under the same unchanged condition, or linked by a flag, are accepted. An object is taken to have a value once code that cannot be seen has been given its address, or once an unknown element of it has been written. A copy of a whole struct is reported only if none of it has been set. A `switch` that lists every enumerator is taken to match one.",
      ja: 'スカラ、ポインタ、配列の要素、単純な構造体のメンバ、`malloc` で確保した領域を、ポインタ、コピー、ほかのファイルを含む関数呼び出し、ライブラリの文字列関数とメモリ関数を通して追跡します。変化していない同じ条件やフラグで対応付けられた書き込みと読み出しは許容します。本体の見えないコードにアドレスを渡した後と、どの要素か分からない書き込みの後は、値があるものとみなします。構造体全体のコピーは、どのメンバにも値がない場合にだけ報告します。すべての列挙子を並べた `switch` は、いずれかに一致するものとみなします。',
    },
    examples: [
      {
        bad: `int readSensor(void);

int fanSpeed(int isRunning) {
  int speed;
  if (isRunning != 0) {
    speed = readSensor();
  }
  return speed;
}
`,
        good: `int readSensor(void);

int fanSpeed(int isRunning) {
  int speed = 0;
  if (isRunning != 0) {
    speed = readSensor();
  }
  return speed;
}
`,
      },
    ],
  },
  messages: {
    never: (name: string) => ({
      en: `'${name}' is read before it has a value; initialise it where it is declared`,
      ja: `'${name}' を値がないまま読み出しています。宣言時に初期化してください`,
    }),
    sometimes: (name: string) => ({
      en: `'${name}' is read here, but has no value on some paths; initialise it where it is declared`,
      ja: `'${name}' を読み出していますが、値が設定されない経路があります。宣言時に初期化してください`,
    }),
    passed: (name: string, callee: string) => ({
      en: `'${callee}' reads what '${name}' addresses, which has no value yet; initialise it first`,
      ja: `'${name}' の指す領域を値がないまま '${callee}' が読み出します。先に初期化してください`,
    }),
    indirect: (name: string, isOnEveryPath: boolean) => ({
      en: `'${name}' is read here, but has no value${isOnEveryPath ? ' yet' : ' on some paths'}; give it one first`,
      ja: `'${name}' を読み出していますが、${isOnEveryPath ? 'まだ値がありません' : '値が設定されない経路があります'}。先に値を設定してください`,
    }),
    declared: (name: string) => ({
      en: `'${name}' is declared here without a value`,
      ja: `'${name}' はここで初期値なしに宣言されています`,
    }),
  },
  facts: factsOf<Provisional>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    const { messages, note } = context;
    const seen = new Set<FunctionDecl>();
    return {
      variable(candidate) {
        const fn = mayStartWithoutValue(candidate) ? enclosingFunction(candidate) : undefined;
        if (!fn || seen.has(fn)) return;
        seen.add(fn);
        const values = valuesAround(context, fn);
        if (!values) return;
        for (const [read, { variable, onEveryPath, via }] of values.unsetReads) {
          const notes = [note(variable, messages.declared(variable.name)), ...(via ? [branchNote(context, via)] : [])];
          const refutation = stoppingRefutation(values, ({ unsetReads }) => unsetReads.has(read));
          const message = messages[onEveryPath ? 'never' : 'sometimes'](quoted(read));
          suspect(context, read, message, { details: { notes, defect: onEveryPath }, refutation });
        }
      },
    };
  },
  conclude(context) {
    const { facts, program, messages } = context;
    const { guarantees } = program.linked(verdicts);
    const standing = facts.filter(({ refutation }) => !guarantees.refute(refutation));
    settle(context, standing, {
      kinds: ['unset'],
      need: 'set',
      messageOf: ({ subject, breach: { callee, isOnEveryPath } }, suspected) =>
        suspected ?? (callee ? messages.passed(subject, callee) : messages.indirect(subject, isOnEveryPath)),
    });
  },
});

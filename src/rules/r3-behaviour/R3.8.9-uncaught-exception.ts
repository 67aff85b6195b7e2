import { isMain } from '../../analysis/ast/names.js';
import { type Vertex, siteIn } from '../../analysis/linking/call-graph.js';
import { type Candidate, candidateOf, vertexOf } from '../../analysis/linking/candidates.js';
import { entries } from '../../analysis/concurrency/contexts.js';
import { type Escape, escapeNotes, exceptions } from '../../analysis/effects/exceptions.js';
import { noteAt } from '../../analysis/summaries/packed-locations.js';
import { walkEvaluated } from '../../analysis/ast/tree.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Try } from '../../model/statements.js';
import { defineRule, factsOf } from '../rule.js';

/** It has a `try`, and none of the outermost ends in `catch (...)`. */
function lacksCatchAll(main: FunctionDecl): boolean {
  const tries: Try[] = [];
  walkEvaluated(main, (node) => {
    if (node.kind === 'try') tries.push(node);
    return node.kind !== 'try';
  });
  return tries.length > 0 && tries.every(({ handlers }) => handlers.every(({ variable }) => variable));
}

export default defineRule({
  id: 'R3.8.9',
  title: {
    en: 'Catch every exception before it leaves `main` or a thread',
    ja: 'すべての例外を、`main` やスレッドの外へ出る前に捕捉する',
  },
  why: {
    en: 'An exception that nothing catches ends the program, and whether destructors run first is up to the implementation. The device gets no chance to reach a safe state. One thrown while a global is initialised cannot be caught in `main` at all.',
    ja: 'どこでも捕捉されない例外はプログラムを終了させ、その前にデストラクタが実行されるかどうかは処理系によります。機器を安全な状態に移す機会がありません。グローバル変数の初期化中に送出された例外は、`main` では捕捉できません。',
  },
  limits: {
    en: 'Calls are followed across files and through virtual functions. A function without a visible body is not shown to throw, apart from standard functions such as `at` and `stoi`. Running out of memory, functions run by `std::async`, and builds without exceptions are left alone.',
    ja: '呼び出しはファイルや仮想関数をまたいで追跡します。本体の見えない関数は、`at` や `stoi` などの標準関数を除き、例外を送出するとはみなしません。メモリ不足、`std::async` で実行する関数、例外を無効にしたビルドは対象外です。',
  },
  examples: [
    {
      bad: `struct Overheat {};
void control();
void cutPower();

int main() {
  try {
    control();
  } catch (const Overheat &) {
    cutPower();
  }
  return 0;
}
`,
      good: `void control();
void cutPower();

int main() {
  try {
    control();
  } catch (...) {
    cutPower();
  }
  return 0;
}
`,
    },
  ],
  related: ['R3.8.5', 'R3.8.8'],
  subject: 'types',
  needs: [exceptions, entries],
  /** Each `main`, and a bare fact for each file that is built with exceptions. */
  facts: factsOf<(Candidate & { readonly lacksCatchAll: boolean }) | string>(),
  messages: {
    leaves: (name: string) => ({
      en: `an exception can leave '${name}' and end the program; catch it there, with 'catch (...)' last`,
      ja: `'${name}' から例外が出て、プログラムが終了する可能性があります。最後に 'catch (...)' を置いて、この関数の中で捕捉してください`,
    }),
    noCatchAll: {
      en: "'main' catches only some exceptions; add 'catch (...)' after its other handlers",
      ja: "'main' は一部の例外しか捕捉していません。ほかのハンドラの後に 'catch (...)' を追加してください",
    },
    initializer: (name: string) => ({
      en: `the initialisation of '${name}' can throw before 'main' starts, where nothing can catch it; initialise it from 'main'`,
      ja: `'${name}' の初期化は 'main' の開始前に例外を送出する可能性があり、どこでも捕捉できません。'main' から初期化してください`,
    }),
    startedHere: { en: 'it is started as a thread here', ja: 'ここでスレッドとして開始しています' },
  },
  check: ({ unit, record, site }) => ({
    file(file) {
      if (unit.hasExceptions) record(file.name);
    },
    function(fn) {
      const candidate = unit.hasExceptions && fn.body && isMain(fn) && candidateOf(fn, site(fn));
      if (candidate) record({ ...candidate, lacksCatchAll: lacksCatchAll(fn) });
    },
  }),
  conclude({ program, facts, report, messages }) {
    if (facts.length === 0) return;
    const linked = program.linked(exceptions);
    // A project's own allocator reports a lack of memory as `new` does.
    const leaving = (vertex: Vertex | undefined): Escape | undefined => linked.leaving(vertex, 'std::bad_alloc');
    for (const main of facts.filter((fact) => typeof fact !== 'string')) {
      const escape = leaving(vertexOf(main, linked.graph));
      if (escape) report(main.site, messages.leaves(main.name), { notes: escapeNotes(escape) });
      else if (main.lacksCatchAll) report(main.site, messages.noCatchAll);
    }
    const files = new Set(facts);
    const isChecked = ({ summary }: Vertex): boolean => !summary.isForeign && files.has(summary.file);
    const reported = new Set<Vertex>();
    for (const { kind, vertex, start } of program.linked(entries)) {
      const isThread = kind === 'thread' || kind === 'task' || kind === 'listed';
      const escape = isThread && isChecked(vertex) && !reported.has(vertex) && leaving(vertex);
      if (!escape) continue;
      reported.add(vertex);
      const started = start ? [noteAt(start.step.at, start.starter.summary.file, messages.startedHere)] : [];
      report(siteIn(vertex), messages.leaves(vertex.summary.name), { notes: [...started, ...escapeNotes(escape)] });
    }
    for (const vertex of linked.graph.functions) {
      const escape = vertex.summary.role === 'initializer' && isChecked(vertex) && leaving(vertex);
      if (escape) report(siteIn(vertex), messages.initializer(vertex.summary.name), { notes: escapeNotes(escape) });
    }
  },
});

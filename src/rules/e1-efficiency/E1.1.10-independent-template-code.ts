import { contains, isExpression, walk } from '../../analysis/ast/tree.js';
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'E1.1.10',
  title: {
    en: 'Keep code that needs no template parameter out of the template',
    ja: 'テンプレート引数に関係のないコードをテンプレートの中に書かない',
  },
  why: {
    en: 'Each instantiation gets its own copy of every member function that it uses, even where all the copies are the same. Outside the template there is one.',
    ja: '使われるメンバ関数は、中身がまったく同じでも実体化ごとに複製されます。テンプレートの外に置けば、実体は 1 つで済みます。',
  },
  limits: {
    en: 'Constructors, destructors, virtual functions, function templates and functions of one statement pass. So do those that use `this` or keep a static local, since these differ between instantiations, and the public static functions of a specialisation, which its users expect there.',
    ja: 'コンストラクタ、デストラクタ、仮想関数、関数テンプレート、1 文だけの関数は対象外です。`this` を使う関数と静的局所変数を持つ関数も、実体化ごとに意味が異なるため対象外です。特殊化の public な静的メンバ関数も、利用側がそこにあることを前提とするため対象外です。',
  },
  examples: [
    {
      bad: `template <typename T>
struct Logger {
    static char hexDigit(int value)
    {
        const int low = value & 0x0F;
        return "0123456789ABCDEF"[low];
    }
    T last;
};`,
      good: `char hexDigit(int value);

template <typename T>
struct Logger {
    T last;
};`,
    },
  ],
  subject: 'structure',
  messages: {
    independent: (name: string, owner: string) => ({
      en: `'${name}' uses no template parameter of '${owner}', yet each instantiation copies it; move it out of the template`,
      ja: `'${name}' は '${owner}' のテンプレート引数を使っていませんが、実体化のたびに複製されます。テンプレートの外へ移してください`,
    }),
  },
  check: ({ report, messages }) => ({
    function(node) {
      const record = node.role === 'method' ? node.record : undefined;
      if (!record?.isTemplated || !isInClassTemplate(record) || node.isVirtual || node.templateParameters.length > 0)
        return;
      const { body } = node;
      if (!body || node.isConsteval || node.type.isDependent || countStatements(body) < 2 || mayOverride(node)) return;
      // A specialisation, as of a trait, must offer the members that the template's users call.
      if (record.specialization && node.isStatic && node.access === 'public') return;
      if (![...node.parameters, body].some((part) => usesTemplate(part, node)))
        report(node, messages.independent(node.name, record.name));
    },
  }),
});

/** As opposed to a local class of a function template. */
function isInClassTemplate(declaration: Declaration | undefined): boolean {
  return (
    declaration?.kind === 'record' &&
    (declaration.templateParameters.length > 0 || isInClassTemplate(declaration.scope))
  );
}

/** With a base that depends on a parameter, only the keyword tells. */
function mayOverride({ record, name }: FunctionDecl): boolean {
  return record?.methods.some((method) => method.name === name && (method.hasOverride || method.isFinal)) ?? false;
}

const STATEMENTS_WITHOUT_CODE = new Set<Statement['kind']>(['empty', 'case', 'default', 'label']);

/** A statement that holds others counts as they do, and as one at least. */
function countStatements(node: Node): number {
  if (isExpression(node) || STATEMENTS_WITHOUT_CODE.has(node.kind as Statement['kind']) || node.kind === 'variable')
    return 0;
  if (node.kind === 'declarationStatement') return 1;
  return Math.max(
    node.children.reduce((sum, child) => sum + countStatements(child), 0),
    node.kind === 'block' ? 0 : 1,
  );
}

function usesTemplate(root: Node, fn: FunctionDecl): boolean {
  const isOfTemplate = (declaration: Declaration | undefined): boolean =>
    !declaration ||
    // A definition outside its class declares the class's parameters anew, as its own children.
    declaration.kind === 'templateParameter' ||
    (declaration.isTemplated && !contains(fn, declaration) && !isOtherTemplate(declaration, fn));
  let namesTemplate = false;
  let hasOpenType = false;
  let hasLambda = false;
  walk(root, (node) => {
    if (node.kind === 'this' || node.kind === 'otherExpression') namesTemplate = true;
    else if (node.kind === 'name' && node.candidates.length > 0) namesTemplate ||= node.candidates.some(isOfTemplate);
    else if (node.kind === 'name' || node.kind === 'member' || node.kind === 'mention')
      namesTemplate ||= isOfTemplate(node.declaration);
    else if (node.kind === 'variable') namesTemplate ||= node.duration !== 'automatic' && !node.type.isConst;
    hasLambda ||= node.kind === 'lambda';
    hasOpenType ||= (isExpression(node) || node.kind === 'variable') && node.type.isDependent;
    return !namesTemplate;
  });
  // Clang leaves open the type of every lambda in a template, and of whatever uses it.
  return namesTemplate || (hasOpenType && !hasLambda);
}

/** Naming another template, as in `std::array<int, 4>`, depends on nothing by itself. */
function isOtherTemplate(declaration: Declaration, fn: FunctionDecl): boolean {
  if (declaration.scope?.isTemplated) return false;
  for (let owner = fn.scope; owner; owner = owner.scope) if (owner === declaration) return false;
  return true;
}

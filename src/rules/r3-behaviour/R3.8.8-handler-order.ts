import { catchingKeys, handlerKey } from '../../analysis/recording/exception-types.js';
import { withoutReference } from '../../analysis/ast/types.js';
import type { Handler } from '../../model/node.js';
import type { Span, Token } from '../../model/source.js';
import { closingToken, nextToken, tokenFrom } from '../../model/tokens.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R3.8.8',
  title: {
    en: 'Order handlers from derived class to base, with `...` last',
    ja: 'ハンドラは派生クラス、基底クラス、`...` の順に書く',
  },
  why: {
    en: 'Handlers are tried from the top and the first that fits is taken, not the best. One that follows a handler for its base never runs.',
    ja: 'ハンドラは上から順に調べられ、最も適したものではなく最初に合ったものが選ばれます。基底クラスのハンドラより後に書いたものは、決して実行されません。',
  },
  limits: {
    en: 'A handler for a private or protected base hides nothing, and passes.',
    ja: 'private や protected の基底クラスのハンドラは後続を隠さないため、対象外です。',
  },
  examples: [
    {
      bad: `struct Fault {};
struct Stall : Fault {};
void drive();

int run()
{
    try {
        drive();
    } catch (const Fault &) {
        return 1;
    } catch (const Stall &) {
        return 2;
    }
    return 0;
}`,
      good: `struct Fault {};
struct Stall : Fault {};
void drive();

int run()
{
    try {
        drive();
    } catch (const Stall &) {
        return 2;
    } catch (const Fault &) {
        return 1;
    }
    return 0;
}`,
    },
  ],
  related: ['R3.8.1', 'R3.8.7'],
  subject: 'types',
  despiteErrors: 'tree',
  messages: {
    hidden: (earlier: string) => ({
      en: `this handler never runs, because the one for '${earlier}' comes first; move it before that one, or remove it`,
      ja: `'${earlier}' のハンドラが先にあるため、このハンドラは実行されません。その前に移すか、削除してください`,
    }),
    earlier: { en: 'the exception is caught here', ja: '例外はここで捕捉されます' },
  },
  check: ({ report, note, messages }) => ({
    try({ handlers }) {
      const typed = handlers.filter(({ variable }) => variable && !variable.type.isDependent);
      typed.forEach((handler, i) => {
        const earlier = typed.slice(0, i).find((each) => hides(each, handler))?.variable;
        if (earlier)
          report(handler.variable ?? handler, messages.hidden(earlier.type.spelling), {
            notes: [note(earlier, messages.earlier)],
          });
      });
    },
    // Clang rejects such a `try` and leaves it out of the tree.
    diagnostic({ message, span, spelling }) {
      const catchAll = message === 'catch-all handler must come last' ? (spelling ?? span) : undefined;
      if (catchAll)
        report(nextHandler(catchAll) ?? catchAll, messages.hidden('...'), {
          notes: [note(catchAll, messages.earlier)],
        });
    },
  }),
});

function hides(earlier: Handler, later: Handler): boolean {
  if (!earlier.variable || !later.variable) return false;
  return catchingKeys(withoutReference(later.variable.type)).includes(handlerKey(earlier.variable.type));
}

function nextHandler({ file, start }: Span): Token | undefined {
  let open = tokenFrom(file, start);
  while (open && open.text !== '{') open = nextToken(open);
  const close = open && closingToken(open);
  const next = close && nextToken(close);
  return next?.text === 'catch' ? next : undefined;
}

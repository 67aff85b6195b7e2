import type { Span } from '../../model/source.js';
import { indexFrom, isSkipped } from '../../model/tokens.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M4.4.7',
  title: {
    en: 'No `using` at namespace scope in a header or before an `#include`',
    ja: 'ヘッダ内や `#include` より前の名前空間スコープに `using` を書かない',
  },
  why: {
    en: 'It changes how names are looked up in all the code that follows, other headers included. Which function a header calls then depends on the order of the includes.',
    ja: '`using` は、後に続くすべてのコード (ほかのヘッダも含む) の名前の探索を変えます。ヘッダがどの関数を呼ぶかが、インクルードの順序で変わってしまいます。',
  },
  limits: {
    en: '`using` in a class or a function passes, and so do type and namespace aliases.',
    ja: 'クラス内や関数内の `using`、型や名前空間の別名は対象外です。',
  },
  examples: [
    {
      bad: {
        'adc.h': `#pragma once\nnamespace hal { int sample(int pin); }\nusing hal::sample;`,
        'main.cpp': `#include "adc.h"\n\nint battery() { return sample(3); }`,
      },
      good: {
        'adc.h': `#pragma once\nnamespace hal { int sample(int pin); }`,
        'main.cpp': `#include "adc.h"\n\nusing hal::sample;\n\nint battery() { return sample(3); }`,
      },
    },
  ],
  related: ['M1.2.4'],
  subject: 'structure',
  messages: {
    inHeader: {
      en: "this 'using' reaches every file that includes the header; qualify the names, or move it into a function",
      ja: "この 'using' は、ヘッダをインクルードするすべてのファイルに影響します。名前を修飾するか、関数の中へ移してください",
    },
    beforeInclude: {
      en: "this 'using' reaches into the headers that are included after it; move it below the last '#include'",
      ja: "この 'using' は、後でインクルードされるヘッダに影響します。最後の '#include' より後へ移してください",
    },
    included: { en: 'included here', ja: 'ここでインクルードしています' },
  },
  check: ({ report, note, messages }) => ({
    using(node) {
      const { form, parent, span } = node;
      if (form === 'namespaceAlias' || (parent && parent.kind !== 'namespace' && parent.kind !== 'linkageBlock'))
        return;
      const at = node.macro ? node : span;
      if (span.file.isHeader) return report(at, messages.inHeader);
      const include = includeAfter(span);
      if (include) report(at, messages.beforeInclude, { notes: [note(include, messages.included)] });
    },
  }),
});

function includeAfter({ file: { directives }, end }: Span): Span | undefined {
  return directives.slice(indexFrom(directives, end)).find((each) => each.name === 'include' && !isSkipped(each));
}

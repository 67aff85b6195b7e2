import fs from 'node:fs';
import path from 'node:path';
import { isToolchainHeader } from '../../analysis/library/toolchain-headers.js';
import { includedName, type IncludedName } from '../../analysis/preprocessor/includes.js';
import type { Fix } from '../../model/finding.js';
import type { SourceFile } from '../../model/source.js';
import type { Text } from '../../model/text.js';
import { replace, safeFix, unsafeFix } from '../fixes/edits.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

const OWNERS = {
  project: { en: "the project's", ja: 'プロジェクト' },
  toolchain: { en: "the toolchain's", ja: '処理系' },
  thirdParty: { en: "a third party's", ja: 'サードパーティ' },
} as const;

function ownerOf(file: SourceFile, name: string): keyof typeof OWNERS | undefined {
  if (file.origin === 'system') return isToolchainHeader(file, name) ? 'toolchain' : 'thirdParty';
  return file.origin === 'project' ? 'project' : undefined;
}

/** Quotes look here first, and angle brackets never do. */
function besideIncluder({ span, path: name }: IncludedName): string {
  return path.resolve(path.dirname(span.file.path), name);
}

function respelled(name: IncludedName, file: SourceFile, wanted: string): Fix | undefined {
  const beside = besideIncluder(name);
  if (!name.isWritten) return undefined;
  if (!fs.existsSync(beside)) return safeFix(replace(name.span, wanted));
  // Another build's search path may lead to another file of that name, which quotes would no longer reach.
  const findsSameFile = name.isAngled && fs.realpathSync.native(beside) === file.path;
  return findsSameFile ? unsafeFix(replace(name.span, wanted)) : undefined;
}

export default defineRule({
  id: 'P1.4.2',
  title: {
    en: 'Include the toolchain\'s headers with `<…>` and the project\'s with `"…"`',
    ja: '処理系のヘッダは `<…>` で、プロジェクトのヘッダは `"…"` でインクルードする',
  },
  why: {
    en: 'The two forms search different folders, in an order that each compiler chooses. Used consistently they find the intended file, and show the reader whose it is.',
    ja: '2 つの形式は検索するフォルダが異なり、その順序はコンパイラごとに違います。使い分けを統一すれば意図したファイルが見つかり、誰のヘッダかも一目で分かります。',
  },
  limits: {
    en: "A system header counts as the toolchain's by its name (C, POSIX) or its folder; any other is a third party's. Excluded headers and `#include_next` are left alone. Quoting the name of a header beside the includer is an unsafe fix, since another build may find another.",
    ja: 'システムヘッダのうち、名前 (C、POSIX) かフォルダで判別できるものを処理系のヘッダ、それ以外をサードパーティのヘッダとみなします。除外したヘッダと `#include_next` は対象外です。インクルード元と同じフォルダにあるヘッダを引用符に変える修正は、別のビルドでは別のファイルが見つかることがあるため、安全でない修正です。',
  },
  examples: [{ bad: '#include "stdint.h"', good: '#include <stdint.h>' }],
  related: ['P1.4.1'],
  subject: 'spelling',
  fixes: 'safe',
  options: {
    thirdParty: option(shape.oneOf('quotes', 'angles'), {
      en: "The form for system headers that are not the toolchain's. Without it, either will do.",
      ja: '処理系のものではないシステムヘッダに使う形式。指定しなければどちらでもかまいません。',
    }),
  },
  messages: {
    otherForm: (name: string, owner: Text, wanted: string) => ({
      en: `'${name}' is ${owner.en} header; include it as ${wanted}`,
      ja: `'${name}' は${owner.ja}のヘッダです。${wanted} の形式でインクルードしてください`,
    }),
  },
  c: {},
  check: ({ unit, options, report, messages }) => ({
    inclusion({ directive, file }) {
      const name = directive.name === 'include' ? includedName(directive, unit) : undefined;
      const owner = name && file && ownerOf(file, name.path);
      if (!name || !file || !owner) return;
      // The project's file wraps the library's of that name, and quotes might find a third.
      if (owner === 'project' && name.isAngled && file.directives.some((each) => each.name === 'include_next')) return;
      const form = { project: 'quotes', toolchain: 'angles', thirdParty: options.thirdParty }[owner];
      if (!form || name.isAngled === (form === 'angles')) return;
      const wanted = name.isAngled ? `"${name.path}"` : `<${name.path}>`;
      report(name.span, messages.otherForm(name.path, OWNERS[owner], wanted), { fix: respelled(name, file, wanted) });
    },
  }),
  inputs: (_options, unit) =>
    unit.inclusions.flatMap(({ directive, file }) => {
      const name = file?.origin === 'project' ? includedName(directive, unit) : undefined;
      return name?.isAngled ? besideIncluder(name) : [];
    }),
});

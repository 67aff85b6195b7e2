import { loadManual } from '../../convention/manual.js';
import { looksLikeGuideId, normaliseId, unknownRule } from '../../guide/ids.js';
import { characteristics, practices } from '../../guide/practices.js';
import { UserError } from '../../model/errors.js';
import { heading, paragraph, type Block, type Say } from '../../report/document/blocks.js';
import { guidePage } from '../../report/manual/pages.js';
import type { DefineCommand } from '../command.js';
import { printDocument } from '../print-document.js';

const define: DefineCommand = (command, { say }) => {
  command
    .description(say({ en: 'explain a rule or a practice', ja: 'ルールや作法を解説する' }))
    .argument(
      '[ids...]',
      say({
        en: 'such as R3.8.5, R3.8, M3 or P (default: an overview)',
        ja: 'R3.8.5、R3.8、M3、P など (既定: 全体の概要)',
      }),
    )
    .option(
      '--config <file>',
      say({ en: "the convention that holds the project's own rules", ja: 'プロジェクト独自ルールを含む規約ファイル' }),
    )
    .action(async (ids: string[], { config }: { config?: string }) => {
      const typed = ids.flatMap((id) => id.split(',')).filter(Boolean);
      const pages = await Promise.all(typed.map((id) => pageOf(id, config, say)));
      printDocument(pages.length > 0 ? pages.flat() : overview(say));
    });
};
export default define;

async function pageOf(typed: string, config: string | undefined, say: Say): Promise<Block[]> {
  const page = guidePage(typed, await loadManual(), say);
  if (page) return page;
  const id = normaliseId(typed);
  if (looksLikeGuideId(id)) throw new UserError(unknownRule(typed));

  // Only now is the convention read: the guide's pages need no YAML, and work beside a broken file.
  const { loadConvention } = await import('../../convention/load.js');
  const { describeProjectRule } = await import('../../report/manual/project-rule.js');
  const { projectRules } = loadConvention({ cwd: process.cwd(), config });
  const own = projectRules.find((each) => each.id.toUpperCase() === id);
  if (!own)
    throw new UserError(
      unknownRule(
        typed,
        projectRules.map((each) => each.id),
      ),
    );
  return [heading(1, say(own.title), { tag: own.id }), ...describeProjectRule(own, say)];
}

function overview(say: Say): Block[] {
  return [
    heading(1, say({ en: 'The practices of ESCR C++ 2.0', ja: 'ESCR C++ 2.0 の作法' })),
    ...characteristics.flatMap(({ id, title }): Block[] => [
      heading(2, say(title), { tag: id }),
      {
        kind: 'table',
        rows: practices.filter((each) => each.id.startsWith(id)).map((each) => [each.id, say(each.title)]),
      },
    ]),
    paragraph(
      say({
        en: '`escr explain R3` shows a practice, and `escr explain R3.8.5` a rule.',
        ja: '`escr explain R3` で作法を、`escr explain R3.8.5` でルールを表示します。',
      }),
    ),
  ];
}

/** What planning a build has to tell the user. */
import { languageNames, type SourceLanguage } from '../model/languages.js';
import type { Text } from '../model/text.js';

const SHOWN = 5;

function listed(names: readonly string[]): string {
  return names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ', …' : '');
}

export const notices = {
  moved: (database: string, from: string): Text => ({
    en: `${database} was written for ${from || '/'}; its paths are taken as this project's`,
    ja: `${database} は ${from || '/'} 用に作られています。パスをこのプロジェクトのものに読み替えます`,
  }),
  severalEntries: (database: string, names: readonly string[]): Text => ({
    en: `${database} has several entries for ${listed(names)}; the first of each is used`,
    ja: `${database} には ${listed(names)} の項目が複数あります。それぞれ最初の項目を使います`,
  }),
  notBuilt: (build: string): Text => ({
    en: `${build} does not list them; name them on the command line to check them, or put them under 'exclude'`,
    ja: `${build} に載っていません。検査するにはコマンドラインで指定し、対象外なら 'exclude' に加えてください`,
  }),
  missingSource: (build: string): Text => ({
    en: `${build} lists them, but they are not there; if they are generated, generate them first`,
    ja: `${build} に載っていますが、ファイルがありません。生成されるファイルであれば先に生成してください`,
  }),
  unusedHeader: (build: string): Text => ({
    en: `no source that ${build} lists includes these headers`,
    ja: `${build} に載っているソースのどれからもインクルードされないヘッダです`,
  }),
  notStandalone: {
    en: "no source includes these headers, and they do not compile alone; 'escr check FILE' shows why",
    ja: "どのソースからもインクルードされず、単独ではコンパイルできないヘッダです。理由は 'escr check ファイル' で確認できます",
  },
  systemHeader: {
    en: "'#pragma GCC system_header' makes these headers the toolchain's; remove it, or list them under 'exclude'",
    ja: "'#pragma GCC system_header' によってシステムヘッダとして扱われています。この指定を外すか、'exclude' に加えてください",
  },
  sourcesOutside: (build: string): Text => ({
    en: `${build} lists them outside the project's folder; run escr in a folder that holds them too`,
    ja: `${build} のソースですが、プロジェクトのフォルダの外にあります。これらも含むフォルダで escr を実行してください`,
  }),
  vendorCode: (globs: readonly string[]): Text => ({
    en: `vendors' code is checked too (${listed(globs)}); 'escr init' writes an escr.yaml that excludes it`,
    ja: `ベンダのコードも検査しています (${listed(globs)})。'escr init' で、これを除外する escr.yaml を作成できます`,
  }),
  vendorCodeExcluded: (globs: readonly string[]): Text => ({
    en: `note: put under 'exclude' as vendors' code: ${globs.join(', ')}; take out any that is your own`,
    ja: `補足: ベンダのコードとして 'exclude' に加えます: ${globs.join(', ')}。自作のコードであれば外してください`,
  }),
  languageOff: (language: SourceLanguage): Text => ({
    en: `${languageNames[language]} is not among the languages checked; write 'languages: [c, c++]' in escr.yaml to check it`,
    ja: `${languageNames[language]} は検査対象の言語に含まれていません。検査するには escr.yaml に 'languages: [c, c++]' と書いてください`,
  }),
  borrowedFlags: (database: string, names: readonly string[]): Text => ({
    en: `${database} does not list ${listed(names)}; the flags of the nearest entry are used`,
    ja: `${database} に ${listed(names)} が載っていないため、最も近い項目のフラグを使います`,
  }),
  ambiguousHeader: (written: string, names: readonly string[]): Text => ({
    en: `'${written}' could be any of ${listed(names)}; choose with -I after --`,
    ja: `'${written}' の候補が複数あります (${listed(names)})。-- の後に -I で指定してください`,
  }),
  passedOver: (names: readonly string[]): Text => ({
    en: `not checked, being excluded or neither source nor header: ${listed(names)}`,
    ja: `除外されているか、ソースでもヘッダでもないため検査していません: ${listed(names)}`,
  }),
  withoutCommand: {
    en: "no compilation database lists these sketches or modules; give one with -p, or put them under 'exclude'",
    ja: "コンパイルデータベースに載っていないスケッチまたはモジュールです。検査するには -p でデータベースを指定し、対象外なら 'exclude' に加えてください",
  },
  linksOut: (names: readonly string[]): Text => ({
    en: `not checked, being links that lead out of the project: ${listed(names)}; name them on the command line to check them`,
    ja: `プロジェクトの外へのリンクのため検査していません: ${listed(names)}。検査するにはコマンドラインで指定してください`,
  }),
  nothingToCheck: (names: readonly string[], languages: readonly SourceLanguage[], why?: Text): Text => {
    const kinds = languages.map((language) => languageNames[language]);
    return {
      en: `no ${kinds.join(' or ')} sources or headers to check in ${listed(names)}${why ? `: ${why.en}` : ''}`,
      ja: `${listed(names)} に検査できる ${kinds.join('、')} のソースやヘッダがありません${why ? `。${why.ja}` : ''}`,
    };
  },
  allExcluded: { en: "all are under 'exclude'", ja: "すべて 'exclude' で除外されています" },
} as const;

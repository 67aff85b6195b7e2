import { commentedCode } from '../../analysis/text/commented-code.js';
import { hasFeature } from '../../model/features.js';
import { isSkipped } from '../../model/tokens.js';
import { choice, option, shape } from '../options.js';
import { defineRule } from '../rule.js';

const FORMS = { line: '//', block: '/* */', if0: '#if 0' } as const;
/** A macro with no value, 0 or 1: how a header commonly offers an option. */
const SWITCH = /^[/*\s]*#\s*define\s+(\w+)(?:[ \t]+[01])?[ \t]*(?:$|\/[/*]|\*\/|[\r\n])/;
const STYLES = shape.oneOf('line', 'block', 'if0');

const withDisabled = (code: string): string => `void open(int valve);\n\nvoid prime(void)\n{\n${code}    open(2);\n}`;

export default defineRule({
  id: 'M1.1.2',
  title: { en: 'Do not leave code commented out', ja: 'コードをコメントアウトしたまま残さない' },
  why: {
    en: 'Disabled code is never compiled, so it goes stale, and the next reader cannot tell whether it is history, a plan or a forgotten experiment. Version control remembers it better.',
    ja: '無効にしたコードはコンパイルされないため古くなり、後の読み手には履歴なのか、予定なのか、消し忘れなのか分かりません。残したいなら版管理に任せるほうが確実です。',
  },
  limits: {
    en: 'A comment counts when it reads as whole statements, declarations or directives. Documentation comments, samples that prose announces or sets off, and `#if 0` are left alone, as are fragments that could be prose.',
    ja: '完全な文、宣言、前処理指令として読めるコメントを検出します。ドキュメントコメント、説明文に添えられた使用例、`#if 0`、文章とも読める断片は対象外です。',
  },
  examples: [
    { options: { choose: 1 }, bad: withDisabled('    // open(1);\n'), good: withDisabled('') },
    {
      options: { choose: 2, style: 'line' },
      bad: withDisabled('    /* open(1); */\n'),
      good: withDisabled('    // open(1);\n'),
    },
    {
      options: { choose: 2, style: 'block' },
      bad: withDisabled('    // open(1);\n'),
      good: withDisabled('    /* open(1); */\n'),
    },
    {
      options: { choose: 2, style: 'if0' },
      bad: withDisabled('    // open(1);\n'),
      good: withDisabled('#if 0\n    open(1);\n#endif\n'),
    },
  ],
  related: ['M1.12.1', 'M4.7.2'],
  subject: 'spelling',
  despiteErrors: 'text',
  options: {
    choose: choice(
      [
        { en: 'Code is never commented out.', ja: 'コードをコメントアウトしない。' },
        { en: 'Code is disabled in one agreed form only.', ja: 'コードの無効化は、決めた 1 つの形式だけで行う。' },
      ],
      1,
    ),
    style: option(STYLES, {
      en: 'For alternative 2, how code is disabled: by `//`, by `/* */` or by `#if 0`.',
      ja: '選択肢 2 でコードを無効にする形式 (`//`、`/* */`、`#if 0`)。',
    }),
  },
  isDefined: ({ choose, style }) => choose === 1 || style !== undefined,
  messages: {
    code: {
      en: 'this comment holds code; delete it, since version control keeps it',
      ja: 'コードがコメントアウトされています。履歴は版管理に残るので、削除してください',
    },
    option: (macro: string) => ({
      en: `this comment holds a definition of '${macro}'; delete it, or if it is a build option, set it from the build or test a value of 0 or 1 with '#if'`,
      ja: `'${macro}' の定義がコメントアウトされています。削除するか、ビルドオプションであれば、ビルド設定で定義するか 0 か 1 の値を '#if' で判定してください`,
    }),
    otherForm: (found: string, wanted: string) => ({
      en: `this code is disabled with '${found}'; the convention asks for '${wanted}'`,
      ja: `コードが '${found}' で無効にされています。規約に従い '${wanted}' を使ってください`,
    }),
  },
  c: {
    options: {
      style: option(STYLES, {
        en: 'For alternative 2, how code is disabled: by `//`, by `/* */` or by `#if 0`. Under C90, `line` asks for nothing.',
        ja: '選択肢 2 でコードを無効にする形式 (`//`、`/* */`、`#if 0`)。C90 では、`line` を指定すると何も求めません。',
      }),
    },
  },
  check: ({ unit, options: { choose, style }, report, messages }) => ({
    file(file) {
      if (choose === 2 && style === 'line' && !hasFeature(unit, 'lineComments')) return;
      for (const code of commentedCode(file)) {
        if (isSkipped(code)) continue;
        const macro = SWITCH.exec(file.text.slice(code.start, code.end))?.[1];
        if (choose === 1) report(code, macro ? messages.option(macro) : messages.code);
        else if (style && code.style !== style) report(code, messages.otherForm(FORMS[code.style], FORMS[style]));
      }
    },
  }),
});

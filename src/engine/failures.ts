/** Why a unit could not be checked, and what to try. */
import { isStandaloneHeader } from '../build/file-kinds.js';
import type { Omission } from '../clang/salvage/salvage.js';
import type { CompileCommand } from '../model/command.js';
import type { UnanalysedCode, UnitError } from '../model/run.js';
import type { Text } from '../model/text.js';
import type { Diagnostic } from '../model/unit.js';
import { nameIn, type Project } from '../build/project.js';
import type { UnitResult } from './job.js';
import { locate } from './sites.js';

const MOST_ERRORS_SHOWN = 5;
const MISSING_FILE = /^'(.*)' file not found/;

const EXCLUDE_IT: Text = {
  en: "split or simplify the file, or list it under 'exclude' in escr.yaml",
  ja: "ファイルを分割・簡素化するか、escr.yaml の 'exclude' に加えてください",
};

const HINTS: readonly (readonly [RegExp, Text])[] = [
  [
    /#include nested too deeply/,
    {
      en: 'headers include one another without end; give each an include guard',
      ja: 'ヘッダが互いを際限なくインクルードしています。インクルードガードを付けてください',
    },
  ],
  [
    /recursive template instantiation exceeded/,
    {
      en: 'a template instantiates itself without end; give it a case that stops, or pass -ftemplate-depth=N',
      ja: 'テンプレートが際限なく自身を実体化しています。終了条件を加えるか、-ftemplate-depth=N を渡してください',
    },
  ],
  [/nesting level exceeded/, EXCLUDE_IT],
];

/** Device headers that no project holds, and where their compilers keep them. */
const SHIPPED_HEADERS: readonly (readonly [RegExp, string])[] = [
  [
    /^(?:\w+[\\/])?io(?:r[57]f|78|430|stm|lpc|rx|m\d|tiny|avr|at9|cc\d|mk|v850)\w*\.h$/i,
    'IAR Embedded Workbench: <arch>/inc',
  ],
  [/^(?:msp|cc)430\w*\.h$/i, 'Code Composer: ccs_base/msp430/include; IAR: 430/inc; GCC: include'],
  [/^avr\/\w+\.h$|^util\/(?:delay|atomic|crc16|twi|setbaud)\.h$/, 'avr-libc: avr/include'],
];

const BUILD_HINT: Text = {
  en: "if your compiler accepts this, give escr the build's flags: -p with its project file, Makefile or compile_commands.json, or -D, -I and -std after '--'",
  ja: "お使いのコンパイラで通るコードであれば、ビルドのフラグを渡してください (-p でプロジェクトファイル、Makefile、compile_commands.json のいずれかを、または '--' の後に -D、-I、-std を)",
};

const DISAGREEMENT: Text = {
  en: "if your compiler accepts this, it and Clang disagree; reword the code, or list the file under 'exclude'",
  ja: "お使いのコンパイラで通るコードであれば、Clang と解釈が異なります。コードを書き換えるか、ファイルを 'exclude' に加えてください",
};

const ERROR_DIRECTIVE: Text = {
  en: "this is the code's own #error; if it asks for a macro, define that in the build, or with -D after '--'",
  ja: "コード自身の #error です。マクロの定義を求めている場合は、ビルドの設定か '--' の後の -D で定義してください",
};

const HEADER_HINT: Text = {
  en: "no source includes this header, so it is checked alone; make it include what it needs, or list it under 'exclude'",
  ja: "どのソースからもインクルードされないヘッダは単独で検査します。必要なヘッダをインクルードさせるか、'exclude' に加えてください",
};

export function isMissingInclude({ message }: Pick<Diagnostic, 'message'>): boolean {
  return MISSING_FILE.test(message);
}

/** After a missing include, the other errors only follow from it. */
export function compileErrors(
  errors: readonly Pick<Diagnostic, 'message' | 'span'>[],
  { file, prelude }: CompileCommand,
): UnitError[] {
  // A prelude comes from the real compiler, so the flags are taken to be the build's.
  const general = isStandaloneHeader(file) ? HEADER_HINT : prelude ? DISAGREEMENT : BUILD_HINT;
  const causes = errors.some(isMissingInclude) ? errors.filter(isMissingInclude) : errors;
  return causes.slice(0, MOST_ERRORS_SHOWN).map(({ message, span }, index) => {
    const first = isErrorDirective(span) && general !== HEADER_HINT ? ERROR_DIRECTIVE : general;
    const hint = hintFor(message) ?? (index > 0 ? undefined : first);
    const { file, line, column } = span ? locate(span) : ({} as Partial<UnitError>);
    return { message: { en: message, ja: message }, hint, file, line, column };
  });
}

export function unanalysedCode({ span, error, message }: Omission, command: CompileCommand): UnanalysedCode {
  const { file, line, endLine } = locate(span);
  const [cause] = compileErrors([{ message, span: error }], command) as [UnitError];
  return { file, line, endLine, isProject: span.file.origin === 'project', error: cause };
}

function isErrorDirective(span: Diagnostic['span']): boolean {
  const { text = '' } = span?.file ?? {};
  return span !== undefined && /^[ \t]*#[ \t]*error\b/.test(text.slice(text.lastIndexOf('\n', span.start) + 1));
}

function hintFor(message: string): Text | undefined {
  const missing = MISSING_FILE.exec(message)?.[1];
  if (missing === undefined) return HINTS.find(([pattern]) => pattern.test(message))?.[1];
  if (/^(?:[a-z]:)?[\\/]/i.test(missing)) {
    return {
      en: 'no flag can redirect an absolute path; put the file there, or include it by a relative name',
      ja: '絶対パスはフラグでは変更できません。その場所にファイルを置くか、相対名でインクルードしてください',
    };
  }
  const home = SHIPPED_HEADERS.find(([pattern]) => pattern.test(missing))?.[1];
  if (home !== undefined) {
    return {
      en: `'${missing}' comes with the compiler, not with the project (${home}); name that folder, or a copy of it, with -idirafter after '--' or under 'flags' in escr.yaml`,
      ja: `'${missing}' はプロジェクトではなくコンパイラに付属するヘッダです (${home})。そのフォルダかそのコピーを、'--' の後か escr.yaml の 'flags' に -idirafter で指定してください`,
    };
  }
  return {
    en: `add the folder that holds '${missing}' with -I after '--', or under 'flags' in escr.yaml; if the build generates or downloads it, build once first`,
    ja: `'${missing}' のあるフォルダを、'--' の後か escr.yaml の 'flags' に -I で加えてください。ビルドで生成・取得されるファイルであれば、先に一度ビルドしてください`,
  };
}

export function crashed(how: string): UnitError {
  const message = { en: `the worker crashed (${how})`, ja: `ワーカーが異常終了しました (${how})` };
  const hint = {
    en: `Clang crashes on code that is nested very deeply; ${EXCLUDE_IT.en}`,
    ja: `入れ子が極端に深いコードでは Clang が異常終了します。${EXCLUDE_IT.ja}`,
  };
  return { message, hint };
}

export function workerUnreachable(cause: string): UnitError {
  return {
    message: {
      en: `a worker could not be started or reached: ${cause}`,
      ja: `ワーカーを起動できないか、通信できません: ${cause}`,
    },
  };
}

export function killed(signal: string): UnitError {
  return {
    message: { en: `the worker was killed (${signal})`, ja: `ワーカーが強制終了されました (${signal})` },
    hint: { en: 'if the machine ran out of memory, lower --jobs', ja: 'メモリ不足であれば --jobs を減らしてください' },
  };
}

export function timedOut(seconds: number): UnitError {
  return {
    message: { en: `timed out after ${seconds} s`, ja: `${seconds} 秒でタイムアウトしました` },
    hint: { en: `raise --unit-timeout, ${EXCLUDE_IT.en}`, ja: `--unit-timeout を増やすか、${EXCLUDE_IT.ja}` },
  };
}

export function outOfMemory(megabytes: number): UnitError {
  return {
    message: { en: `needs more than ${megabytes} MB of memory`, ja: `${megabytes} MB を超えるメモリが必要です` },
    hint: { en: `raise --unit-memory, ${EXCLUDE_IT.en}`, ja: `--unit-memory を増やすか、${EXCLUDE_IT.ja}` },
  };
}

/** The result of a unit of which nothing could be read. */
export function failedUnit({ root }: Project, { file, language, entry }: CompileCommand, error: UnitError): UnitResult {
  const outcome = { file: nameIn(root, file), status: 'failed', errors: [error], language, entry } as const;
  return {
    outcome,
    files: {},
    skipped: {},
    systemHeaders: [],
    hiddenHeaders: [],
    definesMain: false,
    internalErrors: [],
    notices: [],
    items: {},
    headers: {},
  };
}

export function internalFailure(detail: string): UnitError {
  return {
    message: { en: `internal error: ${detail}`, ja: `内部エラー: ${detail}` },
    hint: {
      en: 'this is a bug in escr; ESCR_DEBUG=1 shows where',
      ja: 'escr の不具合です。ESCR_DEBUG=1 で発生箇所を表示できます',
    },
  };
}

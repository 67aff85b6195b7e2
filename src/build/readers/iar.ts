/** Reads a project of IAR Embedded Workbench. */
import path from 'node:path';
import { namesIn } from '../../files/folders.js';
import { languageOnWindows } from '../file-kinds.js';
import { isWithin } from '../project.js';
import { splitWindows } from '../words.js';
import type { Compilation } from './build.js';
import { armCoreOf, rl78CoreOf } from './devices.js';
import { each, when, type Ide, type ProjectFile } from './ide.js';
import { descendantsOf, select, textAt, type Element } from './xml.js';

/** The states of each general and compiler option. Products and versions name one option differently. */
class Settings {
  constructor(private readonly states: ReadonlyMap<string, readonly string[]> = new Map()) {}

  /** With what a configuration, or that of a group or file, sets. */
  overriddenBy(configuration: Element | undefined): Settings {
    const tools = select(configuration, 'settings').filter((it) => /^(?:General|ICC)/.test(textAt(it, 'name')));
    const states = tools
      .flatMap((tool) => select(tool, 'data/option'))
      .map((option) => [textAt(option, 'name'), select(option, 'state').map(({ text }) => text.trim())] as const);
    return states.length === 0 ? this : new Settings(new Map([...this.states, ...states]));
  }

  list(...names: string[]): string[] {
    return names.flatMap((name) => this.states.get(name) ?? []).filter(Boolean);
  }

  value(...names: string[]): string | undefined {
    return this.list(...names)[0];
  }
}

/** The numbers of the cores in the IDE's list. */
const ARM_VARIANTS: Readonly<Record<string, string>> = {
  34: 'cortex-m0',
  35: 'cortex-m0plus',
  36: 'cortex-m1',
  38: 'cortex-m3',
  39: 'cortex-m4',
  40: 'cortex-m4',
  41: 'cortex-m7',
  58: 'cortex-m23',
  59: 'cortex-m33',
  61: 'cortex-m55',
};

export const iar: Ide = {
  name: 'IAR Embedded Workbench',
  files: /\.ewp$/i,
  rootElement: 'project',
  hasCmsis: true,
  configurationsOf(file) {
    const workspace = workspaceOf(file);
    const state = workspace && file.userState(path.join(workspace.dir, 'settings', `${workspace.name}.wsdt`));
    const current = select(state, 'ConfigDictionary/CurrentConfigs/Project').map(({ text }) => text.trim());
    return select(file.xml, 'configuration').map((configuration) => {
      const name = textAt(configuration, 'name');
      return {
        name,
        isCurrent: current.includes(`${path.parse(file.file).name}/${name}`),
        compilations: () => compilationsOf(file, configuration, variablesOf(file, name, workspace)),
      };
    });
  },
};

/** The nearest workspace file, in the project's folder or above it. */
function workspaceOf({ folder, project }: ProjectFile): path.ParsedPath | undefined {
  for (let at = folder; ; at = path.dirname(at)) {
    const name = namesIn(at).find((it) => /\.eww$/i.test(it));
    if (name) return path.parse(path.join(at, name));
    if (at === project.root || !isWithin(project.root, at)) return undefined;
  }
}

function variablesOf(file: ProjectFile, configuration: string, workspace?: path.ParsedPath): Map<string, string> {
  const custom = workspace && file.companion(path.join(workspace.dir, `${workspace.name}.custom_argvars`));
  const groups = select(custom, 'group').filter(({ attributes }) => attributes.active !== 'false');
  const variables = new Map([
    ['PROJ_DIR', file.folder],
    ['PROJ_FNAME', path.parse(file.file).name],
    ['WS_DIR', workspace?.dir ?? file.folder],
    ['CONFIG_NAME', configuration],
  ]);
  for (const variable of groups.flatMap((group) => descendantsOf(group, 'variable'))) {
    const value = textAt(variable, 'value').replace(/\$(\w+)\$/g, (all, name: string) => variables.get(name) ?? all);
    variables.set(textAt(variable, 'name'), value);
  }
  return variables;
}

function compilationsOf(file: ProjectFile, configuration: Element, variables: Map<string, string>): Compilation[] {
  const name = textAt(configuration, 'name');
  const tool = select(configuration, 'settings/name').find(({ text }) => text.startsWith('ICC'));
  if (!tool) throw file.unsupportedCompiler(textAt(configuration, 'toolchain/name'));
  const program = tool.text.trim().toLowerCase();
  // `$_NAME_$` is a variable of the environment.
  const expand = (text: string): string | undefined => file.expand(text, /\$_?(\w+?)_?\$/g, (it) => variables.get(it));
  const locate = (text: string): string | undefined => {
    const expanded = expand(text);
    return expanded && file.locate(expanded);
  };

  const wordsFor = (settings: Settings, source: string): string[] => {
    const hasExtra = settings.value('IExtraOptionsCheck', 'IccUseExtraOptions', 'CCExtraOptionsCheck') === '1';
    const extra = hasExtra ? settings.list('IExtraOptions', 'IccExtraOptions', 'CCExtraOptions') : [];
    return [
      program,
      ...processorOptions(program, settings),
      ...languageOptions(settings, source),
      ...each('-D', settings.list('CCDefines').map(expand)),
      ...each('-I', settings.list('CCIncludePath2', 'newCCIncludePaths', 'CCIncludePaths').map(locate)),
      ...each('--preinclude=', settings.list('PreInclude').map(expand)),
      ...extra.flatMap(splitWindows).flatMap((word) => expand(word) ?? []),
    ];
  };

  const within = (parent: Element, inherited: Settings): Compilation[] =>
    [...select(parent, 'file'), ...select(parent, 'group')].flatMap((node) => {
      if (select(node, 'excluded/configuration').some(({ text }) => text.trim() === name)) return [];
      const settings = inherited.overriddenBy(select(node, 'configuration').find((it) => textAt(it, 'name') === name));
      if (node.name === 'group') return within(node, settings);
      const source = locate(textAt(node, 'name'));
      return source ? [{ directory: file.folder, file: source, arguments: wordsFor(settings, source) }] : [];
    });
  return within(file.xml, new Settings().overriddenBy(configuration));
}

function languageOptions(settings: Settings, source: string): string[] {
  const isCxx = settings.value('IccLang') === '1' || languageOnWindows(source) === 'c++';
  const dialect = ['--ec++', '--eec++'][Number(settings.value('IccCppDialect'))] ?? '--c++';
  return [
    ...when(isCxx, dialect),
    ...when(isCxx && settings.value('IccExceptions2', 'IccExceptions') === '0', '--no_exceptions'),
    ...when(isCxx && settings.value('IccRTTI2', 'IccRTTI') === '0', '--no_rtti'),
    ...when(!isCxx && settings.value('IccCDialect') === '0', '--c89'),
    ...when((settings.value('CCLangConformance', 'IccLanguageConformance', 'CCExt') ?? '0') === '0', '-e'),
    ...when(settings.value('CCSignedPlainChar', 'IccCharIs', 'CCCharIs') === '0', '--char_is_signed'),
  ];
}

function processorOptions(program: string, settings: Settings): string[] {
  const chosen = settings.value('OGChipSelectEditMenu', 'GenDeviceSelect', 'OGChipSelectMenu') ?? '';
  const [device = ''] = chosen.split(/\s/);
  const double = when(settings.value('GenDoubleSize', 'OGDouble') === '1', '--double=64');
  const choice = (option: string, name: string, values: readonly string[]): string[] =>
    each(option, [values[Number(settings.value(name))]]);
  switch (program) {
    case 'iccarm':
      return armOptions(device, settings);
    case 'iccrl78':
      return [
        `--core=${rl78CoreOf(device)}`,
        ...choice('--code_model=', 'GenCodeModel', ['near', 'far']),
        ...choice('--data_model=', 'GenDataModel', ['near', 'far', 'huge']),
        ...double,
      ];
    case 'icc430':
      return [...when(/^\w+430\w+$/.test(device), `-D__${device}__`), ...double];
    default:
      return double;
  }
}

function armOptions(device: string, settings: Settings): string[] {
  const byVariant = ARM_VARIANTS[settings.value('CoreVariant', 'Variant') ?? ''];
  const byDevice = armCoreOf(device, settings.list('CCDefines'));
  // The project keeps both a core and a device, whichever of them is in use.
  const core = settings.value('OGCoreOrChip') === '0' ? byVariant : (byDevice ?? byVariant);
  const unit = settings.value('FPU2', 'FPU') ?? '0';
  const fpu = core === 'cortex-m4' ? 'VFPv4_sp' : unit === '7' ? 'VFPv5_d16' : 'VFPv5_sp';
  return [
    ...each('--cpu=', [core?.replace('cortex-m', 'Cortex-M').replace('plus', '+')]),
    ...when(unit !== '0' && /^cortex-m(?:4|7|33|[58]5)$/.test(core ?? ''), `--fpu=${fpu}`),
    ...when(settings.value('GEndianMode') === '1', '--endian=big'),
  ];
}

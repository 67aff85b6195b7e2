/** Writes the command that a toolchain's plug-in makes of its options. */
import type { SourceLanguage } from '../../../model/languages.js';
import { splitPosix, splitWindows } from '../../words.js';
import { armCoreOf } from '../devices.js';
import { each, when } from '../ide.js';
import type { Option, ToolSettings } from './options.js';

export interface Context {
  readonly language: SourceLanguage;
  /** Nothing if a variable has no value. */
  expand(text: string): string | undefined;
  locate(written: string): string | undefined;
}

/** Options are found by the end of their id, since each version of a plug-in starts it differently. */
class Options {
  constructor(
    readonly settings: ToolSettings,
    readonly context: Context,
  ) {}

  get isCxx(): boolean {
    return this.context.language === 'c++';
  }

  values(id: RegExp): string[] {
    return this.where((option) => id.test(option.id));
  }

  /** The last part of a choice's id, or a text. */
  choice(id: RegExp): string {
    const option = this.settings.options.findLast((it) => id.test(it.id));
    const [value = ''] = option?.values ?? [];
    return option?.type === 'enumerated' ? value.slice(value.lastIndexOf('.') + 1) : value;
  }

  isOn(id: RegExp): boolean {
    return /^(?:true|yes|on|enable)$/i.test(this.choice(id));
  }

  get folders(): (string | undefined)[] {
    return this.where(({ type }) => type === 'includePath').map((it) => this.context.locate(it));
  }

  get preincludes(): (string | undefined)[] {
    const files = this.where(({ type, id }) => type === 'includeFiles' || /\.X?preinclude$/i.test(id));
    // A bare name is sought on the include path.
    return files.map((it) => (/[\\/]/.test(it) ? this.context.locate(it) : it.replaceAll('"', '')));
  }

  get macros(): (string | undefined)[] {
    const macros = this.where(({ type, id }) => type === 'definedSymbols' && !/undef|\.U$/i.test(id));
    return macros.map((macro) => this.context.expand(unquoted(macro, this.settings.ids.includes('stm32cube'))));
  }

  get undefinedMacros(): string[] {
    return this.where(
      ({ type, id }) => type === 'undefDefinedSymbols' || (type !== 'boolean' && /\.(?:undefine|U)$/i.test(id)),
    );
  }

  /** What the user typed in. */
  get extra(): string[] {
    const id = /\.(?:other(?:_?flags|options?|opts)?|user(?:Def\w*|Before|After)|misc\.flags)$/i;
    return this.where((option) => id.test(option.id) && option.type.startsWith('string'))
      .flatMap((text) => (/\\[\w.]/.test(text) ? splitWindows(text) : splitPosix(text)))
      .flatMap((word) => this.context.expand(word) ?? []);
  }

  private where(test: (option: Option) => boolean): string[] {
    return this.settings.options.filter(test).flatMap(({ values }) => values.filter((value) => value.trim()));
  }
}

/** A shell takes the quotes off a definition. STM32CubeIDE keeps those of a string from it. */
function unquoted(macro: string, keepsStrings: boolean): string {
  const isString = keepsStrings && /^\w+="(?!__attribute__|\\")[^]*"$/.test(macro);
  return isString ? macro : splitPosix(macro).join(' ');
}

const NO_EXCEPTIONS = /\.f?no_?exceptions$/i;
const NO_RTTI = /\.f?no_?rtti$/i;

/** By the ids of the toolchain and its compiler. The first that fits counts. */
const TOOLCHAINS: readonly (readonly [ids: RegExp, command: (options: Options) => string[]])[] = [
  [/renesas.*\.(?:ccrx|rxc)\./, ccrx],
  [/renesas.*\.ccrl\./, ccrl],
  [/renesas.*\.ccrh\./, ccrh],
  [/renesas.*llvm.*rl78/, (options) => gnu(options, 'clang', ['--target=rl78'])],
  [/renesas.*\.rx\./, (options) => gcc(options, 'rx-elf-', rxFlags(options))],
  [/renesas.*\.rl78\./, (options) => gcc(options, 'rl78-elf-', rl78Flags(options))],
  [/ccstudio.*TICLANG/, (options) => gnu(options, 'tiarmclang', armFlags(options))],
  [/ccstudio.*MSP430_GNU/, (options) => gcc(options, 'msp430-elf-', each('-mmcu=', [options.choice(/\.MMCU$/)]))],
  [/ccstudio.*_GNU/, armGcc],
  [/ccstudio.*\.C2000/, (options) => ti(options, 'cl2000')],
  [/ccstudio.*\.MSP430/, (options) => ti(options, 'cl430')],
  [/ccstudio.*\.(?:TMS470|MSP432)/, (options) => ti(options, 'armcl')],
  [/ccstudio.*\.C6000/, (options) => ti(options, 'cl6x')],
  [/ccstudio.*\.PRU/, (options) => ti(options, 'clpru')],
  [/riscv/, (options) => gcc(options, 'riscv32-unknown-elf-', [])],
  [/avreclipse/, (options) => gcc(options, 'avr-', [])],
  [
    /stm32|atollic|ac6|gnuarm|cross\.arm|crt\.advproject|silabs.*si32|ifx\.xmc|s32ds.*arm|renesas.*(?:arm|\.rz)/,
    armGcc,
  ],
  [/gnu|gcc|llvm/, crossOrHostGcc],
];

/** Nothing for a toolchain that is not known. */
export function commandOf(settings: ToolSettings, context: Context): string[] | undefined {
  const options = new Options(settings, context);
  const command = TOOLCHAINS.find(([ids]) => ids.test(settings.ids))?.[1];
  return command && [...command(options), ...options.extra];
}

function ccrx(options: Options): string[] {
  const isa = /^rxv\d$/.exec(options.choice(/\.isa$/))?.[0];
  const c = /c99/i.test(options.choice(/\.(?:langFileC|C)$/)) ? 'c99' : 'c';
  const cxx = /ecpp/i.test(options.choice(/\.(?:langFileCpp|CPP)$/i)) ? 'ecpp' : 'cpp';
  return [
    'ccrx',
    isa ? `-isa=${isa}` : `-cpu=${options.choice(/\.cpu(?:Type)?$/) === 'rx200' ? 'rx200' : 'rx600'}`,
    `-lang=${options.isCxx ? cxx : c}`,
    ...when(options.isOn(/\.floatIns$/), '-fpu'),
    ...when(/^(?:no|disable)$/.test(options.choice(/\.floatIns$/)), '-nofpu'),
    ...when(options.isOn(/\.(?:dpfpu|doublePrecisionFloatIns)$/i), '-dpfpu'),
    ...when(/big/i.test(options.choice(/\.endian$/)), '-endian=big'),
    ...when(/double|8/i.test(options.choice(/\.(?:precisionDouble|dbl_?Size)$/i)), '-dbl_size=8'),
    ...when(/^signed/.test(options.choice(/\.sign(?:ed|Of)?Char$/i)), '-signed_char'),
    ...when(options.isOn(/\.(?:autoEnum|enumSize)$/i), '-auto_enum'),
    ...when(options.isOn(/\.(?:exception|tryThrowCatch|useTry)$/i), '-exception'),
    ...each('-include=', options.folders),
    ...each('-preinclude=', options.preincludes),
    ...each('-define=', options.macros),
    ...each('-undefine=', options.undefinedMacros),
  ];
}

function ccrl(options: Options): string[] {
  return [
    'ccrl',
    ...each('-cpu=', [/^S\d/.exec(options.choice(/\.cpu$/).toUpperCase())?.[0]]),
    ...each('-memory_model=', [/small|medium/.exec(options.choice(/\.memory_?Model$/i))?.[0]]),
    ...when(options.isCxx, '-lang=cpp14'),
    ...when(options.isOn(/\.signed_?Char$/i), '-signed_char'),
    ...each('-preinclude=', options.preincludes),
    ...sharedByRlAndRh(options),
  ];
}

function ccrh(options: Options): string[] {
  const cpu = each('-Xcpu=', [options.choice(/\.cpu$/)]);
  return ['ccrh', ...cpu, ...each('-Xpreinclude=', options.preincludes), ...sharedByRlAndRh(options)];
}

function sharedByRlAndRh(options: Options): string[] {
  return [
    ...when(!options.isCxx && options.choice(/\.langFileC$/) === 'c99', '-lang=c99'),
    ...preprocessorFlags(options),
  ];
}

/** Code Composer Studio names its options after the compiler's. */
function ti(options: Options, program: string): string[] {
  const named = (name: string): RegExp => new RegExp(`compilerID\\.${name}$`, 'i');
  const supports = ['float', 'cla', 'tmu', 'vcu', 'idiv'].map((unit) => `${unit}_support`);
  const choices = [
    'silicon_version',
    'abi',
    'code_state',
    'code_model',
    'data_model',
    'enum_type',
    'plain_char',
    ...supports,
  ];
  const switches = ['cpp_default', 'exceptions', 'rtti', 'gcc', 'little_endian', 'big_endian'];
  const tags = options.values(/\.OPT_TAGS$/);
  const device = tags.map((tag) => /^DEVICE_CONFIGURATION_ID=(MSP430\w+)$/.exec(tag)?.[1]).find(Boolean);
  return [
    program,
    ...when(tags.includes('OUTPUT_FORMAT=ELF') && !options.choice(named('abi')), '--abi=eabi'),
    ...choices.flatMap((name) => each(`--${name}=`, [options.choice(named(name)).replace(/^_none$/, '')])),
    ...switches.flatMap((name) => when(options.isOn(named(name)), `--${name}`)),
    ...each('--', [/^c\d\d$/.exec(options.choice(named('c_dialect')).toLowerCase())?.[0]]),
    ...each('--include_path=', options.folders),
    ...each('--preinclude=', options.preincludes),
    ...each('--define=', [device && `__${device}__`, ...options.macros]),
    ...each('--undefine=', options.undefinedMacros),
  ];
}

function crossOrHostGcc(options: Options): string[] {
  const [, named = ''] = /([\w-]+-)(?:gcc|g\+\+)/.exec(options.settings.command ?? '') ?? [];
  const prefix = options.context.expand(options.choice(/\.prefix$/)) || named;
  return gcc(options, prefix, prefix.startsWith('arm-none') ? armFlags(options) : []);
}

function armGcc(options: Options): string[] {
  const isCube = options.settings.ids.includes('stm32cube');
  return gcc(options, 'arm-none-eabi-', [...(isCube ? cubeDefaults(options) : []), ...armFlags(options)]);
}

/** STM32CubeIDE writes an option down only once the user has changed it. */
function cubeDefaults(options: Options): string[] {
  if (!options.isCxx) return ['-std=gnu11'];
  return [
    '-std=gnu++14',
    ...when(!options.choice(NO_EXCEPTIONS), '-fno-exceptions'),
    ...when(!options.choice(NO_RTTI), '-fno-rtti'),
  ];
}

function gcc(options: Options, prefix: string, flags: readonly string[]): string[] {
  return gnu(options, prefix + (options.isCxx ? 'g++' : 'gcc'), flags);
}

function gnu(options: Options, program: string, flags: readonly string[]): string[] {
  return [
    program,
    ...flags,
    ...each('-std=', [standardOf(options)]),
    ...when(options.isOn(/\.f?signedchar$/i), '-fsigned-char'),
    ...when(options.isOn(/\.f?(?:unsigned_?char|charUnsigned)$/i), '-funsigned-char'),
    ...when(options.isOn(/\.f?short_?enums?$/i), '-fshort-enums'),
    ...when(options.isOn(NO_EXCEPTIONS), '-fno-exceptions'),
    ...when(options.isOn(NO_RTTI), '-fno-rtti'),
    ...preprocessorFlags(options),
    ...options.preincludes.flatMap((file) => (file ? ['-include', file] : [])),
  ];
}

function preprocessorFlags(options: Options): string[] {
  return [...each('-I', options.folders), ...each('-D', options.macros), ...each('-U', options.undefinedMacros)];
}

/** Plug-ins spell `gnu++17` as `gnupp17`, `gnucpp17` or `gnu++17`, and `c11` also as `isoc11`. */
function standardOf(options: Options): string | undefined {
  const chosen = options.choice(/\.(?:std|\w*standard(?:_\w+)?|c?(?:pp)?_?dialect|C(?:PP)?_LANG_STD)$/i).toLowerCase();
  const year = /(?:89|9[089]|0[3x]|1[1478xyz]|2[03abx])$/.exec(chosen)?.[0];
  return year && `${chosen.includes('gnu') ? 'gnu' : 'c'}${options.isCxx ? '++' : ''}${year}`;
}

function armFlags(options: Options): string[] {
  const named = options
    .values(/\.(?:family|mcpu|cpu(?:Type)?|core|arch|architecture)$/i)
    .join(' ')
    .toLowerCase();
  const [, kind, plus] = /(?:cortex[-_]?|\bc(?=m))([amr]\d+)[-_]?(\+|plus)?/.exec(named) ?? [];
  const device = options.choice(/[._](?:mcu|mcpu|target|deviceName)$/);
  const core = kind ? `cortex-${kind}${plus ? 'plus' : ''}` : armCoreOf(device, options.macros.map(String));
  // Plug-ins differ in which of these holds the unit and which the ABI.
  const floats = [/\.m?fpu$/i, /\.fpu(?:\.unit|core)$/i, /\.(?:m?float_?abi|fpu\.abi)$/i]
    .map((id) => options.choice(id).toLowerCase())
    .join(' ');
  const [, version, single] = /fpv([45])[-_]?(sp)?/.exec(floats) ?? [];
  const fpu = version && `fpv${version}-${single || version === '4' ? 'sp-' : ''}d16`;
  const abi = /hard|softfp/.exec(floats)?.[0];
  return [
    ...each('-mcpu=', [core]),
    ...when(core?.startsWith('cortex-m'), '-mthumb'),
    ...when(abi, ...each('-mfpu=', [fpu]), `-mfloat-abi=${abi}`),
  ];
}

function rxFlags(options: Options): string[] {
  return [
    ...each('-misa=', [/^(?:rx)?(v\d)$/.exec(options.choice(/\.architecture$/))?.[1]]),
    ...each('-mcpu=', [/^rx\w+$/i.exec(options.choice(/\.cpuType$/))?.[0].toLowerCase()]),
    ...when(options.isOn(/\.disableFPUInstructions$/), '-nofpu'),
    ...when(/big/i.test(options.choice(/\.(?:data)?Endian$/i)), '-mbig-endian-data'),
    ...when(options.isOn(/\.\w*(?:64bit\w*double|double\w*64)\w*$/i), '-m64bit-doubles'),
  ];
}

function rl78Flags(options: Options): string[] {
  return each('-mcpu=', [/g1[034]$/i.exec(options.choice(/\.cpuType$/))?.[0].toLowerCase()]);
}

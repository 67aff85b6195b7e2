/** Compilers whose options are not GCC's. They are never run: what is known of them comes from their manuals. */
import type { Dialect } from '../model/command.js';
import type { PresetName } from './targets.js';

export interface Vendor {
  readonly dialect?: Dialect;
  /** Each program, in lower case and without `.exe`, with its target (none for the host's) and its own flags. */
  readonly programs: Readonly<Record<string, readonly [PresetName | undefined, ...string[]]>>;
  /** GCC's flags for what it does unless told otherwise. */
  readonly defaults: readonly string[];
  readonly responseOptions: readonly string[];
  /** Options with a value: the next word, what follows `=`, or what is joined to a one-letter option. */
  readonly options: Readonly<Record<string, (value: string) => readonly string[]>>;
  /** Whole words, in lower case. */
  readonly switches: Readonly<Record<string, readonly string[]>>;
}

const as = (option: string) => (value: string) => [option, value];
const eachAs = (option: string) => (list: string) => list.split(',').flatMap((value) => [option, value]);
const GCC_LIKE = { '-I': as('-I'), '-D': as('-D'), '-U': as('-U') };
const CXX = ['-x', 'c++'];

/** `Cortex-M4.fp` and `Cortex-M0+` as Clang spells them. */
function armCore(name: string): string[] {
  const core = /^cortex-[amr]\d+(?:\+|plus)?/.exec(name.toLowerCase())?.[0];
  return core ? [`-mcpu=${core.replace('+', 'plus')}`] : [];
}

const iar: Vendor = {
  dialect: 'iar',
  programs: {
    iccarm: ['arm', '-D__ICCARM__'],
    iccavr: ['avr', '-D__ICCAVR__'],
    icc430: ['msp430', '-D__ICC430__'],
    iccriscv: ['riscv32', '-D__ICCRISCV__'],
    iccrx: ['rx', '-D__ICCRX__'],
    iccrl78: ['rl78', '-D__ICCRL78__'],
    iccrh850: ['rh850', '-D__ICCRH850__'],
    iccv850: ['rh850', '-D__ICCV850__'],
    iccstm8: ['generic-16', '-D__ICCSTM8__'],
    icc8051: ['generic-16', '-D__ICC8051__'],
    icc78k: ['generic-16', '-D__ICC78K__'],
  },
  defaults: ['-D__IAR_SYSTEMS_ICC__=9', '-D__VER__=9000000', '-funsigned-char', '-fshort-enums'],
  responseOptions: ['-f', '--f'],
  options: {
    ...GCC_LIKE,
    '--preinclude': as('-include'),
    '--cpu': armCore,
    '--double': (bits) => [`-mdouble=${bits}`],
    '--endian': (order) => (order.startsWith('b') ? ['-mbig-endian'] : []),
  },
  switches: {
    '--c++': CXX,
    '--ec++': [...CXX, '-std=gnu++03'],
    '--eec++': [...CXX, '-std=gnu++03'],
    '--c89': ['-std=gnu89'],
    '--char_is_signed': ['-fsigned-char'],
    '--enum_is_int': ['-fno-short-enums'],
    '--no_exceptions': ['-fno-exceptions'],
    '--no_rtti': ['-fno-rtti'],
  },
};

const keil: Vendor = {
  dialect: 'keil',
  programs: { armcc: ['arm', '-D__CC_ARM', '-D__ARMCC_VERSION=5060960'] },
  defaults: ['-std=gnu++03', '-fshort-enums', '-fshort-wchar', '-fdeclspec', '-fno-exceptions'],
  responseOptions: ['--via'],
  options: {
    ...GCC_LIKE,
    '-I': eachAs('-I'),
    '-J': eachAs('-isystem'),
    '--preinclude': as('-include'),
    '--cpu': armCore,
  },
  switches: {
    '--cpp': CXX,
    '--cpp11': [...CXX, '-std=gnu++11'],
    '--c90': ['-std=gnu90'],
    '--c99': ['-std=gnu99'],
    '--signed_chars': ['-fsigned-char'],
    '--enum_is_int': ['-fno-short-enums'],
    '--wchar32': ['-fno-short-wchar'],
    '--exceptions': ['-fexceptions'],
    '--no_rtti': ['-fno-rtti'],
    '--bigend': ['-mbig-endian'],
  },
};

const renesasRx: Vendor = {
  dialect: 'renesas',
  programs: { ccrx: ['rx', '-D__CCRX__', '-D__RX', '-D__LIT'] },
  defaults: ['-D__RENESAS__', '-D__RENESAS_VERSION__=0x03000000', '-std=gnu++03', '-funsigned-char'],
  responseOptions: ['-subcommand'],
  options: {
    '-include': eachAs('-I'),
    '-define': eachAs('-D'),
    '-undefine': eachAs('-U'),
    '-preinclude': eachAs('-include'),
  },
  switches: {
    '-lang=cpp': CXX,
    '-lang=ecpp': CXX,
    '-signed_char': ['-fsigned-char'],
    '-auto_enum': ['-fshort-enums'],
    '-dbl_size=8': ['-mdouble=64'],
    '-endian=big': ['-mbig-endian', '-U__LIT', '-D__BIG'],
  },
};

const renesasRlRh: Vendor = {
  dialect: 'renesas',
  programs: { ccrl: ['rl78', '-D__CCRL__', '-funsigned-char'], ccrh: ['rh850', '-D__CCRH__'] },
  defaults: ['-D__RENESAS__', '-D__RENESAS_VERSION__=0x01000000', '-std=gnu++14'],
  responseOptions: ['-subcommand'],
  options: {
    '-I': eachAs('-I'),
    '-D': eachAs('-D'),
    '-U': eachAs('-U'),
    '-preinclude': eachAs('-include'),
    '-Xpreinclude': eachAs('-include'),
  },
  switches: { '-lang=cpp14': CXX, '-signed_char': ['-fsigned-char'], '-dbl_size=8': ['-mdouble=64'] },
};

const ti: Vendor = {
  dialect: 'ti',
  programs: {
    cl2000: ['c28x'],
    cl430: ['msp430'],
    armcl: ['arm', '-D__TI_ARM__'],
    cl470: ['arm', '-D__TI_ARM__'],
    cl6x: ['generic-32', '-D__TMS320C6X__'],
    clpru: ['generic-32', '-D__PRU__'],
  },
  defaults: ['-D__TI_COMPILER_VERSION__=20002000', '-std=gnu++14', '-fno-exceptions'],
  responseOptions: ['--cmd_file', '-@'],
  options: {
    ...GCC_LIKE,
    '-i': as('-I'),
    '--include_path': as('-I'),
    '--define': as('-D'),
    '--undefine': as('-U'),
    '--preinclude': as('-include'),
  },
  switches: {
    '--cpp_default': CXX,
    '--c++03': ['-std=gnu++03'],
    '--exceptions': ['-fexceptions'],
    '--abi=eabi': ['-D__TI_EABI__', '-mdouble=64'],
    '--plain_char=signed': ['-fsigned-char'],
    '--plain_char=unsigned': ['-funsigned-char'],
  },
};

const microsoft: Vendor = {
  programs: { cl: [undefined], 'clang-cl': [undefined] },
  defaults: ['-std=c++14', '-fms-extensions'],
  responseOptions: [],
  options: {
    ...GCC_LIKE,
    '/I': as('-I'),
    '/D': as('-D'),
    '/U': as('-U'),
    '/FI': as('-include'),
    '-FI': as('-include'),
    '/external:I': as('-isystem'),
    '-external:I': as('-isystem'),
  },
  switches: Object.fromEntries(
    Object.entries({
      'std:c++17': ['-std=c++17'],
      'std:c++20': ['-std=c++20'],
      'std:c++latest': ['-std=c++23'],
      tp: CXX,
      'gr-': ['-fno-rtti'],
      j: ['-funsigned-char'],
    }).flatMap(([name, flags]) => ['/', '-'].map((lead) => [lead + name, flags])),
  ),
};

const VENDORS = [iar, keil, renesasRx, renesasRlRh, ti, microsoft];

export function vendorOf(program: string): Vendor | undefined {
  return VENDORS.find((vendor) => Object.hasOwn(vendor.programs, program));
}

/** GCC's flags for a vendor's program and the words that follow it. */
export function translate(vendor: Vendor, program: string, words: readonly string[]): string[] {
  const [, ...own] = vendor.programs[program] ?? [];
  const flags = [...vendor.defaults, ...own];
  const options = Object.entries(vendor.options);
  const pending = words.toReversed();
  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    const lowerCase = word.toLowerCase();
    if (Object.hasOwn(vendor.switches, lowerCase)) flags.push(...(vendor.switches[lowerCase] ?? []));
    for (const [option, toFlags] of options) {
      const value = word === option ? pending.pop() : joinedValue(word, option);
      if (value) flags.push(...toFlags(value));
    }
  }
  return flags;
}

function joinedValue(word: string, option: string): string | undefined {
  if (!word.startsWith(option)) return undefined;
  const rest = word.slice(option.length);
  if (rest.startsWith('=')) return rest.slice(1);
  return /^.(?:.|FI|external:I)$/.test(option) ? rest : undefined;
}

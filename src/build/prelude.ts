/** Writes the text that makes Clang look like the build's compiler: its macros, keywords and built-ins. */
import type { Dialect } from '../model/command.js';
import type { CompilerFacts } from './query.js';
import { familyOf, type TargetSpec } from './targets.js';

type Macros = Readonly<Record<string, string>>;

/** They describe what the compiler itself can do, so libraries must see Clang's own. */
const COMPILERS_OWN =
  /^(?:[^_]|__(?:GNU|GXX|GCC|GLIBCXX|cpp|cplusplus|STD|has_|clang|llvm|CLANG|OPENCL|OBJC|MEMORY_|FPCLASS|VERSION|DEPRECATED|EXCEPTIONS|OPTIMIZE|NO_INLINE|[pP][iI][ceCE]__|SSP|CET|SEG_|ATOMIC|SIZEOF|BITINT|HAVE_SPEC|B?FLT|L?DBL|DEC|FP_FAST|FINITE|CHAR_UNSIGNED|CHAR8|W(?:CHAR|INT)|ARM_(?:NEON|FP16|BF16|FEATURE_(?:MVE|SVE|FP16|BF16)))|__\w*(?:FRACT|ACCUM|_[FI]BIT__)|__BUILTIN_AVR_(?!DELAY_CYCLES|NOP|SEI|CLI|SLEEP|WDR|SWAP)|_FORTIFY_SOURCE|_STDC_PREDEF_H)/;
/** What `<stdint.h>` is made from. `size_t` and `wchar_t` are left alone: they are built into Clang. */
const INTEGER_TYPES = /^__U?INT(?:_LEAST|_FAST)?(?:8|16|32|64|MAX)_(?:TYPE__|MAX__|WIDTH__|C\(c\))$/;

const STAND_IN_IDENTITY = [
  '__arm __arm__ __thumb__ __ARMEL__ __ARMEB__ __ARM_ARCH __ARM_ARCH_4T__ __ARM_EABI__ __ARM_32BIT_STATE',
  '__i386 __i386__ i386 __MSP430__ MSP430',
].flatMap((names) => names.split(' '));

const AVR_BUILT_INS: Macros = {
  delay_cycles: 'void %(unsigned long)',
  nops: 'void %(unsigned long)',
  nop: 'void %(void)',
  sei: 'void %(void)',
  cli: 'void %(void)',
  sleep: 'void %(void)',
  wdr: 'void %(void)',
  swap: 'unsigned char %(unsigned char)',
  fmul: 'unsigned int %(unsigned char, unsigned char)',
  fmuls: 'int %(signed char, signed char)',
  fmulsu: 'int %(signed char, unsigned char)',
  insert_bits: 'unsigned char %(unsigned long, unsigned char, unsigned char)',
};

const attribute = (name: string): string => `__attribute__((${name}))`;
const each = (names: string, body: string): Macros => Object.fromEntries(names.split(' ').map((name) => [name, body]));

function keywords(dialect: Dialect, target: TargetSpec): Macros {
  const handler = attribute(familyOf(target.triple) === 'msp430' ? '__interrupt__(0)' : '__interrupt__');
  const shared = { __weak: attribute('__weak__'), __packed: attribute('__packed__') };
  switch (dialect) {
    case 'iar':
      // Those with a capital are what `withoutDialect` makes of the keyword.
      return {
        ...shared,
        ...each('__interrupt __irq __fiq __fast_interrupt', handler),
        ...each('__no_init __ramfunc __intrinsic __Task __monitor __nested __stackless __swi __svc __absolute', ''),
        ...each('__arm __thumb __interwork __big_endian __little_endian __ro_placement __no_alloc __Raw', ''),
        ...each('__near __far __huge __tiny __near_func __far_func __saddr __sfr __callt __data16 __data20', ''),
        ...each('__data24 __data32 __flash __farflash __eeprom __Io __regvar __persistent', ''),
        __Root: attribute('__used__'),
        __noreturn: attribute('__noreturn__'),
        '__ALIGNOF__(x)': '__alignof__(x)',
        ...each('__section_begin(name) __section_end(name) __sfb(name) __sfe(name)', '((void *)(name))'),
        '__section_size(name)': '((__SIZE_TYPE__)(name))',
      };
    case 'keil':
      return {
        ...shared,
        ...each('__value_in_regs __softfp __writeonly __svc(n) __swi(n) __svc_indirect(n) __global_reg(n)', ''),
        __irq: handler,
        __pure: attribute('__const__'),
        __forceinline: `__inline__ ${attribute('__always_inline__')}`,
        __int64: 'long long',
        '__align(n)': attribute('__aligned__(n)'),
        '__ALIGNOF__(x)': '__alignof__(x)',
      };
    case 'renesas':
      return {
        ...each('__evenaccess __near __far __saddr __callt', ''),
        ...each('__sectop(name) __secend(name)', '((void *)(name))'),
        '__secsize(name)': '((unsigned long)(name))',
      };
    case 'ti':
      return {
        ...each('__interrupt interrupt', handler),
        ...each('__cregister cregister __near __far __ioport', ''),
      };
  }
}

/** Functions that a vendor's compiler knows without any header. */
const VENDOR_BUILT_INS: Partial<Record<Dialect, string>> = {
  keil: `int __disable_irq(void), __disable_fiq(void);
void __enable_irq(void), __enable_fiq(void), __nop(void), __wfi(void), __wfe(void), __sev(void), __breakpoint(int);
void __schedule_barrier(void), __force_stores(void), __memory_changed(void), __clrex(void);
void __dmb(unsigned), __dsb(unsigned), __isb(unsigned);
unsigned __rev(unsigned), __rbit(unsigned), __ror(unsigned, unsigned), __current_sp(void), __current_pc(void);
unsigned __ldrex(volatile void *), __ldrt(const volatile void *), __usat(int, unsigned), __return_address(void);
int __strex(unsigned, volatile void *), __ssat(int, unsigned);
unsigned char __clz(unsigned);`,
  renesas: 'void __nop(void), __brk(void), __halt(void), __stop(void), __DI(void), __EI(void);',
  ti: `unsigned __disable_interrupts(void), __enable_interrupts(void);
void __restore_interrupts(unsigned), __delay_cycles(unsigned long), __eallow(void), __edis(void);`,
};

export interface PreludeParts {
  readonly target?: TargetSpec;
  readonly dialect?: Dialect;
  /** The macros of a real compiler, to add where Clang has none of that name. */
  readonly macros?: CompilerFacts['macros'];
  /** Integer types to use in place of Clang's. */
  readonly types?: CompilerFacts['macros'];
}

export function writePrelude({ target, dialect, macros = {}, types = {} }: PreludeParts): string {
  const lines: string[] = [];
  if (target?.standsInFor) lines.push(...STAND_IN_IDENTITY.map((name) => `#undef ${name}`));
  for (const [name, body] of Object.entries(types).filter(([it]) => INTEGER_TYPES.test(it))) {
    lines.push(replaced(name, body));
    // Clang's own <stdint.h> asks for the suffix of a constant, where GCC's asks for the constant.
    if (name.endsWith('_C(c)'))
      lines.push(replaced(name.replace('(c)', '_SUFFIX__'), body.replace(/^c(?: ?## ?)?/, '')));
  }
  const additions = [
    ...Object.entries(macros).filter(([name]) => !COMPILERS_OWN.test(name) && !INTEGER_TYPES.test(name)),
    ...(target?.macros ?? []).map((name) => [name, '1'] as const),
    ...Object.entries(dialect && target ? keywords(dialect, target) : {}),
  ];
  // To IAR it is a keyword, and to Clang a macro that names the processor.
  if (dialect === 'iar') lines.push('#undef __arm');
  lines.push(...additions.map(([name, body]) => added(name, body)));
  if (target?.triple.startsWith('avr')) lines.push(avrBuiltIns());
  const builtIns = dialect && VENDOR_BUILT_INS[dialect];
  if (builtIns) lines.push(withCLinkage(builtIns));
  return lines.map((line) => `${line}\n`).join('');
}

/** What GCC for Arm does without being asked, for when it cannot be. */
export const LONG_INT32: Macros = {
  ...each('__INT32_TYPE__ __INT_LEAST32_TYPE__', 'long int'),
  ...each('__UINT32_TYPE__ __UINT_LEAST32_TYPE__', 'long unsigned int'),
  '__INT32_C(c)': 'c ## L',
  '__UINT32_C(c)': 'c ## UL',
};

function avrBuiltIns(): string {
  const declarations = Object.entries(AVR_BUILT_INS).map(([name, declaration]) => {
    const builtIn = `__builtin_avr_${name}`;
    return `#if !__has_builtin(${builtIn})\n${declaration.replace('%', builtIn)};\n#endif`;
  });
  return [withCLinkage(declarations.join('\n')), added('__int24', 'long'), added('__uint24', 'unsigned long')].join(
    '\n',
  );
}

function withCLinkage(declarations: string): string {
  return `#ifdef __cplusplus\nextern "C" {\n#endif\n${declarations}\n#ifdef __cplusplus\n}\n#endif`;
}

function added(name: string, body: string): string {
  return `#ifndef ${name.replace(/\(.*/, '')}\n#define ${name} ${body}\n#endif`;
}

function replaced(name: string, body: string): string {
  return `#undef ${name.replace(/\(.*/, '')}\n#define ${name} ${body}`;
}

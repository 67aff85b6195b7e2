/** Each compiler as its own code meets it. `SAME` fails the parse unless its two constants are equal. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { vendorFile } from '../../src/build/libraries.js';
import { VENDORS } from '../../src/build/vendors/index.js';
import { errorsIn, withPath } from './parse-plan.js';
import { Workspace } from './workspace.js';

const SAME = '#define SAME(a, b) extern char same[(a) == (b) ? 1 : -1]\n';
const unless = (condition: string) => `#if !(${condition})\n#error wrong macros\n#endif\n`;
const NOT_GCC = '!defined(__GNUC__) && !defined(__clang__)';

/** The code is a system header, as a vendor's often is, and is read from C and from C++. `use` is a function's body. */
async function assertParses(command: string, header: string, use = '') {
  const source = `#include <chip.h>\nvoid use(void) { ${use} }\n`;
  const workspace = new Workspace({ 'sys/chip.h': SAME + header, 'a.c': source, 'b.cpp': source });
  workspace.database(`${command} a.c`, `${command} b.cpp`);
  assert.deepEqual(await withPath([], () => errorsIn(workspace, { flags: ['-isystem', 'sys'] })), []);
}

for (const [command, condition] of Object.entries({
  iccarm: `__ICCARM__ && __CORE__ == __ARM7M__ && !defined(__ARMVFP__) && ${NOT_GCC}`,
  'iccarm --cpu 7E-M --fpu=VFPv4_sp': '__CORE__ == __ARM7EM__ && __ARMVFP__ && __ARM_MEDIA__',
  'iccrl78 --core s2 --data_model far': `__CORE__ == __S2__ && __DATA_MODEL__ == __DATA_MODEL_FAR__ && !__MSP430__`,
  'iccrx --core rxv2': '__ICCRX__ && __RXV2__ && !__RX__ && !__arc__',
  'armcc --cpu Cortex-M4.fp': `__CC_ARM && __TARGET_ARCH_7E_M && __TARGET_FPU_VFP && ${NOT_GCC}`,
  'armcc --gnu --cpu=Cortex-M0+': '__GNUC__ == 4 && __TARGET_ARCH_6S_M && !__clang__',
  'armclang --target=arm-arm-none-eabi -mcpu=cortex-m3': '__ARMCC_VERSION > 6000000 && __clang__ && !__CC_ARM',
  'ccrx -isa=rxv2 -endian=big': `__RX && __RXV2 && __BIG && __FPU && !__LIT && !__RXV1 && !__RX__ && ${NOT_GCC}`,
  'ccrl -cpu=S2': `__CCRL__ && __RL78__ && __RL78_S2__ && !__RL78_S3__ && ${NOT_GCC}`,
  ccrh: `__CCRH__ && __RH850__ && ${NOT_GCC}`,
  'cl2000 -v28 --float_support=fpu32': `__TMS320C2000__ && __TMS320C28XX_FPU32__ && !__TI_EABI__ && ${NOT_GCC}`,
  'armcl -mv7M4 -me --float_support=FPv4SPD16': '__TI_ARM_V7M4__ && __TI_VFP_SUPPORT__ && __little_endian__',
  'rx-elf-gcc -mcpu=rx64m': '__RX__ && __RXv2__ && __RX_LITTLE_ENDIAN__ && __GNUC__ > 4 && !__clang__',
  'rl78-elf-gcc -mcpu=g13': '__RL78__ && __RL78_G13__ && __GNUC__',
  'clang --target=rl78 -mcpu=s2': '__RL78__ && __RL78_S2__ && __llvm__ && defined(__far)',
  'm32c-elf-gcc': '__GNUC__ && __INT_MAX__ == 32767',
  'msp430-elf-gcc -mmcu=msp430g2553': '__MSP430G2553__',
  'arm-none-eabi-gcc -mcpu=cortex-m0plus.small-multiply': '__ARM_ARCH_6M__',
  'qcc -Vgcc_ntoaarch64le -Wc,-DBEHIND': '__QNX__ && __aarch64__ && BEHIND',
})) {
  test(`${command} has its own macros`, () => assertParses(command, unless(condition)));
}

for (const { programs, headers = [], library = [], target } of VENDORS) {
  if (!target) continue;
  test(`the headers of ${programs[0]} compile`, () => {
    const names = [...headers, ...library].flatMap((folder) => fs.readdirSync(vendorFile(folder)));
    const includes = names.filter((name) => name.endsWith('.h')).map((name) => `#include <${name}>\n`);
    return assertParses(programs[0]!, includes.join(''));
  });
}

test("IAR's registers are volatile variables, however they are declared", () =>
  assertParses(
    'iccrl78',
    `typedef struct { unsigned char on : 1; } Bits;
#define REGISTER(name, at, access) volatile __no_init access union { unsigned char name; Bits name##_bit; } @ at
REGISTER(TIMER, 0x10, const);
__near __no_bit_access __no_init const volatile union {
	unsigned short WIDE; /* both halves */
	struct { unsigned char LOW : 1, : 2, HIGH : 1; unsigned char : 4; };
	struct { unsigned char a, b; } HALVES;
} @ 0xF0030;
#pragma location = 0x20
__no_init union { char LOCATED; };`,
    'volatile unsigned char *p = &TIMER; TIMER_bit.on = LOW + HIGH + WIDE + HALVES.b + LOCATED + *p;',
  ));

test("IAR's intrinsics leave room for CMSIS to define some", () =>
  assertParses(
    'iccarm',
    '#include <intrinsics.h>\nstatic inline void __set_CONTROL(unsigned value) { __iar_builtin_wsr("CONTROL", value); }',
    '__ISB(); __set_CONTROL(__get_BASEPRI());',
  ));

test("armcc's assembly is passed over when a macro spells it, and C that only looks so is not", () =>
  assertParses(
    'armcc',
    `#define CHIP_ASM __asm
#define NO_ASM static
__attribute__((section(".swap"))) static __inline CHIP_ASM unsigned swap(unsigned word) {
  ror r0, r0, #16 ; the halves
  bx lr
}
__asm void start(void);
NO_ASM int kept(void) { return 1; }
register unsigned stack __asm("sp");`,
    'register unsigned mask CHIP_ASM("primask"); mask = swap(stack) + kept();',
  ));

test('CC-RX has its sizes, intrinsics and streams', () =>
  assertParses(
    'ccrx',
    `#include <machine.h>
#include <stdio.h>
#define LOG(text)
static const double table[] = { 1.0, 2.0 };
struct Wide { char tag; long long value; };
SAME(sizeof table, 8);
SAME(sizeof(struct Wide), 12);
void main(void);
#define PRAGMA_INLINE_ASM(name) static
PRAGMA_INLINE_ASM(spin)
void spin(long count) {
  SUB #1, R1
}
`,
    'LOG("%d, %d", 1, max(2, 3)); \n#ifndef __cplusplus\nspin(1, 2);\n#endif\nnop(); __set_ipl(get_ipl()); stdin->_Mode = errno;',
  ));

test("what EDG's front end accepts and Clang does not", async () => {
  const workspace = new Workspace({
    'a.cpp': `template <class T> struct Gain { T k; T unused() { return this.k; } T size() { return abs(k); } };
template <class T> struct Loop : Gain<T> { T gain() { return k; } };
#include <stdlib.h>
int pick(int n) { switch (n) { case 0: int m = 1; return m; default: return Loop<int>().gain() + Gain<int>().size(); } }
void main(void) {}`,
    'b.c': `#define MEMBER(p, name) p->##name
struct Port { int in; };
const int fixed __attribute__((section("a"))) = 1;
int free __attribute__((section("a")));
int read(struct Port *);
static int read(struct Port *port) { return MEMBER(port, in); }`,
    'c.C': 'int new;',
  });
  assert.deepEqual(await errorsIn(workspace.database('ccrx a.cpp', 'ccrx b.c', 'ccrx c.C')), []);
});

test('C28x leaves the 8-bit types and _Bool to the project', () =>
  assertParses(
    'cl2000',
    '#include <stdbool.h>\n#include <stdint.h>\ntypedef uint16_t uint8_t;\nextern int result;\nstatic const uint32_t address = (uint32_t)&result;\n#ifdef __cplusplus\ntypedef bool _Bool;\n#endif',
    'int box[2]; __byte(box, 1) = __max(1, 2);',
  ));

test("GCC's attributes and assembly parse for a processor that Clang lacks", () =>
  assertParses(
    'rl78-elf-gcc',
    'void tick(void) __attribute__((interrupt, section(".isr")));\nextern const char __far table[];',
    'int x; __asm volatile("mov %0, a" : "=a"(x) : "Wab"(table[0]) : "ax", "memory"); __builtin_rl78_ei();',
  ));

test('what GCC for Arm accepts and Clang does not', async () => {
  const workspace = new Workspace({
    'a.cpp': `struct Port { volatile unsigned in; };
struct Sampler { static const constexpr Port *ports[] = { (Port *)0x40000000 }; };
__attribute__((naked)) unsigned get() { unsigned v = 0; __asm("" : "+r"(v) : : "vfpcc"); return v + Sampler::ports[0]->in; }
constexpr double root = __builtin_sqrt(2.0);
static_assert(root > 1.0, "");
int wrong = undeclared;`,
  });
  const errors = await errorsIn(workspace.database('arm-none-eabi-g++ -mcpu=cortex-m4 -std=c++17 a.cpp'));
  assert.deepEqual(errors, ["a.cpp: use of undeclared identifier 'undeclared'"]);
});

test("under GCC, Clang's branch is checked only where GCC's does not parse", async () => {
  const workspace = new Workspace({
    'a.c': '#ifndef __clang__\n#define GCC 1\n#endif\n#include "plain.h"',
    'plain.h': unless('GCC'),
    'b.c': '#ifndef __clang__\nint outer(void) { int inner(void) { return 1; } return inner(); }\n#endif\n',
  });
  workspace.database('rx-elf-gcc a.c', 'rx-elf-gcc b.c');
  assert.deepEqual(await errorsIn(workspace), []);
});

test("the user's -D, -U and -imacros win over escr's macros, and see them", async () => {
  const workspace = new Workspace({
    'a.c': unless('__root == 1 && !defined(__weak) && __packed == 3 && __VER__ == 4 && SEEN'),
    'user.h': '#undef __packed\n#define __packed 3\n#if __CORE__ && defined(__no_init)\n#define SEEN 1\n#endif\n',
  });
  const flags = ['-D__root=1', '-U__weak', '-imacros', 'user.h', '-D__VER__=4'];
  assert.deepEqual(await errorsIn(workspace.database('iccarm a.c'), { flags }), []);
});

test('a flag that is left out is named if it could affect parsing', async () => {
  const workspace = new Workspace({ 'a.cpp': '', 'b.cpp': '' });
  workspace.database('rx-elf-g++ -fpermissive -fno-common -MMD a.cpp', 'ccrx -int_to_short -debug b.cpp');
  const { notices } = await workspace.plan();
  const named = notices.flatMap(({ en }) => /the build's (\S+)/.exec(en)?.[1] ?? []);
  assert.deepEqual(named.sort(), ['-fpermissive', '-int_to_short']);
});

test('--compiler may name one that is not installed, if the target is known', async () => {
  const workspace = new Workspace({ 'a.cpp': unless('__ARMCC_VERSION && __ARM_FP') });
  const request = { compiler: 'armclang', targetPreset: 'cortex-m4f' };
  assert.deepEqual(await withPath([], () => errorsIn(workspace, request)), []);
});

test("Renesas's va_list may be volatile", () =>
  assertParses('ccrx', '#include <stdarg.h>', 'volatile va_list rest; (void)va_arg(rest, int); va_end(rest);'));

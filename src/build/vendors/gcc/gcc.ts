/** GCC for each processor. What is here adds to what an installed one tells, and stands in for one that is not. */
import { familyOf, type TargetSpec } from '../../targets.js';
import { Options } from '../options.js';
import { each, LONG_INT32, NOT_CLANG, type Extensions, type Macros } from '../vendor.js';

export interface Gcc extends Extensions {
  /** A release that is in wide use. */
  readonly version: string;
  /** What an installed one would tell. */
  readonly predefined: Macros;
}

interface Port extends Extensions {
  readonly version?: string;
  predefined?(machine: Options): Macros;
}

const one = (...names: readonly (string | false | undefined)[]): Macros =>
  Object.fromEntries(names.flatMap((name) => (name ? [[name, '1']] : [])));

/** Version 3 of newlib dropped these, and the system calls that IDEs generated before it use them. */
const OLD_NEWLIB: Macros = { '_EXFUN(name, list)': 'name list', '_PARAMS(list)': 'list' };

/** Clang lacks `__memx`, and libclang drops the `const` that stands before one of the others. */
const AVR_ADDRESS_SPACES = each('__flash __flash1 __flash2 __flash3 __flash4 __flash5 __memx', '');

const PORTS: Readonly<Record<string, Port>> = {
  arm: { macros: OLD_NEWLIB, dialect: ['vfpccClobber'], predefined: () => LONG_INT32 },
  riscv: { predefined: (machine) => (machine.after('-march=')?.startsWith('rv32') ? LONG_INT32 : {}) },
  avr: {
    version: '7.3.0',
    macros: { __int24: 'long', __uint24: 'unsigned long', ...AVR_ADDRESS_SPACES },
    builtIns: ['gcc/avr-built-ins.h'],
  },
  msp430: {
    version: '9.3.1',
    macros: { __int20: 'long' },
    builtIns: ['gcc/msp430-built-ins.h'],
    dialect: ['interruptAttribute'],
    predefined(machine) {
      const device = machine.after('-mmcu=')?.toUpperCase();
      return one(device && `__${device}__`, machine.has('-mlarge') && '__MSP430X_LARGE__');
    },
  },
  RX: {
    version: '8.3.0',
    builtIns: ['gcc/rx-built-ins.h'],
    predefined(machine) {
      const cpu = machine.after('-mcpu=') ?? 'rx600';
      const isa = machine.after('-misa=') ?? (/^rx(?:64m|71m|230|231)/.test(cpu) ? 'v2' : 'v1');
      const hasFpu = !machine.has('-nofpu') && !/^rx[12]00/.test(cpu);
      return {
        ...LONG_INT32,
        ...one(`__${cpu.toUpperCase()}__`, `__RX${isa}__`, hasFpu && '__RX_FPU_INSNS__', '__RX_ABI__'),
        ...one(machine.has('-mbig-endian-data') ? '__RX_BIG_ENDIAN__' : '__RX_LITTLE_ENDIAN__'),
        ...one(machine.has('-m64bit-doubles') ? '__RX_64BIT_DOUBLES__' : '__RX_32BIT_DOUBLES__'),
      };
    },
  },
  RL78: {
    version: '4.9.2',
    macros: each('__far __near', ''),
    builtIns: ['gcc/rl78-built-ins.h'],
    predefined(machine) {
      const cpu = machine.after('-mcpu=') ?? (machine.has('-mg10') ? 'g10' : machine.has('-mg13') ? 'g13' : 'g14');
      return one(`__RL78_${cpu.toUpperCase()}__`, `__RL78_MUL_${(machine.after('-mmul=') ?? 'none').toUpperCase()}__`);
    },
  },
};

/** `machine` are the `-m` flags of the command. */
export function gccFor(target: TargetSpec, machine: readonly string[]): Gcc {
  const name = target.standsInFor ?? familyOf(target.triple);
  const { version = '12.2.0', predefined, ...port } = (Object.hasOwn(PORTS, name) && PORTS[name]) || {};
  const foreign = target.standsInFor ? (['foreignAssembly', 'namedRegister', 'interruptAttribute'] as const) : [];
  return {
    ...port,
    version,
    macros: { ...NOT_CLANG, ...port.macros },
    predefined: predefined?.(new Options([...(target.machine ?? []), ...machine])) ?? {},
    library: ['gcc/newlib'],
    dialect: [
      'widerConstants',
      'gccOnlyBranches',
      'looseFunctionCasts',
      'registerAggregates',
      'nakedAttribute',
      ...foreign,
      ...(port.dialect ?? []),
    ],
  };
}

/** A maker's Clang for a processor that LLVM's lacks, such as Renesas's for RL78, has the extensions of GCC for it. */
export function clangPortFor(target: TargetSpec, machine: readonly string[]): Extensions {
  const { macros = {}, predefined, ...port } = gccFor(target, machine);
  const own = Object.entries({ ...predefined, ...macros }).filter(([name]) => !Object.hasOwn(NOT_CLANG, name));
  return { ...port, macros: Object.fromEntries(own) };
}

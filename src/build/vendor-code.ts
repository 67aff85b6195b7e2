/** Recognises code that came from a chip's or an RTOS's vendor, which a team does not hold to its own convention. */
import path from 'node:path';
import { realPath } from '../files/folders.js';
import { isStandaloneHeader, sourceLanguage } from './file-kinds.js';
import { nameIn } from './project.js';
import { surveyProject } from './survey.js';

const oneOf = (...parts: string[]): string => `(?:${parts.join('|')})`;

/** Captures a name up to its outermost folder that vendors name so. */
const FOLDER = new RegExp(
  `^((?:[^/]+/)*?${oneOf(
    'CMSIS(?:_\\d)?',
    '\\w+_(?:HAL|LL|StdPeriph)_Drivers?|\\w+_standard_peripheral',
    'STM32\\w*_(?:USB[\\w-]*|FWLib)|FWLib|Middlewares/(?:ST|Third_Party)',
    'RTE|ra/(?:arm|aws|board|fsp|microsoft)|ra_gen|r_bsp|smc_gen/rm?_(?!config/|pincfg/)\\w+',
    'driverlib|(?:DSP|F)28\\w+_(?:common|headers)|C2000Ware[\\w.]*|TivaWare[\\w.-]*',
    'nrfx|nRF5_SDK[\\w.]*|mbed-os|pico-sdk|libopencm3|ASF',
  )})/`,
  'i',
);

/** The files by which a kernel or a stack is told, whatever its folder is called. */
const SIGNATURES: readonly (readonly string[])[] = [
  ['tasks.c', 'queue.c', 'list.c', 'include/FreeRTOS.h'],
  ['common/inc/tx_api.h'],
  ['os_core.c', 'os_task.c'],
  ['core/pbuf.c', 'include/lwip/pbuf.h'],
];

/** Register definitions, and the vendors' files that get copied in among a team's own. */
const FILE = new RegExp(
  `(?:^|/)${oneOf(
    'iodefine\\w*\\.h|ior[57]f\\w+\\.h|typedefine\\.h|r_cg_(?!userdefine\\.)\\w+\\.h',
    'core_(?:cm|sc|armv)\\w+\\.[ch]|cmsis_(?:armc\\w+|compiler|gcc|iccarm|version)\\.h|mpu_armv\\d\\.h',
    'stm32[a-z]{1,2}\\d\\w{1,4}\\.h|system_stm32\\w+\\.[ch]',
    '(?:DSP|F)28\\d\\w{1,3}_\\w+\\.[ch]',
    'ff\\.[ch]|ffunicode\\.c|ffconf\\.h',
  )}$`,
  'i',
);
/** Files that an IDE writes side by side. One alone, under so plain a name, may be the team's. */
const COMPANIONS: readonly (readonly string[])[] = [
  ['syscalls.c', 'sysmem.c'],
  ['sbrk.c', 'sbrk.h', 'dbsct.c'],
];
/** So many files that start alike are worth one pattern. */
const MANY = 4;

/** For a project that has no convention yet, and so far excludes `exclude`. */
export function vendorCodeIn(folder: string, exclude: readonly string[]): string[] {
  const root = realPath(folder);
  const { sources, headers } = surveyProject({ root, paths: [], exclude, generated: [] });
  return findVendorCode([...sources, ...headers].map((file) => nameIn(root, file)));
}

/** Globs, as `exclude` takes them, for the vendors' code among `names`, which are relative and have `/`. */
export function findVendorCode(names: readonly string[]): string[] {
  const code = names.filter((name) => !name.startsWith('../') && (sourceLanguage(name) ?? isStandaloneHeader(name)));
  const known = new Set(code);
  const folders = new Set(code.flatMap((name) => FOLDER.exec(name)?.[1] ?? []));
  for (const [first = '', ...others] of SIGNATURES) {
    const homes = code.filter((name) => name.endsWith(`/${first}`)).map((name) => name.slice(0, -first.length - 1));
    for (const home of homes) if (others.every((other) => known.has(`${home}/${other}`))) folders.add(home);
  }
  const isCovered = (name: string): boolean => [...folders].some((folder) => name.startsWith(`${folder}/`));
  const others = code.filter((name) => !isCovered(name));
  const globs = [...folders].filter((folder) => !isCovered(folder)).map((folder) => `${escaped(folder)}/**`);
  const files = others.filter((name) => FILE.test(name) || hasCompanions(name, known));
  return [...new Set([...globs, ...files.map((name) => globFor(name, others))])].sort();
}

function hasCompanions(name: string, known: ReadonlySet<string>): boolean {
  const { dir, base } = path.posix.parse(name);
  return COMPANIONS.some((set) => set.includes(base) && set.every((each) => known.has(path.posix.join(dir, each))));
}

/** The widest that takes in nothing of the team's: the file's folder, the files that start as it does, or the file. */
function globFor(name: string, code: readonly string[]): string {
  const fitting = (start: string): number => {
    const fellows = code.filter((other) => other.startsWith(start));
    return fellows.every((other) => FILE.test(other)) ? fellows.length : 0;
  };
  const folder = path.posix.dirname(name);
  if (folder !== '.' && fitting(`${folder}/`) > 1) return `${escaped(folder)}/**`;
  const start = /^.*?[^/_]+_(?=[^/]*$)/.exec(name)?.[0];
  const glob = start && fitting(start) >= MANY ? `${escaped(start)}*` : escaped(name);
  return folder === '.' ? `/${glob}` : glob;
}

function escaped(name: string): string {
  return name.replace(/[*?[\]{}()!+@|]/g, '?');
}

/** As far as its name tells. */
export function isVendorFolder(name: string): boolean {
  return FOLDER.test(`${name}/`);
}

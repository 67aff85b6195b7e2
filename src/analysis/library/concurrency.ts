/**
 * What starts concurrent code and what keeps it apart. RTOS and vendor functions are known by their plain names,
 * wherever they are declared, since such headers are often kept inside the project.
 */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Type } from '../../model/types.js';
import { memoize } from '../../model/memoize.js';
import { libraryName } from '../ast/names.js';
import { nameSet } from '../../model/word-lists.js';
import { libraryClassName } from './table.js';

/** `interrupt` and `signal` contexts break into others; the rest run beside them. */
export type ContextKind = 'main' | 'thread' | 'async' | 'task' | 'signal' | 'interrupt' | 'listed';

export interface Starter {
  readonly context: ContextKind;
  /** The argument that names the function. If missing, it is the first callable one, and the rest go to it. */
  readonly entry?: number;
  /** The argument that is handed to the function. */
  readonly data?: number;
  /** The argument that addresses the handle by which it is joined. */
  readonly handle?: number;
}

const STARTERS = new Map<string, Starter>([
  ['std::thread::thread', { context: 'thread' }],
  ['std::jthread::jthread', { context: 'thread' }],
  ['std::async', { context: 'async' }],
  ['pthread_create', { context: 'thread', entry: 2, data: 3, handle: 0 }],
  ['thrd_create', { context: 'thread', entry: 1, data: 2, handle: 0 }],
  ['xTaskCreate', { context: 'task', entry: 0, data: 3 }],
  ['xTaskCreateStatic', { context: 'task', entry: 0, data: 3 }],
  ['xTaskCreatePinnedToCore', { context: 'task', entry: 0, data: 3 }],
  ['osThreadNew', { context: 'task', entry: 0, data: 1 }],
  ['k_thread_create', { context: 'task', entry: 3, data: 4 }],
  ['tx_thread_create', { context: 'task', entry: 2 }],
  ['signal', { context: 'signal', entry: 1 }],
  ['std::signal', { context: 'signal', entry: 1 }],
  ['attachInterrupt', { context: 'interrupt', entry: 1 }],
]);

export function starterOf(fn: FunctionDecl): Starter | undefined {
  return STARTERS.get(fn.qualifiedName);
}

/** Storing a function in this member of `struct sigaction` makes it a signal handler. */
export const isSignalHandlerField = nameSet('sa_handler sa_sigaction');

const isJoiner = nameSet('thread::join jthread::join future::get future::wait pthread_join thrd_join');

/** It waits for the end of the thread that its object, or else its first argument, stands for. */
export function joinsThread(fn: FunctionDecl): boolean {
  return isJoiner(libraryName(fn)) || fn.qualifiedName === 'std::__basic_future::wait';
}

/** What other threads have written becomes visible when it returns. */
export function waitsForOthers(fn: FunctionDecl): boolean {
  return /wait|_fence$/.test(fn.name) && libraryName(fn) !== undefined;
}

/** `release` undoes one `acquire`; `clear` undoes them all, as enabling interrupts does. */
export type LockChange = 'acquire' | 'release' | 'clear';

interface LockOperation {
  readonly change: LockChange;
  /** What is locked: the call's object, its first argument, each argument, or one of the two global locks. */
  readonly on: 'object' | 'argument' | 'arguments' | 'interrupts' | 'scheduler';
}

const LOCK_FUNCTIONS: readonly (readonly [LockOperation, (name: string) => boolean])[] = [
  [
    { change: 'acquire', on: 'argument' },
    nameSet(`pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock pthread_spin_lock pthread_rwlock_rdlock
      pthread_rwlock_wrlock mtx_lock sem_wait xSemaphoreTake xSemaphoreTakeRecursive xQueueSemaphoreTake
      xQueueTakeMutexRecursive osMutexAcquire osMutexWait osSemaphoreAcquire k_mutex_lock k_spin_lock tx_mutex_get
      loc_mtx wai_sem`),
  ],
  [
    { change: 'release', on: 'argument' },
    nameSet(`pthread_mutex_unlock pthread_spin_unlock pthread_rwlock_unlock mtx_unlock sem_post xSemaphoreGive
      xSemaphoreGiveRecursive xQueueGenericSend xQueueGiveMutexRecursive osMutexRelease osSemaphoreRelease
      k_mutex_unlock k_spin_unlock tx_mutex_put unl_mtx sig_sem`),
  ],
  [
    { change: 'acquire', on: 'interrupts' },
    nameSet(`cli noInterrupts __iCliRetVal __builtin_avr_cli __disable_irq __DI vPortEnterCritical taskENTER_CRITICAL
      portENTER_CRITICAL taskENTER_CRITICAL_FROM_ISR vTaskEnterCritical vPortRaiseBASEPRI ulPortRaiseBASEPRI irq_lock
      arch_irq_lock loc_cpu iloc_cpu NVIC_DisableIRQ __NVIC_DisableIRQ HAL_NVIC_DisableIRQ`),
  ],
  [
    { change: 'release', on: 'interrupts' },
    nameSet(`vPortExitCritical taskEXIT_CRITICAL portEXIT_CRITICAL taskEXIT_CRITICAL_FROM_ISR vTaskExitCritical
      vPortSetBASEPRI irq_unlock arch_irq_unlock unl_cpu iunl_cpu __set_PRIMASK NVIC_EnableIRQ __NVIC_EnableIRQ
      HAL_NVIC_EnableIRQ`),
  ],
  [{ change: 'clear', on: 'interrupts' }, nameSet('sei interrupts __builtin_avr_sei __enable_irq __EI')],
  [{ change: 'acquire', on: 'scheduler' }, nameSet('vTaskSuspendAll osKernelLock k_sched_lock dis_dsp')],
  [{ change: 'release', on: 'scheduler' }, nameSet('xTaskResumeAll osKernelUnlock k_sched_unlock ena_dsp')],
];

/** Every board has its own wrappers for these; they are told by how they are usually named. */
const MASKS =
  /(?:dis|en)able(?:all|global)*(?:irq|int|interrupt)s?$|(?:irq|int|interrupt)s?(?:disable|enable|restore)$|(?:mask|restore)(?:irq|interrupt)s?$|critical/;
const ENDS_MASKING = /enable|unmask|restore|exit|leave|end/;

/** It may be a command, unlike `owns_lock()`, `getLock()`, `weak_ptr::lock()` or a guard's constructor. */
function mayOperateLock({ role, result, name }: FunctionDecl): boolean {
  const givesObject = result.kind === 'record' || result.kind === 'reference' || result.kind === 'pointer';
  return (role === 'free' || role === 'method') && !givesObject && !/^(?:is|has|owns|holds)/.test(name);
}

function operationByName({ name, record }: FunctionDecl): LockOperation | undefined {
  const words = name.replaceAll('_', '').toLowerCase();
  const isMutex = record !== undefined && /mutex|semaphore|lock$/i.test(record.name);
  const on = record ? 'object' : 'argument';
  if (/(?:^|_)unlock(?:_shared)?$|Unlock$/.test(name) || (isMutex && /^(release|give)$/.test(words))) {
    return { change: 'release', on };
  }
  if (/(?:^|_)(?:try)?lock(?:_shared|_for|_until)?$|Lock$/.test(name) || (isMutex && /^(acquire|take)$/.test(words))) {
    return { change: 'acquire', on };
  }
  const isMasking = MASKS.test(words) && (!words.includes('critical') || /enter|begin|exit|leave|end/.test(words));
  return isMasking ? { change: ENDS_MASKING.test(words) ? 'release' : 'acquire', on: 'interrupts' } : undefined;
}

export const lockOperationOf = memoize((fn: FunctionDecl): LockOperation | undefined => {
  if (fn.name === 'lock' && fn.qualifiedName === 'std::lock') return { change: 'acquire', on: 'arguments' };
  const listed = fn.record ? undefined : LOCK_FUNCTIONS.find(([, isListed]) => isListed(fn.name))?.[0];
  if (listed) return listed;
  const named = operationByName(fn);
  return named && mayOperateLock(fn) ? named : undefined;
});

/** Its first argument says whether signals are blocked, unblocked or put back as they were. */
export const changesSignalMask = nameSet('sigprocmask pthread_sigmask');

/** What a piece of inline assembly does to the interrupt mask on AVR, Arm, RX and their kin. */
export function maskChangeOfAssembly(text: string): LockChange | undefined {
  if (/\b(?:cli|cpsid|clrpsw\s+i|di|dint)\b/i.test(text)) return 'acquire';
  if (/\b(?:sei|cpsie|setpsw\s+i|ei|eint)\b/i.test(text)) return 'clear';
  return /\bmsr\s+primask\b/i.test(text) ? 'release' : undefined;
}

const isGuardName = nameSet('lock_guard unique_lock scoped_lock shared_lock');

/** An object of this class holds the mutexes that it is constructed from until its scope ends. */
export function isLockGuard(type: Type): boolean {
  return isGuardName(libraryClassName(type));
}

/** The name of an interrupt handler that CMSIS start-up code or avr-libc puts in the vector table. */
export function isVectorName(name: string): boolean {
  return /_IRQHandler$|^(?:SysTick|PendSV|NMI)_Handler$|^__vector_\d+$/.test(name);
}

/** What acquires memory and other resources, what gives them back, and which classes do so by themselves. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { New } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { elementOf } from '../ast/types.js';
import { nameSet } from '../../model/word-lists.js';
import { functionTable, libraryClassName } from './table.js';

/** What is acquired by a function of one family is released by a function of the same. `memory` is `malloc`'s. */
type ResourceFamily = 'memory' | 'rtosMemory' | 'file' | 'descriptor' | 'directory' | 'mapping' | 'handle';

/** The resource that the function returns. `realloc` also releases one. */
export const acquiredBy = functionTable<ResourceFamily>([
  ['memory', 'malloc calloc realloc aligned_alloc memalign valloc strdup strndup wcsdup'],
  ['rtosMemory', 'pvPortMalloc pvPortCalloc k_malloc k_calloc heap_caps_malloc'],
  ['file', 'fopen fdopen tmpfile popen'],
  ['descriptor', 'open openat creat dup socket accept mkstemp eventfd epoll_create epoll_create1 shm_open'],
  ['directory', 'opendir fdopendir'],
  ['mapping', 'mmap'],
  [
    'handle',
    `dlopen sem_open mq_open xQueueGenericCreate xQueueCreateMutex xQueueCreateCountingSemaphore xTimerCreate
    xEventGroupCreate osMutexNew osSemaphoreNew osMessageQueueNew osTimerNew`,
  ],
]);

/** The resource that the function gives back. It is always the first argument. */
export const releasedBy = functionTable<ResourceFamily>([
  ['memory', 'free realloc'],
  ['rtosMemory', 'vPortFree k_free heap_caps_free'],
  ['file', 'fclose pclose'],
  ['descriptor', 'close'],
  ['directory', 'closedir'],
  ['mapping', 'munmap'],
  [
    'handle',
    `dlclose sem_close mq_close vQueueDelete vEventGroupDelete osMutexDelete osSemaphoreDelete osMessageQueueDelete
    osTimerDelete`,
  ],
]);

export function isMemory(family: ResourceFamily | undefined): boolean {
  return family === 'memory' || family === 'rtosMemory';
}

/** The function allocates an object and returns a smart pointer to it. */
export const smartPointerMadeBy = functionTable<'unique_ptr' | 'shared_ptr'>([
  ['unique_ptr', 'make_unique make_unique_for_overwrite'],
  ['shared_ptr', 'make_shared make_shared_for_overwrite allocate_shared'],
]);

/** `new (std::nothrow) T`. */
export function isNothrowNew({ placement }: New): boolean {
  return placement.some(({ type }) => libraryClassName(type) === 'nothrow_t');
}

/** It builds the object in storage that its arguments provide. `new (std::nothrow)` is not such a one. */
export function isPlacementNew(expression: New): boolean {
  return expression.placement.length > 0 && !isNothrowNew(expression);
}

/** It reports a lack of memory by throwing, so it never gives null. */
export function isThrowingNew(expression: New): boolean {
  return expression.placement.length === 0 && !expression.allocator?.isNoexcept;
}

const isSmartPointerName = nameSet('unique_ptr shared_ptr auto_ptr');

/** An owning pointer of the standard library. */
export function isSmartPointer(type: Type): boolean {
  return isSmartPointerName(libraryClassName(type));
}

const isAllocatingName = nameSet(`vector deque list forward_list map multimap set multiset unordered_map
  unordered_multimap unordered_set unordered_multiset basic_string basic_stringstream basic_istringstream
  basic_ostringstream valarray`);
const isAdaptorName = nameSet('stack queue priority_queue');

/** An object, or an array of objects, of a standard container or string that takes its storage from the heap. */
export function isAllocatingContainer(type: Type): boolean {
  const object = elementOf(type);
  if (object.kind !== 'record') return false;
  const name = libraryClassName(object);
  const [, container] = object.templateArguments;
  if (isAdaptorName(name)) return container !== undefined && isAllocatingContainer(container);
  if (!isAllocatingName(name)) return false;
  // With an allocator of the project's, the storage may well be static.
  return name === 'valarray' || object.templateArguments.some((each) => each && libraryClassName(each) === 'allocator');
}

const holdsFirstArgument = nameSet(`vector deque list forward_list set multiset unordered_set unordered_multiset array
  optional stack queue priority_queue`);
const holdsEveryArgument = nameSet('pair tuple variant');

/** The types of the objects that end with a standard container, or with a smart pointer that uses plain `delete`. */
export function ownedTypes(owner: Type): readonly Type[] {
  const name = owner.kind === 'record' ? libraryClassName(owner) : undefined;
  if (owner.kind !== 'record' || !name) return [];
  const types = owner.templateArguments.filter((each) => each !== undefined);
  if (holdsEveryArgument(name)) return types;
  if (name.endsWith('map')) return types.slice(0, 2);
  const deletes = isSmartPointerName(name) && (!types[1] || libraryClassName(types[1]) === 'default_delete');
  return deletes || holdsFirstArgument(name) ? types.slice(0, 1) : [];
}

/** It is `operator new` or `operator new[]`, of a class or global. */
export function isAllocationFunction({ operator }: FunctionDecl): boolean {
  return operator === 'new' || operator === 'new[]';
}

/** What the language and the standard library call in the project with no call in sight. */
import type { FunctionDecl } from '../../model/declarations.js';
import { nameSet } from '../library/table.js';

const isProtocolName =
  nameSet(`begin end cbegin cend rbegin rend size empty data swap iter_swap get push_back push_front
  pop_back pop_front emplace_back insert front back lock unlock try_lock try_lock_for try_lock_until lock_shared
  unlock_shared try_lock_shared allocate deallocate construct destroy max_size select_on_container_copy_construction now
  min max make_error_code make_error_condition parse format await_ready await_suspend await_resume get_return_object
  initial_suspend final_suspend return_void return_value yield_value unhandled_exception await_transform
  eq lt eof not_eof eq_int_type to_char_type to_int_type pointer_to to_address`);

/** It may be called by its name or its role alone. */
export function isCustomizationPoint(fn: FunctionDecl): boolean {
  return fn.operator !== undefined || (fn.role !== 'free' && fn.role !== 'method') || isProtocolName(fn.name);
}

/* Hides the host's threads from its libstdc++. */
#pragma once

typedef int __gthread_mutex_t, __gthread_recursive_mutex_t, __gthread_cond_t;

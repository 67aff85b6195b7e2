/* Hides the host's locales from its libstdc++, whose streams and <chrono> still need these names. */
#pragma once

#define _GLIBCXX_NUM_CATEGORIES 0

namespace std {
typedef int *__c_locale;
int __convert_from_v(const __c_locale &, char *, int, const char *, ...);
}

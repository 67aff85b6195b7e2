/* Hides the host's locales from its libstdc++. */
#pragma once

namespace std {
typedef int *__c_locale;
}

/* The overloads that <cstdlib> and <cmath> share. It also hides the header of that name in the host's library. */
#pragma once
#include <bits/import.h>
#include <stdlib.h>

namespace std {
__ESCR_IMPORT(abs)
long(abs)(long);
long long(abs)(long long);
float(abs)(float);
double(abs)(double);
long double(abs)(long double);
}

/* The C++ library of the host asks this header which glibc lies beneath it. None does. */
#pragma once
#define __GLIBC_PREREQ(major, minor) 0

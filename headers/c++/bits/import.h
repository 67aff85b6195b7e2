/* Shared by the stand-ins for <cstdio> and its kind, which lie over whichever C library there is. */
#pragma once
#define __ESCR_IMPORT(name) using ::name __attribute__((__using_if_exists__));

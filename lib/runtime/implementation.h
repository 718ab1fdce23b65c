// What a file that defines the functions of operations needs.
#ifndef LIB_RUNTIME_IMPLEMENTATION_H
#define LIB_RUNTIME_IMPLEMENTATION_H

#include "lib/runtime/containers.h"
#include "lib/runtime/operations.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"

// All these functions have the same parameters, and most have no use for the site.
#pragma GCC diagnostic ignored "-Wunused-parameter"

#endif

// Checked arithmetic on XMLang's int. The results are raw.
#ifndef LIB_RUNTIME_INTEGER_OPERATIONS_H
#define LIB_RUNTIME_INTEGER_OPERATIONS_H

#include "lib/runtime/value.h"

Value add_signed(int64_t left, int64_t right);
Value subtract_signed(int64_t left, int64_t right);
Value multiply_signed(int64_t left, int64_t right);
Value divide_signed(int64_t left, int64_t right);
Value remainder_signed(int64_t left, int64_t right);

#endif

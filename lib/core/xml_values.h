// The rules for XMLang's values that the checker needs for constants, and the VM for all else.
#ifndef LIB_CORE_XML_VALUES_H
#define LIB_CORE_XML_VALUES_H

#include <stdbool.h>
#include <stddef.h>

// A string as a bool.
bool is_true_string(const char *text, size_t length);

// N for the name of a special `child:N`, and -1 for any other name.
int child_index(const char *name, size_t length);

#endif

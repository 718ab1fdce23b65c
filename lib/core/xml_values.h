// Two rules for XMLang's values. The checker applies them to constants, and the runtime to others.
#ifndef LIB_CORE_XML_VALUES_H
#define LIB_CORE_XML_VALUES_H

#include <stdbool.h>
#include <stddef.h>

// Converts a string to a bool: "", "false", "0", "off" and "no" are false, in either case.
bool is_true_string(const char *text, size_t length);

// N for the name of a special `child:N`, and -1 for any other name.
int child_index(const char *name, size_t length);

#endif

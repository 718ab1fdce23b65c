// XMLang's rules for values, where two programs need them.
#include "lib/core/xml_values.h"

#include <string.h>
#include <strings.h>

#include "lib/base/buffer.h"

bool is_true_string(const char *text, size_t length) {
    static const char *const FALSE_STRINGS[] = {"", "false", "0", "off", "no"};
    for (int i = 0; i < COUNT_OF(FALSE_STRINGS); i++)
        if (length == strlen(FALSE_STRINGS[i]) && strncasecmp(text, FALSE_STRINGS[i], length) == 0)
            return false;
    return true;
}

// Names are compared as text, so child:01 is not child:1.
int child_index(const char *name, size_t length) {
    enum { MOST_DIGITS = 9 };
    const size_t start = strlen("child:");
    if (length <= start || length > start + MOST_DIGITS || memcmp(name, "child:", start) != 0)
        return -1;
    if (name[start] == '0' && length > start + 1) return -1;
    int index = 0;
    for (size_t i = start; i < length; i++) {
        if (!is_digit(name[i])) return -1;
        index = index * 10 + (name[i] - '0');
    }
    return index;
}

// The table of languages, and how one is chosen for a file.
#include "lib/stream/language.h"

#include <string.h>
#include <strings.h>

#include "lib/report/report.h"

typedef struct {
    const char *name; // also the file ending
    int call_depth;
} LanguageInfo;

static const LanguageInfo LANGUAGES[] = {
    [XE] = {"xe", 100000},
    [XEL] = {"xel", 1024},
    [XML] = {"xml", 10000},
};

const char *language_name(Language language) {
    return LANGUAGES[language].name;
}

int default_call_depth(Language language) {
    return LANGUAGES[language].call_depth;
}

Language language_named(const char *name) {
    for (int i = 0; i < COUNT_OF(LANGUAGES); i++)
        if (LANGUAGES[i].name && strcasecmp(name, LANGUAGES[i].name) == 0) return (Language)i;
    return NO_LANGUAGE;
}

Language choose_language(const char *name, const char *path) {
    if (name) {
        if (!language_named(name)) fail_usage("unknown language '%s': use xe, xel or xml", name);
        return language_named(name);
    }
    const char *dot = path ? strrchr(path, '.') : NULL;
    if (dot && language_named(dot + 1)) return language_named(dot + 1);
    return XE;
}

// The words of XE and XEL: keywords, symbols, and what a name or a number looks like.
// The lexers cut source by these rules, and the readers check streams by them.
#ifndef LIB_STREAM_VOCABULARY_H
#define LIB_STREAM_VOCABULARY_H

#include <stdbool.h>
#include <stdint.h>

#include "lib/base/wide.h"
#include "lib/stream/language.h"

// Each gives one string, with a space between words.
const char *keywords_of(Language language);
const char *symbols_of(Language language);

bool starts_name(Language language, int32_t character);
bool continues_name(Language language, int32_t character);
bool is_name(Language language, const char *word); // a keyword is not
bool is_number(Language language, const char *word);
bool parse_xel_number(const char *word, Wide *number); // as in source: 1_000, 0xFF, 7L

#endif

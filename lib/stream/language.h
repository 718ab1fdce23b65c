// The three source languages. Each is one bit, so that a table's row can apply to several.
#ifndef LIB_STREAM_LANGUAGE_H
#define LIB_STREAM_LANGUAGE_H

typedef enum { NO_LANGUAGE = 0, XE = 1, XEL = 2, XML = 4, EVERY_LANGUAGE = 7 } Language;

const char *language_name(Language language); // as in streams and after --lang
Language language_named(const char *name);    // NO_LANGUAGE if there is none

// By `name` if it is given, else by the ending of `path` (which may be NULL too), else XE.
Language choose_language(const char *name, const char *path);

int default_call_depth(Language language);

#endif

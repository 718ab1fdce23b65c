// xe-lex: source text in, tokens out. The first stage of the pipeline.
#include <stdlib.h>

#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe-lex/encoding.h"
#include "xe-lex/recovery.h"
#include "xe-lex/scanner.h"

static const char *language_option;

// What --help says, and the options. start_command reads the command line by this.
static const Command COMMAND = {
    "xe-lex",
    "[OPTION]... [FILE]",
    "Cuts a program (FILE, or standard input) into tokens, and writes one on each line.\n"
    "For standard input, XE_FILE and XE_LANG may give the file's name and language.\n",
    (const Option[]){
        {"--lang", "xe|xel|xml", "the language; by default the file's ending, or else xe",
         &language_option},
        RECOVERY_OPTIONS,
        {0},
    },
};

// An array of functions, with the language as its index.
static void (*const LEXERS[])(void) = {
    [XE] = lex_xe,
    [XEL] = lex_xel,
    [XML] = lex_xml,
};

// An environment variable, or NULL if it is unset or empty.
static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static const char *read_source(const char *path, Language language) {
    static Buffer bytes;
    read_file(path, &bytes, MAX_SOURCE_BYTES);
    if (bytes.length > MAX_SOURCE_BYTES)
        fail("'%s' is too large: the limit for a source file is %d MiB", source_file_name(0),
             MAX_SOURCE_BYTES / (1024 * 1024));
    const char *source = decode_source(&bytes, language);
    // Refuse a stream that was given in place of source. In a pipe, the line `xe-failed` means that
    // an earlier stage has failed. In a file it is a program, which subtracts `failed` from `xe`.
    bool is_a_file = path || setting("XE_FILE");
    require_format(format_of(source), FORMAT_SOURCE | (is_a_file ? FORMAT_FAILED : 0), path);
    return source;
}

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    writes_stream = true;
    const char *path = only_operand(&arguments);
    if (path && same_text(path, "-")) path = NULL;
    const char *name = path ? path : setting("XE_FILE");
    if (!path && !language_option) language_option = setting("XE_LANG");
    Language language = choose_language(language_option, name);
    add_source_file(name ? name : "<stdin>");

    start_scanning(read_source(path, language), language);
    if (recovers)
        lex_recovering(language);
    else
        LEXERS[language]();
    add_token(TOKEN_END, scanner.place, "");
    if (!has_errors) print_warnings();
    write_tokens(&scanner.stream);
    return has_errors ? STATUS_ERROR : 0;
}

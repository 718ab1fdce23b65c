// Finding the file, subcommand or option that a mistyped word was meant to be:
//
//     xe hello          hello.xe          xe rnu               run
//     xe run helo.xe    hello.xe          xe run --max-step    --max-steps
//
// The parts that many names share, a file's ending and an option's dashes, are left out of the
// comparison. With them, a.xe would seem to be a misspelling of b.xe.
#include "xe/suggestions.h"

#include <strings.h>

#include "lib/advice/spelling.h"
#include "lib/base/diagnostic.h"
#include "lib/base/folder.h"
#include "lib/stream/language.h"
#include "xe/files.h"
#include "xe/settings.h"
#include "xe/show/views.h"

// The search for the nearest of some names, where each is compared by a part of itself: its key.
typedef struct {
    Spelling keys;
    const char *exact;   // the first name whose key is the word's own
    const char *nearest; // the name that has the nearest other key
} Search;

static void consider(Search *search, const char *name, const char *key) {
    if (!search->exact && same_text(key, search->keys.word)) search->exact = name;
    consider_name(&search->keys, key);
    if (search->keys.nearest == key) search->nearest = name;
}

static bool suggest(const char *name) {
    if (name) help("did you mean '%s'?", name);
    return name != NULL;
}

static bool suggest_best(Search search) {
    return suggest(search.exact) || suggest(search.nearest);
}

// ---- Files

static const char *without_ending(const char *name) {
    const char *dot = strrchr(name, '.');
    if (!dot || dot == name) return name;
    return copy_bytes(name, (size_t)(dot - name));
}

static bool has_program_ending(const char *name) {
    const char *dot = strrchr(name, '.');
    if (!dot) return false;
    for (Language language = XE; language <= XML; language *= 2)
        if (strcasecmp(dot + 1, language_name(language)) == 0) return true;
    return false;
}

// Searches the folder in which the file should have been.
static Search search_files(const char *missing_path) {
    const char *folder = folder_part(missing_path);
    const char *wanted = missing_path + strlen(folder);
    Search search = {.keys.word = without_ending(wanted)};
    Words names = {0};
    list_folder(format("%s.", folder), &names); // a folder that cannot be read gives no advice
    for (int i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const char *path = format("%s%s", folder, name);
        // Some editors add an ending of their own, as in hello.xe.txt.
        bool has_extra_ending =
            has_program_ending(wanted) && same_text(without_ending(name), wanted);
        if (!has_extra_ending && !has_program_ending(name)) continue;
        if (is_folder(path) || same_text(name, wanted)) continue;
        consider(&search, path, has_extra_ending ? search.keys.word : without_ending(name));
    }
    return search;
}

bool suggest_file(const char *missing_path) {
    return suggest_best(search_files(missing_path));
}

// ---- Subcommands

bool suggest_subcommand(const char *word) {
    if (view_named(word)) return suggest(format("show %s", word));
    if (same_text(word, "version")) return suggest("--version");
    Spelling spelling = {.word = word};
    for (const Subcommand *subcommand = SUBCOMMANDS; subcommand->name; subcommand++)
        consider_name(&spelling, subcommand->name);
    return suggest_nearest(&spelling);
}

void suggest_subcommand_or_file(const char *word, bool has_more_operands) {
    Search files = search_files(word);
    if (!has_more_operands && suggest(files.exact)) return;
    if (!has_more_operands) suggest(files.nearest);
    suggest_subcommand(word); // `helo` is as near to help as to hello.xe, so both may be named
    if (!has_help() && !suggest_best(files)) help("'xe help' lists the commands");
}

// ---- Options

static const char *without_dashes(const char *option) {
    return option + strspn(option, "-");
}

// One name is the start of the other, as with --lang and --language, or --verbose and -v.
static bool is_abbreviation(const char *typed, const char *name) {
    enum { SHORTEST_START = 3 };
    if (strlen(name) == 1) return is_one_of(typed, "verbose output out") && *typed == *name;
    if (strlen(typed) < SHORTEST_START) return false;
    return starts_with(name, typed) || (strlen(name) >= SHORTEST_START && starts_with(typed, name));
}

void suggest_option(const char *unknown, const Subcommand *subcommand) {
    Words names = {0};
    for (const Option *option = OPTIONS; option->name; option++)
        if (!subcommand || is_one_of(option->name, subcommand->options)) PUSH(names, option->name);
    PUSH(names, "--help");
    PUSH(names, "--version");

    Search search = {.keys.word = without_dashes(unknown)};
    for (int i = 0; i < names.count; i++)
        consider(&search, names.items[i], without_dashes(names.items[i]));
    if (suggest_best(search)) return;
    for (int i = 0; i < names.count; i++)
        if (is_abbreviation(search.keys.word, without_dashes(names.items[i])))
            suggest(names.items[i]);
    if (!has_help()) help("'xe help %s' lists the options", subcommand ? subcommand->name : "run");
}

void suggest_subcommands_with(const Option *option) {
    Buffer list = {0};
    for (const Subcommand *subcommand = SUBCOMMANDS; subcommand->name; subcommand++) {
        if (!is_one_of(option->name, subcommand->options)) continue;
        if (list.length > 0) put_text(&list, ", ");
        put_format(&list, "'xe %s'", subcommand->name);
    }
    help("that option belongs to %s", buffer_finish(&list));
}

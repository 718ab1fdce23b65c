// Parsing a command line by its table of options, and what every program does as it starts.
#include "lib/base/options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"

const char *started_as = "xe";

void put_option_help(const Option *option) {
    const char *spelling = option->name;
    if (option->placeholder) spelling = format("%s %s", option->name, option->placeholder);
    put_format(&output, "  %-20s %s\n", spelling, option->description);
}

static _Noreturn void show_help(const Command *command) {
    put_format(&output, "Usage: %s %s\n\n%s\nOptions:\n", command->name, command->usage,
               command->description);
    for (const Option *option = command->options; option->name; option++)
        put_option_help(option);
    put_option_help(&(Option){"-h, --help", .description = "show this help"});
    put_option_help(&(Option){"--version", .description = "show the version"});
    flush_output();
    exit(0);
}

static _Noreturn void show_version(void) {
    put_format(&output, "%s %s\n", program_name, XE_VERSION);
    flush_output();
    exit(0);
}

const Option *option_named(const Option *options, const char *name) {
    for (const Option *option = options; option->name; option++)
        if (same_text(option->name, name)) return option;
    return NULL;
}

bool takes_the_rest(const Option *option) {
    return option->placeholder && ends_with(option->placeholder, "...");
}

// Sets the option that words[0] names. Returns the words after the option and its value.
static char **take_option(const Option *option, char **words) {
    const char *equals = strchr(words[0], '=');
    if (!option->placeholder) {
        if (equals) fail_usage("option '%s' takes no value", option->name);
        *option->value = option->name;
        return words + 1;
    }
    if (equals) {
        *option->value = equals + 1;
        return words + 1;
    }
    if (!words[1]) fail_usage("option '%s' needs %s", option->name, option->placeholder);
    *option->value = words[1];
    return words + 2;
}

static void push_all(Words *list, char **words) {
    for (; *words; words++)
        PUSH(*list, *words);
}

// `words` ends with NULL, as argv does.
static Arguments read_words(const Option *options, char **words) {
    Arguments arguments = {0};
    while (*words) {
        const char *word = *words;
        if (word[0] != '-' || same_text(word, "-")) {
            PUSH(arguments.operands, word);
            words++;
            continue;
        }
        if (same_text(word, "--")) {
            push_all(&arguments.operands, words + 1);
            push_all(&arguments.rest, words + 1);
            break;
        }
        if (same_text(word, "--version")) show_version();
        if (is_one_of(word, "-h --help")) {
            arguments.wants_help = true;
            break;
        }
        const char *name = copy_bytes(word, strcspn(word, "="));
        const Option *option = option_named(options, name);
        if (!option) {
            arguments.unknown_option = name;
            break;
        }
        words = take_option(option, words);
        if (takes_the_rest(option)) {
            push_all(&arguments.rest, words);
            break;
        }
    }
    return arguments;
}

// The deepest tree allowed needs a few megabytes of stack, and more under a sanitizer.
static void ask_for_stack(void) {
    const rlim_t wanted = (rlim_t)64 * 1024 * 1024;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= wanted) return;
    limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
    setrlimit(RLIMIT_STACK, &limit);
}

Arguments read_command_line(const Command *command, int argc, char **argv) {
    program_name = command->name;
    ask_for_stack();
    if (argc == 0) return (Arguments){0};
    started_as = argv[0];
    return read_words(command->options, argv + 1);
}

Arguments start_command(const Command *command, int argc, char **argv) {
    Arguments arguments = read_command_line(command, argc, argv);
    if (arguments.wants_help) show_help(command);
    if (arguments.unknown_option) fail_usage("unknown option '%s'", arguments.unknown_option);
    return arguments;
}

const char *only_operand(const Arguments *arguments) {
    const Words *operands = &arguments->operands;
    if (operands->count > 1) fail_usage("unexpected argument '%s'", operands->items[1]);
    return operands->count == 1 ? operands->items[0] : NULL;
}

uint64_t number_option(const char *name, const char *value, uint64_t least, uint64_t most) {
    char *end;
    errno = 0;
    unsigned long long number = strtoull(value, &end, 10);
    bool is_whole_number = is_digit(value[0]) && *end == '\0' && errno == 0;
    if (!is_whole_number || number < least || number > most)
        fail_usage("%s needs a whole number from %llu to %llu, not '%s'", name,
                   (unsigned long long)least, (unsigned long long)most, value);
    return number;
}

// Parsing a command line by its table of options, and what every program does as it starts.
#include "lib/base/options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"

const char *started_as = "xe";

static void put_option(const char *name, const char *placeholder, const char *description) {
    const char *spelling = placeholder ? format("%s %s", name, placeholder) : name;
    put_format(&output, "  %-20s %s\n", spelling, description);
}

void show_help(const Command *command) {
    put_format(&output, "Usage: %s %s\n\n%s\nOptions:\n", command->name, command->usage,
               command->description);
    for (const Option *option = command->options; option->name; option++)
        put_option(option->name, option->placeholder, option->description);
    put_option("-h, --help", NULL, "show this help");
    put_option("--version", NULL, "show the version");
    flush_output();
    exit(0);
}

static _Noreturn void show_version(void) {
    put_format(&output, "%s %s\n", program_name, XE_VERSION);
    flush_output();
    exit(0);
}

static const Option *find_option(const Command *command, const char *word) {
    if (is_one_of(word, "-h --help")) show_help(command);
    if (same_text(word, "--version")) show_version();
    const char *name = copy_bytes(word, strcspn(word, "="));
    for (const Option *option = command->options; option->name; option++)
        if (same_text(option->name, name)) return option;
    fail_usage("unknown option '%s'", name);
}

// Takes the option at words[0]. Returns the number of words that it used.
static int take_option(const Option *option, char **words) {
    const char *equals = strchr(words[0], '=');
    if (!option->placeholder) {
        if (equals) fail_usage("option '%s' takes no value", option->name);
        *option->value = option->name;
        return 1;
    }
    if (!equals && !words[1]) fail_usage("option '%s' needs %s", option->name, option->placeholder);
    *option->value = equals ? equals + 1 : words[1];
    return equals ? 1 : 2;
}

// The deepest tree allowed needs a few megabytes of stack, and more under a sanitizer.
static void ask_for_stack(void) {
    const rlim_t wanted = (rlim_t)64 * 1024 * 1024;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= wanted) return;
    limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
    setrlimit(RLIMIT_STACK, &limit);
}

Arguments start_command(const Command *command, int argc, char **argv) {
    program_name = command->name;
    if (argc > 0) started_as = argv[0];
    ask_for_stack();
    Arguments arguments = {0};
    int next = 1;
    while (next < argc && !same_text(argv[next], "--")) {
        if (argv[next][0] != '-' || !argv[next][1]) {
            PUSH(arguments.operands, argv[next++]);
            continue;
        }
        const Option *option = find_option(command, argv[next]);
        next += take_option(option, argv + next);
        if (option->placeholder && ends_with(option->placeholder, "..."))
            while (next < argc)
                PUSH(arguments.rest, argv[next++]);
    }
    for (next++; next < argc; next++) {
        PUSH(arguments.operands, argv[next]);
        PUSH(arguments.rest, argv[next]);
    }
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
    if (!is_digit(value[0]) || *end || errno || number < least || number > most)
        fail_usage("%s needs a whole number from %llu to %llu, not '%s'", name,
                   (unsigned long long)least, (unsigned long long)most, value);
    return number;
}

// Turning a row of stages.def, and the options that were given, into a command to start.
#include "xe/stages.h"

#include "lib/base/buffer.h"
#include "lib/base/command.h"
#include "xe/settings.h"

static const struct {
    const char *program;
    StageId previous;
    bool writes_stream;
    const char *own_option, *passed_options;
} STAGES[] = {
#define STAGE(id, ...) {__VA_ARGS__},
#include "xe/stages.def"
#undef STAGE
};

const char *stage_program(StageId id) {
    return STAGES[id].program;
}

// The VM lowers a tree by itself, which starts fastest and lets a trace follow the source. So the
// stages of flow graphs run before the VM only if the user has put a command there.
StageId previous_stage(StageId id) {
    if (id == RUN && settings.opt) return OPT;
    if (id == RUN && settings.flow) return FLOW;
    if (id == ASM && settings.no_opt && !settings.opt) return FLOW;
    return STAGES[id].previous;
}

static void use_custom_command(Stage *stage, const char *option, const char *command) {
    stage->is_custom = true;
    stage->name = format("the %s command '%s'", option, command);
    stage->command = shell_command(command);
    // Written as it is, a compound command would change the meaning of the pipeline around it.
    bool is_compound = strpbrk(command, ";&|\n#") != NULL;
    stage->spelling = is_compound ? format("sh -c %s", shell_quoted(command)) : command;
}

static void use_our_program(Stage *stage, const char *program, Words options) {
    stage->name = program;
    stage->command = stage_command(program);
    pass_words(&stage->command, options);
    stage->spelling = program;
    for (int i = 0; i < options.count; i++)
        stage->spelling = format("%s %s", stage->spelling, shell_quoted(options.items[i]));
}

Stage make_stage_with(StageId id, const char *option, const char *value) {
    Stage stage = {.id = id, .writes_stream = STAGES[id].writes_stream};
    const char *custom_command = option_value(STAGES[id].own_option);
    if (custom_command) {
        use_custom_command(&stage, STAGES[id].own_option, custom_command);
        return stage;
    }
    Words options = {0};
    if (option) PUSH(options, option);
    if (value) PUSH(options, value);
    // A --check command may hand on an unchecked tree, and the next stage then runs xe-check.
    if (previous_stage(id) == CHECK && settings.check) pass_options(&options, "--env --no-std");
    pass_options(&options, STAGES[id].passed_options);
    use_our_program(&stage, stage_program(id), options);
    return stage;
}

Stage make_stage(StageId id) {
    return make_stage_with(id, NULL, NULL);
}

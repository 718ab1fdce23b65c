// A class writes for the processors that it owns, and is marked on one machine. So the assembly
// itself says which tools it needs. For the other processor they are Debian's cross compiler and
// QEMU.
#include "xe/lab/run/link.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/table.h"
#include "xe/files.h"
#include "xe/lab/run/stages.h"

#if defined(__aarch64__)
#define OWN_MACHINE "ARM64"
#elif defined(__x86_64__)
#define OWN_MACHINE "x86-64"
#else
#define OWN_MACHINE ""
#endif

enum { LARGEST_OBJECT = 16 << 20 };

// ---- The tools

// Any program makes a call, and for that it must align the stack on x86-64, or save x30 on ARM64.
Tools tools_for(const char *assembly) {
    Tools tools = {OWN_MACHINE, "cc", NULL};
    if (strstr(assembly, "%rsp") || strstr(assembly, "%rbp") || strstr(assembly, ".intel_syntax"))
        tools = (Tools){"x86-64", "x86_64-linux-gnu-gcc -static", "qemu-x86_64"};
    else if (strstr(assembly, " x30,") || strstr(assembly, ",x30,") || strstr(assembly, " lr,"))
        tools = (Tools){"ARM64", "aarch64-linux-gnu-gcc -static", "qemu-aarch64"};
    return same_text(tools.machine, OWN_MACHINE) ? (Tools){OWN_MACHINE, "cc", NULL} : tools;
}

const char *missing_tool(Tools tools) {
    const char *compiler = copy_bytes(tools.compiler, strcspn(tools.compiler, " "));
    if (!find_on_path(compiler)) return compiler;
    return tools.emulator && !find_on_path(tools.emulator) ? tools.emulator : NULL;
}

static const char *spell_build(Tools tools, const char *runtime) {
    return format("%s -o program " ASSEMBLY_FILE " %s -lm", tools.compiler, shell_quoted(runtime));
}

const char *spell_linking(Tools tools, const char *runtime) {
    const char *emulator = tools.emulator ? format("%s ", tools.emulator) : "";
    return format(" >" ASSEMBLY_FILE " && %s && %s./program", spell_build(tools, runtime),
                  emulator);
}

// ---- Building and running, in a folder that lasts for one program

static void write_in(const char *folder, const char *name, const Buffer *content) {
    int file = open(format("%s/%s", folder, name), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (file < 0 || !write_and_close(file, content))
        fail("cannot write in '%s': %s", folder, strerror(errno));
}

// The report looks for words in the tools' messages, so those must be in English.
static Run run_tool(const char *folder, const char *command, const char *input) {
    Words words = shell_command(format("LC_ALL=C %s", command));
    return run_limited((Task){words, .folder = folder, .input = input, .limits = TRUSTED_LIMITS});
}

static Buffer *buffer_from(const char *path) {
    Buffer *content = NEW(Buffer);
    read_file(path, content, LARGEST_OBJECT);
    return content;
}

// Compiling the runtime takes longer than all the rest, so its object file is kept in memory.
static void provide_runtime(const char *folder, Tools tools, const char *runtime) {
    static Table objects;
    Buffer *object = table_get(&objects, tools.compiler);
    if (object) {
        write_in(folder, "runtime.o", object);
        return;
    }
    const char *command = format("%s -c -o runtime.o -x c -", tools.compiler);
    Run run = run_tool(folder, command, buffer_text(buffer_from(runtime)));
    if (!succeeded(&run)) {
        remove_tree(folder);
        if (*run.errors) help("%s", take_line(&run.errors));
        fail("'%s' cannot compile %s", tools.compiler, runtime);
    }
    table_set(&objects, tools.compiler, buffer_from(format("%s/runtime.o", folder)));
}

Linked link_and_run(Tools tools, const char *assembly, const char *runtime, double seconds) {
    const char *folder = make_temporary_folder();
    provide_runtime(folder, tools, runtime);
    Buffer text = {0};
    put_text(&text, assembly);
    write_in(folder, ASSEMBLY_FILE, &text);
    buffer_free(&text);
    Linked linked = {.build = run_tool(folder, spell_build(tools, "runtime.o"), "")};
    Candidate program = {.folder = folder, .seconds = seconds};
    pass_flag(&program.command, tools.emulator);
    PUSH(program.command, "./program");
    if (succeeded(&linked.build)) linked.run = run_candidate(&program, "");
    remove_tree(folder);
    return linked;
}

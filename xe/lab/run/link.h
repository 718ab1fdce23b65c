// Making a program of a learner's assembly, and running it.
#ifndef XE_LAB_RUN_LINK_H
#define XE_LAB_RUN_LINK_H

#include "xe/lab/run/candidate.h"

// The commands that build and run a program for one kind of processor.
typedef struct {
    const char *machine;
    const char *compiler;
    const char *emulator; // NULL for the processor that we run on
} Tools;

Tools tools_for(const char *assembly);
const char *missing_tool(Tools tools); // NULL if they are all on PATH

// The name that the assembly has in the assembler's messages.
#define ASSEMBLY_FILE "program.s"

typedef struct {
    Run build, run; // there is no run if the build has failed
} Linked;

// `runtime` is the path of a C file. The program gets `seconds` of processor time.
Linked link_and_run(Tools tools, const char *assembly, const char *runtime, double seconds);

// The same as a user would type it, after a command that writes the assembly.
const char *spell_linking(Tools tools, const char *runtime);

#endif

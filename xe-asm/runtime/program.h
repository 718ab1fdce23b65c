// What a built program's assembly and its runtime know of each other. This folder is no part of
// xe-asm itself: with lib/runtime/ it makes up libxe.a, which every built program is linked with.
//
//     start.c    the command line, the constants and the stack
//     errors.c   the report of an error, and XMLang's catch
//     layout.h   the offsets of fields
#ifndef XE_ASM_RUNTIME_PROGRAM_H
#define XE_ASM_RUNTIME_PROGRAM_H

#include "lib/runtime/operations.h"

// ---- The tables that emit/data.c writes
//
// A type is made when the program starts. Until then, a pointer to a type points to its name.

typedef struct {
    Site site;
    uint64_t is_in_try;
} ProgramSite;

// A call of one of the program's functions. The rows are in the order of their addresses.
typedef struct {
    uintptr_t return_address;
    const ProgramSite *site;
} ProgramCall;

// A row with no spelling is a list, whose items are the `item_count` rows before it.
typedef struct {
    Value value;
    void *address; // the value without its tag
    const char *type, *spelling;
    uint64_t item_count;
} ProgramConstant;

typedef struct {
    Value value;
    uint64_t is_set, is_counted;
} ProgramGlobal;

// A row with no type starts a struct. The rows after it are its members.
typedef struct {
    const char *name, *type;
} ProgramMember;

typedef struct {
    uint64_t file, number;
    const char *text;
} ProgramLine;

typedef Value ProgramCode(const Value *arguments);

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define TABLE_OF(type)                                                                             \
    struct {                                                                                       \
        type *items;                                                                               \
        type *end;                                                                                 \
    }
// NOLINTEND(bugprone-macro-parentheses)

typedef struct {
    uint64_t language;
    uint64_t fixed_stack, stack_for_each_call; // in bytes; see emit/stack.c

    // Calls `code` on another stack, with the register for the depth set to `calls_left`.
    Value (*enter)(const Value *arguments, ProgramCode *code, void *stack_top, uint64_t calls_left);
    ProgramCode *top_level;

    TABLE_OF(ProgramSite) sites;
    TABLE_OF(ProgramCall) calls;
    TABLE_OF(ProgramConstant) constants;
    TABLE_OF(ProgramGlobal) globals;
    TABLE_OF(ProgramMember) members;
    TABLE_OF(Signature) natives;
    TABLE_OF(Signature) entries;
    TABLE_OF(ProgramCode *) entry_code;
    TABLE_OF(const char *) files;
    TABLE_OF(ProgramLine) lines;
} BuiltProgram;

// ---- start.c

// The assembly's `main` jumps here.
int run_built_program(int argc, char **argv, const BuiltProgram *description);

extern const BuiltProgram *built_program;
extern uint64_t max_depth;
extern bool is_stack_short; // there was not enough memory for max_depth calls

// ---- errors.c

// On both processors a function starts by pushing these two words, and points to them.
typedef struct StackFrame {
    const struct StackFrame *caller;
    uintptr_t return_address;
} StackFrame;

// Generated code sets these two before each call that may raise an error.
extern const ProgramSite *running_site;
extern const StackFrame *running_frame;

extern uint64_t has_failed; // an error is on its way to a `try`
extern Value caught_message;

void start_errors(void);

// Calls `action`. If that raises an error which a `try` will catch, this sets has_failed and
// returns.
Value try_operation(const Site *site, const Value *operands, OperationFunction *action);

// The flow instructions that are not operations, in the shape of operations.
OperationFunction check_times, check_items, box_integer, throw_message;
OperationFunction refuse_global; // its operand is the address of the global's name
OperationFunction refuse_call;   // called by the function that is one too many

void release_value(Value value);

#endif

// Instruction selection, the half that both processors share: from a flow graph to LIR. Each flow
// instruction becomes its common case, inline. A guard sends every other case to a call of the
// operation's function in lib/runtime/, so no rule or message is written here a second time.
//
//     x.0 number = list.index a.0 i.0        v5 = load a.0 +8                the count
//                                            branch above_equal i.0 v5 -> error
//                                            v6 = load a.0 +16               the items
//                                            x.0 = load v6 i.0
//
//     functions.c      functions, blocks and calls; start here
//     instructions.c   one flow instruction, with its slow paths
//     values.c         how values are held in registers, and counting references
//     failure.c        calling the runtime, and XMLang's catch
//     jumps.c          tidying up the jumps
//     numbers.c, integers.c, boxes.c, containers.c, equality.c    the operations that are inline
#ifndef XE_ASM_SELECT_SELECT_H
#define XE_ASM_SELECT_SELECT_H

#include "lib/flow/memory/memory.h"
#include "lib/flow/usage.h"
#include "lib/flow/whole.h"
#include "xe-asm/emit/emit.h"
#include "xe-asm/runtime/layout.h"

// The form in which a register holds a value. Where the type is known, the tag is left off.
typedef enum {
    AS_VALUE,   // as the runtime has it: with a tag, or a raw integer
    AS_DOUBLE,  // a number, in a register for doubles
    AS_WHOLE,   // a number that is known to be whole, as an integer
    AS_TRUTH,   // a boolean, as 0 or 1
    AS_ADDRESS, // a text, a list, an array or a struct
} Form;

typedef struct {
    Location at;
    Form form;
    const Type *type;
} Held;

typedef struct {
    const Graph *graph;
    const Usage *usage;
    Held *variables;   // by the local's index
    LirBlock **blocks; // by the flow block's index
    bool is_leaf;      // the function calls none of the program's functions

    const Block *block;
    const Instruction *instruction;
} Selection;

extern Selection selection;

// ---- functions.c

// Each of these makes a new `function`. The second makes the one by which C calls an XEL entry.
void select_function(const Graph *graph);
void select_entry_adapter(const Graph *entry);

void select_call(void);
void leave_function(Location result);

// ---- instructions.c

// Returns the last flow instruction that it has dealt with: a test takes its branch along.
const Instruction *select_instruction(const Instruction *instruction);

// Where a guard sends the cases that are not done inline. Both call the instruction's function in
// the runtime. The error path is for cases in which that is sure to fail, so it never comes back.
typedef LirBlock *Path(void);
Path slow_path, error_path;

// A test has no value until one is needed. It ends by going to one of its two outcomes.
LirBlock *outcome(bool truth);
void decide(Condition condition, Location a, Location b, bool truth_if_so);

// For inline code with several endings: gives the result, and goes on to the next instruction.
void finish_with(Held result);

// ---- values.c

Form form_of(const Type *type);
Form form_of_variable(const Graph *graph, const Local *variable);
Form form_of_return(const Graph *graph);

Location convert(Held value, Form form);
Location storable(Held value); // AS_VALUE, but a double may stay in its register
Held hold(Operand operand);

// The operands and the result of the instruction that is being selected.
Held held_operand(int index);
Location operand_as(int index, Form form);
Held taken_operand(int index); // retained, if the plan of lib/flow/memory/ says so
Held result_in(Location at, Form form);
Held loaded_result(Location at); // from memory, where it was AS_VALUE
bool is_loaded_as_float(void);
void set_result(Held result);

Location tagged(Tag tag, uint64_t payload);
Location tag_of(Location value);

void add_retain(Held value);
void add_release(Held value);
void release_all(Set variables);

// ---- failure.c

void find_unwinding_functions(void);

// Calls the function of the runtime that does the whole instruction. The second ends the block.
Held call_runtime(bool is_result_wanted);
void fail_in_runtime(void);

void check_for_failure(void); // after a call of one of the program's functions
void refuse_to_start(void);   // the depth is beyond the limit

// ---- Each of these returns false, having added no code, if the operation is not one of its own.

bool select_number_operation(void);
bool select_integer_operation(void);
bool select_container_operation(void);
bool select_equality(void);
bool select_boxed_operation(void);

// ---- numbers.c

bool may_be_number(int index);

// The operand as an integer. If it is a number of 2^63 or more in size, the result is one of the
// two extreme integers. If it is any other thing but a whole number, the code takes the path.
Location whole_operand(int index, Path *otherwise);

void select_number_equality(bool truth_if_equal);
void select_times(void);

// ---- integers.c

// Both operands fit in that many bits, and the divisor is not 0.
Location divide_unsigned(Opcode opcode, Location dividend, Location divisor, int bits);
int exponent_of(Location constant); // if it is a power of two; otherwise -1
Location signed_result(Opcode opcode, Location left, Location right); // checked for overflow

// ---- boxes.c

void select_box(void);

// ---- jumps.c

void thread_jumps(void);

// ---- containers.c

void select_field(void);
void select_set_field(void);
void select_get_global(void);
void select_set_global(void);

#endif

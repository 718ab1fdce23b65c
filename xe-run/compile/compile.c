// Compiling functions, blocks and instructions, from flow graphs to bytecode. Start reading at
// compile_instruction. compiler.h has an example, and explains the functions that this file calls.
//
// A text or a list is freed when nothing refers to it, so it keeps a count of its references. To
// retain it adds one to the count, and to release it takes one away. lib/flow/memory/ has already
// said where to do each, so this file only translates, line by line.
#include "lib/flow/memory/memory.h"
#include "xe-run/compile/compiler.h"

Compiler compiler;

// ---- Operands

static void copy_into(int destination, Operand operand) {
    if (!operand.variable) {
        VmInstruction *load =
            add_code(operand.needs_retain ? DO_SHARE_K : DO_LOAD, destination, 0, 0);
        set_constant(load, constant_value(operand), operand.type);
        return;
    }
    int source = register_of(operand.variable);
    if (source != destination)
        add_code(operand.needs_retain ? DO_SHARE : DO_MOVE, destination, source, 0);
    else if (operand.needs_retain)
        add_code(DO_RETAIN, destination, 0, 0);
}

int compile_operand(Operand operand) {
    int number = operand.variable ? register_of(operand.variable) : scratch_registers(1);
    copy_into(number, operand);
    return number;
}

// A call needs one more register, below its arguments, for the address to return to.
int compile_arguments(void) {
    const Instruction *instruction = compiler.instruction;
    int below = instruction->kind == FLOW_CALL ? 1 : 0;
    int first = planned_arguments();
    if (first < 0) first = scratch_registers(below + instruction->operand_count) + below;
    for (int i = 0; i < instruction->operand_count; i++)
        copy_into(first + i, instruction->operands[i]);
    return first;
}

// Compiles an instruction that reads register b, and puts its result in register a.
static VmInstruction *compile_unary(Opcode opcode) {
    int operand = compile_operand(compiler.instruction->operands[0]);
    return add_code(opcode, finish_operands(), operand, 0);
}

// Compiles an instruction that reads one register, and has no result. Both a and b name that one.
static VmInstruction *compile_use(Opcode opcode) {
    int operand = compile_operand(compiler.instruction->operands[0]);
    finish_operands();
    return add_code(opcode, operand, operand, 0);
}

// ---- Operations, calls and fields

// A Site tells the runtime which operation to do, and where in the source to report an error.
static const Site *new_site(void) {
    Site *site = NEW(Site);
    *site = site_of(compiler.function->graph, compiler.instruction);
    return site;
}

// Leaves an operation to its C function in lib/runtime/. This is how `print` is compiled.
static void compile_runtime_call(const Instruction *instruction) {
    if (takes_consecutive_registers(instruction)) {
        int first = compile_arguments();
        add_code(DO_RUNTIME_MANY, finish_operands(), first, 0)->k.pointer = new_site();
        return;
    }
    int first = compile_operand(instruction->operands[0]);
    int second =
        instruction->operand_count == 2 ? compile_operand(instruction->operands[1]) : first;
    add_code(DO_RUNTIME, finish_operands(), first, second)->k.pointer = new_site();
    // The runtime has retained its result. A borrowed variable is never released, so undo that now.
    const Local *result = instruction->result;
    if (result && is_counted(result->type) && result->is_borrowed)
        add_code(DO_RELEASE, register_of(result), 0, 0);
}

static void compile_call(const Instruction *call) {
    int first = compile_arguments();
    int result = finish_operands();
    if (!is_native(call->callee)) {
        add_code(DO_CALL, result, first, 0);
        return;
    }
    // A native function has no code of its own in which to count its call.
    if (compiler.counts_steps) add_code(DO_STEP, 0, 0, 0);
    add_code(DO_NATIVE, result, first, 0)->k.pointer = new_site();
}

void retain_if_owned(int result) {
    const Instruction *fetch = compiler.instruction;
    if (is_counted(fetch->type) && is_owner(fetch->result)) add_code(DO_RETAIN, result, 0, 0);
}

static void compile_field(const Instruction *instruction) {
    VmInstruction *fetch = compile_unary(DO_FIELD);
    fetch->c = instruction->member->index;
    retain_if_owned(fetch->a);
}

static void compile_set_field(const Instruction *instruction) {
    int structure = compile_operand(instruction->operands[0]);
    int value = compile_operand(instruction->operands[1]);
    finish_operands();
    Opcode opcode = is_counted(instruction->member->type) ? DO_REPLACE_FIELD : DO_SET_FIELD;
    add_code(opcode, structure, value, instruction->member->index);
}

// ---- Terminators

static void compile_jump(const Block *target) {
    if (target != compiler.next_block) add_code(DO_JUMP, 0, 0, target->index);
}

// The run falls into the next block with no jump. If that is `if_true`, the test is turned into its
// opposite, so that one instruction is enough.
void compile_two_way(VmInstruction test, const Type *constant_type, const Block *if_true,
                     const Block *if_false) {
    bool is_reversed = if_true == compiler.next_block;
    Opcode opcode = is_reversed ? OPCODE_INFO[test.opcode].opposite : test.opcode;
    const Block *target = is_reversed ? if_false : if_true;
    set_constant(add_code(opcode, test.a, test.b, target->index), test.k, constant_type);
    if (!is_reversed) compile_jump(if_false);
}

static void compile_branch(const Instruction *branch) {
    VmInstruction test = {.opcode = DO_IF_TRUE, .a = compile_operand(branch->operands[0])};
    compile_two_way(test, NULL, branch->targets[0], branch->targets[1]);
}

static void compile_return(const Instruction *instruction) {
    if (instruction->operand_count == 0) {
        add_code(DO_RETURN_VOID, 0, 0, 0);
        return;
    }
    Operand value = instruction->operands[0];
    if (value.variable || value.needs_retain)
        compile_use(DO_RETURN);
    else
        set_constant(add_code(DO_RETURN_K, 0, 0, 0), constant_value(value), value.type);
}

// ---- Instructions and blocks

static void compile_instruction(const Instruction *instruction) {
    switch (instruction->kind) {
    case FLOW_OPERATION:
        if (!select_instructions()) compile_runtime_call(instruction);
        break;
    case FLOW_COPY: copy_into(finish_operands(), instruction->operands[0]); break;
    case FLOW_CALL: compile_call(instruction); break;
    case FLOW_FIELD: compile_field(instruction); break;
    case FLOW_SET_FIELD: compile_set_field(instruction); break;
    case FLOW_GET_GLOBAL:
        add_code(DO_GET_GLOBAL, finish_operands(), 0, 0)->k.pointer = instruction->global;
        break;
    case FLOW_SET_GLOBAL: compile_use(DO_SET_GLOBAL)->k.pointer = instruction->global; break;
    case FLOW_TIMES: compile_unary(DO_TIMES); break;
    case FLOW_ITEMS: compile_unary(DO_ITEMS); break;
    case FLOW_CAUGHT: add_code(DO_CAUGHT, finish_operands(), 0, 0); break;
    case FLOW_JUMP:
        if (is_loop_test(instruction->targets[0]))
            compile_block(instruction->targets[0]);
        else
            compile_jump(instruction->targets[0]);
        break;
    case FLOW_BRANCH: compile_branch(instruction); break;
    case FLOW_RETURN: compile_return(instruction); break;
    case FLOW_THROW: compile_use(DO_THROW); break;
    case FLOW_BOX: compile_unary(DO_BOX)->k.pointer = instruction->operands[0].type; break;
    case FLOW_RELEASE: compile_use(DO_RELEASE); break;
    case FLOW_RELEASE_MANY:
        add_code(DO_RELEASE_MANY, 0, 0, 0)->k.pointer = &instruction->owners;
        break;
    case FLOW_STEP: add_code(DO_STEP, 0, 0, 0); break;
    case FLOW_COUNT: add_code(DO_COUNT, 0, 0, 0); break;
    case FLOW_MARK:
        add_code(DO_TRACE, 0, 0, 0)->k.pointer = instruction;
        finish_operands();
        break;
    case INSTRUCTION_KIND_COUNT: break;
    }
}

void compile_block(const Block *block) {
    compiler.block = block;
    clear_stack();
    plan_arguments(block);
    // One step may compile several instructions, and leaves compiler.instruction at the last.
    for (const Instruction *next = block->first; next; next = compiler.instruction->next) {
        compiler.instruction = next;
        compile_instruction(next);
    }
}

// ---- Functions

static void compile_function(Graph *graph) {
    thread_jumps(graph);
    compiler.function = &bytecode.functions[graph->index];
    compiler.usage = find_usage(graph);
    *compiler.function = (CodeObject){graph, .start = bytecode.count};
    assign_registers();
    start_argument_plan();
    start_labels();
    for (int i = 0; i < graph->blocks.count; i++) {
        compiler.next_block = i + 1 < graph->blocks.count ? graph->blocks.items[i + 1] : NULL;
        define_label(i);
        compile_block(graph->blocks.items[i]);
    }
    compiler.function->end = bytecode.count;
    patch_jumps();
}

// A call can be compiled before the function that it calls. Now that all are compiled, each call
// gets the index of its function's first instruction, and the number of registers that it needs.
static void patch_calls(void) {
    for (int i = OUTSIDE_CALL + 1; i < bytecode.count; i++) {
        VmInstruction *call = &bytecode.code[i];
        if (call->opcode != DO_CALL) continue;
        const Graph *graph = bytecode.origins[i].instruction->callee;
        const CodeObject *callee = &bytecode.functions[graph->index];
        call->c = callee->start;
        call->k = raw_value((uint64_t)call->b + (uint64_t)callee->register_count);
    }
}

void compile_program(bool counts_steps) {
    compiler.counts_steps = counts_steps;
    bytecode.functions = NEW_ARRAY(CodeObject, flow.graphs.count);
    add_code(DO_CALL, 0, 1, 0); // see OUTSIDE_CALL
    add_code(DO_HALT, 0, 0, 0);
    plan_memory(compile_function);
    patch_calls();
}

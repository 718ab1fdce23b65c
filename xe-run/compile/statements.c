// Compiling control: blocks, branches, loops, the jumps out of them, and whole functions.
// An `if`, a block or a `try` may have a value, which each way through it sends to one destination.
#include "xe-run/compile/compiler.h"

// What a break or a continue needs to know about its label.
typedef struct {
    Jumps breaks, continues;
    const Owned *owned; // what stays owned at the place that they jump to
    Destination destination;
} Exit;

static Exit *exits; // by label index

static void compile_statements(const Node *node, Destination destination) {
    Scope outer = compiler.scope;
    for (int i = 0; i < node->children.count; i++) {
        trace_statement(child(node, i));
        compile(child(node, i), i == node->children.count - 1 ? destination : DROPPED);
    }
    if (node->children.count > 0 && !never_finishes(last_child(node)))
        release_to(node, outer.owned);
    compiler.scope = outer;
}

static void compile_labelled(const Node *node, Destination destination) {
    Exit *exit = &exits[node->label->index];
    *exit = (Exit){.owned = compiler.scope.owned, .destination = destination};
    compile_statements(node, destination);
    land(exit->breaks);
}

// A branch that is only `break` or `continue`, with nothing to release, is its condition's jump.
static Jumps *bare_jump(const Node *branch) {
    if (compiler.options.traces) return NULL; // a trace tells of that statement too
    if (branch->kind == NODE_BLOCK && branch->children.count == 1) branch = child(branch, 0);
    if (branch->kind != NODE_BREAK && branch->kind != NODE_CONTINUE) return NULL;
    Exit *exit = &exits[branch->label->index];
    if (branch->children.count > 0 || exit->owned != compiler.scope.owned) return NULL;
    return branch->kind == NODE_BREAK ? &exit->breaks : &exit->continues;
}

static void compile_if(const Node *node, Destination destination) {
    int count = node->children.count;
    Jumps to_end = 0;
    for (int i = 0; i + 1 < count; i += 2) {
        const Node *branch = child(node, i + 1);
        if (bare_jump(branch)) {
            compile_jump(child(node, i), true, bare_jump(branch));
            continue;
        }
        Jumps to_next = 0;
        compile_jump(child(node, i), false, &to_next);
        compile(branch, destination);
        if (i + 2 < count && !never_finishes(branch)) emit_jump(branch, DO_JUMP, 0, 0, &to_end);
        land(to_next);
    }
    if (count % 2 == 1) compile(last_child(node), destination);
    land(to_end);
}

// ---- Loops. The test stands at the bottom, so that a pass takes one jump and not two.

static void count_step(const Node *node) {
    if (compiler.options.counts_steps) emit(node, DO_STEP, 0, 0, 0);
}

// Leaves the code at the test, and returns where the body starts.
static int compile_passes(const Node *loop) {
    Exit *exit = &exits[loop->label->index];
    *exit = (Exit){.owned = compiler.scope.owned, .destination = DROPPED};
    Jumps to_test = 0;
    emit_jump(loop, DO_JUMP, 0, 0, &to_test);
    int start = bytecode.count;
    count_step(loop);
    trace_pass(loop);
    compile(child(loop, 1), DROPPED);
    land(exit->continues);
    if (loop->children.count == 3) compile(child(loop, 2), DROPPED);
    land(to_test);
    return start;
}

static void compile_while(const Node *node) {
    int start = compile_passes(node);
    Jumps again = 0;
    trace_loop_test(node);
    compile_jump(child(node, 0), true, &again);
    aim(again, start);
}

static void compile_repeat(const Node *node) {
    const Owned *before = compiler.scope.owned;
    int count = compile_to_new_slot(child(node, 0), child(node, 0)->type);
    emit(node, DO_START_REPEAT, count, 0, 0);
    compiler.scope.owned = before; // it is a raw integer now
    int start = compile_passes(node);
    emit(node, DO_REPEAT, count, 0, start);
}

static Opcode next_opcode(const Type *items, const Type *variable) {
    switch (items->kind) {
    case TYPE_LIST: return is_counted(variable) ? DO_NEXT_SHARED_ITEM : DO_NEXT_ITEM;
    case TYPE_ARRAY: return is_counted(variable) ? DO_NEXT_SHARED_ELEMENT : DO_NEXT_ELEMENT;
    case TYPE_TEXT: return DO_NEXT_CHARACTER;
    default: return DO_NEXT_ANY;
    }
}

static void compile_for(const Node *node) {
    const Variable *variable = node->variable;
    int items = compile_to_new_slot(child(node, 0), child(node, 0)->type);
    emit(node, DO_LOAD_RAW, new_slot(), 0, 0);
    int item = compiler.variable_slots[variable->index] = new_slot();
    // Each pass releases the item before, so the first needs something harmless to release.
    if (is_counted(variable->type)) emit(node, DO_LOAD_RAW, item, 0, 0);
    own(item, variable->type);
    int start = compile_passes(node);
    emit(node, next_opcode(child(node, 0)->type, variable->type), item, items, start);
}

static void compile_loop(const Node *node) {
    Scope outer = compiler.scope;
    if (node->kind == NODE_WHILE) compile_while(node);
    if (node->kind == NODE_REPEAT) compile_repeat(node);
    if (node->kind == NODE_FOR) compile_for(node);
    land(exits[node->label->index].breaks);
    leave_scope(node, outer);
}

// ---- Ways out

static void compile_exit(const Node *node) {
    Exit *exit = &exits[node->label->index];
    if (node->children.count > 0) compile(child(node, 0), exit->destination);
    release_to(node, exit->owned);
    emit_jump(node, DO_JUMP, 0, 0, node->kind == NODE_BREAK ? &exit->breaks : &exit->continues);
}

static void return_nothing(const Node *node) {
    trace_return(node, NOWHERE_SLOT, BASIC(VOID));
    release_to(node, NULL);
    emit(node, DO_RETURN_VOID, 0, 0, 0);
}

static void compile_return(const Node *node) {
    const Type *result = compiler.function->result;
    const Node *value = child(node, 0);
    Scope outer = compiler.scope;
    if (value->kind == NODE_CONST && !is_counted(value->type) && !is_raw(value->type)) {
        trace_return(node, NOWHERE_SLOT, value->type);
        release_to(node, NULL);
        emit(node, DO_RETURN_K, 0, 0, 0)->k = constant_value(value);
        return;
    }
    int slot = is_counted(result) ? new_slot() : compile_to_look_at(value);
    if (is_counted(result)) compile(value, (Destination){slot, result});
    trace_return(node, slot, is_counted(result) ? result : value->type);
    release_to(node, NULL);
    emit(node, DO_RETURN, slot, 0, 0);
    compiler.scope = outer;
}

static void compile_throw(const Node *node) {
    Scope outer = compiler.scope;
    emit(node, DO_THROW, compile_to_look_at(child(node, 0)), 0, 0);
    compiler.scope = outer;
}

static void compile_try(const Node *node, Destination destination) {
    const Handler *outer_handler = compiler.handler;
    Scope outer = compiler.scope;
    Handler *handler = NEW(Handler);
    *handler = (Handler){.message_slot = new_slot(), .owned = outer.owned};
    compiler.handler = handler;
    compile(child(node, 0), destination);
    compiler.handler = outer_handler;
    Jumps to_end = 0;
    if (!never_finishes(child(node, 0))) emit_jump(node, DO_JUMP, 0, 0, &to_end);

    handler->start = bytecode.count;
    compiler.variable_slots[node->variable->index] = handler->message_slot;
    own(handler->message_slot, BASIC(TEXT));
    trace_catch(node);
    compile(child(node, 1), destination);
    leave_scope(child(node, 1), outer);
    land(to_end);
}

void compile_control(const Node *node, Destination destination) {
    if (!node->has_value) destination = DROPPED;
    switch (node->kind) {
    case NODE_BLOCK: compile_statements(node, destination); break;
    case NODE_LABELLED: compile_labelled(node, destination); break;
    case NODE_IF: compile_if(node, destination); break;
    case NODE_TRY: compile_try(node, destination); break;
    case NODE_THROW: compile_throw(node); break;
    case NODE_RETURN: (node->children.count > 0 ? compile_return : return_nothing)(node); break;
    case NODE_BREAK:
    case NODE_CONTINUE: compile_exit(node); break;
    default: compile_loop(node); break;
    }
}

// ---- Functions

// Counting the step here and not at the call takes in the call of an entry too.
static void compile_function(const Function *function) {
    Routine *routine = &bytecode.routines[function->index];
    routine->start = bytecode.count;
    compiler.function = function;
    compiler.scope = (Scope){0};
    for (int i = 0; i < function->parameters.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        compiler.variable_slots[parameter->index] = new_slot();
        if (!parameter->is_borrowed) own(i, parameter->type);
    }
    if (function != program.main) count_step(function->body);
    trace_call(function);
    compile(function->body, DROPPED);
    if (!never_finishes(function->body)) return_nothing(function->body);
    routine->end = bytecode.count;
}

// A call can come before its function, so it learns only now where that is and how large.
static void complete_calls(void) {
    for (int i = OUTSIDE_CALL + 1; i < bytecode.count; i++) {
        Instruction *call = &bytecode.code[i];
        if (call->opcode != DO_CALL) continue;
        const Routine *callee = &bytecode.routines[bytecode.origins[i].node->function->index];
        call->c = callee->start;
        call->k = raw_value((uint64_t)call->b + (uint64_t)callee->slot_count);
    }
}

void compile_program(CompileOptions options) {
    compiler = (Compiler){.options = options, .function = program.main};
    compiler.variable_slots = NEW_ARRAY(int, program.variable_count);
    exits = NEW_ARRAY(Exit, program.label_count);
    bytecode.routines = NEW_ARRAY(Routine, program.function_count);
    emit(program.main->body, DO_CALL, 0, 1, 0);
    emit(program.main->body, DO_HALT, 0, 0, 0);
    for (int i = 0; i < program.functions.count; i++)
        if (program.functions.items[i]->body) compile_function(program.functions.items[i]);
    compile_function(program.main);
    complete_calls();
}

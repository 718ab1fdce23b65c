// Compiling values: variables, operations and calls. A result goes straight to the register in
// which it is wanted, so `x = a + b` is one instruction. Start reading at `compile`, near the
// bottom.
#include "xe-run/compile/compiler.h"
#include "xe-run/machine.h"

// ---- Operations and calls

static void compute_call(const Node *node, int slot) {
    Scope outer = compiler.scope;
    new_slot(); // for the way back
    Row row = compile_row(node);
    compiler.scope.owned = row.kept;
    emit(node, DO_CALL, slot, row.first, 0);
    finish_row(node, row);
    compiler.scope = outer;
}

static void compute_on_row(const Node *node, int slot) {
    Row row = compile_row(node);
    // A native function has no code of its own in which to count its call.
    if (node->kind == NODE_CALL && compiler.options.counts_steps) emit(node, DO_STEP, 0, 0, 0);
    bool is_list = is_operation(node, OP_LIST_NEW);
    Instruction *instruction =
        emit(node, is_list ? DO_NEW_LIST : DO_PERFORM_ROW, slot, row.first, node->children.count);
    if (!is_list) instruction->k.pointer = new_site(node, compiler.function);
    finish_row(node, row);
}

static bool gives_lent_value(Opcode opcode) {
    return opcode == DO_ITEM || opcode == DO_ITEM_K || opcode == DO_ANY_ITEM ||
           opcode == DO_ANY_ITEM_K || opcode == DO_CHARACTER || opcode == DO_ELEMENT;
}

static void emit_choice(const Node *node, const Choice *choice, int slot, const int *slots) {
    int first = slots[choice->constant == 0];
    Instruction *instruction =
        emit(node, choice->opcode, slot, first, slots[node->children.count - 1]);
    instruction->k = choice->k;
    if (choice->constant != NO_OPERAND) instruction->limit = choice->limit;
}

// The left side of `+` stays in its variable if it will be grown there, or can be lent.
static void compute_operation(const Node *node, int slot, bool may_lend, bool is_in_place) {
    Choice choice;
    if (!select_computation(node, is_in_place, &choice))
        choice = (Choice){DO_PERFORM, NO_OPERAND, .k.pointer = new_site(node, compiler.function)};
    bool left_stays = is_in_place || choice.opcode == DO_ADD_ANY || choice.opcode == DO_ADD_ANY_K;
    Operands operands = compile_operands(node, SKIP(choice.constant) | (left_stays ? SKIP(0) : 0));
    if (left_stays) operands.slots[0] = slot_of(child(node, 0)->variable);
    if (choice.checks_numbers) check_numbers(node, &operands);
    emit_choice(node, &choice, slot, operands.slots);
    if (gives_lent_value(choice.opcode) && !may_lend && is_counted(node->type))
        emit(node, DO_RETAIN, slot, 0, 0);
    finish_operands(node, &operands);
}

static void compute_set_element(const Node *node) {
    Operands operands = compile_operands(node, 0);
    Opcode opcode = is_counted(node->t) ? DO_STORE_ELEMENT : DO_SET_ELEMENT;
    emit(node, opcode, operands.slots[0], operands.slots[1], operands.slots[2]);
    finish_operands(node, &operands);
}

static void compute_field(const Node *node, int slot, bool may_lend) {
    Operands operands = compile_operands(node, 0);
    const Member *member = find_member(child(node, 0)->type, node->member);
    if (node->kind == NODE_SET_FIELD) {
        Opcode opcode = is_counted(member->type) ? DO_STORE_FIELD : DO_SET_FIELD;
        emit(node, opcode, operands.slots[0], operands.slots[1], member->index);
    } else {
        emit(node, DO_FIELD, slot, operands.slots[0], member->index);
        if (!may_lend && is_counted(node->type)) emit(node, DO_RETAIN, slot, 0, 0);
    }
    finish_operands(node, &operands);
}

static void compute_condition(const Node *node, int slot) {
    Jumps if_false = 0, to_end = 0;
    compile_jump(node, false, &if_false);
    emit(node, DO_LOAD, slot, 0, 0)->k = TRUE_VALUE;
    emit_jump(node, DO_JUMP, 0, 0, &to_end);
    land(if_false);
    emit(node, DO_LOAD, slot, 0, 0)->k = FALSE_VALUE;
    land(to_end);
}

static void compute_get(const Node *node, int slot, bool may_lend) {
    if (node->variable->is_global)
        emit(node, DO_GET_GLOBAL, slot, 0, 0)->k.pointer = node->variable;
    else if (may_lend || !is_counted(node->type))
        emit(node, DO_MOVE, slot, slot_of(node->variable), 0);
    else
        emit(node, node->is_last_use ? DO_TAKE : DO_SHARE, slot, slot_of(node->variable), 0);
}

static void compute_constant(const Node *node, int slot, bool may_lend) {
    Opcode opcode = is_raw(node->type) ? DO_LOAD_RAW : DO_LOAD;
    if (is_counted(node->type) && !may_lend) opcode = DO_SHARE_K;
    Value value = constant_value(node);
    emit(node, opcode, slot, 0, 0)->k = value;
}

static bool fits_one_instruction(const Node *node) {
    return node->kind == NODE_OP && !operation(node->operation)->repeats_last &&
           node->children.count >= 1 && node->children.count <= 2;
}

void compute(const Node *node, int slot, bool may_lend) {
    if (is_constant(node))
        compute_constant(node, slot, may_lend);
    else if (node->kind == NODE_GET)
        compute_get(node, slot, may_lend);
    else if (node->kind == NODE_FIELD || node->kind == NODE_SET_FIELD)
        compute_field(node, slot, may_lend);
    else if (node->kind == NODE_CALL && node->function->body)
        compute_call(node, slot);
    else if (is_condition(node))
        compute_condition(node, slot);
    else if (is_operation(node, OP_ARRAY_SET))
        compute_set_element(node);
    else if (fits_one_instruction(node))
        compute_operation(node, slot, may_lend, false);
    else
        compute_on_row(node, slot);
    if (!is_constant(node) && node->kind != NODE_GET && !is_condition(node))
        trace_result(node, slot);
}

// ---- Variables

static void compile_let(const Node *node) {
    const Variable *variable = node->variable;
    compiler.variable_slots[variable->index] = compile_to_new_slot(child(node, 0), variable->type);
    trace_assignment(node);
}

static void compile_set(const Node *node) {
    const Variable *variable = node->variable;
    const Node *value = child(node, 0);
    if (!variable->is_global && !is_counted(variable->type)) {
        compile(value, (Destination){slot_of(variable), variable->type});
    } else if (grows_own_variable(node) && fits_one_instruction(value)) {
        compute_operation(value, slot_of(variable), false, true);
        trace_result(value, slot_of(variable));
    } else {
        Scope outer = compiler.scope;
        int slot = compile_to_new_slot(value, variable->type);
        if (variable->is_global)
            emit(node, DO_SET_GLOBAL, slot, 0, 0)->k.pointer = variable;
        else
            emit(node, DO_STORE, slot_of(variable), slot, 0);
        compiler.scope = outer;
    }
    trace_assignment(node);
}

static void compile_value(const Node *node, Destination destination) {
    if (destination.slot == NOWHERE_SLOT) {
        Scope outer = compiler.scope;
        int slot = new_slot();
        compute(node, slot, false);
        own(slot, node->type);
        leave_scope(node, outer);
        return;
    }
    compute(node, destination.slot, false);
    if (needs_box(node, destination.type))
        emit(node, DO_BOX, destination.slot, destination.slot, 0)->k.pointer = node->type;
}

void compile(const Node *node, Destination destination) {
    if (node->kind == NODE_LET)
        compile_let(node);
    else if (node->kind == NODE_SET)
        compile_set(node);
    else if (CORE_NODES[node->kind].typing == TYPE_FIRST || node->kind == NODE_SET_FIELD)
        compile_value(node, destination);
    else
        compile_control(node, destination);
}

int compile_to_new_slot(const Node *node, const Type *type) {
    int slot = new_slot();
    compile(node, (Destination){slot, type});
    own(slot, type);
    return slot;
}

int compile_to_look_at(const Node *node) {
    return is_local(node) ? slot_of(node->variable) : compile_to_new_slot(node, node->type);
}

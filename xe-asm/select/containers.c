// Reading and writing memory: the items of lists, texts and arrays, fields, and globals.
#include "xe-asm/select/select.h"

enum { COUNT_SIZE = 4 };

static Location count_of(Location container, int offset) {
    return load_from(container, offset, COUNT_SIZE, false);
}

static Location items_of(Location container) {
    return load_from(container, ITEMS_AT, WORD, false);
}

// A part that is fetched is borrowed, unless its variable has to own it.
static Held fetched(Location part) {
    Held value = loaded_result(part);
    if (form_of(value.type) == AS_ADDRESS)
        value = result_in(convert(value, AS_ADDRESS), AS_ADDRESS);
    const Local *variable = selection.instruction->result;
    if (variable && is_owner(variable)) add_retain(value);
    return value;
}

// Seen as unsigned, a negative index is huge. So one comparison checks both ends.
static void check_bounds(Location index, Location count, Path *otherwise) {
    leave_if(IF_BELOW_EQUAL, count, index, otherwise());
}

static Held item_at(Location container, Location index) {
    check_bounds(index, count_of(container, COUNT_AT), error_path);
    return fetched(load_item(items_of(container), index, WORD, is_loaded_as_float()));
}

// In a text that is all ASCII, a character's index is its offset.
static Held character_of(Location text, Location index) {
    Location length = count_of(text, TEXT_LENGTH_AT);
    leave_if(IF_NOT_EQUAL, length, count_of(text, TEXT_CHARACTERS_AT), slow_path());
    check_bounds(index, length, slow_path);
    Location byte = load_item(load_from(text, TEXT_BYTES_AT, WORD, false), index, 1, false);
    return fetched(load_item(address_of(c_symbol("ascii_characters")), byte, WORD, false));
}

// ---- XE's lists and texts

static Held length_of_list(Location list, Location unused) {
    (void)unused;
    return (Held){count_of(list, COUNT_AT), AS_WHOLE, BASIC(NUMBER)};
}

static Held length_of_text(Location text, Location unused) {
    (void)unused;
    return (Held){count_of(text, TEXT_CHARACTERS_AT), AS_WHOLE, BASIC(NUMBER)};
}

typedef Held Access(Location container, Location index);

// If the type does not say whether the container is a list or a text, there is code for both.
static bool select_access(Access *in_list, Access *in_text) {
    TypeKind kind = selection.instruction->operands[0].type->kind;
    bool has_index = selection.instruction->operand_count == 2;
    if (kind != TYPE_LIST && kind != TYPE_TEXT && kind != TYPE_ANY) return false;
    if (has_index && !may_be_number(1)) return false;
    Location index = has_index ? whole_operand(1, error_path) : NOTHING;
    if (kind != TYPE_ANY) {
        Access *access = kind == TYPE_LIST ? in_list : in_text;
        set_result(access(operand_as(0, AS_ADDRESS), index));
        return true;
    }
    Location tag = tag_of(operand_as(0, AS_VALUE));
    LirBlock *not_a_list = new_cold_block("text");
    leave_if(IF_NOT_EQUAL, tag, immediate(TAG_LIST), not_a_list);
    finish_with(in_list(operand_as(0, AS_ADDRESS), index));
    continue_in(not_a_list);
    leave_if(IF_NOT_EQUAL, tag, immediate(TAG_TEXT), error_path());
    finish_with(in_text(operand_as(0, AS_ADDRESS), index));
    return true;
}

// A list of constants is made once, when the program starts.
static bool select_constant_list(const Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].variable) return false;
    Location list = load_symbol(constant_list_label(instruction), CONSTANT_ADDRESS_AT, false);
    add_retain(result_in(list, AS_ADDRESS));
    set_result(result_in(list, AS_ADDRESS));
    return true;
}

static void add_to_end(Location container) {
    Location count = count_of(container, COUNT_AT);
    leave_if(IF_EQUAL, count, count_of(container, CAPACITY_AT), slow_path());
    Location item = storable(taken_operand(1));
    store_item(items_of(container), count, item);
    store_to(container, COUNT_AT, COUNT_SIZE, compute(LIR_ADD, count, immediate(1)));
}

// A list with one owner grows in place. In `a + [a]` the item is a second owner.
static bool select_append(const Instruction *append) {
    Operand first = append->operands[0];
    if (first.needs_retain || first.variable == append->operands[1].variable) return false;
    Location list = operand_as(0, AS_ADDRESS);
    leave_if(IF_NOT_EQUAL, load_from(list, REFERENCES_AT, WORD, false), immediate(1), slow_path());
    add_to_end(list);
    set_result(result_in(list, AS_ADDRESS));
    return true;
}

// ---- XEL's arrays and structs

static Held held_value(Location at, const Type *type) {
    return (Held){at, AS_VALUE, type};
}

static void select_set_element(const Type *element) {
    Location array = operand_as(0, AS_ADDRESS), index = held_operand(1).at;
    check_bounds(index, count_of(array, COUNT_AT), error_path);
    Location value = storable(taken_operand(2));
    Location items = items_of(array);
    Location old = is_counted(element) ? load_item(items, index, WORD, false) : NOTHING;
    store_item(items, index, value);
    add_release(held_value(old, element));
}

static int offset_of_member(void) {
    return MEMBERS_AT + selection.instruction->member->index * WORD;
}

void select_field(void) {
    set_result(fetched(load_from(operand_as(0, AS_ADDRESS), offset_of_member(), WORD, false)));
}

void select_set_field(void) {
    const Type *type = selection.instruction->member->type;
    Location record = operand_as(0, AS_ADDRESS), value = storable(taken_operand(1));
    Location old = is_counted(type) ? load_from(record, offset_of_member(), WORD, false) : NOTHING;
    store_to(record, offset_of_member(), WORD, value);
    add_release(held_value(old, type));
}

// An optional is null, or else its value with a tag.
static bool select_unwrap(const Type *type) {
    if (is_raw(type)) return false;
    Location optional = operand_as(0, AS_VALUE);
    leave_if(IF_EQUAL, optional, immediate(NULL_VALUE.integer), error_path());
    set_result(fetched(optional));
    return true;
}

// ---- Globals

void select_get_global(void) {
    const char *label = global_label(selection.instruction->global);
    leave_if(IF_EQUAL, load_symbol(label, GLOBAL_IS_SET_AT, false), immediate(0), error_path());
    set_result(fetched(load_symbol(label, GLOBAL_VALUE_AT, is_loaded_as_float())));
}

// A global starts as 0, which has no tag, whatever its type is.
void select_set_global(void) {
    const Global *global = selection.instruction->global;
    const char *label = global_label(global);
    Location value = storable(taken_operand(0));
    Location old = is_counted(global->type) ? load_symbol(label, GLOBAL_VALUE_AT, false) : NOTHING;
    store_symbol(label, GLOBAL_VALUE_AT, value);
    store_symbol(label, GLOBAL_IS_SET_AT, immediate(1));
    if (is_counted(global->type)) add_release(held_value(old, BASIC(ANY)));
}

bool select_container_operation(void) {
    const Instruction *instruction = selection.instruction;
    switch (instruction->operation) {
    case OP_LIST_INDEX:
    case OP_TEXT_INDEX:
    case OP_XE_INDEX: return select_access(item_at, character_of);
    case OP_LIST_LENGTH:
    case OP_TEXT_LENGTH:
    case OP_XE_LENGTH: return select_access(length_of_list, length_of_text);
    case OP_LIST_NEW: return select_constant_list(instruction);
    case OP_LIST_APPEND: return select_append(instruction);
    case OP_OPTIONAL_UNWRAP:
    case OP_XEL_ASSIGNED: return select_unwrap(instruction->type);
    case OP_ARRAY_INDEX:
        if (!is_raw(instruction->operands[1].type)) return false;
        set_result(item_at(operand_as(0, AS_ADDRESS), held_operand(1).at));
        return true;
    case OP_ARRAY_SET:
        if (!is_raw(instruction->operands[1].type)) return false;
        select_set_element(instruction->t);
        return true;
    case OP_ARRAY_PUSH: add_to_end(operand_as(0, AS_ADDRESS)); return true;
    case OP_ARRAY_LENGTH:
        set_result(result_in(count_of(operand_as(0, AS_ADDRESS), COUNT_AT), AS_VALUE));
        return true;
    default: return false;
    }
}

// Values in registers. In memory every value has the form that lib/runtime/value.h describes. A
// variable of known type is held in the form that is quickest to work with, and is converted where
// it is stored, loaded or handed to the runtime.
#include "lib/runtime/runtime.h"
#include "xe-asm/select/select.h"

enum { TAG_SHIFT = 48 };

// ---- Choosing forms

// 0 for a type whose values are not all objects of one kind.
static Tag tag_of_type(const Type *type) {
    switch (type->kind) {
    case TYPE_TEXT: return TAG_TEXT;
    case TYPE_LIST: return TAG_LIST;
    case TYPE_ARRAY: return TAG_ARRAY;
    case TYPE_STRUCT: return TAG_RECORD;
    default: return 0;
    }
}

Form form_of(const Type *type) {
    if (type == BASIC(NUMBER)) return AS_DOUBLE;
    if (type == BASIC(BOOLEAN)) return AS_TRUTH;
    return tag_of_type(type) ? AS_ADDRESS : AS_VALUE;
}

static Form form_in_range(const Type *type, Range range) {
    bool suits_integers = is_small_whole(range) && !range.is_loaded;
    return type == BASIC(NUMBER) && suits_integers ? AS_WHOLE : form_of(type);
}

Form form_of_variable(const Graph *graph, const Local *variable) {
    return form_in_range(variable->type, range_of_variable(graph, variable));
}

Form form_of_return(const Graph *graph) {
    return form_in_range(graph->result, range_of_return(graph));
}

// ---- Converting

Location tagged(Tag tag, uint64_t payload) {
    return immediate(TAGGED(tag, payload).integer);
}

Location tag_of(Location value) {
    return compute(LIR_SHIFT_RIGHT, value, immediate(TAG_SHIFT));
}

static Location in_class(Location from, bool is_float) {
    if (from.is_float == is_float) return from;
    if (from.kind == IMMEDIATE) return (Location){IMMEDIATE, is_float, 0, from.value};
    Location to = new_register(is_float);
    add_move(to, from);
    return to;
}

Location storable(Held value) {
    bool is_constant = value.at.kind == IMMEDIATE;
    switch (value.form) {
    case AS_WHOLE:
        if (is_constant) return float_immediate((double)value.at.value);
        return compute(LIR_TO_FLOAT, value.at, NOTHING);
    case AS_TRUTH:
        if (is_constant) return tagged(TAG_CONSTANT, (uint64_t)value.at.value);
        return compute(LIR_OR, value.at, tagged(TAG_CONSTANT, 0));
    case AS_ADDRESS: return compute(LIR_OR, value.at, tagged(tag_of_type(value.type), 0));
    default: return value.at;
    }
}

Location convert(Held value, Form form) {
    if (value.form == form) return value.at;
    Location stored = storable(value);
    switch (form) {
    case AS_DOUBLE: return in_class(stored, true);
    case AS_WHOLE: return compute(LIR_TO_INTEGER, in_class(stored, true), NOTHING);
    case AS_TRUTH: return compute(LIR_AND, in_class(stored, false), immediate(1));
    case AS_ADDRESS:
        return compute(LIR_AND, in_class(stored, false), immediate(((int64_t)1 << TAG_SHIFT) - 1));
    default: return in_class(stored, false);
    }
}

// ---- Operands and results

static Held hold_number(double number) {
    if (program.language == XE && is_small_whole(range_of_number(number)))
        return (Held){immediate((int64_t)number), AS_WHOLE, BASIC(NUMBER)};
    return (Held){float_immediate(number), AS_DOUBLE, BASIC(NUMBER)};
}

// A constant that is an object is made when the program starts.
static Held hold_object(Operand constant, Form form) {
    int offset = form == AS_ADDRESS ? CONSTANT_ADDRESS_AT : CONSTANT_VALUE_AT;
    return (Held){load_symbol(constant_label(constant), offset, false), form, constant.type};
}

Held hold(Operand operand) {
    if (operand.variable) return selection.variables[operand.variable->index];
    if (is_counted(operand.type)) return hold_object(operand, form_of(operand.type));
    Value value = parse_constant(operand.type, operand.constant);
    if (operand.type == BASIC(NUMBER)) return hold_number(value.number);
    if (operand.type == BASIC(BOOLEAN))
        return (Held){immediate(is_true(value)), AS_TRUTH, operand.type};
    return (Held){immediate(value.integer), AS_VALUE, operand.type};
}

Held held_operand(int index) {
    return hold(selection.instruction->operands[index]);
}

Location operand_as(int index, Form form) {
    Operand operand = selection.instruction->operands[index];
    if (!operand.variable && operand.type == BASIC(TEXT) && form == AS_VALUE)
        return hold_object(operand, form).at;
    return convert(hold(operand), form);
}

Held taken_operand(int index) {
    Held value = held_operand(index);
    if (selection.instruction->operands[index].needs_retain) add_retain(value);
    return value;
}

Held result_in(Location at, Form form) {
    return (Held){at, form, selection.instruction->type};
}

bool is_loaded_as_float(void) {
    return selection.instruction->type == BASIC(NUMBER);
}

Held loaded_result(Location at) {
    return result_in(at, at.is_float ? AS_DOUBLE : AS_VALUE);
}

// If the last instruction has just computed the value, it can as well put it where it belongs.
static void move_or_redirect(Location to, Location from) {
    Lir *last = current_block->code.count > 0 ? last_of(current_block) : NULL;
    bool is_step = from.kind == VIRTUAL && !function->registers.items[from.number].variable;
    if (is_step && last && is_same_location(last->result, from))
        last->result = to;
    else
        add_move(to, from);
}

void set_result(Held result) {
    const Local *variable = selection.instruction->result;
    if (!variable) return;
    Held home = selection.variables[variable->index];
    move_or_redirect(home.at, convert(result, home.form));
}

// ---- Counting references

// Returns the address of the value's object. If the value has none, the code goes to `after`.
static Location object_in(Held value, LirBlock *after) {
    if (form_of(value.type) != AS_ADDRESS)
        leave_if(IF_BELOW, convert(value, AS_VALUE), tagged(TAG_TEXT, 0), after);
    return convert(value, AS_ADDRESS);
}

void add_retain(Held value) {
    if (!is_counted(value.type)) return;
    LirBlock *after = form_of(value.type) == AS_ADDRESS ? NULL : new_lir_block("retained");
    add_lir(LIR_INCREMENT, NOTHING, object_in(value, after), NOTHING);
    if (after) continue_in(after);
}

void add_release(Held value) {
    if (!is_counted(value.type)) return;
    LirBlock *after = new_lir_block("released");
    LirBlock *last_reference = new_cold_block("free");
    add_lir(LIR_DECREMENT, NOTHING, object_in(value, after), NOTHING);
    branch_to(IF_EQUAL, NOTHING, NOTHING, last_reference, after);
    continue_in(last_reference);
    Location object = convert(value, AS_VALUE);
    add_call(NOTHING, c_symbol("free_object"), &object, 1);
    continue_in(after);
}

static void release_by_call(int index, void *unused) {
    (void)unused;
    Location value = convert(selection.variables[index], AS_VALUE);
    add_call(NOTHING, c_symbol("release_value"), &value, 1);
}

// There may be very many, and a call takes less room than inline code.
void release_all(Set variables) {
    set_for_each(variables, release_by_call, NULL);
}

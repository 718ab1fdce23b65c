// Folding calls the function that the running program would call, so the two cannot disagree. All
// that is left to do here is to turn constants into the runtime's values, and a value back.
#include "xe-opt/fold.h"

#include "lib/base/diagnostic.h"
#include "lib/runtime/operations.h"
#include "lib/runtime/print.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/text.h"
#include "xe-opt/effects.h"

enum { LONGEST_TEXT = 200 }; // in bytes

// Only an operation that may_fail has found safe is run.
static void report_wrong_proof(const RuntimeError *error) {
    fail("a bug in xe-opt: an operation that was found safe to fold failed with '%.*s'",
         (int)error->message_length, error->message);
}

void start_folding(void) {
    start_runtime(program.language);
    on_runtime_error = report_wrong_proof;
}

bool is_short_constant(Operand operand) {
    if (operand.variable) return false;
    return operand.type != BASIC(TEXT) ||
           strnlen(operand.constant, LONGEST_TEXT + 1) <= LONGEST_TEXT;
}

// ---- From a value to a constant

// The type of a value that has a tag. NULL if no constant can have that value.
static const Type *type_by_tag(Value value, const Type *declared) {
    if (holds_number(value)) return BASIC(NUMBER);
    if (holds_boolean(value)) return BASIC(BOOLEAN);
    if (is_null(value)) return BASIC(NULL);
    if (has_tag(value, TAG_TEXT)) return BASIC(TEXT);
    if (!holds_integer(value)) return NULL;
    if (declared->kind == TYPE_ANY) return BASIC(INT);
    return declared->kind == TYPE_OPTIONAL ? declared->element : declared;
}

// XE prints -0 as 0, so a number is spelled in the form that keeps every bit.
static bool spell_constant(Value value, const Type *declared, Operand *constant) {
    const Type *type = is_raw(declared) ? declared : type_by_tag(value, declared);
    if (!type) return false;
    Buffer spelling = {0};
    if (type == BASIC(TEXT)) {
        const Text *text = AS_TEXT(value);
        if (text->length > LONGEST_TEXT || memchr(text->bytes, 0, text->length)) return false;
        put_bytes(&spelling, text->bytes, text->length);
    } else if (type == BASIC(NUMBER)) {
        put_shortest_number(&spelling, value.number);
    } else if (type == BASIC(NULL)) {
        put_text(&spelling, "null");
    } else {
        print_value(&spelling, value, declared);
    }
    *constant = constant_operand(type, buffer_finish(&spelling));
    return true;
}

// ---- Running the operation

static bool fold_operation(const Instruction *instruction, const Operand *constants,
                           Operand *result) {
    static VECTOR(Value) values;
    values.count = 0;
    for (int i = 0; i < instruction->operand_count; i++) {
        Value value = parse_constant(constants[i].type, constants[i].constant);
        if (!is_raw(expected_type(flow.main, instruction, i)))
            value = box(value, constants[i].type);
        PUSH(values, value);
    }
    Site site = site_of(flow.main, instruction);
    Value value = run_operation(&site, values.items);
    bool is_constant = spell_constant(value, instruction->type, result);

    release_as(value, instruction->type);
    for (int i = 0; i < instruction->operand_count; i++)
        if (operand_pattern(operation(instruction->operation), i)->use == USE_LOOK)
            release_as(values.items[i], expected_type(flow.main, instruction, i));
    return is_constant;
}

static bool has_constants(const Type *type) {
    return type->kind != TYPE_LIST && type->kind != TYPE_SPECIALS;
}

bool fold(const Instruction *instruction, Operand *constants, Operand *result) {
    Instruction known = *instruction;
    known.operands = constants;
    if (may_fail(&known)) return false;
    if (instruction->kind == FLOW_COPY || instruction->kind == FLOW_TIMES) {
        *result = constants[0];
        return true;
    }
    if (instruction->kind != FLOW_OPERATION || !is_expression(instruction)) return false;
    return has_constants(instruction->type) && fold_operation(instruction, constants, result);
}

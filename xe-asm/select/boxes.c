// Integers with a tag: in an XEL optional, or in a value of XMLang whose type is not known. A small
// integer is stored with 2^47 added (see lib/runtime/value.c), so boxing it is one addition. A
// larger one is an object, and takes the slow path.
#include "xe-asm/select/select.h"

static const int64_t BIAS = (int64_t)1 << 47;

static Location boxed_zero(void) {
    return tagged(TAG_SMALL_INTEGER, (uint64_t)BIAS);
}

static void set_boxed(Location integer, const Type *type) {
    int64_t least = type == BASIC(INT) ? -BIAS : 0;
    if (integer.kind == IMMEDIATE && integer.value >= least && integer.value < BIAS) {
        set_result(result_in(immediate(integer.value + boxed_zero().value), AS_VALUE));
        return;
    }
    if (type->bits == 64) {
        leave_if(IF_GREATER_EQUAL, integer, immediate(BIAS), slow_path());
        leave_if(IF_LESS, integer, immediate(least), slow_path());
    }
    set_result(result_in(compute(LIR_ADD, integer, boxed_zero()), AS_VALUE));
}

void select_box(void) {
    set_boxed(held_operand(0).at, held_operand(0).type);
}

static Location unboxed_operand(int index) {
    Location value = operand_as(index, AS_VALUE);
    leave_if(IF_NOT_EQUAL, tag_of(value), immediate(TAG_SMALL_INTEGER), slow_path());
    return compute(LIR_SUBTRACT, value, boxed_zero());
}

// ---- XMLang's operators, when both operands turn out to be small integers

static bool are_all_untyped(const Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].type != BASIC(ANY)) return false;
    return true;
}

static void select_arithmetic(Opcode opcode) {
    Location left = unboxed_operand(0);
    Location right = unboxed_operand(1);
    set_boxed(signed_result(opcode, left, right), BASIC(INT));
}

static void select_comparison(Condition condition) {
    Location left = unboxed_operand(0);
    Location right = unboxed_operand(1);
    decide(condition, left, right, true);
}

static bool select_xml_operator(OperationId id) {
    switch (id) {
    case OP_XML_ADD: select_arithmetic(LIR_ADD); break;
    case OP_XML_SUBTRACT: select_arithmetic(LIR_SUBTRACT); break;
    case OP_XML_MULTIPLY: select_arithmetic(LIR_MULTIPLY); break;
    case OP_XML_DIVIDE: select_arithmetic(LIR_DIVIDE); break;
    case OP_XML_REMAINDER: select_arithmetic(LIR_REMAINDER); break;
    case OP_XML_EQUAL: select_comparison(IF_EQUAL); break;
    case OP_XML_NOT_EQUAL: select_comparison(IF_NOT_EQUAL); break;
    case OP_XML_LESS: select_comparison(IF_LESS); break;
    case OP_XML_LESS_EQUAL: select_comparison(IF_LESS_EQUAL); break;
    case OP_XML_GREATER: select_comparison(IF_GREATER); break;
    case OP_XML_GREATER_EQUAL: select_comparison(IF_GREATER_EQUAL); break;
    case OP_XML_INT: set_result(result_in(unboxed_operand(0), AS_VALUE)); break;
    default: return false;
    }
    return true;
}

bool select_boxed_operation(void) {
    const Instruction *instruction = selection.instruction;
    OperationId id = instruction->operation;
    if ((id == OP_OPTIONAL_UNWRAP || id == OP_XEL_ASSIGNED) && is_raw(instruction->type)) {
        set_result(result_in(unboxed_operand(0), AS_VALUE));
        return true;
    }
    return are_all_untyped(instruction) && select_xml_operator(id);
}

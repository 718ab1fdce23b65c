// Tests for equality and for truth, and the operations on booleans.
#include "xe-asm/select/select.h"

static const Type *type_at(int index) {
    return selection.instruction->operands[index].type;
}

static bool has_operand_of(const Type *type) {
    return type_at(0) == type || type_at(1) == type;
}

static void compare_bits(bool truth_if_equal) {
    Form form = type_at(0) == type_at(1) ? form_of(type_at(0)) : AS_VALUE;
    Location left = operand_as(0, form);
    Location right = operand_as(1, form);
    decide(IF_EQUAL, left, right, truth_if_equal);
}

// ---- Texts

static Location text_operand(int index, LirBlock *if_not_text) {
    if (type_at(index) != BASIC(TEXT))
        leave_if(IF_NOT_EQUAL, tag_of(operand_as(index, AS_VALUE)), immediate(TAG_TEXT),
                 if_not_text);
    return operand_as(index, AS_ADDRESS);
}

static Location length_of(Location text) {
    return load_from(text, TEXT_LENGTH_AT, sizeof(uint32_t), false);
}

static Location bytes_of(Location text) {
    return load_from(text, TEXT_BYTES_AT, WORD, false);
}

static void compare_with_word(Location text, const char *word, bool truth_if_equal) {
    int length = (int)strlen(word);
    leave_if(IF_NOT_EQUAL, length_of(text), immediate(length), outcome(!truth_if_equal));
    Location bytes = length > 0 ? bytes_of(text) : NOTHING;
    for (int i = 0; i < length; i++)
        leave_if(IF_NOT_EQUAL, load_from(bytes, i, 1, false), immediate((unsigned char)word[i]),
                 outcome(!truth_if_equal));
    jump_to(outcome(truth_if_equal));
}

// Most texts are told apart by their lengths or their first bytes. The runtime compares the rest.
static void compare_texts(bool truth_if_equal) {
    enum { LONGEST_INLINE_WORD = 8 };
    LirBlock *unequal = outcome(!truth_if_equal);
    Location left = text_operand(0, unequal);
    Operand second = selection.instruction->operands[1];
    bool is_word = !second.variable && second.type == BASIC(TEXT);
    if (is_word && strlen(second.constant) <= LONGEST_INLINE_WORD) {
        compare_with_word(left, second.constant, truth_if_equal);
        return;
    }
    Location right = text_operand(1, unequal);
    leave_if(IF_EQUAL, left, right, outcome(truth_if_equal));
    Location length = length_of(left);
    leave_if(IF_NOT_EQUAL, length, length_of(right), unequal);
    leave_if(IF_EQUAL, length, immediate(0), outcome(truth_if_equal));
    Location first_byte = load_from(bytes_of(left), 0, 1, false);
    branch_to(IF_NOT_EQUAL, first_byte, load_from(bytes_of(right), 0, 1, false), unequal,
              slow_path());
}

// ---- Values of any type

static bool select_xe_equality(bool truth_if_equal) {
    if (has_operand_of(BASIC(BOOLEAN))) {
        compare_bits(truth_if_equal);
    } else if (has_operand_of(BASIC(TEXT))) {
        compare_texts(truth_if_equal);
    } else if (may_be_number(0) && may_be_number(1)) {
        if (!has_operand_of(BASIC(NUMBER)))
            leave_if(IF_ABOVE_EQUAL, operand_as(0, AS_VALUE), tagged(TAG_CONSTANT, 0), slow_path());
        select_number_equality(truth_if_equal);
    } else {
        return false;
    }
    return true;
}

static bool select_xel_equality(bool truth_if_equal) {
    const Type *type = selection.instruction->t;
    if (type == BASIC(TEXT))
        compare_texts(truth_if_equal);
    else if (!is_counted(type) || has_operand_of(BASIC(NULL)))
        compare_bits(truth_if_equal);
    else
        return false;
    return true;
}

static bool select_truthiness(void) {
    if (type_at(0) == BASIC(ANY)) {
        Location value = operand_as(0, AS_VALUE);
        leave_if(IF_EQUAL, value, immediate(TRUE_VALUE.integer), outcome(true));
        leave_if(IF_EQUAL, value, immediate(FALSE_VALUE.integer), outcome(false));
        leave_if(IF_ABOVE_EQUAL, value, tagged(TAG_CONSTANT, 0), slow_path());
    }
    if (!may_be_number(0)) return false;
    decide(IF_NOT_EQUAL, operand_as(0, AS_DOUBLE), float_immediate(0), true);
    return true;
}

static void select_logic(Opcode opcode) {
    Location left = operand_as(0, AS_TRUTH);
    Location right = operand_as(1, AS_TRUTH);
    set_result(result_in(compute(opcode, left, right), AS_TRUTH));
}

static void compare_with_null(bool truth_if_null) {
    decide(IF_EQUAL, operand_as(0, AS_VALUE), immediate(NULL_VALUE.integer), truth_if_null);
}

bool select_equality(void) {
    switch (selection.instruction->operation) {
    case OP_NUMBER_EQUAL:
    case OP_XE_EQUAL: return select_xe_equality(true);
    case OP_NUMBER_NOT_EQUAL:
    case OP_XE_NOT_EQUAL: return select_xe_equality(false);
    case OP_XEL_EQUAL: return select_xel_equality(true);
    case OP_XEL_NOT_EQUAL: return select_xel_equality(false);
    case OP_XE_TRUTHY: return select_truthiness();
    case OP_TEXT_EQUAL: compare_texts(true); break;
    case OP_TEXT_NOT_EQUAL: compare_texts(false); break;
    case OP_OPTIONAL_IS_NONE: compare_with_null(true); break;
    case OP_OPTIONAL_IS_SOME: compare_with_null(false); break;
    case OP_BOOLEAN_NOT: decide(IF_EQUAL, operand_as(0, AS_TRUTH), immediate(0), true); break;
    case OP_BOOLEAN_AND: select_logic(LIR_AND); break;
    case OP_BOOLEAN_OR: select_logic(LIR_OR); break;
    default: return false;
    }
    return true;
}

// Choosing a Rust type for each of XE's numbers. lib/flow/whole.h finds the range of every value,
// and this pass changes the types in the tree to match:
//
//     whole, and below 2^53     i64       i = 0; while i < 100: i = i + 1
//     whole, of any size        Whole     n = 3 * n + 1
//     any other number          f64       x = x / 3
//
// The walk that writes the Rust then converts wherever two types meet, as it does for `any`.
#include <math.h>
#include <stdlib.h>

#include "lib/base/address_map.h"
#include "lib/flow/lower/lower.h"
#include "lib/flow/whole.h"
#include "xe-rust/generator.h"

const Type SMALL_NUMBER = {.kind = TYPE_NUMBER, .name = "i64"};
const Type WHOLE_NUMBER = {.kind = TYPE_NUMBER, .name = "Whole"};

bool is_integer_number(const Type *type) {
    return type == &SMALL_NUMBER || type == &WHOLE_NUMBER;
}

static const Type *integer_type(Range range) {
    return is_small_whole(range) ? &SMALL_NUMBER : &WHOLE_NUMBER;
}

// For a variable, or the result of a function.
static const Type *stored_type(const Type *type, Range range) {
    if (type->kind != TYPE_NUMBER || !is_whole(range) || range.is_loaded) return type;
    return integer_type(range);
}

// ---- Operations

// The Rust for the operations on numbers, where Rust's own operator does just what XE's does.
static const Template OPERATORS[OPERATION_COUNT] = {
    [OP_NUMBER_DIVIDE] = {PRODUCT, "{0} / {1}", NULL},
    [OP_NUMBER_REMAINDER] = {PRODUCT, "{0} % {1}", NULL},
    [OP_NUMBER_EQUAL] = {COMPARISON, "{0} == {1}", NULL},
    [OP_NUMBER_NOT_EQUAL] = {COMPARISON, "{0} != {1}", NULL},
};

static bool is_on_numbers(const Node *node) {
    if (node->kind != NODE_OP || node->children.count == 0) return false;
    return operand_pattern(operation(node->operation), 0)->fixed == BASIC(NUMBER);
}

// By the address of a node: the instruction that it was lowered to, unless it cannot be reached.
static AddressMap instructions;

static void collect_instructions(const Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++)
        for (Instruction *step = graph->blocks.items[i]->first; step; step = step->next)
            if (step->kind == FLOW_OPERATION && step->node && is_on_numbers(step->node) &&
                step->operation == step->node->operation)
                address_map_set(&instructions, step->node, step);
}

// An operation is done on integers only if its operands are integers already. But `%` is so slow on
// doubles that there it pays to convert them.
static bool can_use_integers(const Node *node, const Instruction *instruction) {
    if (node->operation == OP_NUMBER_REMAINDER) return node_facts(node)->has_whole_operands;
    if (node->type->kind == TYPE_NUMBER && !is_whole(range_of_result(instruction))) return false;
    return is_integer_number(child(node, 0)->type) && is_integer_number(last_child(node)->type);
}

static void use_integers(Node *node, const Instruction *instruction) {
    const Type **types = node_facts(node)->operand_types;
    bool has_only_small = true;
    for (int i = 0; i < node->children.count; i++) {
        types[i] = child(node, i)->type;
        if (!is_integer_number(types[i])) types[i] = integer_type(range_of_operand(instruction, i));
        if (types[i] != &SMALL_NUMBER) has_only_small = false;
    }
    if (node->type->kind != TYPE_NUMBER) return;
    node->type = has_only_small ? integer_type(range_of_result(instruction)) : &WHOLE_NUMBER;
    // Rust's result is a Whole only if an operand is.
    if (has_only_small) types[0] = node->type;
}

static void choose_for_operation(Node *node) {
    const Instruction *instruction = address_map_get(&instructions, node);
    if (!instruction) return;
    Range left = range_of_operand(instruction, 0);
    Range right = range_of_operand(instruction, node->children.count - 1);
    NodeFacts *facts = node_facts(node);
    facts->has_whole_operands = is_whole(left) && is_whole(right);
    facts->has_nonzero_divisor = !may_be_zero(right);
    if (!can_use_integers(node, instruction)) return;
    use_integers(node, instruction);
    // With nothing but literals to go by, rustc would compute in 32 bits.
    if (is_small_literal(last_child(node))) node_facts(child(node, 0))->needs_suffix = true;
}

// Whether this is `n % d == 0` or `n % d != 0`, for small numbers and a `d` that is no constant.
// rustc turns a remainder by a constant into a multiplication, but here it would have to divide.
static bool is_divisibility_test(const Node *node) {
    if (!is_operation(node, OP_NUMBER_EQUAL) && !is_operation(node, OP_NUMBER_NOT_EQUAL))
        return false;
    const Node *rest = child(node, 0), *zero = child(node, 1);
    if (!is_operation(rest, OP_NUMBER_REMAINDER) || rest->type != &SMALL_NUMBER) return false;
    if (zero->kind != NODE_CONST || strtod(zero->value, NULL) != 0) return false;
    return !is_small_literal(child(rest, 1));
}

// The node takes over the operands of the remainder, and with them its place for an error.
static void make_divisibility_test(Node *node) {
    const Node *rest = child(node, 0);
    *node_facts(node) = *node_facts(rest);
    node_facts(node)->is_divisibility_test = true;
    node->children = rest->children;
    node->place = rest->place;
}

static Template divisibility_template(const Node *node) {
    const char *divisor = node_facts(node)->has_nonzero_divisor ? "{1}" : "rt::modulus({1}, {at})";
    const char *test = format("rt::is_multiple({0}, %s)", divisor);
    if (node->operation == OP_NUMBER_EQUAL) return call_template(test);
    return (Template){PREFIX, format("!%s", test), NULL};
}

Template number_template(const Node *node) {
    const NodeFacts *facts = node_facts(node);
    if (facts->is_divisibility_test) return divisibility_template(node);
    bool is_on_integers = facts->operand_types[0] != NULL;
    switch (node->operation) {
    case OP_NUMBER_DIVIDE:
        if (facts->has_nonzero_divisor) return OPERATORS[node->operation];
        if (is_on_integers) return (Template){PRODUCT, "{0} / rt::divisor({1}, {at})", NULL};
        break;
    case OP_NUMBER_REMAINDER:
        if (is_on_integers && facts->has_nonzero_divisor) return OPERATORS[node->operation];
        if (is_on_integers) return (Template){PRODUCT, "{0} % rt::modulus({1}, {at})", NULL};
        break;
    case OP_NUMBER_EQUAL:
    case OP_NUMBER_NOT_EQUAL:
        if (is_on_integers || facts->has_whole_operands) return OPERATORS[node->operation];
        break;
    default: break;
    }
    return row_template(node->operation);
}

// ---- The pass

static const Graph *graph;

static void choose_for_variable(Variable *variable) {
    const Local *local = lowering.locals[variable->index];
    if (local) variable->type = stored_type(variable->type, range_of_variable(graph, local));
}

static void choose_for_signature(Function *function) {
    graph = lowering.graphs[function->index];
    collect_instructions(graph);
    function->result = stored_type(function->result, range_of_return(graph));
    for (int i = 0; i < function->parameters.count; i++)
        choose_for_variable(function->parameters.items[i]);
}

static void choose_for_node(Node *node) {
    if (node->kind == NODE_LET) choose_for_variable(node->variable);
    for (int i = 0; i < node->children.count; i++)
        choose_for_node(child(node, i));
    if (is_on_numbers(node)) {
        choose_for_operation(node);
        if (is_divisibility_test(node)) make_divisibility_test(node);
    } else if (node->type->kind == TYPE_NUMBER) {
        if (node->kind == NODE_GET) node->type = node->variable->type;
        if (node->kind == NODE_CALL) node->type = node->function->result;
        if (node->kind == NODE_OP && operation(node->operation)->traits & IS_LENGTH)
            node->type = &SMALL_NUMBER;
        if (node->kind == NODE_CONST && is_small_whole(range_of_number(strtod(node->value, NULL))))
            node->type = &SMALL_NUMBER;
    }
}

static void choose_for_body(Function *function) {
    graph = lowering.graphs[function->index];
    choose_for_node(function->body);
}

void choose_number_types(void) {
    if (program.language != XE) return;
    lower_program((LoweringOptions){0});
    find_whole_numbers();
    for_each_function(choose_for_signature);
    for_each_function(choose_for_body);
}

// ---- Literals and conversions

bool is_small_literal(const Node *node) {
    if (node->type != &SMALL_NUMBER) return false;
    if (is_operation(node, OP_NUMBER_NEGATE)) node = child(node, 0);
    return node->kind == NODE_CONST;
}

void put_small_literal(const Node *node, const Type *type) {
    bool is_negated = node->kind != NODE_CONST;
    double number = is_negated ? -strtod(child(node, 0)->value, NULL) : strtod(node->value, NULL);
    put_formatted("%.0f", number);
    if (!is_integer_number(type))
        put(".0");
    else if (node_facts(node)->needs_suffix || fabs(number) > INT32_MAX)
        put("_i64");
}

Conversion number_conversion(const Type *from, const Type *to) {
    if (from == to) return (Conversion){0};
    if (to->kind == TYPE_ANY) return (Conversion){"Value::from(", ")"};
    if (to == &WHOLE_NUMBER) return (Conversion){"Whole::from(", ")"};
    if (from == &WHOLE_NUMBER)
        return (Conversion){to == &SMALL_NUMBER ? "i64::from(" : "f64::from(", ")"};
    return (Conversion){to == &SMALL_NUMBER ? "rt::integer(" : "rt::float(", ")"};
}

// A register allocator for XE: flow graphs in, and the same graphs with fewer variables out. So far
// each variable gets a register to itself. README.md is the handout, and support/flow.h lists the
// types and functions that you are given.
#include "support/flow.h"

// Of the function that is being worked on. A fact about each variable is an array in this order.
static Variables variables;

// -1 for a constant, and for the NULL result of an instruction that assigns nothing.
static int variable_index(const char *operand) {
    return operand ? index_of(variables.ids, operand) : -1;
}

// graph[i][j] and graph[j][i] say whether those two variables are neighbours.
typedef bool **Graph;

static Graph empty_graph(void) {
    Graph graph = allocate(variables.ids.count * sizeof(bool *));
    for (int i = 0; i < variables.ids.count; i++)
        graph[i] = allocate(variables.ids.count * sizeof(bool));
    return graph;
}

static Graph find_interference(const Function *function) {
    Graph graph = empty_graph();
    // Parts 1, 2 and 4: join the variables that cannot share a register.
    (void)function;
    return graph;
}

static int *colour(Graph graph) {
    int *colours = allocate(variables.ids.count * sizeof(int));
    // Part 1: give each variable the lowest colour that no neighbour has. Part 3: choose the order.
    (void)graph;
    for (int i = 0; i < variables.ids.count; i++)
        colours[i] = i;
    return colours;
}

// ---- Renaming

// Each type has registers of its own: r0.number is not r0.text.
static void rename_operand(const char **operand, const int *colours) {
    int variable = variable_index(*operand);
    if (variable >= 0)
        *operand = format("r%d.%s", colours[variable], variables.types.items[variable]);
}

static void rename_in_block(Block *block, const int *colours) {
    for (int i = 0; i < block->instructions.count; i++) {
        Instruction *instruction = &block->instructions.items[i];
        rename_operand(&instruction->result, colours);
        for (int j = 0; j < instruction->operands.count; j++)
            rename_operand(&instruction->operands.items[j], colours);
    }
}

static void allocate_registers(Function *function) {
    variables = variables_of(function);
    const int *colours = colour(find_interference(function));
    for (int i = 0; i < function->parameters.count; i++)
        rename_operand(&function->parameters.items[i].id, colours);
    for (int i = 0; i < function->blocks.count; i++)
        rename_in_block(function->blocks.items[i], colours);
}

int main(void) {
    Program program = read_flow();
    for (int i = 0; i < program.functions.count; i++)
        allocate_registers(program.functions.items[i]);
    write_flow(&program);
    return 0;
}

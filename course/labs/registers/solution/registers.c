// A register allocator for XE: liveness, an interference graph, and colouring by simplification.
#include <string.h>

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

// ---- Liveness

// A set of variables is an array of bools. This turns those that are live after the instruction
// into those that are live before it.
static void step_back(const Instruction *instruction, bool *live) {
    if (instruction->result) live[variable_index(instruction->result)] = false;
    for (int i = 0; i < instruction->operands.count; i++) {
        int operand = variable_index(instruction->operands.items[i]);
        if (operand >= 0) live[operand] = true;
    }
}

static bool *live_out(const Function *function, const Block *block, bool **live_in) {
    bool *live = allocate(variables.ids.count * sizeof(bool));
    Words targets = successors(block);
    for (int i = 0; i < targets.count; i++) {
        const bool *needed = live_in[block_index(function, targets.items[i])];
        for (int j = 0; j < variables.ids.count; j++)
            if (needed[j]) live[j] = true;
    }
    return live;
}

// The set at the top of each block.
static bool **find_live_in(const Function *function) {
    size_t size = variables.ids.count * sizeof(bool);
    bool **live_in = allocate(function->blocks.count * sizeof(bool *));
    for (int i = 0; i < function->blocks.count; i++)
        live_in[i] = allocate(size);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (int i = function->blocks.count - 1; i >= 0; i--) {
            const Block *block = function->blocks.items[i];
            bool *live = live_out(function, block, live_in);
            for (int j = block->instructions.count - 1; j >= 0; j--)
                step_back(&block->instructions.items[j], live);
            if (memcmp(live, live_in[i], size) != 0) has_grown = true;
            live_in[i] = live;
        }
    }
    return live_in;
}

// ---- Interference

static void join(Graph graph, int one, int other) {
    if (one != other && same(variables.types.items[one], variables.types.items[other]))
        graph[one][other] = graph[other][one] = true;
}

// After a copy its two variables are equal, so one register would do for both.
static void join_to_live(Graph graph, const Instruction *instruction, const bool *live) {
    int result = variable_index(instruction->result), source = -1;
    if (same(instruction->name, "copy")) source = variable_index(instruction->operands.items[0]);
    for (int i = 0; i < variables.ids.count; i++)
        if (live[i] && i != source) join(graph, result, i);
}

static Graph find_interference(const Function *function) {
    Graph graph = empty_graph();
    // A call assigns all the parameters at once, even those that are never read.
    for (int i = 0; i < function->parameters.count; i++)
        for (int j = 0; j < i; j++)
            join(graph, i, j);

    bool **live_in = find_live_in(function);
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        bool *live = live_out(function, block, live_in);
        for (int j = block->instructions.count - 1; j >= 0; j--) {
            const Instruction *instruction = &block->instructions.items[j];
            if (instruction->result) join_to_live(graph, instruction, live);
            step_back(instruction, live);
        }
    }
    return graph;
}

// ---- Colouring

// Takes the variables out one by one, each time one with the fewest neighbours left.
static int *simplify(Graph graph) {
    int count = variables.ids.count;
    int *stack = allocate(count * sizeof(int)), *degrees = allocate(count * sizeof(int));
    bool *is_out = allocate(count * sizeof(bool));
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            if (graph[i][j]) degrees[i]++;
    for (int height = 0; height < count; height++) {
        int easiest = -1;
        for (int i = 0; i < count; i++)
            if (!is_out[i] && (easiest < 0 || degrees[i] < degrees[easiest])) easiest = i;
        for (int i = 0; i < count; i++)
            if (graph[easiest][i]) degrees[i]--;
        is_out[easiest] = true;
        stack[height] = easiest;
    }
    return stack;
}

static int *colour(Graph graph) {
    int count = variables.ids.count;
    int *stack = simplify(graph), *colours = allocate(count * sizeof(int));
    for (int top = count - 1; top >= 0; top--) {
        int variable = stack[top];
        bool *is_taken = allocate(count * sizeof(bool));
        for (int above = top + 1; above < count; above++)
            if (graph[variable][stack[above]]) is_taken[colours[stack[above]]] = true;
        while (is_taken[colours[variable]])
            colours[variable]++;
    }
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

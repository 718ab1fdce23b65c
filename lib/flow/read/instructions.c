// Reading one instruction of a flow stream, and the words that it is made of.
#include "lib/base/number.h"
#include "lib/flow/read/reader.h"

// ---- Words

bool is_at_line_end(void) {
    Reader *stream = &flow_reader.stream;
    stream->cursor += strspn(stream->cursor, " \t\f");
    return !*stream->cursor || *stream->cursor == '\n' || *stream->cursor == ';';
}

static bool is_string_next(void) {
    return !is_at_line_end() && *flow_reader.stream.cursor == '"';
}

const char *next_word(const char *wanted) {
    if (is_at_line_end()) FAIL_READING("expected %s, found the end of the line", wanted);
    if (is_string_next()) FAIL_READING("expected %s, found a string", wanted);
    return read_atom(&flow_reader.stream, wanted);
}

Place next_place(void) {
    return is_at_line_end() ? NOWHERE : read_place(&flow_reader.stream);
}

static const Type *type_of_name(const char *name) {
    const Type *type = type_named(name, program.language);
    if (!type) FAIL_READING("%s has no type '%s'", language_name(program.language), name);
    return type;
}

const Type *next_type(void) {
    return type_of_name(next_word("a type"));
}

const Type *next_value_type(void) {
    const Type *type = next_type();
    if (!is_value_type(type)) FAIL_READING("nothing can be stored as %s", type->name);
    return type;
}

// ---- Ids

Local *local_with_id(const char *id) {
    Local *variable = table_get(&flow_reader.locals, id);
    if (variable) return variable;
    variable = new_local(flow_reader.graph, name_from_id(id), NULL);
    variable->id = id;
    table_set(&flow_reader.locals, id, variable);
    return variable;
}

Block *block_with_id(const char *id) {
    Block *block = table_get(&flow_reader.blocks, id);
    if (block) return block;
    block = new_block(name_from_id(id));
    block->id = id;
    table_set(&flow_reader.blocks, id, block);
    return block;
}

Graph *graph_with_id(const char *id) {
    Graph *graph = table_get(&flow_reader.graphs, id);
    if (graph) return graph;
    graph = new_graph(name_from_id(id), NULL, NOWHERE);
    graph->id = id;
    table_set(&flow_reader.graphs, id, graph);
    return graph;
}

// ---- Operands

// integer = DIGITS ":" type
static Operand parse_integer(const char *word) {
    const char *colon = strchr(word, ':');
    const Type *type = type_of_name(colon + 1);
    const char *digits = copy_bytes(word, (size_t)(colon - word));
    if (!is_integer(type) || !is_constant_of(type, digits, false))
        FAIL_READING("'%s' is not a constant of type %s", digits, type->name);
    return constant_operand(type, digits);
}

// The type of a constant that is written without one, or NULL if the word is no such constant.
static const Type *type_of_constant(const char *word) {
    if (is_constant_of(BASIC(NUMBER), word, false)) return BASIC(NUMBER);
    if (is_constant_of(BASIC(BOOLEAN), word, false)) return BASIC(BOOLEAN);
    return is_constant_of(BASIC(NULL), word, false) ? BASIC(NULL) : NULL;
}

static bool starts_like_number(const char *word) {
    return is_digit(*word) || *word == '-' || *word == '+';
}

const char *next_variable_id(void) {
    const char *id = next_word("a variable");
    if (starts_like_number(id) || type_of_constant(id) || same_text(id, "|"))
        FAIL_READING("'%s' cannot be the id of a variable", id);
    return id;
}

// operand = STRING | NUMBER | integer | "true" | "false" | "null" | ID
static Operand read_operand(void) {
    if (is_string_next())
        return constant_operand(BASIC(TEXT), read_atom(&flow_reader.stream, "a text"));
    const char *word = next_word("an operand");
    if (starts_like_number(word) && strchr(word, ':')) return parse_integer(word);
    const Type *type = type_of_constant(word);
    if (!type && starts_like_number(word)) FAIL_READING("'%s' is not a number", word);
    if (!type) return (Operand){.variable = local_with_id(word)};
    if (type == BASIC(NUMBER) && program.language == XEL)
        FAIL_READING("an integer is written with its type, as in %s:u64", word);
    return constant_operand(type_of_name(type->name), word);
}

// ---- Instructions

static bool are_spellings_next(void) {
    return !is_at_line_end() && *flow_reader.stream.cursor == '|';
}

// spellings = "|" ATOM [ ATOM ]
static void read_spellings(Instruction *instruction) {
    flow_reader.stream.cursor++;
    for (int i = 0; i < COUNT_OF(instruction->spellings) && !is_at_line_end(); i++) {
        const char *spelling = read_atom(&flow_reader.stream, "an operand's spelling");
        if (!same_text(spelling, "...")) instruction->spellings[i] = spelling;
    }
}

// A branch has one operand before its two blocks. Any other instruction has operands or blocks.
static void read_operands(Instruction *instruction, const InstructionInfo *info) {
    static VECTOR(Operand) operands;
    operands.count = 0;
    while (!is_at_line_end() && !are_spellings_next()) {
        if (info->target_count > 0 && operands.count == info->most) break;
        PUSH(operands, read_operand());
    }
    if (operands.count < info->fewest || operands.count > info->most)
        FAIL_READING("'%s' cannot take %d operands", info->name, operands.count);
    instruction->operand_count = operands.count;
    instruction->operands = NEW_ARRAY(Operand, operands.count);
    for (int i = 0; i < operands.count; i++)
        instruction->operands[i] = operands.items[i];
}

static void read_payload(Instruction *instruction, const InstructionInfo *info) {
    if (info->payload == NAMES_FUNCTION) {
        instruction->callee = graph_with_id(next_word("a function"));
    } else if (info->payload == NAMES_MEMBER) {
        // The second pass finds the member itself, once the operand's type is known.
        Member *member = NEW(Member);
        member->name = next_word("a member's name");
        instruction->member = member;
    } else if (info->payload == NAMES_GLOBAL) {
        const char *id = next_word("a global");
        instruction->global = table_get(&flow_reader.globals, id);
        if (!instruction->global) FAIL_READING("no global '%s' is declared above", id);
    }
}

static Instruction *instruction_named(const char *name, Place place) {
    Instruction *instruction = new_instruction(FLOW_OPERATION, place, 0);
    if (find_operation(name, program.language, &instruction->operation)) return instruction;
    for (int kind = 0; kind < INSTRUCTION_KIND_COUNT; kind++) {
        const InstructionInfo *info = &INSTRUCTION_INFO[kind];
        if (kind == FLOW_OPERATION || !(info->languages & program.language)) continue;
        instruction->kind = (InstructionKind)kind;
        if (same_text(name, info->name)) return instruction;
    }
    FAIL_READING("%s has no instruction or operation '%s'", language_name(program.language), name);
}

// instruction = NAME [ PAYLOAD ] { operand } { BLOCK } [ spellings ]
Instruction *read_instruction(Place place, const char *name) {
    Instruction *instruction = instruction_named(name, place);
    const InstructionInfo *info = &INSTRUCTION_INFO[instruction->kind];
    read_payload(instruction, info);
    read_operands(instruction, info);
    for (int i = 0; i < info->target_count; i++)
        instruction->targets[i] = block_with_id(next_word("a block"));
    if (are_spellings_next()) read_spellings(instruction);
    return instruction;
}

// A variable may have any id, `block` and `copy` too, so it is the = that tells an assignment.
bool is_assignment_next(void) {
    const char *cursor = flow_reader.stream.cursor;
    for (int words = 0; words < 2; words++) {
        cursor += strspn(cursor, " \t\f");
        cursor += strcspn(cursor, " \t\f\n\";");
    }
    return cursor[strspn(cursor, " \t\f")] == '=';
}

// assignment = ID type "=" instruction
Instruction *read_assignment(Place place) {
    Local *variable = local_with_id(next_variable_id());
    const Type *type = next_value_type();
    if (variable->type && variable->type != type)
        FAIL_READING("'%s' is %s here, but %s above; a variable has one type", variable->id,
                     type->name, variable->type->name);
    variable->type = type;
    if (!same_text(next_word("'='"), "=")) FAIL_READING("expected a space after '='");
    Instruction *instruction = read_instruction(place, next_word("an instruction"));
    instruction->result = variable;
    return instruction;
}

// Reading and writing flow graphs. flow.h says what each function is for. The reader expects a
// stream that xe-flow would accept.
#include "support/flow.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// ---- Operands and blocks

const char *constant_type(const char *operand) {
    if (*operand == '"') return "text";
    if (is_one_of(operand, "true false")) return "boolean";
    const char *digits = operand + (*operand == '-');
    if (is_one_of(digits, "inf nan NaN")) return "number";
    char *end;
    strtod(digits, &end);
    return *digits >= '0' && *digits <= '9' && !*end ? "number" : NULL;
}

bool is_variable(const char *operand) {
    return !constant_type(operand);
}

const char *number_operand(double number) {
    if (isnan(number)) return "nan";
    for (int digits = 15;; digits++) {
        const char *text = format("%.*g", digits, number);
        if (strtod(text, NULL) == number) return text;
    }
}

int index_of(Words words, const char *word) {
    for (int i = 0; i < words.count; i++)
        if (same(words.items[i], word)) return i;
    return -1;
}

int block_index(const Function *function, const char *id) {
    for (int i = 0; i < function->blocks.count; i++)
        if (same(function->blocks.items[i]->id, id)) return i;
    return -1;
}

Words successors(const Block *block) {
    return block->instructions.items[block->instructions.count - 1].targets;
}

static void add_variable(Variables *variables, const char *id, const char *type) {
    if (!id || index_of(variables->ids, id) >= 0) return;
    APPEND(variables->ids, id);
    APPEND(variables->types, type);
}

Variables variables_of(const Function *function) {
    Variables variables = {0};
    for (int i = 0; i < function->parameters.count; i++) {
        Declaration parameter = function->parameters.items[i];
        add_variable(&variables, parameter.id, parameter.type);
    }
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        for (int j = 0; j < block->instructions.count; j++) {
            Instruction instruction = block->instructions.items[j];
            add_variable(&variables, instruction.result, instruction.type);
        }
    }
    return variables;
}

// ---- Reading

static const char *cursor;
static Words line; // the words that have not been taken yet

static void skip_word(void) {
    if (*cursor != '"') {
        cursor += strcspn(cursor, " \t\n;");
        return;
    }
    for (cursor++; *cursor != '"'; cursor++) {
        if (*cursor == '\\') cursor++;
        if (!*cursor || *cursor == '\n') fail_at((Place){0, 0}, "the input has an unclosed string");
    }
    cursor++;
}

// Moves on to the next line that has a word.
static void read_line(void) {
    line = (Words){0};
    while (line.count == 0) {
        if (!*cursor) fail_at((Place){0, 0}, "the input ends too soon");
        while (!strchr(";\n", *(cursor += strspn(cursor, " \t")))) {
            const char *start = cursor;
            skip_word();
            APPEND(line, copy_between(start, cursor));
        }
        cursor += strcspn(cursor, "\n");
        if (*cursor) cursor++;
    }
}

static const char *take_word(void) {
    if (line.count == 0) fail_at((Place){0, 0}, "a line of the input ends too soon");
    line.count--;
    return *line.items++;
}

static bool accept(const char *word) {
    if (line.count == 0 || !same(line.items[0], word)) return false;
    take_word();
    return true;
}

static Place take_place(void) {
    if (line.count == 0) return (Place){0, 0};
    char *end;
    int number = (int)strtol(line.items[0], &end, 10);
    if (*end != ':') return (Place){0, 0};
    take_word();
    return (Place){number, (int)strtol(end + 1, NULL, 10)};
}

// declaration = [ PLACE ] ID TYPE
static Declaration read_declaration(void) {
    Declaration declared = {.place = take_place()};
    declared.id = take_word();
    declared.type = take_word();
    return declared;
}

static bool is_assignment(void) {
    return line.count > 2 && same(line.items[2], "=");
}

// instruction = [ PLACE ] [ RESULT TYPE "=" ] NAME OPERAND... [ "|" SPELLING... ]
static Instruction read_instruction(void) {
    Instruction instruction = {.place = take_place()};
    if (is_assignment()) {
        instruction.result = take_word();
        instruction.type = take_word();
        take_word();
    }
    instruction.name = take_word();
    if (is_one_of(instruction.name, "call get-global set-global")) instruction.symbol = take_word();
    if (same(instruction.name, "branch")) APPEND(instruction.operands, take_word());
    Words *rest = &instruction.operands;
    if (is_one_of(instruction.name, "jump branch")) rest = &instruction.targets;
    while (line.count > 0) {
        if (accept("|")) rest = &instruction.spellings;
        APPEND(*rest, take_word());
    }
    return instruction;
}

Program read_flow(void) {
    cursor = read_lines("xe-flow");
    Program program = {0};
    Function *function = allocate(sizeof *function);
    Block *block = allocate(sizeof *block);
    for (read_line(); is_assignment() || !accept("end"); read_line()) {
        const char *keyword = "";
        if (!is_assignment() && is_one_of(line.items[0], "global function main parameter block"))
            keyword = take_word();
        if (same(keyword, "global")) {
            APPEND(program.globals, read_declaration());
        } else if (is_one_of(keyword, "function main")) {
            Declaration declared = same(keyword, "main") ? (Declaration){0} : read_declaration();
            function = allocate(sizeof *function);
            *function =
                (Function){.place = declared.place, .id = declared.id, .type = declared.type};
            APPEND(program.functions, function);
        } else if (same(keyword, "parameter")) {
            APPEND(function->parameters, read_declaration());
        } else if (same(keyword, "block")) {
            block = allocate(sizeof *block);
            block->id = take_word();
            APPEND(function->blocks, block);
        } else {
            APPEND(block->instructions, read_instruction());
        }
    }
    return program;
}

// ---- Writing

static const char *place_text(Place place) {
    return place.line > 0 ? format("%d:%d ", place.line, place.column) : "";
}

static const char *with_words(const char *text, Words words) {
    for (int i = 0; i < words.count; i++)
        text = format("%s %s", text, words.items[i]);
    return text;
}

const char *instruction_text(const Instruction *instruction) {
    const char *text = instruction->name;
    if (instruction->result)
        text = format("%s %s = %s", instruction->result, instruction->type, text);
    if (instruction->symbol) text = format("%s %s", text, instruction->symbol);
    text = with_words(with_words(text, instruction->operands), instruction->targets);
    if (instruction->spellings.count > 0)
        text = with_words(format("%s |", text), instruction->spellings);
    return format("%s%s", place_text(instruction->place), text);
}

static void write_declaration(const char *keyword, Declaration declared) {
    printf("\n%s %s%s %s", keyword, place_text(declared.place), declared.id, declared.type);
}

static void write_function(const Function *function) {
    if (function->id)
        write_declaration("function", (Declaration){function->place, function->id, function->type});
    else
        printf("\nmain");
    for (int i = 0; i < function->parameters.count; i++)
        write_declaration("parameter", function->parameters.items[i]);
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        printf("\nblock %s", block->id);
        for (int j = 0; j < block->instructions.count; j++)
            printf("\n  %s", instruction_text(&block->instructions.items[j]));
    }
}

void write_flow(const Program *program) {
    write_header("xe-flow");
    for (int i = 0; i < program->globals.count; i++)
        write_declaration("global", program->globals.items[i]);
    for (int i = 0; i < program->functions.count; i++)
        write_function(program->functions.items[i]);
    printf("\nend");
    finish_writing();
}

// Reading the checked tree, in two passes. The first builds the nodes and resolves each id by
// scope. The second checks the types. A call may come before its function, so that pass waits until
// every function that has been called is declared.
//
// A stream may give a node a wider type than the typing rules do, so `any` is always allowed. The
// node ends up with the type that the rules give it.
#include <string.h>

#include "lib/base/number.h"
#include "lib/base/wide.h"
#include "lib/core/tree.h"
#include "lib/stream/stream.h"
#include "lib/stream/vocabulary.h"

// An id that is in scope, and the outer meaning of that id, which it hides.
typedef struct {
    Table *table;
    const char *id;
    const void *hidden;
} Binding;

// A node that the second pass has still to check, and its line in the stream.
typedef struct {
    Node *node;
    Function *function; // if the node is a function's body; otherwise NULL
    size_t lines_passed;
} Unchecked;

static Reader reader;
static Table variables, labels, functions;
static VECTOR(Binding) bindings;
static VECTOR(Unchecked) unchecked; // children come before their parents
static Function *current_function;
static int undeclared_count; // of the functions that have been called, and not yet declared

static void check_types(void);

// ---- Scopes

static void bind(Table *table, const char *id, const void *meaning) {
    PUSH(bindings, ((Binding){table, id, table_get(table, id)}));
    table_set(table, id, meaning);
}

static void unbind_to(int count) {
    while (bindings.count > count) {
        Binding binding = bindings.items[--bindings.count];
        table_set(binding.table, binding.id, binding.hidden);
    }
}

// An id that has left scope keeps its entry. A table without those stays small, and so is fast.
static void forget_dead_ids(void) {
    table_clear(&labels);
    if (bindings.count == 0) table_clear(&variables);
}

static void *read_reference(Table *table, const char *kind) {
    const char *id = read_temporary_atom(&reader, "an id");
    void *meaning = table_get(table, id);
    if (!meaning) fail_reading(&reader, "no %s '%s' is in scope here", kind, id);
    return meaning;
}

// A call may name a function before its declaration. Until then the function's result is NULL.
static Function *read_function_id(void) {
    const char *id = read_atom(&reader, "a function's id");
    Function *function = table_get(&functions, id);
    if (function) return function;
    function = new_function(name_in_id(id), NULL, NOWHERE);
    table_set(&functions, id, function);
    undeclared_count++;
    return function;
}

// ---- Atoms

static const Type *read_type(void) {
    const char *name = read_temporary_atom(&reader, "a type");
    const Type *type = type_named(name, program.language);
    if (!type) fail_reading(&reader, "%s has no type '%s'", language_name(program.language), name);
    return type;
}

static const Type *read_value_type(void) {
    const Type *type = read_type();
    if (!is_value_type(type)) fail_reading(&reader, "nothing can be stored as %s", type->name);
    return type;
}

bool is_constant_of(const Type *type, const char *value, bool is_quoted) {
    double number;
    int64_t integer;
    Wide wide;
    if (is_quoted != (type->kind == TYPE_TEXT)) return false;
    switch (type->kind) {
    case TYPE_TEXT: return true;
    case TYPE_BOOLEAN: return is_one_of(value, "true false");
    case TYPE_NULL: return same_text(value, "null");
    case TYPE_NUMBER: return parse_number(value, strlen(value), &number);
    case TYPE_INT: return parse_int64(value, strlen(value), &integer);
    default:
        return is_integer(type) && parse_wide(value, strlen(value), 10, &wide) &&
               wide_fits(wide, type->bits);
    }
}

// A constant may be written with a wider type, such as `any`. It gets the first subtype of that
// type which can have its value.
static void read_constant(Node *node) {
    static const TypeKind CONSTANT_TYPES[] = {
        TYPE_NUMBER, TYPE_BOOLEAN, TYPE_TEXT, TYPE_NULL, TYPE_INT,
        TYPE_U8,     TYPE_U16,     TYPE_U32,  TYPE_U64,  TYPE_U128,
    };
    bool is_quoted = peek_byte(&reader) == '"';
    node->value = read_atom(&reader, "a constant's value");
    for (int i = 0; i < COUNT_OF(CONSTANT_TYPES); i++) {
        const Type *type = &BASIC_TYPES[CONSTANT_TYPES[i]];
        if (!(type->languages & program.language) || !is_subtype(type, node->type)) continue;
        if (!is_constant_of(type, node->value, is_quoted)) continue;
        node->type = type;
        return;
    }
    bool may_lack_quotes = !is_quoted && is_subtype(BASIC(TEXT), node->type);
    fail_reading(&reader, "'%s' is not a constant of type %s%s", node->value, node->type->name,
                 may_lack_quotes ? " (text stands in quotes)" : "");
}

static void read_operation(Node *node) {
    const char *name = read_temporary_atom(&reader, "the name of an operation");
    if (!find_operation(name, program.language, &node->operation))
        fail_reading(&reader, "%s has no operation '%s'", language_name(program.language), name);
}

// ---- Nodes

// The ids that a node declares. They come into scope later, when the child that sees them is read.
typedef struct {
    const char *label, *variable;
} NewIds;

// Returns the variable's id. If `type` is NULL, the type follows the id in the stream.
static const char *read_new_variable(Variable **variable, Place place, const Type *type) {
    const char *id = read_atom(&reader, "a variable's id");
    *variable = new_variable(name_in_id(id), type ? type : read_value_type(), place);
    return id;
}

static NewIds read_payload(Node *node) {
    NewIds ids = {0};
    switch (CORE_NODES[node->kind].payload) {
    case NOTHING: break;
    case A_CONSTANT: read_constant(node); break;
    case A_VARIABLE: node->variable = read_reference(&variables, "variable"); break;
    case AN_OPERATION: read_operation(node); break;
    case A_FUNCTION: node->function = read_function_id(); break;
    case A_MEMBER: node->member = read_atom(&reader, "a member's name"); break;
    case A_LABEL: node->label = read_reference(&labels, "label"); break;
    case NEW_VARIABLE: ids.variable = read_new_variable(&node->variable, node->place, NULL); break;
    case NEW_MESSAGE:
        ids.variable = read_new_variable(&node->variable, node->place, BASIC(TEXT));
        break;
    case NEW_LABEL:
    case NEW_LABEL_AND_VARIABLE:
        ids.label = read_atom(&reader, "a label");
        new_label(node, name_in_id(ids.label), BASIC(VOID));
        if (node->kind == NODE_FOR)
            ids.variable = read_new_variable(&node->variable, node->place, NULL);
        break;
    }
    return ids;
}

static void read_optional_type(Node *node) {
    if (is_atom_next(&reader)) node->type = read_type();
    node->has_value = node->type->kind != TYPE_VOID;
    if (node->label) node->label->type = node->type;
}

static Node *read_node(const char *name, const Node *parent);

// A block's label is in scope in all its children. The label and variable of a loop or a try are in
// scope only in the second child: the loop's body, or the handler.
static void read_children(Node *node, NewIds ids) {
    int outside = bindings.count;
    if (node->kind == NODE_LABELLED) bind(&labels, ids.label, node->label);
    bool is_block = node->kind == NODE_BLOCK || node->kind == NODE_LABELLED;
    while (!take_closing(&reader)) {
        if (!is_block && node->children.count == 1) {
            if (ids.label) bind(&labels, ids.label, node->label);
            if (ids.variable) bind(&variables, ids.variable, node->variable);
        }
        add(node, read_node(read_opening(&reader), node));
        if (!is_block) unbind_to(outside);
    }
    unbind_to(outside);
}

static NodeKind kind_named(const char *name) {
    for (int kind = 0; kind < NODE_KIND_COUNT; kind++)
        if (same_text(name, CORE_NODES[kind].name) &&
            (CORE_NODES[kind].languages & program.language))
            return (NodeKind)kind;
    fail_reading(&reader, "%s has no node '%s'", language_name(program.language), name);
}

static void check_position(const Node *node, const Node *parent) {
    bool is_in_block = parent && (parent->kind == NODE_BLOCK || parent->kind == NODE_LABELLED);
    if (node->kind == NODE_LET && !is_in_block)
        fail_reading(&reader, "a 'let' must stand directly in a block");
    if (node->kind == NODE_RETURN && current_function == program.main)
        fail_reading(&reader, "a 'return' must stand in a function");
    if (node->kind == NODE_CONTINUE && node->label->owner->kind == NODE_LABELLED)
        fail_reading(&reader, "a 'continue' must name a loop");
}

// node = "(" KIND [ PLACE ] [ TYPE ] payload [ TYPE ] { node } ")"
static Node *read_node(const char *name, const Node *parent) {
    size_t start = reader.lines_passed;
    NodeKind kind = kind_named(name);
    const NodeInfo *info = &CORE_NODES[kind];
    Node *node = new_node(kind, read_place(&reader));
    if (info->typing == TYPE_FIRST) node->type = read_type();
    NewIds ids = read_payload(node);
    if (info->typing == TYPE_IF_VALUE) read_optional_type(node);
    if (kind == NODE_RETURN) node->function = current_function;
    check_position(node, parent);
    read_children(node, ids);
    if (node->children.count < info->fewest || node->children.count > info->most)
        fail_reading(&reader, "a '%s' node cannot hold %d others", info->name,
                     node->children.count);
    if (kind == NODE_LET) bind(&variables, ids.variable, node->variable);
    PUSH(unchecked, ((Unchecked){node, parent ? NULL : current_function, start}));
    return node;
}

// ---- Declarations

// file = "(" "file" NUMBER STRING ")"
static void read_file_name(void) {
    const char *number = read_atom(&reader, "a file's number");
    if (!same_text(number, format("%d", source_file_count())))
        fail_reading(&reader, "expected file %d, found file %s", source_file_count(), number);
    add_source_file(read_atom(&reader, "a file's name"));
    read_closing(&reader);
}

// struct = "(" "struct" ID { "(" "member" NAME TYPE ")" } ")"
//
// The members are read before the struct exists, so that no struct can contain itself.
static void read_struct(void) {
    const char *id = read_atom(&reader, "a struct's id");
    if (!is_name(XEL, name_in_id(id)) || type_named(id, EVERY_LANGUAGE))
        fail_reading(&reader, "'%s' cannot name a new struct", id);
    Type members = {0};
    while (!take_closing(&reader)) {
        if (!same_text(read_opening(&reader), "member")) fail_reading(&reader, "expected a member");
        const char *name = read_atom(&reader, "a member's name");
        if (!is_name(XEL, name) || find_member(&members, name))
            fail_reading(&reader, "'%s' cannot name a new member", name);
        add_member(&members, name, read_value_type());
        read_closing(&reader);
    }
    Type *structure = new_struct(id);
    for (int i = 0; i < members.members.count; i++)
        add_member(structure, members.members.items[i]->name, members.members.items[i]->type);
    PUSH(program.structs, structure);
}

// declaration = "(" ( "global" | "parameter" ) [ PLACE ] ID TYPE ")"
static Variable *read_declaration(void) {
    Variable *variable;
    const char *id = read_new_variable(&variable, read_place(&reader), NULL);
    bind(&variables, id, variable);
    read_closing(&reader);
    return variable;
}

static void read_global(void) {
    Variable *global = read_declaration();
    global->is_global = true;
    PUSH(program.globals, global);
}

// function = "(" ( "function" | "native" ) [ PLACE ] ID TYPE { parameter } [ block ] ")"
static void read_function(bool is_native) {
    Place place = read_place(&reader);
    Function *function = read_function_id();
    current_function = function;
    if (function->result) fail_reading(&reader, "function '%s' is declared twice", function->name);
    function->place = place;
    function->result = read_type();
    undeclared_count--;
    if (function->result->kind == TYPE_NEVER) fail_reading(&reader, "a result cannot be never");
    int outside = bindings.count;
    while (!take_closing(&reader)) {
        const char *name = read_opening(&reader);
        if (same_text(name, "parameter") && !function->body)
            PUSH(function->parameters, read_declaration());
        else if (same_text(name, "block") && !function->body && !is_native)
            function->body = read_node(name, NULL);
        else
            fail_reading(&reader, "a function holds its parameters and then one block");
    }
    if (!is_native && !function->body) fail_reading(&reader, "a function needs a block");
    unbind_to(outside);
    PUSH(program.functions, function);
}

// entry = "(" "entry" ID ")"
static void read_entry(void) {
    Function *function = read_function_id();
    if (!function->body || function->result != BASIC(U64))
        fail_reading(&reader, "an entry must be a function above it that gives u64");
    PUSH(program.entries, function);
    read_closing(&reader);
}

// main = "(" "main" { node } ")"
static void read_main(void) {
    current_function = program.main;
    read_children(program.main->body, (NewIds){0});
    PUSH(unchecked, ((Unchecked){program.main->body, NULL, reader.lines_passed}));
}

// program = header { file | struct | global | function | entry | main } ")", with one main
static void read_declarations(void) {
    bool has_main = false;
    bool is_xel = program.language == XEL;
    while (!take_closing(&reader)) {
        const char *name = copy_text(read_opening(&reader));
        if (same_text(name, "function") || (is_xel && same_text(name, "native")))
            read_function(same_text(name, "native"));
        else if (same_text(name, "global"))
            read_global();
        else if (is_xel && same_text(name, "file"))
            read_file_name();
        else if (is_xel && same_text(name, "struct"))
            read_struct();
        else if (is_xel && same_text(name, "entry"))
            read_entry();
        else if (same_text(name, "main") && !has_main)
            read_main();
        else
            fail_reading(&reader, "a '%s' cannot stand here, at the top of the tree", name);
        if (same_text(name, "main")) has_main = true;
        if (undeclared_count == 0) check_types();
        forget_dead_ids();
    }
    if (!has_main) fail_reading(&reader, "it has no 'main'");
}

// ---- The second pass

static const char *check_node(Node *node, const Function *body_of) {
    if (node->kind == NODE_CALL && !node->function->result)
        return format("there is no function '%s'", node->function->name);
    const Type *written = node->type;
    bool is_written = node->has_value || CORE_NODES[node->kind].typing == TYPE_FIRST;
    const char *error = assign_type(node);
    if (error) return error;
    if (is_written && !is_subtype(node->type, written))
        return format("it says %s, but it gives %s", written->name, node->type->name);
    if (body_of && body_of->result->kind != TYPE_VOID && !never_finishes(node))
        return format("'%s' must end in a return on every path", body_of->name);
    return NULL;
}

static void check_types(void) {
    for (int i = 0; i < unchecked.count; i++) {
        Node *node = unchecked.items[i].node;
        const char *error = check_node(node, unchecked.items[i].function);
        if (!error) continue;
        reader.cursor = reader.text; // so that fail_reading does not think it is past the last line
        reader.lines_passed = unchecked.items[i].lines_passed;
        fail_reading(&reader, "'%s': %s", CORE_NODES[node->kind].name, error);
    }
    unchecked.count = 0;
}

void read_program(Reader stream) {
    reader = stream;
    variables = functions = (Table){0}; // the REPL reads many programs
    bindings.count = unchecked.count = undeclared_count = 0;
    read_header(&reader, FORMAT_CHECKED);
    start_program(reader.language);
    read_declarations();
    finish_reading(&reader);
    check_types();
}

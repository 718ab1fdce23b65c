// From XML to Elements. In most languages the grammar says that an `if` has a condition. XML's
// says nothing, so this file does the parser's work: it knows each element's name and what it must
// hold. An element that breaks a rule becomes the error that it will raise.
#include <string.h>

#include "lib/advice/spelling.h"
#include "lib/base/wide.h"
#include "lib/core/xml_values.h"
#include "xe-check/xml/xml.h"

typedef enum { IGNORED, ANY_NUMBER, NONE, AT_MOST_ONE, ONE, TWO, TWO_OR_MORE } Arity;

static const struct {
    int fewest, most;
    const char *wording;
} ARITIES[] = {
    [IGNORED] = {0, MANY, NULL},
    [ANY_NUMBER] = {0, MANY, NULL},
    [NONE] = {0, 0, "no children"},
    [AT_MOST_ONE] = {0, 1, "at most one child"},
    [ONE] = {1, 1, "exactly one child"},
    [TWO] = {2, 2, "exactly 2 children"},
    [TWO_OR_MORE] = {2, MANY, "at least 2 children"},
};

typedef struct {
    const char *names;
    Form form;
    Arity arity;
    OperationId operation;
} Row;

static const Row ROWS[] = {
#define ELEMENT(names, form, arity, operation) {names, FORM_##form, arity, operation},
#include "xe-check/xml/elements.def"
#undef ELEMENT
};

// ---- Names and attributes

// As the program spells it, less any prefix. Text has no name.
static const char *written_name(const Ast *ast) {
    if (ast->kind == XML_TEXT) return "";
    const char *colon = strchr(ast->value, ':');
    return colon ? colon + 1 : ast->value;
}

static const char *name_of(const Ast *ast) {
    char *name = copy_text(written_name(ast));
    for (char *letter = name; *letter; letter++)
        if (*letter >= 'A' && *letter <= 'Z') *letter += 'a' - 'A';
    return name;
}

const char *attribute(const Element *element, const char *name) {
    return table_get(&element->attributes, name);
}

bool bool_attribute(const Element *element, const char *name) {
    const char *text = attribute(element, name);
    return !text || is_true_string(text, strlen(text));
}

bool int_attribute(const Element *element, const char *name, int64_t *value) {
    const char *text = attribute(element, name);
    int64_t parsed;
    if (!text || !parse_int64(text, strlen(text), &parsed)) return false;
    *value = parsed;
    return true;
}

bool count_attribute(const Element *element, const char *name, int64_t *value) {
    const char *text = attribute(element, name);
    return text && *text != '-' && int_attribute(element, name, value);
}

// ---- Children. In the syntax tree they follow the attributes.

typedef struct {
    Ast **items;
    int count;
} Content;

static Content content_of(const Ast *ast) {
    Content content = {ast->children.items, ast->children.count};
    for (; content.count > 0 && content.items[0]->kind == XML_ATTRIBUTE; content.count--)
        content.items++;
    return content;
}

// The children of that name.
static Content parts_named(const Ast *ast, const char *name) {
    Content all = content_of(ast), parts = {NEW_ARRAY(Ast *, all.count), 0};
    for (int i = 0; i < all.count; i++)
        if (same_text(name_of(all.items[i]), name)) parts.items[parts.count++] = all.items[i];
    return parts;
}

static Element *new_element(Form form, const Ast *ast) {
    Element *element = NEW(Element);
    *element = (Element){form, .place = ast->place, .ast = ast};
    for (int i = 0; i < ast->children.count && child_of(ast, i)->kind == XML_ATTRIBUTE; i++)
        table_set(&element->attributes, child_of(ast, i)->value,
                  child_of(child_of(ast, i), 0)->value);
    return element;
}

static Element *constant(const Ast *ast, Node *value) {
    Element *element = new_element(FORM_CONSTANT, ast);
    element->constant = value;
    return element;
}

static Element *shape(const Ast *ast);

static Element *with_child(Element *element, Element *child) {
    PUSH(element->children, child);
    return element;
}

static Element *with_children(Element *element) {
    Content content = content_of(element->ast);
    for (int i = 0; i < content.count; i++)
        with_child(element, shape(content.items[i]));
    return element;
}

static Element *with_children_or_null(Element *element) {
    if (with_children(element)->children.count > 0) return element;
    return with_child(element, constant(element->ast, null_node(element->place)));
}

// A block gives its last child's value, so a <return> there adds nothing.
static Element *as_block(Element *element) {
    int last = with_children_or_null(element)->children.count - 1;
    if (element_at(element, last)->form == FORM_RETURN)
        element->children.items[last] = element_at(element_at(element, last), 0);
    return element;
}

static Element *block(const Ast *ast) {
    return as_block(new_element(FORM_BLOCK, ast));
}

// ---- Complaints. Each rule gives the message of the error, or NULL if all is well.

static const char *advice; // on the last complaint

static Element *malformed(const Ast *ast, const char *message) {
    Element *element = new_element(FORM_MALFORMED, ast);
    element->message = message;
    element->advice = advice;
    advice = NULL;
    return element;
}

static const char *expected(const char *wanted, const Ast *ast) {
    return format("Expected %s in <%s> element", wanted, name_of(ast));
}

static const char *check_arity(const Ast *ast, Arity arity) {
    int count = content_of(ast).count;
    if (count >= ARITIES[arity].fewest && count <= ARITIES[arity].most) return NULL;
    advice = format("it has %d; each element and each run of text is one child", count);
    return expected(ARITIES[arity].wording, ast);
}

static const char *check_parts(const Ast *ast, const char *allowed) {
    Content content = content_of(ast);
    for (int i = 0; i < content.count; i++) {
        const char *name = name_of(content.items[i]);
        if (*name && is_one_of(name, allowed)) continue;
        advice = format("it can hold only these elements: %s", allowed);
        return format("Unexpected child in <%s> element: %s", name_of(ast),
                      written_name(content.items[i]));
    }
    return NULL;
}

static const char *check_one_part(const Ast *ast, const char *name) {
    if (parts_named(ast, name).count == 1) return NULL;
    return expected(format("exactly one <%s> child", name), ast);
}

static const char *check_elif(const Ast *ast) {
    const char *complaint = check_arity(ast, TWO);
    if (!complaint) complaint = check_parts(ast, "condition then");
    return complaint ? complaint : check_one_part(ast, "condition");
}

static const char *check_if(const Ast *ast) {
    const char *complaint = check_parts(ast, "condition then elif else");
    if (!complaint) complaint = check_one_part(ast, "condition");
    if (!complaint) complaint = check_one_part(ast, "then");
    if (!complaint && parts_named(ast, "else").count > 1)
        complaint = expected("at most one <else> child", ast);
    Content elifs = parts_named(ast, "elif");
    for (int i = 0; !complaint && i < elifs.count; i++)
        complaint = check_elif(elifs.items[i]);
    return complaint;
}

static const char *advice_on_unknown(const char *name) {
    if (is_one_of(name, "condition then")) return "it must stand directly in an <if> or an <elif>";
    if (is_one_of(name, "elif else")) return "it must stand directly in an <if>";
    if (is_one_of(name, "do catch")) return "it must stand directly in a <try>";
    if (is_one_of(name, "while for foreach repeat"))
        return "the only loop is <loop>; give it an `end`, or leave it with <return>";
    if (same_text(name, "program")) return "only the root is a <program>; use <block> here";
    Spelling spelling = {.word = name};
    for (int i = 0; i < COUNT_OF(ROWS); i++)
        consider_names(&spelling, ROWS[i].names);
    return spelling.nearest ? format("did you mean <%s>?", spelling.nearest) : NULL;
}

// ---- Elements with rules of their own

static Element *condition(const Ast *ast) {
    const char *complaint = check_arity(ast, ONE);
    return complaint ? malformed(ast, complaint) : shape(content_of(ast).items[0]);
}

static void add_branch(Element *element, const Ast *ast) {
    with_child(element, condition(parts_named(ast, "condition").items[0]));
    with_child(element, block(parts_named(ast, "then").items[0]));
}

// The parts may be written in any order. Here they are put in the order in which they are tried.
static Element *shape_if(Element *element) {
    const Ast *ast = element->ast;
    const char *complaint = check_if(ast);
    if (complaint) return malformed(ast, complaint);
    add_branch(element, ast);
    Content elifs = parts_named(ast, "elif"), elses = parts_named(ast, "else");
    for (int i = 0; i < elifs.count; i++)
        add_branch(element, elifs.items[i]);
    return elses.count > 0 ? with_child(element, block(elses.items[0])) : element;
}

static Element *shape_try(Element *element) {
    const Ast *ast = element->ast;
    Content bodies = parts_named(ast, "do"), handlers = parts_named(ast, "catch");
    if (bodies.count == 0) return malformed(ast, expected("a <do> child", ast));
    if (handlers.count == 0) return malformed(ast, expected("a <catch> child", ast));
    with_child(element, block(bodies.items[0]));
    return with_child(element, block(handlers.items[0]));
}

// For <set>, <function> and <call>, whose name cannot be computed.
static Element *shape_named(Element *element, const char *key) {
    const Ast *ast = element->ast;
    element->name = attribute(element, key);
    if (!element->name) {
        advice = format("write <%s %s=\"...\">", name_of(ast), key);
        return malformed(ast, expected(format("the `%s` attribute", key), ast));
    }
    if (element->form == FORM_FUNCTION)
        return *element->name
                   ? as_block(element)
                   : malformed(ast, "Function name cannot be empty in <function> element");
    const char *complaint = element->form == FORM_SET ? check_arity(ast, ONE) : NULL;
    return complaint ? malformed(ast, complaint) : with_children(element);
}

static Element *with_child_instead_of(Element *element, const char *key) {
    const Ast *ast = element->ast;
    if (content_of(ast).count == 1) return with_children(element);
    return malformed(ast, expected(format("exactly one child or the `%s` attribute", key), ast));
}

// For <get> and <special>. A name that is written out as the child needs no computing.
static Element *shape_reader(Element *element, const char *key, Form computed) {
    Content content = content_of(element->ast);
    element->name = attribute(element, key);
    if (!element->name && content.count == 1 && content.items[0]->kind == XML_TEXT) {
        element->name = content.items[0]->value;
        return element;
    }
    if (!element->name) {
        element->form = computed;
        return with_child_instead_of(element, key);
    }
    if (element->form == FORM_SPECIAL || content.count == 0) return element;
    if (content.count == 1) return with_children(element);
    advice = "the child is the value to use while the variable is not set, and only then is this "
             "error raised";
    return with_child(element, with_child_instead_of(element, key));
}

static Element *shape_constant(const Ast *ast, const char *name) {
    return constant(ast, same_text(name, "null")
                             ? null_node(ast->place)
                             : boolean_node(ast->place, same_text(name, "true")));
}

static Element *shape_known(const Ast *ast, const Row *row) {
    Element *element = new_element(row->form, ast);
    element->operation = row->operation;
    int64_t duration;
    switch (row->form) {
    case FORM_CONSTANT: return shape_constant(ast, name_of(ast));
    case FORM_BLOCK: return as_block(element);
    case FORM_IF: return shape_if(element);
    case FORM_TRY: return shape_try(element);
    case FORM_RETURN: return with_children_or_null(element);
    case FORM_SET: return shape_named(element, "var");
    case FORM_FUNCTION:
    case FORM_CALL: return shape_named(element, "name");
    case FORM_GET: return shape_reader(element, "var", FORM_COMPUTED_GET);
    case FORM_SPECIAL: return shape_reader(element, "name", FORM_COMPUTED_SPECIAL);
    case FORM_THROW: return attribute(element, "message") ? element : with_children(element);
    case FORM_DELAY:
        if (count_attribute(element, "duration", &duration))
            return with_child(element, constant(ast, int_node(ast->place, duration)));
        return with_child_instead_of(element, "duration");
    default: return row->arity == IGNORED ? element : with_children(element);
    }
}

static Element *shape(const Ast *ast) {
    if (ast->kind == XML_TEXT) return constant(ast, text_node(ast->place, ast->value));
    const char *name = name_of(ast);
    for (int i = 0; *name && i < COUNT_OF(ROWS); i++) {
        if (!is_one_of(name, ROWS[i].names)) continue;
        const char *complaint = check_arity(ast, ROWS[i].arity);
        return complaint ? malformed(ast, complaint) : shape_known(ast, &ROWS[i]);
    }
    advice = advice_on_unknown(name);
    return malformed(ast, format("Unknown element: %s", written_name(ast)));
}

Element *shape_program(const Ast *root) {
    if (same_text(name_of(root), "program")) return block(root);
    help("put it between <program> and </program>");
    fail_at(root->place, "Root element must be <program>");
}

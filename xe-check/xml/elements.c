// From XML to Elements. In most languages the grammar says that an `if` has a condition. XML's
// grammar does not, so this file finishes the parser's work: it knows each element's name and the
// children that the element must have. Start reading at parse_element, near the bottom.
//
//     <sum>1<int>2</int></sum>    FORM_ARITHMETIC, with OP_XML_ADD and two children
//     <not/>                      FORM_MALFORMED: "Expected exactly one child in <not> element"
#include <string.h>

#include "lib/base/wide.h"
#include "lib/core/xml_values.h"
#include "xe-check/xml/xml.h"

// How many children an element may have. IGNORED allows any number, and evaluates none of them.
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
} ElementInfo;

static const ElementInfo ELEMENTS[] = {
#define ELEMENT(names, form, arity, operation) {names, FORM_##form, arity, operation},
#include "xe-check/xml/elements.def"
#undef ELEMENT
};

// ---- Names and attributes

// An element's name as the program spells it, without any namespace prefix. Text has no name.
static const char *written_name(const Ast *ast) {
    if (ast->kind == XML_TEXT) return "";
    const char *colon = strchr(ast->value, ':');
    return colon ? colon + 1 : ast->value;
}

static const char *lower_case_name(const Ast *ast) {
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

int count_attributes(const Ast *ast) {
    int count = 0;
    while (count < ast->children.count && child_of(ast, count)->kind == XML_ATTRIBUTE)
        count++;
    return count;
}

// ---- Children

// Some of the elements and texts inside an element.
typedef struct {
    Ast **items;
    int count;
} Children;

static Children children_of(const Ast *ast) {
    Children children = {ast->children.items, ast->children.count};
    int attributes = count_attributes(ast);
    if (attributes > 0) {
        children.items += attributes;
        children.count -= attributes;
    }
    return children;
}

static Children children_named(const Ast *ast, const char *name) {
    Children all = children_of(ast);
    Children named = {NEW_ARRAY(Ast *, all.count), 0};
    for (int i = 0; i < all.count; i++)
        if (same_text(lower_case_name(all.items[i]), name))
            named.items[named.count++] = all.items[i];
    return named;
}

static Element *new_element(Form form, const Ast *ast) {
    Element *element = NEW(Element);
    *element = (Element){form, .place = ast->place, .ast = ast};
    int count = count_attributes(ast);
    for (int i = 0; i < count; i++) {
        const Ast *pair = child_of(ast, i);
        table_set(&element->attributes, pair->value, child_of(pair, 0)->value);
    }
    return element;
}

static Element *constant(const Ast *ast, Node *value) {
    Element *element = new_element(FORM_CONSTANT, ast);
    element->constant = value;
    return element;
}

static Element *parse_element(const Ast *ast);

static Element *with_child(Element *element, Element *child) {
    PUSH(element->children, child);
    return element;
}

static Element *with_children(Element *element) {
    Children children = children_of(element->ast);
    for (int i = 0; i < children.count; i++)
        with_child(element, parse_element(children.items[i]));
    return element;
}

static Element *with_children_or_null(Element *element) {
    with_children(element);
    if (element->children.count > 0) return element;
    return with_child(element, constant(element->ast, null_node(element->place)));
}

// A block's value is that of its last child, so a last child <return>x</return> is simply x.
static Element *as_block(Element *element) {
    with_children_or_null(element);
    Element **last = &element->children.items[element->children.count - 1];
    if ((*last)->form == FORM_RETURN) *last = element_at(*last, 0);
    return element;
}

static Element *block(const Ast *ast) {
    return as_block(new_element(FORM_BLOCK, ast));
}

// ---- Malformed elements. Each check returns an error message, or NULL if the element passes.

static Element *malformed(const Ast *ast, const char *message) {
    Element *element = new_element(FORM_MALFORMED, ast);
    element->message = message;
    element->advice = advice_on_shape(lower_case_name(ast), children_of(ast).count);
    return element;
}

static const char *expected(const char *wanted, const Ast *ast) {
    return format("Expected %s in <%s> element", wanted, lower_case_name(ast));
}

static const char *check_arity(const Ast *ast, Arity arity) {
    int count = children_of(ast).count;
    if (count >= ARITIES[arity].fewest && count <= ARITIES[arity].most) return NULL;
    return expected(ARITIES[arity].wording, ast);
}

static const char *check_parts(const Ast *ast, const char *allowed) {
    Children children = children_of(ast);
    for (int i = 0; i < children.count; i++) {
        const char *name = lower_case_name(children.items[i]);
        if (*name && is_one_of(name, allowed)) continue;
        return format("Unexpected child in <%s> element: %s", lower_case_name(ast),
                      written_name(children.items[i]));
    }
    return NULL;
}

static const char *check_one_part(const Ast *ast, const char *name) {
    if (children_named(ast, name).count == 1) return NULL;
    return expected(format("exactly one <%s> child", name), ast);
}

static const char *check_elif(const Ast *ast) {
    const char *error = check_arity(ast, TWO);
    if (!error) error = check_parts(ast, "condition then");
    if (!error) error = check_one_part(ast, "condition");
    return error;
}

static const char *check_if(const Ast *ast) {
    const char *error = check_parts(ast, "condition then elif else");
    if (!error) error = check_one_part(ast, "condition");
    if (!error) error = check_one_part(ast, "then");
    if (!error && children_named(ast, "else").count > 1)
        error = expected("at most one <else> child", ast);
    Children elifs = children_named(ast, "elif");
    for (int i = 0; !error && i < elifs.count; i++)
        error = check_elif(elifs.items[i]);
    return error;
}

// ---- Elements with rules of their own

static Element *condition(const Ast *ast) {
    const char *error = check_arity(ast, ONE);
    return error ? malformed(ast, error) : parse_element(children_of(ast).items[0]);
}

static void add_branch(Element *element, const Ast *ast) {
    with_child(element, condition(children_named(ast, "condition").items[0]));
    with_child(element, block(children_named(ast, "then").items[0]));
}

// The parts may be written in any order. Here they are put in the order in which they are tried.
static Element *parse_if(Element *element) {
    const Ast *ast = element->ast;
    const char *error = check_if(ast);
    if (error) return malformed(ast, error);
    add_branch(element, ast);
    Children elifs = children_named(ast, "elif");
    Children elses = children_named(ast, "else");
    for (int i = 0; i < elifs.count; i++)
        add_branch(element, elifs.items[i]);
    if (elses.count > 0) with_child(element, block(elses.items[0]));
    return element;
}

static Element *parse_try(Element *element) {
    const Ast *ast = element->ast;
    Children bodies = children_named(ast, "do");
    Children handlers = children_named(ast, "catch");
    if (bodies.count == 0) return malformed(ast, expected("a <do> child", ast));
    if (handlers.count == 0) return malformed(ast, expected("a <catch> child", ast));
    with_child(element, block(bodies.items[0]));
    return with_child(element, block(handlers.items[0]));
}

// For <set>, <function> and <call>, whose name cannot be computed.
static Element *parse_named(Element *element, const char *key) {
    const Ast *ast = element->ast;
    element->name = attribute(element, key);
    if (!element->name) return malformed(ast, expected(format("the `%s` attribute", key), ast));
    if (element->form == FORM_FUNCTION) {
        if (*element->name) return as_block(element);
        return malformed(ast, "Function name cannot be empty in <function> element");
    }
    const char *error = element->form == FORM_SET ? check_arity(ast, ONE) : NULL;
    return error ? malformed(ast, error) : with_children(element);
}

// An element that lacks the attribute `key` must have exactly one child, which gives that value.
static Element *with_child_instead_of(Element *element, const char *key) {
    const Ast *ast = element->ast;
    if (children_of(ast).count == 1) return with_children(element);
    return malformed(ast, expected(format("exactly one child or the `%s` attribute", key), ast));
}

// For <get> and <special>, whose name is in the attribute `key` or else is the value of the child.
static Element *parse_lookup(Element *element, const char *key, Form computed) {
    Children children = children_of(element->ast);
    element->name = attribute(element, key);
    if (!element->name) {
        if (children.count == 1 && children.items[0]->kind == XML_TEXT) {
            element->name = children.items[0]->value;
            return element;
        }
        element->form = computed;
        return with_child_instead_of(element, key);
    }
    if (element->form == FORM_SPECIAL || children.count == 0) return element;

    // The child of a named <get> is its default value. With several, the default is an error.
    if (children.count == 1) return with_children(element);
    return with_child(element, with_child_instead_of(element, key));
}

static Element *parse_constant(const Ast *ast, const char *name) {
    if (same_text(name, "null")) return constant(ast, null_node(ast->place));
    return constant(ast, boolean_node(ast->place, same_text(name, "true")));
}

static Element *parse_delay(Element *element) {
    int64_t duration;
    if (!count_attribute(element, "duration", &duration))
        return with_child_instead_of(element, "duration");
    return with_child(element, constant(element->ast, int_node(element->place, duration)));
}

static Element *parse_known(const Ast *ast, const ElementInfo *info) {
    Element *element = new_element(info->form, ast);
    element->operation = info->operation;
    switch (info->form) {
    case FORM_CONSTANT: return parse_constant(ast, lower_case_name(ast));
    case FORM_BLOCK: return as_block(element);
    case FORM_IF: return parse_if(element);
    case FORM_TRY: return parse_try(element);
    case FORM_RETURN: return with_children_or_null(element);
    case FORM_SET: return parse_named(element, "var");
    case FORM_FUNCTION:
    case FORM_CALL: return parse_named(element, "name");
    case FORM_GET: return parse_lookup(element, "var", FORM_COMPUTED_GET);
    case FORM_SPECIAL: return parse_lookup(element, "name", FORM_COMPUTED_SPECIAL);
    case FORM_THROW: return attribute(element, "message") ? element : with_children(element);
    case FORM_DELAY: return parse_delay(element);
    default: return info->arity == IGNORED ? element : with_children(element);
    }
}

// NULL if XMLang has no element of that name.
static const ElementInfo *find_element(const char *name) {
    if (!*name) return NULL;
    for (int i = 0; i < COUNT_OF(ELEMENTS); i++)
        if (is_one_of(name, ELEMENTS[i].names)) return &ELEMENTS[i];
    return NULL;
}

static Element *parse_element(const Ast *ast) {
    if (ast->kind == XML_TEXT) return constant(ast, text_node(ast->place, ast->value));
    const char *name = lower_case_name(ast);
    const ElementInfo *info = find_element(name);
    if (!info) {
        Element *unknown = malformed(ast, format("Unknown element: %s", written_name(ast)));
        unknown->advice = advice_on_unknown(name);
        return unknown;
    }
    const char *error = check_arity(ast, info->arity);
    return error ? malformed(ast, error) : parse_known(ast, info);
}

Element *parse_program(const Ast *root) {
    note_names(root);
    if (same_text(lower_case_name(root), "program")) return block(root);
    help("put it between <program> and </program>");
    fail_at(root->place, "Root element must be <program>");
}

// Warnings for XMLang that raises no error, and yet does not do what it seems to: a <break/> that
// leaves no loop, a value that is dropped, digits that are text, an attribute that is ignored.
// One walk over the Elements knows, as the lowering does, whether each value is wanted.
#include <strings.h>

#include "lib/advice/spelling.h"
#include "lib/base/number.h"
#include "xe-check/xml/xml.h"

static int open_loops, open_tries; // around the element that the walk has reached

static bool is_named(const Ast *ast, const char *name) {
    return ast->kind == XML_ELEMENT && strcasecmp(ast->value, name) == 0;
}

// ---- Digits that are text

typedef enum { UNKNOWN, A_NUMBER, DIGITS, AN_INPUT } KnownType;

// What the <set>s of one variable store.
typedef struct {
    KnownType type;
    bool is_mixed; // its sets do not all store the same type
} Stored;

static Table *variables;

static KnownType known_type(const Element *element) {
    double number = 0;
    if (element->form == FORM_CONSTANT && element->ast->kind == XML_TEXT) {
        const char *text = element->ast->value;
        bool has_digit = is_digit(text[*text == '-']);
        return has_digit && parse_number(text, strlen(text), &number) ? DIGITS : UNKNOWN;
    }
    if (element->form == FORM_GET) {
        const Stored *stored = table_get(variables, element->name);
        return stored && !stored->is_mixed ? stored->type : UNKNOWN;
    }
    if (element->form == FORM_SPECIAL)
        return open_loops > 0 && same_text(element->name, "iteration") ? A_NUMBER : UNKNOWN;
    if (element->form == FORM_CONVERSION)
        return element->operation == OP_XML_BOOL ? UNKNOWN : A_NUMBER;
    if (element->form == FORM_OPERATION && element->operation == OP_XML_READLINE) return AN_INPUT;
    return element->form == FORM_RAND ? A_NUMBER : UNKNOWN;
}

// n = n + 1 keeps the type of n: either n is a number, or that sum is the mistake to be found.
static bool updates_itself(const Element *set) {
    const Element *value = element_at(set, 0);
    if (value->form != FORM_ARITHMETIC || value->children.count == 0) return false;
    const Element *first = element_at(value, 0);
    return first->form == FORM_GET && same_text(first->name, set->name);
}

static void note_sets(const Element *element) {
    for (int i = 0; i < element->children.count; i++)
        if (element_at(element, i)->form != FORM_FUNCTION) note_sets(element_at(element, i));
    if (element->form != FORM_SET || updates_itself(element)) return;
    const Element *value = element_at(element, 0);
    KnownType type = value->form == FORM_GET ? UNKNOWN : known_type(value);
    Stored *stored = table_get(variables, element->name);
    if (!stored) {
        stored = NEW(Stored);
        stored->type = type;
        table_set(variables, element->name, stored);
    }
    if (stored->type != type) stored->is_mixed = true;
}

// What the element does with a string that the writer takes for a number. NULL if that may be
// meant.
static const char *outcome_for_string(const Element *element, const Element *string,
                                      KnownType other) {
    OperationId id = element->operation;
    bool is_written = string->form == FORM_CONSTANT;
    bool both_are_strings = other == DIGITS || other == AN_INPUT;
    if (other == AN_INPUT && known_type(string) == AN_INPUT) return NULL;
    if (id == OP_XML_EQUAL || id == OP_XML_NOT_EQUAL)
        return other == A_NUMBER ? "never finds it equal to a number" : NULL;
    if (element->form == FORM_COMPARISON && other == A_NUMBER) return "is always false";
    if (element->form == FORM_COMPARISON)
        return both_are_strings ? "orders it letter by letter, so that 10 comes before 9" : NULL;
    if (id == OP_XML_ADD) return other == UNKNOWN ? NULL : "joins it instead of adding";
    if (id == OP_XML_MULTIPLY && other == A_NUMBER)
        return known_type(string) == DIGITS ? "repeats it instead of multiplying" : NULL;
    if (id == OP_XML_MULTIPLY) return both_are_strings ? "raises an error" : NULL;
    return is_written || other == UNKNOWN ? NULL : "raises an error"; // see warn_of_arithmetic
}

static void check_digits(const Element *element) {
    int count = element->children.count;
    for (int i = 0; i < count && count > 1; i++) {
        const Element *operand = element_at(element, i);
        KnownType type = known_type(operand);
        if (type != DIGITS && type != AN_INPUT) continue;
        KnownType other = known_type(element_at(element, i == 0 ? 1 : i - 1));
        const char *outcome = outcome_for_string(element, operand, other);
        if (!outcome) continue;
        const char *advice = "put it in <int> or <float>, which make a number of it";
        if (operand->form == FORM_CONSTANT) {
            const char *tag = strpbrk(operand->ast->value, ".eE") ? "float" : "int";
            advice = format("to get a number, write <%s>%s</%s>", tag, operand->ast->value, tag);
        }
        warn_with(advice, operand->place,
                  format("this is a string, and <%s> %s", element->ast->value, outcome));
        return;
    }
}

// ---- Values that are dropped

// A <return> at the end of a block has been replaced by its child, so only the AST still shows it.
static bool check_final_return(const Element *block) {
    if (block->ast->children.count == 0 || is_named(block->ast, "program")) return false;
    if (is_named(block->ast, "block") && open_loops == 0) return false;
    const Ast *last = last_child_of(block->ast);
    if (!is_named(last, "break") && !is_named(last, "return")) return false;
    const char *advice = "put what should be skipped in the <else>, so that the <if> comes last";
    if (open_loops > 0)
        advice = "to leave the <loop>, end it with a <break/> of its own, and skip that with "
                 "<continue/> while it should go on";
    warn_with(advice, last->place,
              format("this <%s> ends only the <%s>, which ends here anyway", last->value,
                     block->ast->value));
    return true;
}

// Inside a <try>, a value may be computed only to see whether that raises an error.
static void check_dropped(const Element *element, const Element *parent) {
    bool is_lone_text =
        element->ast->kind == XML_TEXT && parent->children.count == 1 && parent->form == FORM_BLOCK;
    bool computes = element->form == FORM_ARITHMETIC || element->form == FORM_COMPARISON ||
                    element->form == FORM_JOIN || element->form == FORM_TRIM ||
                    element->form == FORM_CONVERSION || element->form == FORM_STRING;
    if (element->children.count > 0 && element_at(element, 0)->form == FORM_CONSTANT)
        computes = false;
    bool only_reads = element->form == FORM_GET && element->children.count == 0;
    if (is_lone_text) {
        warn_with("to show it, put it in <print>", element->place, "this text is not used");
    } else if ((computes || only_reads) && open_tries == 0) {
        const Element *first = element->children.count > 0 ? element_at(element, 0) : element;
        const char *name = computes && first->form == FORM_GET ? first->name : "...";
        warn_with(format("to keep it, put it in <set var=\"%s\">; to show it, in <print>", name),
                  element->place, format("the value of <%s> is not used", element->ast->value));
    }
}

// ---- Attributes that are ignored

static const struct {
    const char *names;
    const char *numbers; // those of them whose value must be an int
    const char *example;
} ATTRIBUTES[FORM_MALFORMED + 1] = {
    [FORM_LOOP] = {"start end", "start end", "start=\"0\" end=\"10\""},
    [FORM_RAND] = {"min max", "min max", "min=\"1\" max=\"6\""},
    [FORM_EXIT] = {"code", "code", "code=\"1\""},
    [FORM_SPACE] = {"count", "count", "count=\"2\""},
    [FORM_JOIN] = {"separator start end", "", "separator=\", \""},
    [FORM_PRINT] = {"newline", "", "newline=\"false\""},
};

static void check_attribute(const Element *element, const Ast *ast) {
    const char *name = ast->value, *tag = element->ast->value;
    int64_t number = 0;
    if (is_one_of(name, ATTRIBUTES[element->form].names)) {
        if (!is_one_of(name, ATTRIBUTES[element->form].numbers)) return;
        if (int_attribute(element, name, &number)) return;
        warn_with("its value must be written out in digits; it cannot be a variable or be computed",
                  ast->place, format("`%s` is not an int, so <%s> ignores it", name, tag));
        return;
    }
    // An attribute may be a note to the reader. It is suspect if it looks like a real one, or if
    // it stands on a <print> with nothing to show, or on a <loop> or <rand> with no upper bound.
    Spelling spelling = {.word = name};
    consider_names(&spelling, ATTRIBUTES[element->form].names);
    bool lacks_bound = (element->form == FORM_LOOP && !attribute(element, "end")) ||
                       (element->form == FORM_RAND && !attribute(element, "max"));
    bool is_note = strchr(name, ':') || is_one_of(name, "xmlns id class comment note label name");
    bool lacks_text = element->form == FORM_PRINT && element->children.count == 0;
    if (!spelling.nearest && (is_note || !(lacks_bound || lacks_text))) return;
    const char *advice =
        format("the attributes of <%s> look like this: %s", tag, ATTRIBUTES[element->form].example);
    if (lacks_text && !spelling.nearest) advice = "put the text between <print> and </print>";
    warn_with(advice, ast->place, format("<%s> has no attribute `%s`, and ignores it", tag, name));
}

// ---- Text that is not what it seems

// <condition>n == 3</condition>
static void check_condition(const Element *condition) {
    if (condition->ast->kind != XML_TEXT || !strpbrk(condition->ast->value, "<=>")) return;
    warn_with("compare with an element such as <eq> or <lt>, and read a variable with <get>",
              condition->place, "this is a string, not a comparison, so it is always true");
}

// <add>age<int>1</int></add>. Beside a <get> of that variable, the name may be a label.
static void check_bare_name(const Element *element) {
    if (element->children.count != 2) return;
    for (int i = 0; i < 2; i++) {
        const Element *text = element_at(element, i), *other = element_at(element, 1 - i);
        if (text->ast->kind != XML_TEXT || known_type(other) != A_NUMBER) continue;
        const char *name = text->ast->value;
        const Stored *stored = table_get(variables, name);
        if (!stored || stored->type != A_NUMBER) continue;
        if (other->form == FORM_GET && same_text(other->name, name)) continue;
        warn_with(format("to read the variable, write <get var=\"%s\"/>", name), text->place,
                  format("this is the string '%s', not the variable", name));
    }
}

// <print>Hello <get var="name"/></print>
static void check_lost_space(const Element *print) {
    static bool has_warned;
    for (int i = 0; i + 1 < print->children.count && !has_warned; i++) {
        const Element *text = element_at(print, i), *next = element_at(print, i + 1);
        if (text->ast->kind != XML_TEXT || text->place.line != next->place.line) continue;
        if (next->form != FORM_GET && next->form != FORM_SPECIAL && next->form != FORM_CALL &&
            next->form != FORM_ARITHMETIC)
            continue;
        Place before = {next->place.line, next->place.column - 1, next->place.file};
        if (before.column < 1 || *source_at(before) != ' ' || ends_with(text->ast->value, " "))
            continue;
        has_warned = true;
        warn_with("write <space/> in its place, here and wherever a text ends or starts with one",
                  before, "a space at the end of a text is dropped, so the words run together");
    }
}

// ---- The walk

static void walk(const Element *element, bool is_wanted);

static void walk_statements(const Element *block, bool is_wanted) {
    bool has_return = !is_wanted && block->form == FORM_BLOCK && check_final_return(block);
    for (int i = 0; i < block->children.count; i++) {
        const Element *statement = element_at(block, i);
        bool is_result = (is_wanted || has_return) && i == block->children.count - 1;
        if (!is_result) check_dropped(statement, block);
        walk(statement, is_result);
    }
}

static void walk_scope(const Element *body, bool is_wanted) {
    Table own = {0}, *outer = variables;
    int outer_loops = open_loops;
    variables = &own;
    open_loops = 0;
    note_sets(body);
    walk_statements(body, is_wanted);
    variables = outer;
    open_loops = outer_loops;
}

static void walk(const Element *element, bool is_wanted) {
    Form form = element->form;
    int count = element->children.count;
    if (form == FORM_ARITHMETIC || form == FORM_COMPARISON) {
        check_digits(element);
        check_bare_name(element);
    }
    int attribute_count = ATTRIBUTES[form].names ? count_attributes(element->ast) : 0;
    for (int i = 0; i < attribute_count; i++)
        check_attribute(element, child_of(element->ast, i));
    if (form == FORM_PRINT) check_lost_space(element);
    if (form == FORM_IF) check_condition(element_at(element, 0));
    if (form == FORM_LOOP) open_loops++;
    if (form == FORM_TRY) open_tries++;
    if (form == FORM_FUNCTION) {
        walk_scope(element, true);
    } else if (form == FORM_BLOCK || form == FORM_LOOP) {
        walk_statements(element, is_wanted && form == FORM_BLOCK);
    } else {
        for (int i = 0; i < count; i++) {
            bool is_branch =
                form == FORM_TRY || (form == FORM_IF && (i % 2 == 1 || i == count - 1));
            walk(element_at(element, i), is_wanted || !is_branch);
        }
    }
    if (form == FORM_LOOP) open_loops--;
    if (form == FORM_TRY) open_tries--;
}

void warn_of_surprises(const Element *root) {
    walk_scope(root, false);
}

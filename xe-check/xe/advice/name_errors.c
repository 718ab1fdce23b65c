// Advice for the errors of XE's checker. The checker hands over only the node that it rejects.
// The cause is found here, by searching the tree again, which is affordable as it happens once.
#include "xe-check/xe/advice/name_errors.h"

#include "lib/advice/patterns.h"
#include "lib/advice/spelling.h"
#include "lib/advice/unquoted_text.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"

#define NO_NULL "XE has no such value; use false, 0, \"\" or [] to stand for nothing"

// clang-format off
static const Advice FOREIGN_VALUES[] = {
    {"None none null NULL Null nil nullptr undefined void", NO_NULL},
    {"self this", "XE has no objects; pass the values to the function as parameters"},
    {"pi PI", "XE has no built-in constants; write pi = 3.141592653589793"},
    {"inf Infinity NaN", "XE has no name for it; write convert(\"inf\", \"number\"), or \"nan\""},
    {0},
};

static const Advice FOREIGN_STATEMENTS[] = {
    {"pass", "XE has no 'pass'; leave the block out, or give it a statement that does nothing, such as 0"},
    {"end End endif endwhile endfor endfunction fi done wend", "a block ends where its indentation ends; remove this line"},
    {"exit quit stop halt", "XE has no such statement; leave a loop with 'break', or a function with 'return'"},
    {"brake", "did you mean 'break'?"},
    {"next skip", "'continue' goes on to the next pass of a loop"},
    {0},
};

static const Advice AROUND_VARIABLE[] = {
    {"... convert ( PART , ^ number|text|boolean ) ...", "the target is a text, so it needs quotes: \"{WORD}\""},
    {"... convert ( PART , ^ NAME ) ...", "the target is \"number\", \"text\" or \"boolean\", in quotes"},
    {"... type ( PART ) ==|!= ^ NAME ...", "type() gives a text: \"number\", \"text\", \"boolean\" or \"list\", in quotes"},
    {"... -- ^ NAME", "a comment starts with '#', not '--'"},
    {"... ==|!= ^ yes|no|Yes|No ...", "text goes in double quotes: \"{WORD2}\"; the booleans are 'true' and 'false'"},
    {"... ^ yes|no|Yes|No ...", "the booleans are 'true' and 'false'; if it is meant as text, write \"{WORD}\""},
    {"input ( ^ NAME )", "input gives back what was typed: {NAME} = input(\"Prompt: \")"},
    {"^ NAME == CODE", "'==' compares; to make the variable, write {NAME} = {CODE}"},
    {"^ NAME < - CODE", "assignment is '=': {NAME} = {CODE}"},
    {0},
};
// clang-format on

static const Ast *root;
static VECTOR(const Ast *) ancestors; // of the rejected node, from its parent out to the root

void start_advice(const Ast *tree) {
    root = tree;
}

// ---- Searching the tree

static bool find_ancestors(const Ast *from, const Ast *wanted) {
    if (from == wanted) return true;
    for (int i = 0; i < from->children.count; i++) {
        if (!find_ancestors(child_of(from, i), wanted)) continue;
        PUSH(ancestors, from);
        return true;
    }
    return false;
}

static const Ast *enclosing(AstKind kind) {
    for (int i = 0; i < ancestors.count; i++)
        if (ancestors.items[i]->kind == kind) return ancestors.items[i];
    return NULL;
}

// The function around the rejected node, or else the top level.
static const Ast *own_code(void) {
    return enclosing(XE_FUNCTION) ? enclosing(XE_FUNCTION) : root;
}

static const Ast *function_named(const char *name) {
    for (int i = 0; i < root->children.count; i++) {
        const Ast *ast = child_of(root, i);
        if (ast->kind == XE_FUNCTION && same_text(ast->value, name)) return ast;
    }
    return NULL;
}

// The first node under `code` that gives the name a value. Other functions are not entered.
static const Ast *binding_in(const Ast *code, const char *name) {
    for (int i = 0; i < code->children.count; i++) {
        const Ast *ast = child_of(code, i);
        if (ast->kind == XE_FUNCTION) continue;
        if (is_binding(ast) && same_text(ast->value, name)) return ast;
        const Ast *inner = binding_in(ast, name);
        if (inner) return inner;
    }
    return NULL;
}

static bool comes_before(const Ast *one, const Ast *other) {
    return one->place.line < other->place.line;
}

static void consider_bindings(Spelling *spelling, const Ast *code, const Ast *use) {
    for (int i = 0; i < code->children.count; i++) {
        const Ast *ast = child_of(code, i);
        if (ast->kind == XE_FUNCTION) continue;
        if (is_binding(ast) && (use->place.line == 0 || comes_before(ast, use)))
            consider_name(spelling, ast->value);
        consider_bindings(spelling, ast, use);
    }
}

static const char *signature_of(const Ast *function) {
    Buffer signature = {0};
    put_format(&signature, "%s(", function->value);
    for (int i = 0; i < function->children.count - 1; i++)
        put_format(&signature, i > 0 ? ", %s" : "%s", child_of(function, i)->value);
    put_byte(&signature, ')');
    return buffer_finish(&signature);
}

// ---- Variables

// An empty value of the kind that the assignment seems to give.
static const char *first_value_for(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    if (is_binary(value, "*")) return "1";
    if (is_binary(value, "+")) value = child_of(value, 1);
    if (value->kind == XE_TEXT || calls_builtin(value, OP_XE_INPUT)) return "\"\"";
    if (value->kind == XE_NAME || value->kind == XE_INDEX) return "0, or \"\" for a text";
    return value->kind == XE_LIST ? "[]" : value->kind == XE_BOOLEAN ? "false" : "0";
}

// The name gets a value somewhere in the same code, but not where this use can see it.
static void advise_on_scope(const Ast *use, const Ast *binding) {
    const char *name = use->value;
    if (binding == enclosing(XE_ASSIGN))
        help("'%s' has no value yet; give it a first one before this, and before any loop, as in "
             "%s = %s",
             name, name, first_value_for(binding));
    else if (use->place.line > 0 && !comes_before(binding, use))
        help("'%s' gets its value%s, which is too late; assign it before this line", name,
             on_line(binding));
    else if (binding->kind == XE_FOR)
        help("'%s' belongs to the 'for' loop%s, and ends with it; to keep a value, assign it to a "
             "variable made before the loop",
             name, on_line(binding));
    else
        help("'%s' was made in a block%s, and ended with that block; give it a first value before "
             "the block, as in %s = %s",
             name, on_line(binding), name, first_value_for(binding));
}

static bool advise_on_top_level_variable(const char *name) {
    const Ast *function = enclosing(XE_FUNCTION),
              *binding = function ? binding_in(root, name) : NULL;
    if (!binding) return false;
    help("a function cannot see top-level variables such as '%s'%s; pass it to '%s' as a parameter",
         name, on_line(binding), function->value);
    if (binding_in(function, name))
        help("to change it, return the new value, and assign that: %s = %s(...)", name,
             function->value);
    return true;
}

static bool advise_on_other_functions_variable(const char *name) {
    for (int i = 0; i < root->children.count; i++) {
        const Ast *function = child_of(root, i);
        if (function->kind != XE_FUNCTION || !binding_in(function, name)) continue;
        help("'%s' exists only inside the function '%s'; return it from there, and keep the "
             "result: %s = %s(...)",
             name, function->value, name, function->value);
        return true;
    }
    return false;
}

static bool advise_on_function_as_value(const char *name) {
    const Ast *function = function_named(name);
    if (!function && !builtin_named(name)) return false;
    help("'%s' is a function, and functions are not values; call it with parentheses: %s", name,
         function ? signature_of(function) : format("%s(...)", name));
    return true;
}

static bool stands_alone(void) {
    return ancestors.items[0]->kind == XE_BLOCK || ancestors.items[0] == root;
}

static bool advise_on_misspelt_variable(const Ast *use) {
    Spelling spelling = {.word = use->value};
    consider_bindings(&spelling, own_code(), use);
    consider_names(&spelling, stands_alone() ? "break continue return" : "true false");
    return suggest_nearest(&spelling);
}

static void advise_on_variable(const Ast *use) {
    const char *name = use->value;
    const Ast *binding = binding_in(own_code(), name);
    bool has_ended = binding && comes_before(binding, use);
    if (!has_ended && advise_on_top_level_variable(name)) return;
    if (binding) {
        if (!has_ended) advise_on_misspelt_variable(use);
        advise_on_scope(use, binding);
        return;
    }
    if (advise_on_function_as_value(name) || give_advice(advice_for(name, FOREIGN_VALUES))) return;
    if (stands_alone() && give_advice(advice_for(name, FOREIGN_STATEMENTS))) return;
    bool is_misspelt = advise_on_misspelt_variable(use);
    if (advise_on_other_functions_variable(name) || is_misspelt) return;
    if (advise_on_unquoted_text(use->place)) return;
    if (advise_from(AROUND_VARIABLE, use->place) || advise_from(FOREIGN_LINES, use->place)) return;
    if (enclosing(XE_FUNCTION))
        help("%s sees only its parameters and the variables that it assigns",
             signature_of(own_code()));
    help("assign it before this line, as in %s = ...; if it is meant as text, write \"%s\"", name,
         name);
}

// ---- Calls

static void advise_on_argument_count(const Ast *call, const Ast *function) {
    int given = call->children.count, wanted = function->children.count - 1;
    help("it is defined%s as %s", on_line(function), signature_of(function));
    if (given < wanted)
        help("add a value for '%s'%s", child_of(function, given)->value,
             given + 1 < wanted ? " and for each parameter after it" : "");
    else
        help("pass one value for each parameter, or add parameters to the definition");
}

static bool advise_on_foreign_call(const Ast *call) {
    if (advise_from(RANGE_LOOPS, call->place)) return true;
    if (give_advice(find_advice(FOREIGN_CALLS, source_at(call->place), 1))) return true;
    // The call may run over several lines, or the stream may have come without its source.
    const char *arguments = call->children.count == 0   ? ""
                            : call->children.count == 1 ? "x"
                                                        : "x, y";
    return give_advice(find_advice(FOREIGN_CALLS, format("%s(%s)", call->value, arguments), 1));
}

static void advise_on_undefined_function(const Ast *call) {
    const char *name = call->value;
    Spelling spelling = {.word = name};
    for (int i = 0; i < root->children.count; i++)
        if (child_of(root, i)->kind == XE_FUNCTION)
            consider_name(&spelling, child_of(root, i)->value);
    bool is_foreign = advise_on_foreign_call(call);
    for (const Builtin *builtin = BUILTINS; builtin->name && !is_foreign; builtin++)
        consider_name(&spelling, builtin->name);
    if (!is_foreign) consider_names(&spelling, stands_alone() ? "return" : "not");
    if (suggest_nearest(&spelling) || is_foreign) return;
    if (binding_in(own_code(), name))
        help("'%s' is a variable, and only a function can be called; take an item with %s[...], or "
             "multiply with %s * (...)",
             name, name, name);
    else
        help("define it with 'function %s(...):'; the built-in functions are %s", name,
             builtin_names());
}

// How many more arguments the call has than its function takes. 0 if that is not known.
static int surplus_of(const Ast *call) {
    if (call->kind != XE_CALL || calls_builtin(call, OP_XE_PRINT)) return 0;
    const Ast *function = function_named(call->value);
    if (function) return call->children.count - (function->children.count - 1);
    const Builtin *builtin = builtin_named(call->value);
    return builtin ? call->children.count - operation(builtin->operation)->operands.count : 0;
}

// convert(input("Age: ", "number"))
static bool advise_on_late_bracket(const Ast *call) {
    if (call->children.count == 0) return false;
    const Ast *inner = last_child_of(call);
    int surplus = surplus_of(inner);
    if (surplus <= 0 || surplus != -surplus_of(call)) return false;
    help("'%s' has what '%s' lacks; close its bracket sooner, before the comma", inner->value,
         call->value);
    return true;
}

static void advise_on_call(const Ast *call) {
    if (advise_on_late_bracket(call)) return;
    const Builtin *builtin = builtin_named(call->value);
    if (function_named(call->value))
        advise_on_argument_count(call, function_named(call->value));
    else if (builtin)
        help("write %s%s", builtin->name, builtin->usage);
    else
        advise_on_undefined_function(call);
}

// ---- Statements

static void advise_on_function(const Ast *function) {
    const char *name = function->value;
    if (ancestors.items[0] != root)
        help("move '%s' out of every block, with no indentation; XE has no closures, so pass what "
             "it needs as parameters",
             name);
    else if (builtin_named(name) && builtin_named(name)->is_reserved)
        help("give yours another name, such as my_%s, or remove it and use the built-in one", name);
    else if (function_named(name) != function)
        help("the first '%s' is defined%s; XE has no overloading, so rename one of them", name,
             on_line(function_named(name)));
    else
        help("give each parameter of %s a name of its own", signature_of(function));
}

static void advise_on_jump(const Ast *jump) {
    if (jump->kind == XE_RETURN)
        help("if it belongs to a function, indent it under that function; at the top level, print "
             "the value, or skip code with 'if'");
    else if (enclosing(XE_FUNCTION))
        help("it acts on a while, repeat or for in the same function; to leave the function, write "
             "'return'");
    else
        help(
            "indent it inside a while, repeat or for; an 'if' is not a loop, and needs no way out");
}

void reject(const Ast *ast, const char *pattern, ...) {
    ancestors.count = 0;
    find_ancestors(root, ast);
    switch (ast->kind) {
    case XE_NAME: advise_on_variable(ast); break;
    case XE_CALL: advise_on_call(ast); break;
    case XE_FUNCTION: advise_on_function(ast); break;
    default: advise_on_jump(ast);
    }
    va_list arguments;
    va_start(arguments, pattern);
    Buffer message = {0};
    put_format_list(&message, pattern, arguments);
    va_end(arguments);
    fail_at(ast->place, "%s", buffer_finish(&message));
}

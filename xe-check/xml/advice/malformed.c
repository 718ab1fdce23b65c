// Advice for an element that is unknown, or that has the wrong children or attributes. Most such
// mistakes are cured by seeing the element's right shape, so one table holds an example of each.
#include "lib/advice/patterns.h"
#include "lib/advice/spelling.h"
#include "xe-check/xml/xml.h"

#define CONDITION_AND_THEN "<condition>...</condition><then>...</then>"

// clang-format off
static const Advice SHAPES[] = {
    {"if", "it holds only its parts: <if>" CONDITION_AND_THEN "</if>, perhaps with <elif> and <else> before the </if>"},
    {"elif", "it holds only its parts: <elif>" CONDITION_AND_THEN "</elif>"},
    {"try", "it holds only its parts: <try><do>...</do><catch>...</catch></try>"},
    {"condition", "it holds one element; a comparison goes around its two sides, as in <lt>...</lt>, and <and> joins several"},
    {"set", "the name is the attribute `var`, and the value is one child: <set var=\"...\"><int>1</int></set>"},
    {"get", "the name is the attribute `var`: <get var=\"...\"/>"},
    {"special", "write <special name=\"...\"/>"},
    {"function", "write <function name=\"...\">"},
    {"call", "write <call name=\"...\">, with the arguments as its children"},
    {"delay sleep", "write <delay duration=\"500\"/>, in milliseconds"},
    {"int integer float bool", "the value is its one child, as in <int>5</int> or <int><readline/></int>"},
    {"rand", "its bounds are attributes: <rand min=\"1\" max=\"6\"/>"},
    {"exit", "its status is an attribute: <exit code=\"1\"/>"},
    {0},
};

static const Advice NOT_ELEMENTS[] = {
    {"condition then", "it must stand directly in an <if> or an <elif>"},
    {"elif else", "it must stand directly in an <if>, before the </if>"},
    {"do catch", "it must stand directly in a <try>"},
    {"while for foreach repeat until", "the only loop is <loop>; give it an `end`, or leave it with <return>"},
    {"program", "only the root is a <program>; use <block> here"},
    {"var variable let assign declare const", "<set var=\"...\"> makes a variable, and <get var=\"...\"/> reads it"},
    {"input read ask prompt", "<readline/> reads a line; <print> a prompt before it"},
    {"echo output write say log display show", "did you mean <print>?"},
    {"number num", "did you mean <int> or <float>?"},
    {"text concat", "did you mean <string>?"},
    {"boolean", "did you mean <bool>?"},
    {"plus increment", "did you mean <add>?"},
    {"minus", "did you mean <sub>?"},
    {"less greater lte gte neq", "the comparisons are <eq>, <ne>, <lt>, <le>, <gt> and <ge>"},
    {"random", "did you mean <rand>?"},
    {"def func define", "did you mean <function>?"},
    {"arg argument param parameter", "an argument is a child of <call>, and the function reads it with <special name=\"child:0\"/>"},
    {"iteration error", "it is a special: <special name=\"...\"/>"},
    {"br newline", "each <print> ends its line; for a line end inside a text, write &#10;"},
    {0},
};
// clang-format on

// Every name that the program gives with an attribute, and the element that gives it.
static Table given_names;

void note_names(const Ast *ast) {
    for (int i = 0; i < ast->children.count; i++) {
        const Ast *part = child_of(ast, i);
        if (part->kind == XML_ELEMENT) note_names(part);
        if (part->kind != XML_ATTRIBUTE) continue;
        if (same_text(ast->value, "set") || same_text(ast->value, "function"))
            table_set(&given_names, child_of(part, 0)->value, ast);
        if (same_text(ast->value, "call") && !table_get(&given_names, part->value))
            table_set(&given_names, part->value, ast);
    }
}

static bool is_given_by(const char *name, const char *element) {
    const Ast *giver = table_get(&given_names, name);
    return giver && same_text(giver->value, element);
}

const char *advice_on_unknown(const char *name) {
    static const char *const NAMES[] = {
#define ELEMENT(names, ...) names,
#include "xe-check/xml/elements.def"
#undef ELEMENT
    };
    if (is_given_by(name, "set"))
        return format("to read the variable, write <get var=\"%s\"/>", name);
    if (is_given_by(name, "function"))
        return format("to run the function, write <call name=\"%s\"/>", name);
    if (advice_for(name, NOT_ELEMENTS)) return advice_for(name, NOT_ELEMENTS);
    Spelling spelling = {.word = name};
    for (int i = 0; i < COUNT_OF(NAMES); i++)
        consider_names(&spelling, NAMES[i]);
    return spelling.nearest ? format("did you mean <%s>?", spelling.nearest) : NULL;
}

const char *advice_on_shape(const char *name, int child_count) {
    bool takes_one_value = is_one_of(name, "set return break trim");
    if (takes_one_value && child_count > 1)
        return format("it has %d children, as each element and each run of text is one; put them "
                      "in one element, such as <string> or <add>",
                      child_count);
    if (advice_for(name, SHAPES)) return advice_for(name, SHAPES);
    return format("it has %d; each element and each run of text is one child", child_count);
}

bool advise_on_special_as_variable(const char *name) {
    bool is_special = is_one_of(name, "iteration error child_count") || starts_with(name, "child:");
    if (!is_special && !(current_function && is_given_by(name, "call"))) return false;
    help("this is a special, not a variable; write <special name=\"%s\"/>", name);
    return true;
}

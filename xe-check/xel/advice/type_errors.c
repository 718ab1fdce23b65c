// Advice that several errors share: how to get from one type to another, and what XEL calls the
// things that people know from other languages.
#include "xe-check/xel/xel.h"

static const struct {
    const char *kind, *words, *advice;
} FOREIGN_WORDS[] = {
    {"type", "int integer number uint usize long i8 i16 i32 i64 i128 u256",
     "the integer types are u8, u16, u32, u64 and u128"},
    {"type", "float double f32 f64",
     "XEL has no fractions; count in a smaller unit, such as cents"},
    {"type", "str text char", "did you mean 'string'?"},
    {"type", "boolean", "did you mean 'bool'?"},
    {"type", "void", "a function that returns nothing has no type after its parameters"},
    {"variable", "None nil NULL undefined", "did you mean 'null'?"},
    {"variable", "self this", "a method names its receiver, as p in: func (p Point) norm()"},
    {"variable", "var val", "a variable is declared like this: let count: u64 = 0"},
    {"variable", "elif elsif elseif", "did you mean 'else if'?"},
    {"variable", "loop", "a loop without end is written: while true { ... }"},
    {"variable", "and or not", "the logical operators are &&, || and !"},
    {"variable", "console fmt System std", "to write a line, call println(value)"},
    {"variable", "int long char float double",
     "a variable is declared like this: let count: u64 = 0"},
    {"variable", "match switch", "XEL has no such statement; choose with if and else if"},
    {"function", "print printf puts echo log", "did you mean 'println'?"},
    {"function", "len length size", "length is a method: value.len()"},
    {"function", "str int to_string parse", "convert with 'as': n as string, digits as u64"},
    {"function", "Some", "a plain value can stand wherever an optional is expected"},
    {"function", "assert require", "write: if !condition { panic(\"why\") }"},
    {"method", "length size count", "did you mean 'len()'?"},
    {"method", "append add", "did you mean 'push'?"},
    {"method", "to_string toString parse", "convert with 'as': n as string, digits as u64"},
};

void advise_on_foreign_word(const char *word, const char *kind) {
    for (int i = 0; i < COUNT_OF(FOREIGN_WORDS); i++)
        if (same_text(kind, FOREIGN_WORDS[i].kind) && is_one_of(word, FOREIGN_WORDS[i].words))
            help("%s", FOREIGN_WORDS[i].advice);
}

void advise_on_optional(const Type *type) {
    if (type->kind == TYPE_OPTIONAL)
        help("an optional may be null; get its %s with .unwrap() or .unwrap_or(...)",
             xel_spelling(type->element));
}

void advise_on_mismatch(const Type *expected, const Type *found) {
    if (expected->kind == TYPE_OPTIONAL && found->kind != TYPE_OPTIONAL)
        expected = expected->element;
    bool is_scalar = is_integer(found) || found == BASIC(BOOLEAN) || found == BASIC(TEXT);
    if (found->kind == TYPE_OPTIONAL && expected->kind != TYPE_OPTIONAL)
        advise_on_optional(found);
    else if (expected == BASIC(BOOLEAN) && is_integer(found))
        help("a number is not a bool; compare it, as in n != 0, and on each side of && or || write "
             "a whole comparison");
    else if (is_integer(expected) && found->bits > expected->bits)
        help("'as %s' converts it, and keeps only its low %d bits", expected->name, expected->bits);
    else if (is_integer(expected) && found == BASIC(TEXT))
        help("if the string holds digits, write 'as %s' right after it, before any '+' joins to it",
             xel_spelling(expected));
    else if (is_scalar && (is_integer(expected) || expected == BASIC(TEXT)))
        help("nothing converts by itself; write 'as %s' after the value", xel_spelling(expected));
    else if (expected->kind == TYPE_ARRAY && expected->element == found)
        help("to make an array of one element, put it in brackets: [value]");
    else if (same_text(xel_spelling(expected), xel_spelling(found)))
        help("these are different structs of the same name, from different files");
}

static bool is_of_kind(const Type *type, TypeKind kind) {
    return type && type->kind == kind;
}

void advise_on_operator(const char *sign, const Type *left, const Type *right) {
    bool is_ordering = is_one_of(sign, "< <= > >=");
    bool has_string = is_of_kind(left, TYPE_TEXT) || is_of_kind(right, TYPE_TEXT);
    if (is_of_kind(left, TYPE_ARRAY) && same_text(sign, "+"))
        help("'+' does not join arrays; add an element with .push(...)");
    else if (is_of_kind(left, TYPE_ARRAY) || is_of_kind(right, TYPE_ARRAY))
        help("'%s' works on two integers of one type; .len() counts an array, and [0] takes an "
             "element",
             sign);
    else if (has_string && left == right && is_ordering)
        help("strings have only == and !=; if they hold digits, convert each with 'as u64'");
    else if (has_string)
        help("'%s' works on two integers of one type; if the string holds digits, convert it with "
             "'as u64'%s",
             sign, same_text(sign, "*") ? ", and to repeat it, join it in a loop" : "");
    else
        help("'%s' works on two integers of one type", sign);
}

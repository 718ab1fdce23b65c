// Making types, and the subtype order among them. `never` is a subtype of every type, and the type
// of every value is a subtype of `any`. The join of two types is the nearest type above both:
//
//     join(number, never)              = number
//     join(number, text)               = any
//     join(list<never>, list<text>)    = list<text>
//     join(u8, null)                   = optional<u8>
#include "lib/core/types.h"

#include <string.h>

#include "lib/base/buffer.h"
#include "lib/base/limits.h"

// `x = [x]` in a loop would have inference try list<list<...>> for ever. Deeper lists are `any`.
enum { DEEPEST_LIST_TYPE = 3 };

// An XEL type can alternate between array and optional.
enum { DEEPEST_TYPE = 2 * MAX_NESTING + 10 };

const Type BASIC_TYPES[] = {
#define TYPE(id, spelling, of_languages, width)                                                    \
    {.kind = TYPE_##id, .name = (spelling), .languages = (of_languages), .bits = (width)},
#include "lib/core/types.def"
#undef TYPE
};

static Table types_by_name;

static const Type *container_of(TypeKind kind, const Type *element) {
    static Table containers[COUNT_OF(BASIC_TYPES)]; // by kind, then by the element's name
    Type *type = table_get(&containers[kind], element->name);
    if (type) return type;
    type = NEW(Type);
    *type = BASIC_TYPES[kind];
    type->name = format("%s<%s>", type->name, element->name);
    type->element = element;
    table_set(&containers[kind], element->name, type);
    table_set(&types_by_name, type->name, type);
    return type;
}

static const Type *cut_to_depth(const Type *type, int depth) {
    if (type->kind != TYPE_LIST) return type;
    if (depth == 0) return BASIC(ANY);
    return container_of(TYPE_LIST, cut_to_depth(type->element, depth - 1));
}

const Type *list_of(const Type *element) {
    return container_of(TYPE_LIST, cut_to_depth(element, DEEPEST_LIST_TYPE - 1));
}

const Type *array_of(const Type *element) {
    return container_of(TYPE_ARRAY, element);
}

const Type *optional_of(const Type *element) {
    if (element->kind == TYPE_NEVER) return BASIC(NULL);
    if (element->kind == TYPE_OPTIONAL || element->kind == TYPE_NULL) return element;
    return container_of(TYPE_OPTIONAL, element);
}

const char *xel_spelling(const Type *type) {
    switch (type->kind) {
    case TYPE_BOOLEAN: return "bool";
    case TYPE_TEXT: return "string";
    case TYPE_ARRAY: return format("%s[]", xel_spelling(type->element));
    case TYPE_OPTIONAL: return format("optional<%s>", xel_spelling(type->element));
    case TYPE_STRUCT: return type->struct_name;
    default: return type->name;
    }
}

const char *name_in_id(const char *id) {
    const char *dot = strrchr(id, '.');
    if (!dot) return id;
    const char *suffix = dot + 1;
    bool is_numeric = *suffix && strspn(suffix, "0123456789") == strlen(suffix);
    return is_numeric ? copy_bytes(id, (size_t)(dot - id)) : id;
}

Type *new_struct(const char *id) {
    Type *type = NEW(Type);
    *type = *BASIC(STRUCT);
    type->name = id;
    type->struct_name = name_in_id(id);
    table_set(&types_by_name, id, type);
    return type;
}

void add_member(Type *structure, const char *name, const Type *type) {
    Member *member = NEW(Member);
    *member = (Member){name, type, structure->members.count};
    PUSH(structure->members, member);
    table_set(&structure->members_by_name, name, member);
}

const Member *find_member(const Type *structure, const char *name) {
    return table_get(&structure->members_by_name, name);
}

// BASIC_TYPES also has a row for each kind of type with parts, such as `list`. Those are not types.
static bool has_parts(TypeKind kind) {
    return kind == TYPE_LIST || kind == TYPE_ARRAY || kind == TYPE_OPTIONAL || kind == TYPE_STRUCT;
}

static const Type *find_type(const char *name) {
    for (int kind = 0; kind < COUNT_OF(BASIC_TYPES); kind++)
        if (same_text(name, BASIC_TYPES[kind].name) && !has_parts((TypeKind)kind))
            return &BASIC_TYPES[kind];
    return table_get(&types_by_name, name);
}

// type = NAME | ( "list" | "array" | "optional" ) "<" type ">"
static const Type *parse_type(const char *text, size_t length, Language language, int depth) {
    const char *opener = memchr(text, '<', length);
    const char *name = copy_bytes(text, opener ? (size_t)(opener - text) : length);
    if (!opener) return find_type(name);
    if (text[length - 1] != '>' || depth > DEEPEST_TYPE) return NULL;
    size_t element_length = length - strlen(name) - strlen("<>");
    const Type *element = parse_type(opener + 1, element_length, language, depth + 1);
    if (!element || !(element->languages & language) || element->kind == TYPE_VOID) return NULL;
    if (same_text(name, "list")) return list_of(element);
    if (element->kind == TYPE_NEVER) return NULL;
    if (same_text(name, "array")) return array_of(element);
    return same_text(name, "optional") ? optional_of(element) : NULL;
}

const Type *type_named(const char *name, Language language) {
    const Type *type = find_type(name);
    if (!type) type = parse_type(name, strlen(name), language, 0);
    return type && (type->languages & language) ? type : NULL;
}

// Lists are covariant: a list<number> is a list<any>, since nothing can be stored into a list.
// Arrays can change, so they are invariant.
bool is_subtype(const Type *type, const Type *expected) {
    if (type == expected || type->kind == TYPE_NEVER) return true;
    switch (expected->kind) {
    case TYPE_ANY: return type->kind != TYPE_VOID && type->kind != TYPE_SPECIALS;
    case TYPE_LIST: return type->kind == TYPE_LIST && is_subtype(type->element, expected->element);
    case TYPE_OPTIONAL: return type->kind == TYPE_NULL || type == expected->element;
    default: return false;
    }
}

const Type *join(const Type *one, const Type *other, Language language) {
    if (is_subtype(one, other)) return other;
    if (is_subtype(other, one)) return one;
    if (!is_subtype(one, BASIC(ANY)) || !is_subtype(other, BASIC(ANY))) return NULL;
    if (one->kind == TYPE_LIST && other->kind == TYPE_LIST)
        return list_of(join(one->element, other->element, language));
    if (language != XEL) return BASIC(ANY);
    if (one->kind == TYPE_NULL) return optional_of(other);
    return other->kind == TYPE_NULL ? optional_of(one) : NULL;
}

bool is_counted(const Type *type) {
    switch (type->kind) {
    case TYPE_NEVER:
    case TYPE_VOID:
    case TYPE_NUMBER:
    case TYPE_BOOLEAN:
    case TYPE_NULL: return false;
    default: return !is_integer(type) || type->kind == TYPE_U128;
    }
}

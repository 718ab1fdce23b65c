// The types of the checked tree. Each type exists once, so two are the same if their pointers are.
#ifndef LIB_CORE_TYPES_H
#define LIB_CORE_TYPES_H

#include <stdbool.h>

#include "lib/base/memory.h"
#include "lib/base/table.h"
#include "lib/stream/language.h"

typedef enum {
#define TYPE(id, name, languages, bits) TYPE_##id,
#include "lib/core/types.def"
#undef TYPE
} TypeKind;

typedef struct Type Type;

typedef struct {
    const char *name;
    const Type *type;
    int index;
} Member;

struct Type {
    TypeKind kind;
    const char *name; // in a stream: u8, list<number>, Point.0
    unsigned languages;
    int bits;            // of an integer; otherwise 0
    const Type *element; // of a list, an array or an optional

    const char *struct_name; // Point
    VECTOR(Member *) members;
    Table members_by_name;
};

// A type that has no parts: BASIC(NUMBER), BASIC(U8).
#define BASIC(id) (&BASIC_TYPES[TYPE_##id])
extern const Type BASIC_TYPES[];

const Type *list_of(const Type *element);
const Type *array_of(const Type *element);
const Type *optional_of(const Type *element); // an optional optional is just an optional

// `id` is unique, and is the name with a suffix. Members may have only types that exist already.
Type *new_struct(const char *id);
void add_member(Type *structure, const char *name, const Type *type);
const Member *find_member(const Type *structure, const char *name); // NULL if there is none

const Type *type_named(const char *name, Language language); // NULL if there is none

// How an XEL program writes the type: bool, u8[], Point.
const char *xel_spelling(const Type *type);

// "n" for the id "n.0".
const char *name_in_id(const char *id);

// Whether a value of `type` may stand where one of `expected` is expected.
bool is_subtype(const Type *type, const Type *expected);

// The narrowest type of which both are subtypes. XEL has no `any`, so there the result may be NULL.
const Type *join(const Type *one, const Type *other, Language language);

static inline bool is_integer(const Type *type) {
    return type->bits > 0;
}

// An integer that is stored as its bare 64 bits, with no tag (see lib/runtime/value.h).
static inline bool is_raw(const Type *type) {
    return is_integer(type) && type->kind != TYPE_U128;
}

static inline bool is_value_type(const Type *type) {
    return type->kind != TYPE_NEVER && type->kind != TYPE_VOID;
}

// Whether a value of this type may refer to memory that is shared by counting references.
bool is_counted(const Type *type);

#endif

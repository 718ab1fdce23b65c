// Where generated code finds the fields of the runtime's objects, in bytes. xe-asm may run on a
// 32-bit machine and write for a 64-bit one, so it cannot use offsetof. Every 64-bit build checks
// the numbers instead.
#ifndef XE_ASM_RUNTIME_LAYOUT_H
#define XE_ASM_RUNTIME_LAYOUT_H

#include "xe-asm/runtime/program.h"

#define FIELDS(FIELD)                                                                              \
    FIELD(REFERENCES_AT, Object, references, 0, 8)                                                 \
    FIELD(TEXT_LENGTH_AT, Text, length, 8, 4)                                                      \
    FIELD(TEXT_BYTES_AT, Text, bytes, 16, 8)                                                       \
    FIELD(TEXT_CHARACTERS_AT, Text, characters, 40, 4)                                             \
    FIELD(COUNT_AT, List, count, 8, 4)                                                             \
    FIELD(CAPACITY_AT, List, capacity, 12, 4)                                                      \
    FIELD(ITEMS_AT, List, items, 16, 8)                                                            \
    FIELD(MEMBERS_AT, Record, members[0], 16, 8)                                                   \
    FIELD(CONSTANT_VALUE_AT, ProgramConstant, value, 0, 8)                                         \
    FIELD(CONSTANT_ADDRESS_AT, ProgramConstant, address, 8, 8)                                     \
    FIELD(GLOBAL_VALUE_AT, ProgramGlobal, value, 0, 8)                                             \
    FIELD(GLOBAL_IS_SET_AT, ProgramGlobal, is_set, 8, 8)

enum {
#define FIELD(name, type, field, offset, size) name = (offset),
    FIELDS(FIELD)
#undef FIELD
};

#if UINTPTR_MAX == UINT64_MAX
#define CHECK(type, field, offset, size)                                                           \
    _Static_assert(offsetof(type, field) == (offset) && sizeof(((type *)0)->field) == (size),      \
                   "xe-asm must be told that " #type "." #field " has changed");
#define FIELD(name, type, field, offset, size) CHECK(type, field, offset, size)
// NOLINTBEGIN(bugprone-sizeof-expression): the size of a pointer is what is meant
FIELDS(FIELD)

// The same code serves lists and arrays.
CHECK(Array, count, COUNT_AT, 4)
CHECK(Array, capacity, CAPACITY_AT, 4)
CHECK(Array, items, ITEMS_AT, 8)

// emit/data.c writes these field by field.
CHECK(Site, place.line, 0, 4)
CHECK(Site, place.column, 4, 4)
CHECK(Site, place.file, 8, 4)
CHECK(Site, operation, 12, 4)
CHECK(Site, function, 16, 8)
CHECK(Site, t, 24, 8)
CHECK(Site, operand_count, 32, 4)
CHECK(Site, types, 40, 16)
CHECK(Site, spellings, 56, 16)
CHECK(Site, native, 72, 8)
CHECK(ProgramSite, is_in_try, 80, 8)
CHECK(Signature, name, 0, 8)
CHECK(Signature, result, 8, 8)
CHECK(Signature, parameters, 16, 8)
CHECK(Signature, parameter_count, 24, 4)
_Static_assert(sizeof(Signature) == 32, "xe-asm must be told that Signature has changed");
// NOLINTEND(bugprone-sizeof-expression)
#undef FIELD
#undef CHECK
#endif

#endif

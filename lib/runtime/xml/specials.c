// The chain of dynamic specials. A link is a list of three: the rest of the chain, a name and a
// value. The link for a call's children has null for a name, and a list of them for a value.
//
// No link ever changes, so leaving a call, by an error too, needs no undoing: the caller still
// holds the chain as it was.
#include "lib/core/xml_values.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/xml/xml.h"

enum { REST, NAME, VALUE, LINK_SIZE };

Value op_specials_none(const Site *site, const Value *operands) {
    return NULL_VALUE;
}

Value op_specials_bind(const Site *site, const Value *operands) {
    return new_list(operands, LINK_SIZE);
}

Value op_specials_children(const Site *site, const Value *operands) {
    Value children = new_list(operands + 1, (uint32_t)site->operand_count - 1);
    return new_list((Value[]){operands[0], NULL_VALUE, children}, LINK_SIZE);
}

Value op_specials_find(const Site *site, const Value *operands) {
    const Text *name = AS_TEXT(operands[1]);
    int index = child_index(name->bytes, name->length);
    bool is_count = text_is(name, "child_count");
    for (Value chain = operands[0]; !is_null(chain); chain = AS_LIST(chain)->items[REST]) {
        const Value *link = AS_LIST(chain)->items;
        if (!is_null(link[NAME])) {
            if (texts_equal(link[NAME], operands[1])) return retain(link[VALUE]);
            continue;
        }
        const List *children = AS_LIST(link[VALUE]);
        if (is_count) return box_signed(children->count);
        if (index >= 0 && (uint32_t)index < children->count) return retain(children->items[index]);
    }
    RAISE(FAULT_SPECIAL_NOT_FOUND, printed(operands[1], BASIC(TEXT)));
}

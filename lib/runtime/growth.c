// How a text or a list gets room for an append. No program can tell which of these ways was taken:
//
//     with one owner         it is changed in place, and moves to a larger block when it is full
//     shared, and small      it is copied
//     shared, with room      it gets an extension
//     shared, and full       it is copied, with room to spare for the next time
//
// Extensions are for `log.text += x` or `a = a + [x] + [a[0]]`, where the old value is still held
// while the new one is made. Its holder sees only its first `count` items, so the spare room after
// them is free to use. After `b = a + [4]`:
//
//     a --> count 3, capacity 3, items ---+--> | 1 | 2 | 3 | 4 |   |   |    the storage of a
//           ^ base                        |     <- a owns ->  b owns
//     b --> count 4, capacity 6, items ---+
//
// b is an extension: a header with no storage of its own. It holds a reference to its base, and has
// borrowed the base's spare room, so a second append to `a` finds that full. The base gets the room
// back when the extension is freed (see heap.c). An extension owns only the items that it added, so
// even `a + [a]` makes no cycle.
#include "lib/runtime/growth.h"

#include "lib/base/limits.h"
#include "lib/runtime/containers.h"
#include "lib/runtime/landmarks.h"
#include "lib/runtime/text.h"

// Below these sizes a copy costs about as much as an extension, and wastes no room.
enum { SMALL_TEXT_BYTES = 128, SMALL_LIST_ITEMS = 16 };

// Growing by a factor makes n appends cost O(n) in all.
static size_t half_as_much_again(size_t needed, size_t limit) {
    size_t capacity = needed + needed / 2;
    return capacity < limit ? capacity : limit;
}

uint32_t doubled_capacity(uint32_t needed) {
    uint32_t capacity = needed < 3 ? 4 : 2 * needed;
    return capacity < MAX_LIST_ITEMS ? capacity : MAX_LIST_ITEMS;
}

// ---- Lists

static List *resize_list(List *list, uint32_t capacity) {
    list = resize_block(list, list_size(list->capacity), list_size(capacity));
    list->items = list->storage;
    list->capacity = capacity;
    return list;
}

static List *copy_list(List *list, uint32_t capacity) {
    List *copy = empty_list(capacity);
    share_items(copy, list);
    release(object_value(TAG_LIST, list));
    return copy;
}

// A loop extends an extension of an extension. One in the middle that only the next one holds is
// spliced out, and the next one inherits its items. So the chain stays short.
static List *extend_list(List *list) {
    while (list->base && list->base->base && list->base->object.references == 1) {
        List *middle = list->base;
        list->base = middle->base;
        give_block(middle, list_size(0));
    }
    List *extension = new_object(list_size(0));
    extension->count = list->count;
    extension->capacity = list->capacity;
    extension->items = list->items;
    extension->base = list;
    list->capacity = list->count;
    return extension;
}

List *list_with_room(List *list, uint32_t needed) {
    bool is_shared = list->object.references > 1;
    bool has_room = needed <= list->capacity;
    if (!is_shared && has_room) return list;
    if (!is_shared && !list->base) return resize_list(list, doubled_capacity(needed));
    // A list that starts from the constant [] is likely to go on growing.
    if (list->count == 0) return copy_list(list, doubled_capacity(needed));
    if (list->count < SMALL_LIST_ITEMS) return copy_list(list, needed);
    if (has_room) return extend_list(list);
    return copy_list(list, (uint32_t)half_as_much_again(needed, MAX_LIST_ITEMS));
}

// ---- Texts, in the same way

static Text *resize_text(Text *text, size_t capacity) {
    text = resize_block(text, text_size(text->capacity), text_size(capacity));
    text->bytes = text->storage;
    text->capacity = (uint32_t)capacity;
    return text;
}

static Text *copy_to_new_text(Text *text, size_t capacity) {
    Text *copy = empty_text(capacity);
    memcpy(copy->bytes, text->bytes, text->length);
    copy->length = text->length;
    copy->characters = text->characters;
    release(object_value(TAG_TEXT, text));
    return copy;
}

static Text *extend_text(Text *text) {
    while (text->base && text->base->base && text->base->object.references == 1) {
        Text *middle = text->base;
        text->base = middle->base;
        give_block(middle, text_size(0));
    }
    Text *extension = new_object(text_size(0));
    extension->length = text->length;
    extension->characters = text->characters;
    extension->landmarks = landmarks_of(text);
    extension->capacity = text->capacity;
    extension->bytes = text->bytes;
    extension->base = text;
    text->capacity = text->length;
    return extension;
}

Text *text_with_room(Text *text, size_t needed) {
    bool is_shared = text->object.references > 1;
    bool has_room = needed <= text->capacity;
    size_t roomy = half_as_much_again(needed, MAX_TEXT_BYTES);
    if (!is_shared && has_room) return text;
    if (!is_shared && !text->base) return resize_text(text, roomy);
    if (text->length < SMALL_TEXT_BYTES) return copy_to_new_text(text, needed);
    if (has_room) return extend_text(text);
    return copy_to_new_text(text, roomy);
}

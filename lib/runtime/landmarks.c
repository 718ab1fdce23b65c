// In UTF-8 a character takes one to four bytes, so the only way to find the nth is to count. To
// keep the count short, a long text notes the offset of every 16th character, as far as it has been
// indexed. If every character took two bytes:
//
//     character   0   16   32   48        text[37] starts at offset 64,
//     offset      0   32   64   96        and steps over 5 characters
//
// That bounds every look-up, in whatever order they come. The commonest order is left to right, so
// the last character found serves as one more landmark.
#include "lib/runtime/landmarks.h"

#include "lib/base/unicode.h"
#include "lib/runtime/growth.h"
#include "lib/runtime/heap.h"

enum { SPACING = 16 };

struct Landmarks {
    uint32_t *offsets; // offsets[i] is that of character i * SPACING
    uint32_t count, capacity;
    uint32_t last_index, last_offset;
};

static uint32_t skip_characters(const Text *text, uint32_t offset, uint32_t count) {
    while (count > 0) {
        offset++;
        if (!is_continuation_byte(text->bytes[offset])) count--;
    }
    return offset;
}

Landmarks *landmarks_of(Text *text) {
    if (!text->landmarks) {
        text->landmarks = take_block(sizeof(Landmarks));
        *text->landmarks = (Landmarks){0};
    }
    return text->landmarks;
}

static void add_landmark(Landmarks *landmarks, const Text *text) {
    if (landmarks->count == landmarks->capacity) {
        uint32_t capacity = doubled_capacity(landmarks->count);
        landmarks->offsets =
            resize_block(landmarks->offsets, landmarks->capacity * sizeof(uint32_t),
                         capacity * sizeof(uint32_t));
        landmarks->capacity = capacity;
    }
    uint32_t offset = 0;
    if (landmarks->count > 0)
        offset = skip_characters(text, landmarks->offsets[landmarks->count - 1], SPACING);
    landmarks->offsets[landmarks->count++] = offset;
}

uint32_t offset_of_character(Text *text, uint32_t index) {
    if (index < SPACING) return skip_characters(text, 0, index);
    Landmarks *landmarks = landmarks_of(text);
    uint32_t start = index - index % SPACING;
    if (landmarks->last_index < start || landmarks->last_index > index) {
        while (landmarks->count <= index / SPACING)
            add_landmark(landmarks, text);
        landmarks->last_index = start;
        landmarks->last_offset = landmarks->offsets[index / SPACING];
    }
    uint32_t distance = index - landmarks->last_index;
    landmarks->last_offset = skip_characters(text, landmarks->last_offset, distance);
    landmarks->last_index = index;
    return landmarks->last_offset;
}

// An extension of the text has been freed, and the next one may add other characters.
void forget_landmarks_after(const Text *text) {
    Landmarks *landmarks = text->landmarks;
    uint32_t still_true = text->characters / SPACING + 1;
    if (landmarks->count > still_true) landmarks->count = still_true;
    landmarks->last_index = 0;
    landmarks->last_offset = 0;
}

void free_landmarks(Landmarks *landmarks) {
    give_block(landmarks->offsets, landmarks->capacity * sizeof(uint32_t));
    give_block(landmarks, sizeof(Landmarks));
}

// Nearly every change of bytes makes an input that the first stage refuses. These changes move
// whole words, lines and nodes instead, and so reach the checker, the ownership analysis and the VM
// with shapes that no front end would make. libFuzzer's own changes still get their share.
#include <ctype.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t length, const uint8_t *other,
                                 size_t other_length, uint8_t *result, size_t room, unsigned seed);

enum { LONGEST = 1 << 16, TRIES = 30 };

static const char *const OPERATIONS[] = {
#define OPERATION(id, name, ...) name,
#include "lib/core/operations.def"
#undef OPERATION
};

// clang-format off
static const char *const EDGE_NUMBERS[] = {
    "0", "1", "2", "-1", "0.5", "63", "64", "255", "256", "65535", "4294967295", "4294967296",
    "140737488355328", "9007199254740993", "9223372036854775807", "-9223372036854775808",
    "18446744073709551615", "340282366920938463463374607431768211455",
};

// What a node can become: N is the node, T its type, L a node like it, and A any node.
static const char *const TREE_CHANGES[] = {
    "", "L", "L", "L", "L", "A", "N L", "N A", "A N",
};
static const char *const CORE_CHANGES[] = {
    "(block T A N)",
    "(block T (let v T N) A (get T v))",
    "(block T (let v T N) (set v L) (get T v))",
    "(block T (let v T N) (while w (const boolean true) (block (set v L) A (break w))) (get T v))",
    "(if T (const boolean true) N L)",
    "(if T (const boolean false) A N)",
    "(if T (const boolean true) (return L) N)",
    "(labelled l T (if (const boolean true) (break l N)) L)",
    "(labelled l T A (break l N))",
    "(try e T N L)",
    "(try e T (block T A (throw (const text \"t\"))) N)",
    "(block N)",
    "(while w (const boolean true) N)",
    "(while w (const boolean true) (block A (continue w)) N)",
    "(for w v any L N)",
    "(return N)",
};
// clang-format on

static uint64_t random_state;

static size_t below(size_t limit) {
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return limit > 0 ? (size_t)(random_state >> 33) % limit : 0;
}

#define ONE_OF(array) ((array)[below(sizeof(array) / sizeof *(array))])

static Span span_of(const char *text) {
    return (Span){text, strlen(text)};
}

static bool are_same(Span one, Span other) {
    return one.length == other.length && memcmp(one.bytes, other.bytes, one.length) == 0;
}

// ---- Picking a piece of a text

static bool is_in_word(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' ||
           (target_reads_trees() && byte && strchr(".<>-", byte));
}

static bool is_in_line(char byte) {
    return byte != '\n';
}

static Span run_around(Span text, size_t start, bool (*belongs)(char)) {
    size_t end = start;
    while (start > 0 && belongs(text.bytes[start - 1]))
        start--;
    while (end < text.length && belongs(text.bytes[end]))
        end++;
    return (Span){text.bytes + start, end - start};
}

static Span pick_word(Span text) {
    return run_around(text, below(text.length), is_in_word);
}

static Span pick_line(Span text) {
    return run_around(text, below(text.length), is_in_line);
}

// From the nearest "(" before a random place to its ")".
static Span pick_node(Span text) {
    size_t start = below(text.length);
    while (start > 0 && text.bytes[start] != '(')
        start--;
    size_t end = start;
    for (int depth = 0; end < text.length && (depth > 0 || end == start); end++)
        depth += (text.bytes[end] == '(') - (text.bytes[end] == ')');
    return (Span){text.bytes + start, end - start};
}

// In a checked tree without positions, the second word of an expression is its type.
static Span type_of(Span node) {
    const char *space = memchr(node.bytes, ' ', node.length);
    return run_around(node, space ? (size_t)(space + 1 - node.bytes) : 0, is_in_word);
}

static Span pick_node_like(Span node, Span text) {
    Span found = pick_node(text);
    for (int i = 0; i < TRIES && !are_same(type_of(found), type_of(node)); i++)
        found = pick_node(text);
    return found;
}

// ---- Making the new text

static char made[LONGEST];
static size_t made_length;

static void put(Span piece) {
    if (piece.length > LONGEST - made_length) piece.length = LONGEST - made_length;
    memcpy(made + made_length, piece.bytes, piece.length);
    made_length += piece.length;
}

static void put_changed_node(Span node, Span donor) {
    bool is_core = donor.length > 4 && donor.bytes[4] == 'c'; // "(xe-checked"
    const char *change = is_core && below(2) ? ONE_OF(CORE_CHANGES) : ONE_OF(TREE_CHANGES);
    for (; *change; change++) {
        switch (*change) {
        case 'N': put(node); break;
        case 'T': put(type_of(node)); break;
        case 'L': put(pick_node_like(node, donor)); break;
        case 'A': put(pick_node(donor)); break;
        default: put((Span){change, 1});
        }
    }
}

static void put_changed_line(Span line, Span donor) {
    if (below(2)) {
        put(line);
        put(span_of("\n"));
    }
    if (below(4)) put(pick_line(donor));
}

static bool names_operation(Span word) {
    const char *point = memchr(word.bytes, '.', word.length);
    return point && point + 1 < word.bytes + word.length && islower((unsigned char)point[1]);
}

// A name that starts the same, such as another `integer.` operation, has the best chance to fit.
static Span pick_operation_like(Span word) {
    const char *found = ONE_OF(OPERATIONS);
    for (int i = 0; i < TRIES && strncmp(found, word.bytes, 3) != 0; i++)
        found = ONE_OF(OPERATIONS);
    return span_of(found);
}

static void put_changed_word(Span word, Span donor) {
    if (word.length > 0 && isdigit((unsigned char)*word.bytes))
        put(span_of(ONE_OF(EDGE_NUMBERS)));
    else if (names_operation(word))
        put(pick_operation_like(word));
    else
        put(pick_word(donor));
}

// Replaces one piece of `text`, with material from `donor`.
static size_t change(Span text, Span donor, uint8_t *result, size_t room) {
    bool is_word = below(3) == 0, is_tree = target_reads_trees();
    Span piece = (is_word ? pick_word : is_tree ? pick_node : pick_line)(text);
    size_t start = (size_t)(piece.bytes - text.bytes), end = start + piece.length;
    made_length = 0;
    put((Span){text.bytes, start});
    (is_word ? put_changed_word : is_tree ? put_changed_node : put_changed_line)(piece, donor);
    put((Span){text.bytes + end, text.length - end});
    size_t length = made_length < room ? made_length : room;
    memcpy(result, made, length);
    return length;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed) {
    random_state = seed;
    if (length == 0 || below(target_reads_trees() ? 8 : 2) == 0)
        return LLVMFuzzerMutate(bytes, length, room);
    Span text = {(const char *)bytes, length};
    return change(text, text, bytes, room);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t length, const uint8_t *other,
                                 size_t other_length, uint8_t *result, size_t room, unsigned seed) {
    random_state = seed;
    if (length == 0 || other_length == 0) return 0;
    return change((Span){(const char *)bytes, length}, (Span){(const char *)other, other_length},
                  result, room);
}

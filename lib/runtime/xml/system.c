// The XMLang operations that deal with the world outside: output, input, chance, time and exit.
#include <errno.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/input.h"
#include "lib/runtime/print.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/xml/xml.h"

Value op_xml_print(const Site *site, const Value *operands) {
    begin_output();
    print_value(&output, operands[0], BASIC(TEXT));
    if (is_true(operands[1])) put_byte(&output, '\n');
    end_output();
    return operands[0];
}

Value op_xml_readline(const Site *site, const Value *operands) {
    Value line = read_line();
    size_t length = AS_TEXT(line)->length;
    while (length > 0 && AS_TEXT(line)->bytes[length - 1] == '\r')
        length--;
    Value trimmed = part_of_text(line, 0, length);
    release(line);
    return trimmed;
}

// ---- Random numbers. Compiled programs use the same steps, so a seed means the same in both.

static uint64_t random_state;
static bool is_seeded;

void seed_random(uint64_t seed) {
    random_state = seed;
    is_seeded = true;
}

static void seed_from_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    seed_random((uint64_t)getpid() << 40 ^ (uint64_t)now.tv_sec << 30 ^ (uint64_t)now.tv_nsec);
}

// SplitMix64: a counter, with its bits stirred.
static uint64_t next_random(void) {
    if (!is_seeded) seed_from_clock();
    random_state += 0x9E3779B97F4A7C15;
    uint64_t bits = random_state;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

// 2^64 is rarely a multiple of the range's size, so taking the remainder of any number would favour
// the low results. Passing over the first 2^64 % size numbers leaves a multiple.
Value op_xml_random(const Site *site, const Value *operands) {
    if (operands[0].integer > operands[1].integer) RAISE(FAULT_EMPTY_RANGE, "");
    uint64_t size = operands[1].bits - operands[0].bits + 1; // 0 stands for 2^64
    uint64_t bits = next_random();
    while (size != 0 && bits < (0 - size) % size)
        bits = next_random();
    return raw_value(operands[0].bits + (size == 0 ? bits : bits % size));
}

// ---- Time and the end

bool skips_delays;

Value op_xml_delay(const Site *site, const Value *operands) {
    int64_t milliseconds = operands[0].integer;
    flush_output();
    if (milliseconds <= 0 || skips_delays) return NULL_VALUE;
    struct timespec left = {(time_t)(milliseconds / 1000), (long)(milliseconds % 1000) * 1000000};
    do {
        check_for_signal_while_waiting();
    } while (nanosleep(&left, &left) != 0 && errno == EINTR);
    return NULL_VALUE;
}

Value op_xml_exit(const Site *site, const Value *operands) {
    finish_run((int)(operands[0].bits % 256));
}

// The runtime of the assembly lab: `main`, and the functions that your assembly may call. The
// grader links your assembly with its own copy of this file, so changes here do not count.
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// macOS puts a _ before each C name. These labels are given outright, so that the same assembly
// links there and on Linux.
void xe_main(void) __asm__("xe_main"); // this one is yours: the program's top level
void xe_print_number(double number) __asm__("xe_print_number");
void xe_print_boolean(long truth) __asm__("xe_print_boolean");
void xe_end_line(void) __asm__("xe_end_line");
double xe_remainder(double left, double right) __asm__("xe_remainder");
long xe_equal(double left, double right) __asm__("xe_equal");
long xe_is_count(double number) __asm__("xe_is_count");
void xe_fail(long line, long column) __asm__("xe_fail");

// The C library may crash on a stack that is not aligned, but only now and then. This makes the
// mistake show every time. It calls only functions that do not mind.
static void check_stack(void) {
    if ((uintptr_t)__builtin_frame_address(0) % 16 == 0) return;
    const char *message = "At a call, the stack pointer was not a multiple of 16.\n";
    if (write(STDERR_FILENO, message, strlen(message)) >= 0) kill(getpid(), SIGABRT);
}

// A call may leave anything in the registers. These see to it that it is not 0 by luck.
static long spoil_integer_register(void) {
    return -1;
}

static double spoil_double_register(void) {
    return -1;
}

// ---- Printing

static bool is_line_started;

static void print_word(const char *word) {
    printf("%s%s", is_line_started ? " " : "", word);
    is_line_started = true;
}

// A number has the fewest decimals that read back as the same double.
void xe_print_number(double number) {
    check_stack();
    char text[400] = "NaN";
    for (int decimals = 0; !isnan(number); decimals++) {
        snprintf(text, sizeof text, "%.*f", decimals, number == 0 ? 0 : number); // -0 prints as 0
        if (strtod(text, NULL) == number) break;
    }
    print_word(text);
}

void xe_print_boolean(long truth) {
    check_stack();
    print_word(truth ? "true" : "false");
}

// Each line is written at once, so that it is not lost in a crash.
void xe_end_line(void) {
    check_stack();
    putchar('\n');
    fflush(stdout);
    is_line_started = false;
    spoil_double_register();
    spoil_integer_register();
}

// ---- Numbers

double xe_remainder(double left, double right) {
    check_stack();
    return fmod(left, right);
}

long xe_equal(double left, double right) {
    check_stack();
    return left == right || fabs(left - right) < 0x1p-52;
}

long xe_is_count(double number) {
    check_stack();
    return isfinite(number) && number >= 0 && number == floor(number);
}

// ---- The start and the end

void xe_fail(long line, long column) {
    check_stack();
    fprintf(stderr, "Runtime error at line %ld, column %ld\n", line, column);
    exit(1);
}

int main(void) {
    xe_main();
    exit(0);
}

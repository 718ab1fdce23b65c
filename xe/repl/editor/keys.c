// The terminal's modes, by termios, and the escape sequences that it sends for keys.
#include "xe/repl/editor/keys.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "xe/repl/interrupts.h"

// In "bracketed paste" mode, a terminal sends a sequence before and after text that is pasted.
static const char MARK_PASTES[] = "\033[?2004h";
static const char STOP_MARKING_PASTES[] = "\033[?2004l";

enum { ESCAPE = 27, DELETE = 127 };

// The bytes of one sequence come together. An escape with a longer pause after it is the Esc key.
enum { MILLISECONDS_IN_SEQUENCE = 100 };

// What follows the escape. Terminals differ, so a key may have several sequences.
static const struct {
    const char *sequences;
    int key;
} ESCAPE_SEQUENCES[] = {
    {"[A OA", KEY_UP},
    {"[B OB", KEY_DOWN},
    {"[C OC", KEY_RIGHT},
    {"[D OD", KEY_LEFT},
    {"[H OH [1~ [7~", KEY_HOME},
    {"[F OF [4~ [8~", KEY_END},
    {"[3~", KEY_DELETE},
    {"[1;5C [1;3C f", KEY_WORD_RIGHT},
    {"[1;5D [1;3D b", KEY_WORD_LEFT},
    {"\177", KEY_DELETE_WORD},
    {"[200~", KEY_PASTE_START},
    {"[201~", KEY_PASTE_END},
};

// The control keys that shells have taken from Emacs.
static const int CONTROL_KEYS[ESCAPE] = {
    [CONTROL('A')] = KEY_HOME,      [CONTROL('E')] = KEY_END,         [CONTROL('B')] = KEY_LEFT,
    [CONTROL('F')] = KEY_RIGHT,     [CONTROL('P')] = KEY_UP,          [CONTROL('N')] = KEY_DOWN,
    [CONTROL('H')] = KEY_BACKSPACE, [CONTROL('W')] = KEY_DELETE_WORD,
};

// ---- Modes

static struct termios usual_mode;
static volatile sig_atomic_t is_raw;

static void restore_terminal(void) {
    if (!is_raw) return;
    is_raw = false;
    write_all(STDOUT_FILENO, STOP_MARKING_PASTES, strlen(STOP_MARKING_PASTES));
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
}

static void restore_terminal_and_die(int number) {
    restore_terminal();
    signal(number, SIG_DFL);
    raise(number);
}

void enter_raw_mode(void) {
    static bool is_restored_at_exit;
    if (!is_restored_at_exit) atexit(restore_terminal);
    is_restored_at_exit = true;

    tcgetattr(STDIN_FILENO, &usual_mode);
    struct termios mode = usual_mode;
    mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG | IEXTEN);
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
    on_termination(restore_terminal_and_die);
    is_raw = true;
    tcsetattr(STDIN_FILENO, TCSANOW, &mode); // TCSAFLUSH would lose what was typed ahead
    write_all(STDOUT_FILENO, MARK_PASTES, strlen(MARK_PASTES));
}

void leave_raw_mode(void) {
    restore_terminal();
    on_termination(SIG_DFL);
}

// ---- Bytes

static Buffer lookahead; // bytes that have been read, and not yet used

static bool is_readable(int milliseconds) {
    return poll(&(struct pollfd){STDIN_FILENO, .events = POLLIN}, 1, milliseconds) > 0;
}

// One byte at a time, because the bytes after the entry may belong to its input().
static bool read_ahead(void) {
    char byte;
    ssize_t count;
    do
        count = read_some(STDIN_FILENO, &byte, 1);
    while (count < 0 && errno == EINTR);
    if (count == 1) put_byte(&lookahead, byte);
    return count == 1;
}

static int read_byte(void) {
    if (lookahead.length == 0 && !read_ahead()) return KEY_CLOSED;
    int byte = (unsigned char)lookahead.bytes[0];
    memmove(lookahead.bytes, lookahead.bytes + 1, --lookahead.length);
    return byte;
}

bool is_key_waiting(void) {
    return lookahead.length > 0 || is_readable(0);
}

bool is_text_waiting(const char *text) {
    for (size_t i = 0; text[i]; i++) {
        if (i == lookahead.length && !(is_readable(0) && read_ahead())) return false;
        if (lookahead.bytes[i] != text[i]) return false;
    }
    return true;
}

// ---- Keys

// sequence = "[" { parameter } FINAL | "O" FINAL | any other byte
static bool is_whole_sequence(const char *sequence, size_t length) {
    if (length == 0) return false;
    if (length == 1) return sequence[0] != '[' && sequence[0] != 'O';
    return sequence[length - 1] >= '@';
}

static int read_escape_sequence(void) {
    char sequence[32] = "";
    size_t length = 0;
    while (!is_whole_sequence(sequence, length) && length + 1 < sizeof sequence) {
        if (lookahead.length == 0 && !is_readable(MILLISECONDS_IN_SEQUENCE)) return KEY_UNKNOWN;
        int byte = read_byte();
        if (byte == KEY_CLOSED) return KEY_CLOSED;
        sequence[length++] = (char)byte;
    }
    for (int i = 0; i < COUNT_OF(ESCAPE_SEQUENCES); i++)
        if (is_one_of(sequence, ESCAPE_SEQUENCES[i].sequences)) return ESCAPE_SEQUENCES[i].key;
    return KEY_UNKNOWN;
}

int read_key(void) {
    int byte = read_byte();
    if (byte == ESCAPE) return read_escape_sequence();
    if (byte == DELETE) return KEY_BACKSPACE;
    if (byte == '\r') return '\n';
    // Linux turns a Ctrl-D that was typed before raw mode began into a zero byte.
    if (byte == '\0') return CONTROL('D');
    if (byte < ESCAPE && CONTROL_KEYS[byte]) return CONTROL_KEYS[byte];
    return byte;
}

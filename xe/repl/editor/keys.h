// The keyboard, one key at a time.
#ifndef XE_REPL_EDITOR_KEYS_H
#define XE_REPL_EDITOR_KEYS_H

#include <stdbool.h>

// A key is a byte of text, a control key such as CONTROL('C'), or one of these.
#define CONTROL(letter) ((letter) - '@')

enum {
    KEY_UNKNOWN = 256,
    KEY_CLOSED, // the terminal has gone
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_WORD_LEFT,
    KEY_WORD_RIGHT,
    KEY_DELETE_WORD,
    KEY_PASTE_START,
    KEY_PASTE_END,
};

// In raw mode the terminal hands over each key at once, and shows nothing by itself. Outside it,
// a program's input() reads whole lines as usual.
void enter_raw_mode(void);
void leave_raw_mode(void);

int read_key(void);

bool is_key_waiting(void);
bool is_text_waiting(const char *text); // whether these are the very next keys

#endif

// `xe repl`: read an entry, evaluate it, print its value, and loop. Start reading at the bottom.
//
//     session.c      passes an entry through the stages, and keeps the functions
//     vm.c           talks to the xe-run that keeps the variables
//     interrupts.c   makes Ctrl-C end an entry, and not the session
//     editor/        reads an entry at a terminal, with arrow keys and history
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/advice/spelling.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/repl/editor/editor.h"
#include "xe/repl/interrupts.h"
#include "xe/repl/session.h"
#include "xe/repl/vm.h"
#include "xe/subcommands.h"

static const char SPACES[] = " \t\n";

static bool is_blank(const char *text) {
    return text[strspn(text, SPACES)] == '\0';
}

// An entry as it was typed. ":ast 1 + 2" has the command "ast" and the code "1 + 2".
typedef struct {
    const char *command; // NULL if there is none
    const char *code;
} Request;

static Request split_request(const char *text) {
    const char *start = text + strspn(text, " \t");
    if (*start != ':') return (Request){NULL, text};
    size_t length = strcspn(start, SPACES);
    const char *code = start + length;
    return (Request){copy_bytes(start + 1, length - 1), code + strspn(code, " \t")};
}

// ---- Reading an entry

// An empty line ends any entry, so that a bracket left open by mistake gets its report.
static bool needs_more_lines(const char *text) {
    const char *line_end = strrchr(text, '\n');
    if (is_blank(line_end ? line_end : text)) return false;
    if (!strpbrk(text, ":([")) return false; // this saves starting the lexer
    return is_unfinished(split_request(text).code);
}

// Reads byte by byte, because the next line may belong to the entry's input().
static Reading read_plain_line(Buffer *text) {
    size_t start = text->length;
    for (;;) {
        char byte;
        ssize_t count = read_some(STDIN_FILENO, &byte, 1);
        if (count < 0 && errno != EINTR) fail("cannot read '<stdin>': %s", strerror(errno));
        if (count < 0 && isatty(STDIN_FILENO)) return READ_CANCELLED;
        if (count < 0) continue;
        if (count == 0 && text->length == start) return READ_NOTHING_LEFT;
        if (count == 0 || byte == '\n') break;
        // A zero byte would cut the text short. The lexer refuses this byte in the same way.
        if (byte == '\0') byte = '\xFF';
        put_byte(text, byte);
    }
    if (text->length > start && text->bytes[text->length - 1] == '\r') text->length--;
    return READ_ENTRY;
}

static void prompt(const char *text) {
    if (isatty(STDIN_FILENO)) write_all(STDERR_FILENO, text, strlen(text));
}

// For a pipe or a file, and for a terminal that the editor cannot draw on.
static Reading read_plain_entry(Buffer *text) {
    for (;;) {
        prompt(text->length == 0 ? FIRST_PROMPT : NEXT_PROMPT);
        let_interrupts_end_reads();
        Reading reading = read_plain_line(text);
        block_interrupts();
        if (reading != READ_ENTRY) prompt("\n");
        if (reading == READ_NOTHING_LEFT && text->length > 0) return READ_ENTRY;
        if (reading != READ_ENTRY || !needs_more_lines(buffer_text(text))) return reading;
        put_byte(text, '\n');
    }
}

static int count_lines(const char *text) {
    int count = 1;
    for (; *text; text++)
        if (*text == '\n') count++;
    return count;
}

// ---- Commands

static Entry latest; // the last code that was run or shown

static bool is_offered(const View *view) {
    return view->stage != RUST; // its globals are constants, which no entry could assign
}

static void print_commands(void) {
    put_text(&output,
             "Type XE code. An expression shows its value, and an empty line ends a block.\n"
             "Variables and functions last, and a function can be defined again.\n"
             "\nThese show the code that follows them, or else the previous entry:\n");
    for (const View *view = VIEWS; view->name; view++)
        if (is_offered(view)) put_format(&output, "  :%-11s %s\n", view->name, view->summary);
    put_text(&output, "\n  :help        this text\n"
                      "  :quit        leave, as Ctrl-D does\n"
                      "\nCtrl-C stops an entry. The up arrow brings back earlier ones.\n");
    flush_output();
}

// Unlike fail(), this lets the session go on.
static void complain(const char *message) {
    Buffer report = {0};
    put_label(&report, COLOUR_ERROR, "Error");
    put_text(&report, ": ");
    put_escaped(&report, message, strlen(message));
    put_byte(&report, '\n');
    print_diagnostic(&report);
    buffer_free(&report);
}

static void complain_of_command(const char *name) {
    Spelling spelling = {.word = name};
    consider_names(&spelling, "help quit");
    for (const View *view = VIEWS; view->name; view++)
        if (is_offered(view)) consider_name(&spelling, view->name);
    if (spelling.nearest)
        help("did you mean ':%s'?", spelling.nearest);
    else
        help("':help' lists the commands");
    complain(format("there is no command ':%s'", name));
}

static void show(const View *view, const char *code, int line) {
    if (!is_blank(code)) latest = new_entry(code, line);
    if (latest.source) {
        show_entry(&latest, view);
    } else {
        help("write the code after the command, as in ':%s 1 + 2'", view->name);
        complain("there is no entry to show yet");
    }
}

// ---- The loop

// Other REPLs take these words for commands. Here they are names, and may well be defined.
static void advise_on_missing_colon(const char *code) {
    if (is_one_of(code, "exit exit() quit quit()")) help("to leave, type ':quit' or press Ctrl-D");
    if (is_one_of(code, "help help() ?")) help("for the commands of the REPL, type ':help'");
    Buffer advice = {0};
    print_diagnostic(&advice);
    buffer_free(&advice);
}

static void run(const char *code, int line) {
    if (is_blank(code)) return;
    latest = new_entry(code, line);
    if (!run_entry(&latest)) advise_on_missing_colon(code);
}

// Returns false if the session is to end.
static bool carry_out(Request request, int line) {
    const char *command = request.command;
    if (!command)
        run(request.code, line);
    else if (is_one_of(command, "quit q exit"))
        return false;
    else if (is_one_of(command, "help h ?"))
        print_commands();
    else if (view_named(command) && is_offered(view_named(command)))
        show(view_named(command), request.code, line);
    else
        complain_of_command(command);
    return true;
}

// The lexer would skip a byte-order mark only before the first line, and not before a command.
static const char *without_byte_order_mark(const char *text) {
    static const char MARK[] = "\xEF\xBB\xBF";
    return starts_with(text, MARK) ? text + strlen(MARK) : text;
}

static void read_evaluate_print(void) {
    bool has_editor = can_edit();
    Buffer typed = {0};
    for (int line = 1;;) {
        typed.length = 0;
        Reading reading =
            has_editor ? edit_entry(&typed, needs_more_lines) : read_plain_entry(&typed);
        if (reading == READ_NOTHING_LEFT) break;
        if (reading == READ_CANCELLED) continue;
        const char *text = copy_text(without_byte_order_mark(buffer_text(&typed)));
        if (!carry_out(split_request(text), line)) break;
        line += count_lines(text);
    }
    buffer_free(&typed);
}

int repl_subcommand(const Arguments *arguments) {
    if (arguments->operands.count > 0) {
        help("'xe run FILE' runs a file; in the REPL you can paste its text");
        fail_usage("unexpected argument '%s'", arguments->operands.items[0]);
    }
    setenv("XE_FILE", "<repl>", true);
    setenv("XE_LANG", "xe", true);
    block_interrupts();
    start_vm();
    prompt("XE " XE_VERSION ". Type :help for help, and :quit or Ctrl-D to leave.\n");
    read_evaluate_print();
    stop_vm();
    return 0;
}

// The types lab's own aim: no declaration is wider than xe-check makes it, and no general operation
// is left that xe-check replaces. The two trees may differ in ids and in shape, so what they hold
// is matched by its position.
#include <stdlib.h>
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/table.h"
#include "lib/core/tree.h"
#include "xe/lab/judge/judge.h"

// A declaration, or a general operation.
typedef struct {
    Place place;
    const char *what; // "the variable", "xe.add" and so on
    const char *name; // of what is declared; "" for an operation
    const char *type; // the declared one; for an operation, those of its operands
} Finding;

typedef struct {
    VECTOR(Finding) list;
    Table by_key;
} Findings;

// ---- In a child, since a process can hold only one program

static void send(Finding finding) {
    put_format(&output, "%d\n%d\n%s\n", finding.place.line, finding.place.column, finding.what);
    put_string(&output, finding.name, strlen(finding.name)); // an id may hold a line end
    put_format(&output, "\n%s\n", finding.type);
}

static void send_variable(const char *what, const Variable *variable) {
    send((Finding){variable->place, what, name_in_id(variable->name), variable->type->name});
}

// xe.text and xe.number are what a convert turns into, so they count as typed.
static void send_if_general(const Node *node) {
    const char *name = operation(node->operation)->name;
    if (!starts_with(name, "xe.") || is_one_of(name, "xe.text xe.number")) return;
    Buffer types = {0};
    for (int i = 0; i < node->children.count; i++)
        put_format(&types, "%s%s", i > 0 ? " and " : "", child(node, i)->type->name);
    send((Finding){node->place, name, "", buffer_finish(&types)});
}

static void send_nodes(const Node *node) {
    for (int i = 0; i < node->children.count; i++)
        send_nodes(child(node, i));
    if (node->kind == NODE_LET || node->kind == NODE_FOR)
        send_variable("the variable", node->variable);
    if (node->kind == NODE_OP) send_if_general(node);
}

static void send_program(void) {
    read_program(reader_of(load_stream(NULL, FORMAT_CHECKED)));
    send_nodes(program.main->body);
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        for (int j = 0; j < function->parameters.count; j++)
            send_variable("the parameter", function->parameters.items[j]);
        send_nodes(function->body);
        const char *name = name_in_id(function->name);
        send((Finding){function->place, "the result of", name, function->result->name});
    }
    flush_output();
}

// ---- In the grader

static const char *key_of(const Finding *finding) {
    return format("%d:%d %s", finding->place.line, finding->place.column, finding->what);
}

static Findings *read_findings(const char *tree) {
    Task task = {.work = send_program, .input = tree, .limits = TRUSTED_LIMITS};
    Findings *findings = NEW(Findings);
    for (const char *answer = run_limited(task).output; *answer;) {
        Finding finding = {0};
        finding.place.line = (int)strtol(take_line(&answer), NULL, 10);
        finding.place.column = (int)strtol(take_line(&answer), NULL, 10);
        finding.what = take_line(&answer);
        finding.name = take_line(&answer);
        finding.type = take_line(&answer);
        PUSH(findings->list, finding);
    }
    for (int i = 0; i < findings->list.count; i++)
        table_set(&findings->by_key, key_of(&findings->list.items[i]), &findings->list.items[i]);
    return findings;
}

static bool is_declaration(const Finding *finding) {
    return starts_with(finding->what, "the ");
}

static Failure *judge_declarations(const Findings *ours, const Findings *theirs) {
    for (int i = 0; i < ours->list.count; i++) {
        const Finding *wanted = &ours->list.items[i];
        if (!is_declaration(wanted)) continue;
        const Finding *found = table_get(&theirs->by_key, key_of(wanted));
        const char *subject = format("%s %s", wanted->what, wanted->name);
        if (!found)
            return new_failure(
                (Failure){format("%s is not declared at its position any more", subject),
                          .place = wanted->place});
        if (is_subtype(type_named(found->type, XE), type_named(wanted->type, XE))) continue;
        return new_failure((Failure){format("%s has a wider type than it needs", subject),
                                     wanted->place, .expected = wanted->type,
                                     .found = found->type});
    }
    return NULL;
}

// Our operation that is just like theirs, at a position where they have none; or NULL.
static const Finding *moved_from(const Finding *found, const Findings *ours,
                                 const Findings *theirs) {
    for (int i = 0; i < ours->list.count; i++) {
        const Finding *wanted = &ours->list.items[i];
        bool is_alike =
            same_text(wanted->what, found->what) && same_text(wanted->type, found->type);
        if (is_alike && !table_get(&theirs->by_key, key_of(wanted))) return wanted;
    }
    return NULL;
}

static Failure *judge_operations(const Findings *ours, const Findings *theirs) {
    for (int i = 0; i < theirs->list.count; i++) {
        const Finding *found = &theirs->list.items[i];
        if (is_declaration(found) || table_get(&ours->by_key, key_of(found))) continue;
        const Finding *wanted = moved_from(found, ours, theirs);
        if (wanted)
            return new_failure(
                (Failure){format("%s is right, but must have the position shown", found->what),
                          .place = wanted->place});
        return new_failure(
            (Failure){format("a general operation is left that ours does not have here: %s of %s",
                             found->what, found->type),
                      .place = found->place});
    }
    return NULL;
}

Failure *judge_inference(const Trial *trial) {
    Failure *failure = judge_behaviour(trial);
    if (failure) return failure;
    const char *inferred = expected_outcome(trial->lab, trial->test, LEVEL_TYPED).run.output;
    const Findings *ours = read_findings(inferred), *theirs = read_findings(trial->run.output);
    failure = judge_declarations(ours, theirs);
    if (!failure) failure = judge_operations(ours, theirs);
    if (failure)
        failure->advice = "To see our tree, save the program and run `xe show checked` on it.";
    return failure;
}

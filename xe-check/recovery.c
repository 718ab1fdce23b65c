// The checkers' record of what is in doubt. It is one set of facts, each spelled as a short text.
#include "xe-check/recovery.h"

#include "lib/base/buffer.h"
#include "lib/base/table.h"

static Table facts;
static VECTOR(const Ast *) roots;

static void note(const char *fact) {
    table_set(&facts, fact, fact);
}

static bool holds(const char *fact) {
    return table_get(&facts, fact) != NULL;
}

// A scope is known by the line on which its function starts. The top level of XE is 0.
static int scope_of(Place place) {
    int scope = 0;
    for (int i = 0; i < roots.count; i++) {
        const Ast *root = roots.items[i];
        for (int j = 0; root->place.file == place.file && j < root->children.count; j++) {
            const Ast *ast = child_of(root, j);
            if (ast->place.line > place.line) break;
            scope = ast->kind == XE_FUNCTION || language_of(ast) == XEL ? ast->place.line : 0;
        }
    }
    return scope;
}

// ---- The facts

static const char *variable_fact(const char *name, int file, int scope) {
    return format("variable %d %d %s", file, scope, name);
}

static const char *name_fact(const char *name, Place place) {
    return format("name %d %s", place.file, name);
}

static const char *line_fact(Place place) {
    return format("line %d %d", place.file, place.line);
}

static const char *scope_fact(Place place) {
    return format("scope %d %d", place.file, scope_of(place));
}

static const char *place_fact(Place place) {
    return format("place %d %d %d", place.file, place.line, place.column);
}

void doubt_variable(const char *name, Place place) {
    note(variable_fact(name, place.file, scope_of(place)));
}

void doubt_in_file(const char *name, Place place) {
    note(name_fact(name, place));
}

bool is_in_doubt(const char *name, Place place) {
    return holds(variable_fact(name, place.file, scope_of(place))) || holds(name_fact(name, place));
}

void mark_damaged(Place place) {
    note(line_fact(place));
    note(scope_fact(place));
}

bool is_damaged(Place place) {
    return holds(line_fact(place));
}

bool has_damage_around(Place place) {
    return holds(scope_fact(place));
}

// ---- What the parser says

static void read_error_node(const Ast *error) {
    has_errors = true;
    mark_damaged(error->place);
    int scope = scope_of(error->place);
    for (int i = 0; i < error->children.count; i++) {
        const Ast *doubt = child_of(error, i);
        if (doubt->kind == XE_NAME || doubt->kind == XEL_NAME)
            note(variable_fact(doubt->value, error->place.file, scope));
        else if (doubt->kind == XE_CALL || doubt->kind == XEL_CALL)
            doubt_in_file(doubt->value, error->place);
        else
            note(place_fact(doubt->place));
    }
}

void take_error_nodes(Ast *root) {
    VECTOR(const Ast *) errors = {0};
    int count = root->children.count;
    root->children.count = 0;
    for (int i = 0; i < count; i++) {
        Ast *ast = child_of(root, i);
        if (is_error_node(ast->kind))
            PUSH(errors, ast);
        else
            add_child(root, ast);
    }
    PUSH(roots, root);
    for (int i = 0; i < errors.count; i++)
        read_error_node(errors.items[i]);
}

// ---- Errors

void finish_with_errors(void) {
    if (program.language == XE && !settings.no_infer) infer_types();
    if (program.language == XE) write_program();
    fail_silently();
}

static void take_step(void *data) {
    Step *step = data;
    if (step->lower)
        step->result = step->lower(step->ast);
    else
        step->declare(step->ast);
}

const Problem *attempt_step(Step *step) {
    return attempt(take_step, step);
}

Ast *node_at(Ast *ast, Place place) {
    for (int i = 0; i < ast->children.count; i++) {
        Ast *found = node_at(child_of(ast, i), place);
        if (found) return found;
    }
    return compare_places(ast->place, place) == 0 ? ast : NULL;
}

bool is_about_unknown_name(const Problem *error) {
    const char *message = error->message;
    return starts_with(message, "undefined ") || starts_with(message, "unknown ") ||
           strstr(message, " has no field '") || strstr(message, " has no method '");
}

static bool is_use_of_name(const Ast *ast) {
    switch (ast ? ast->kind : XE_PROGRAM) {
    case XE_NAME:
    case XE_CALL:
    case XEL_NAME:
    case XEL_CALL:
    case XEL_METHOD:
    case XEL_FIELD:
    case XEL_FIELD_VALUE:
    case XEL_STRUCT_TYPE: return true;
    default: return false;
    }
}

static bool is_follow_on(const Problem *error, const Ast *culprit) {
    Place place = error->place;
    if (is_damaged(place) || holds(place_fact(place))) return true;
    if (!is_use_of_name(culprit)) return false;
    if (is_about_unknown_name(error) && is_in_doubt(EVERY_NAME, place)) return true;
    return is_in_doubt(culprit->value, place);
}

void report_if_independent(const Problem *error, const Ast *culprit) {
    if (!has_errors || !is_follow_on(error, culprit)) report_caught(error);
    note(place_fact(error->place));
    if (!is_use_of_name(culprit) || !is_about_unknown_name(error)) return;
    if (culprit->kind == XE_NAME || culprit->kind == XEL_NAME)
        doubt_variable(culprit->value, error->place);
    else
        doubt_in_file(culprit->value, error->place);
}

// Calls and overload resolution. Of the overloads that accept the arguments, a call takes the one
// that needs the fewest coercions. A tie is an error. With f(u8, u64) and f(u8, u8):
//
//     f(1, 2)          takes f(u8, u64): a number is a u64 by default, so only the 1 is coerced
//     f(1, 2 as u8)    takes f(u8, u8), the only overload that accepts a u8 there
#include "xe-check/xel/xel.h"

enum { NOT_APPLICABLE = -1, MOST_CANDIDATES_SHOWN = 8 };

typedef struct {
    const Ast *ast;
    Callables candidates;
    const Term *receiver; // NULL unless a method is called
    VECTOR(Term *) arguments;
} Call;

// ---- Overload resolution

static int count_coercions(const Call *call, const Callable *callable) {
    if (callable->parameters.count != call->arguments.count) return NOT_APPLICABLE;
    int coercions = 0;
    for (int i = 0; i < call->arguments.count; i++) {
        Match match = match_type(call->arguments.items[i], callable->parameters.items[i]);
        if (match == NO_MATCH) return NOT_APPLICABLE;
        if (match == MATCH_BY_COERCION) coercions++;
    }
    return coercions;
}

// Lists the overloads that need this many coercions.
static void show_candidates(const Call *call, int coercions) {
    int shown = 0;
    for (int i = 0; i < call->candidates.count && shown < MOST_CANDIDATES_SHOWN; i++) {
        if (count_coercions(call, call->candidates.items[i]) != coercions) continue;
        help("%s %s", coercions == NOT_APPLICABLE ? "there is" : "it could be",
             signature_of(call->candidates.items[i]));
        shown++;
    }
}

static void explain_first_mismatch(const Call *call, const Callable *callable) {
    for (int i = 0; i < call->arguments.count && i < callable->parameters.count; i++) {
        const Term *argument = call->arguments.items[i];
        const Type *expected = callable->parameters.items[i];
        if (match_type(argument, expected) != NO_MATCH) continue;
        help("in argument %d: expected %s, found %s", i + 1, xel_spelling(expected),
             describe_term(argument));
        if (argument->type) advise_on_mismatch(expected, argument->type);
        return;
    }
}

static _Noreturn void fail_no_overload(const Call *call) {
    Buffer types = {0};
    for (int i = 0; i < call->arguments.count; i++) {
        const Term *argument = call->arguments.items[i];
        require_typed_ternary(argument);
        put_format(&types, "%s%s", i > 0 ? ", " : "", describe_term(argument));
    }
    show_candidates(call, NOT_APPLICABLE);
    if (call->candidates.count == 1) explain_first_mismatch(call, call->candidates.items[0]);
    if (same_text(call->ast->value, "println") && call->arguments.count > 1)
        help("join the values with +, as in: println(\"total: \" + total)");
    fail_at(call->ast->place, "no function '%s' accepts (%s)", call->ast->value,
            buffer_finish(&types));
}

static const Callable *resolve_overload(const Call *call) {
    const Callable *best = NULL;
    int fewest = INT_MAX;
    bool is_tied = false;
    for (int i = 0; i < call->candidates.count; i++) {
        int coercions = count_coercions(call, call->candidates.items[i]);
        if (coercions == NOT_APPLICABLE || coercions > fewest) continue;
        is_tied = coercions == fewest;
        best = call->candidates.items[i];
        fewest = coercions;
    }
    if (!best) fail_no_overload(call);
    if (!is_tied) return best;
    show_candidates(call, fewest);
    fail_at(call->ast->place, "the call to '%s' is ambiguous; use 'as' to pick a type", best->name);
}

// ---- Building the node

// The argument of println or panic, which may have any type. println can also print `null`, which
// has no type, and a variable that has not been assigned.
static Node *printed_argument(const Term *argument, OperationId id) {
    if (id == OP_XEL_PRINTLN) {
        if (argument->kind == UNTYPED_NULL)
            return const_node(argument->ast->place, BASIC(TEXT), "null");
        Node *optional = unchecked_read(argument);
        if (optional) return optional;
    }
    return build_borrowed(argument, default_type(argument));
}

static bool mutates_receiver(const Callable *callable) {
    return !callable->function && (operation(callable->operation)->traits & MUTATES);
}

// Most standard methods only read their receiver, so a constant need not be copied for them. The
// result may then be a part of that constant. unwrap_or gets a copy, because the checker cannot
// tell whether its result will be the constant's value or the fallback.
static bool borrows_receiver(const Callable *callable) {
    if (callable->function || mutates_receiver(callable)) return false;
    return callable->operation != OP_OPTIONAL_UNWRAP_OR;
}

static Node *receiver_node(const Term *receiver, const Callable *callable) {
    if (borrows_receiver(callable)) return build_borrowed(receiver, receiver->type);
    if (mutates_receiver(callable)) reject_if_constant(receiver);
    return build(receiver, receiver->type);
}

static Term *build_call(const Call *call, const Callable *callable) {
    Node *node = new_node(callable->function ? NODE_CALL : NODE_OP, call->ast->place);
    node->function = callable->function;
    node->operation = callable->operation;
    if (call->receiver) add(node, receiver_node(call->receiver, callable));
    for (int i = 0; i < call->arguments.count; i++) {
        const Term *argument = call->arguments.items[i];
        const Type *type = callable->parameters.items[i];
        if (type == BASIC(ANY))
            add(node, printed_argument(argument, callable->operation));
        else
            add(node, build(argument, type));
    }
    Term *term = typed_term(call->ast, callable->result, typed(node));
    term->is_shared = call->receiver && call->receiver->is_shared && borrows_receiver(callable);
    return term;
}

static _Noreturn void fail_call_of_entry(const Call *call, const Callable *entry) {
    help("an entry is where a run starts; move its work into a 'func' that both can call");
    fail_at(call->ast->place, "entry '%s' cannot be called from code", entry->name);
}

// In `a.f(x)` the first child is `a`, so the arguments start at child 1. In `f(x)` they start at 0.
static Term *check_call(Call call) {
    int first_argument = call.ast->kind == XEL_METHOD ? 1 : 0;
    for (int i = first_argument; i < call.ast->children.count; i++)
        PUSH(call.arguments, check_value(child_of(call.ast, i)));

    // If the name can only mean an entry, that is the error to report, whatever the arguments are.
    const Callable *first = call.candidates.items[0];
    if (call.candidates.count == 1 && first->is_entry) fail_call_of_entry(&call, first);

    const Callable *callable = resolve_overload(&call);
    if (callable->is_entry) fail_call_of_entry(&call, callable);
    return build_call(&call, callable);
}

// ---- The three forms: f(x), alias.f(x) and value.f(x)

static Term *function_call(const Ast *ast, const Module *aliased) {
    Call call = {ast, .candidates = find_functions(aliased, ast->value)};
    if (call.candidates.count > 0) return check_call(call);
    advise_on_function(aliased, ast->value);
    if (!aliased) fail_at(ast->place, "unknown function '%s'", ast->value);
    fail_at(ast->place, "unknown function '%s.%s'", child_of(ast, 0)->value, ast->value);
}

Term *call_term(const Ast *ast) {
    return function_call(ast, NULL);
}

Term *method_term(const Ast *ast) {
    const Module *aliased = aliased_module(child_of(ast, 0));
    if (aliased) return function_call(ast, aliased);
    const Term *receiver = check_value(child_of(ast, 0));
    Call call = {ast, find_methods(default_type(receiver), ast->value), .receiver = receiver};
    if (call.candidates.count > 0) return check_call(call);
    advise_on_method(receiver->type, ast->value);
    fail_at(ast->place, "%s has no method '%s'", xel_spelling(receiver->type), ast->value);
}

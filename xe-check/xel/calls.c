// Calls. Several functions may share a name. Of those that accept the arguments, the call takes
// the one that has to adapt the fewest, and a tie is an error, so a program has one meaning.
#include "xe-check/xel/xel.h"

enum { NO_FIT = -1, MOST_CANDIDATES_SHOWN = 8 };

typedef struct {
    const Ast *ast;
    Callables candidates;
    const Term *receiver; // NULL unless it is a method's call
    VECTOR(Term *) arguments;
} Call;

// ---- Choosing

static int count_adapted(const Call *call, const Callable *callable) {
    if (callable->parameters.count != call->arguments.count) return NO_FIT;
    int adapted = 0;
    for (int i = 0; i < call->arguments.count; i++) {
        Fit fit = fit_of(call->arguments.items[i], callable->parameters.items[i]);
        if (fit == DOES_NOT_FIT) return NO_FIT;
        adapted += fit == FITS_ADAPTED;
    }
    return adapted;
}

static void show_candidates(const Call *call, int adapted) {
    int shown = 0;
    for (int i = 0; i < call->candidates.count && shown < MOST_CANDIDATES_SHOWN; i++) {
        if (count_adapted(call, call->candidates.items[i]) != adapted) continue;
        help("%s %s", adapted == NO_FIT ? "there is" : "it could be",
             signature_of(call->candidates.items[i]));
        shown++;
    }
}

static void explain_first_misfit(const Call *call, const Callable *callable) {
    for (int i = 0; i < call->arguments.count && i < callable->parameters.count; i++) {
        const Term *argument = call->arguments.items[i];
        const Type *expected = callable->parameters.items[i];
        if (fit_of(argument, expected) != DOES_NOT_FIT) continue;
        help("in argument %d: expected %s, found %s", i + 1, xel_spelling(expected),
             describe_term(argument));
        if (argument->type) advise_on_mismatch(expected, argument->type);
        return;
    }
}

static _Noreturn void fail_no_fit(const Call *call) {
    Buffer types = {0};
    for (int i = 0; i < call->arguments.count; i++) {
        const Term *argument = call->arguments.items[i];
        if (argument->shape == OPEN_TERNARY) own_type(argument); // its branches may disagree
        put_format(&types, "%s%s", i > 0 ? ", " : "", describe_term(argument));
    }
    show_candidates(call, NO_FIT);
    if (call->candidates.count == 1) explain_first_misfit(call, call->candidates.items[0]);
    if (same_text(call->ast->value, "println") && call->arguments.count > 1)
        help("join the values with +, as in: println(\"total: \" + total)");
    fail_at(call->ast->place, "no function '%s' accepts (%s)", call->ast->value,
            buffer_finish(&types));
}

static const Callable *choose(const Call *call) {
    const Callable *best = NULL;
    int fewest = 0, ties = 0;
    for (int i = 0; i < call->candidates.count; i++) {
        int adapted = count_adapted(call, call->candidates.items[i]);
        if (adapted == NO_FIT || (best && adapted > fewest)) continue;
        ties = best && adapted == fewest ? ties + 1 : 0;
        best = call->candidates.items[i];
        fewest = adapted;
    }
    if (!best) fail_no_fit(call);
    if (ties == 0) return best;
    show_candidates(call, fewest);
    fail_at(call->ast->place, "the call to '%s' is ambiguous; use 'as' to pick a type", best->name);
}

// ---- Building

// println and panic only look at their argument. println may be given null, which has no type.
static Node *printed_argument(const Term *argument, OperationId id) {
    if (id == OP_XEL_PRINTLN && argument->shape == OPEN_NULL)
        return const_node(argument->ast->place, BASIC(TEXT), "null");
    Node *unassigned = id == OP_XEL_PRINTLN ? perhaps_unassigned(argument) : NULL;
    return unassigned ? unassigned : settle_to_look(argument, own_type(argument));
}

// The standard library can look into a constant without a copy. unwrap_or cannot, since nobody
// could tell afterwards whether its result is the constant's or the fallback.
static bool keeps_sharing(const Callable *callable) {
    return !callable->function && callable->operation != OP_OPTIONAL_UNWRAP_OR &&
           !(operation(callable->operation)->traits & MUTATES);
}

static Node *receiver_node(const Term *receiver, const Callable *callable) {
    if (keeps_sharing(callable)) return settle_to_look(receiver, receiver->type);
    if (!callable->function && callable->operation != OP_OPTIONAL_UNWRAP_OR)
        refuse_constant(receiver);
    return settle(receiver, receiver->type);
}

static Term *build_call(const Call *call, const Callable *callable) {
    Node *node = new_node(callable->function ? NODE_CALL : NODE_OP, call->ast->place);
    node->function = callable->function;
    node->operation = callable->operation;
    if (call->receiver) add(node, receiver_node(call->receiver, callable));
    for (int i = 0; i < call->arguments.count; i++) {
        const Term *argument = call->arguments.items[i];
        const Type *type = callable->parameters.items[i];
        add(node, type == BASIC(ANY) ? printed_argument(argument, callable->operation)
                                     : settle(argument, type));
    }
    Term *term = settled_term(call->ast, callable->result, typed(node));
    term->is_shared = call->receiver && call->receiver->is_shared && keeps_sharing(callable);
    return term;
}

// The arguments are the node's children from `first` on.
static Term *finish_call(Call call, int first) {
    for (int i = first; i < call.ast->children.count; i++)
        PUSH(call.arguments, check_value(child_of(call.ast, i)));
    bool is_lone_entry = call.candidates.count == 1 && call.candidates.items[0]->is_entry;
    const Callable *callable = is_lone_entry ? call.candidates.items[0] : choose(&call);
    if (!callable->is_entry) return build_call(&call, callable);
    help("an entry is where a run starts; move its work into a 'func' that both can call");
    fail_at(call.ast->place, "entry '%s' cannot be called from code", callable->name);
}

// ---- The three forms: f(x), alias.f(x) and value.f(x)

static Term *function_call(const Ast *ast, const Module *aliased) {
    Call call = {ast, .candidates = find_functions(aliased, ast->value)};
    if (call.candidates.count > 0) return finish_call(call, aliased ? 1 : 0);
    advise_on_function(aliased, ast->value);
    fail_at(ast->place, "unknown function '%s'",
            aliased ? format("%s.%s", child_of(ast, 0)->value, ast->value) : ast->value);
}

Term *call_term(const Ast *ast) {
    return function_call(ast, NULL);
}

Term *method_term(const Ast *ast) {
    const Module *aliased = aliased_module(child_of(ast, 0));
    if (aliased) return function_call(ast, aliased);
    const Term *receiver = check_value(child_of(ast, 0));
    Call call = {ast, find_methods(own_type(receiver), ast->value), .receiver = receiver};
    if (call.candidates.count > 0) return finish_call(call, 1);
    advise_on_method(receiver->type, ast->value);
    fail_at(ast->place, "%s has no method '%s'", xel_spelling(receiver->type), ast->value);
}

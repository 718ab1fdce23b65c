// Type inference, for the languages that declare no types.
//
// It starts from the hope that every variable and result holds nothing at all (`never`). Each
// assignment, argument and return then widens its target just enough to take it in, and whatever
// read that target is looked at again. Types only widen and there are few of them, so this ends,
// with the narrowest types under which the whole program obeys the rules of lib/core/typing.c.
#include "xe-check/checker.h"

// A node, and who must hear of it when its type changes.
typedef struct Task {
    Node *node;
    struct Task *parent;
    struct Task *next_reader; // of the same variable or result
    struct Task *next_waiting;
    OperationId general; // the operation as the front end wrote it
    int position;        // among its parent's children
    bool is_waiting;
    bool is_dead_end; // the front end knew that it never finishes, and its parent relies on that
} Task;

// Somewhere that values flow into: a variable, a function's result or a labelled block.
typedef struct {
    const Type **type;
    Task *readers;
} Target;

typedef struct {
    Task *first, *last;
} Queue;

// Looking at a node takes time in step with its children, so wide nodes wait for narrow ones: a
// list of 100,000 items is looked at when their types have settled, and not each time that one
// changes.
enum { WIDTH_STEP = 8, QUEUE_COUNT = 11 };

static Queue queues[QUEUE_COUNT]; // for fewer than 8 children, fewer than 64, ...
static Target *variables, *results, *labels;
static VECTOR(Task *) tasks; // children come before their parents
static bool has_given_up;    // on what is still `never`

static void schedule(Task *task) {
    if (!task || task->is_waiting) return;
    task->is_waiting = true;
    task->next_waiting = NULL;
    Queue *queue = queues;
    for (int width = task->node->children.count; width >= WIDTH_STEP; width /= WIDTH_STEP)
        queue++;
    *(queue->first ? &queue->last->next_waiting : &queue->first) = task;
    queue->last = task;
}

static Task *next_task(void) {
    for (Queue *queue = queues; queue < queues + QUEUE_COUNT; queue++) {
        Task *task = queue->first;
        if (!task) continue;
        queue->first = task->next_waiting;
        task->is_waiting = false;
        return task;
    }
    return NULL;
}

static void flow(Target *target, const Type *type) {
    if (!target->type || is_subtype(type, *target->type)) return;
    *target->type = join(*target->type, type, program.language);
    for (Task *reader = target->readers; reader; reader = reader->next_reader)
        schedule(reader);
}

// ---- Setting out

// A type that the front end knew already is left as it is.
static void reset(Target *target, const Type **type) {
    if (*type != BASIC(ANY)) return;
    target->type = type;
    *type = BASIC(NEVER);
}

static void reset_variable(Variable *variable) {
    reset(&variables[variable->index], &variable->type);
}

static Target *target_read_by(const Node *node) {
    if (node->kind == NODE_GET) return &variables[node->variable->index];
    if (node->kind == NODE_CALL) return &results[node->function->index];
    return node->kind == NODE_LABELLED ? &labels[node->label->index] : NULL;
}

static void add_tasks(Node *node, Task *parent, int position) {
    Task *task = NEW(Task);
    *task = (Task){node, parent, .general = node->operation, .position = position};
    task->is_dead_end = never_finishes(node);
    if (node->kind == NODE_LET || node->kind == NODE_FOR) reset_variable(node->variable);
    if (node->kind == NODE_LABELLED) reset(&labels[node->label->index], &node->label->type);
    Target *target = target_read_by(node);
    if (target) {
        task->next_reader = target->readers;
        target->readers = task;
    }
    for (int i = 0; i < node->children.count; i++)
        add_tasks(child(node, i), task, i);
    PUSH(tasks, task);
    schedule(task);
}

static void add_function(Function *function) {
    reset(&results[function->index], &function->result);
    for (int i = 0; i < function->parameters.count; i++)
        reset_variable(function->parameters.items[i]);
    add_tasks(function->body, NULL, 0);
}

// ---- Propagating

static const Type *item_type(const Type *items) {
    if (items->kind == TYPE_LIST) return items->element;
    return items->kind == TYPE_TEXT || items->kind == TYPE_NEVER ? items : BASIC(ANY);
}

// Sends a child's value on to wherever its parent puts it.
static void pass_on(const Node *parent, int position) {
    const Type *type = child(parent, position)->type;
    switch (parent->kind) {
    case NODE_LET:
    case NODE_SET: flow(&variables[parent->variable->index], type); break;
    case NODE_CALL:
        flow(&variables[parent->function->parameters.items[position]->index], type);
        break;
    case NODE_RETURN: flow(&results[parent->function->index], type); break;
    case NODE_BREAK: flow(&labels[parent->label->index], type); break;
    case NODE_FOR:
        if (position == 0) flow(&variables[parent->variable->index], item_type(type));
        break;
    case NODE_LABELLED:
        if (position == parent->children.count - 1 && type->kind != TYPE_VOID)
            flow(&labels[parent->label->index], type);
        break;
    default: break;
    }
}

// A list that is empty so far may yet get items, so there is no need to settle for `any`.
static bool awaits_items(const Node *node) {
    return is_operation(node, OP_LIST_INDEX) && node->t == BASIC(NEVER) && !has_given_up;
}

// Only values can tell anything new, so statements keep the types that the front end gave them, and
// a block is not looked at again for each of its statements.
static bool concerns_parent(const Task *task) {
    const Node *parent = task->parent->node;
    if (parent->kind == NODE_BLOCK) return parent->has_value && task->node == last_child(parent);
    return parent->kind == NODE_OP || (parent->has_value && parent->kind != NODE_LABELLED);
}

// Gives the node the type that follows from what is known so far.
static void retype(Node *node, OperationId general) {
    const Target *target = target_read_by(node);
    if (node->kind == NODE_OP)
        specialise(node, general, false);
    else if (target && target->type)
        node->type = *target->type;
    else if (node->kind == NODE_BLOCK && node->has_value && last_child(node)->type != BASIC(VOID))
        node->type = last_child(node)->type;
    else if ((node->kind == NODE_IF || node->kind == NODE_TRY) && node->has_value)
        typed(node);
    if (awaits_items(node)) node->type = BASIC(NEVER);
}

// The one step that inference repeats: look at a node again, and tell those whom its value reaches.
static void update(Task *task) {
    if (task->is_dead_end) return;
    const Type *before = task->node->type;
    retype(task->node, task->general);
    if (!task->parent) return;
    pass_on(task->parent->node, task->position);
    if (task->node->type != before && concerns_parent(task)) schedule(task->parent);
}

static void propagate(void) {
    for (Task *task = next_task(); task; task = next_task())
        update(task);
}

// What no value ever reaches, such as a parameter of a function that nobody calls, becomes `any`.
static void give_up_on(Target *targets, int count) {
    for (int i = 0; i < count; i++)
        if (targets[i].type && *targets[i].type == BASIC(NEVER)) flow(&targets[i], BASIC(ANY));
}

static void give_up(void) {
    has_given_up = true;
    give_up_on(variables, program.variable_count);
    give_up_on(results, program.function_count);
    for (int i = 0; i < tasks.count; i++)
        if (never_finishes(tasks.items[i]->node)) schedule(tasks.items[i]);
}

void infer_types(void) {
    variables = NEW_ARRAY(Target, program.variable_count);
    results = NEW_ARRAY(Target, program.function_count);
    labels = NEW_ARRAY(Target, program.label_count);
    for (int i = 0; i < program.globals.count; i++)
        reset_variable(program.globals.items[i]);
    add_function(program.main);
    for (int i = 0; i < program.functions.count; i++)
        add_function(program.functions.items[i]);

    propagate();
    give_up();
    propagate();

    for (int i = 0; i < tasks.count; i++) {
        Node *node = tasks.items[i]->node;
        if (node->kind == NODE_OP) specialise(node, tasks.items[i]->general, true);
        typed(node);
    }
}

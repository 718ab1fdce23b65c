// Adding instructions, and keeping track of the registers.
//
// The compiler always knows which registers own a reference. It emits the releases for every way
// out of a scope, and notes the owners beside each instruction, for an error to release.
#include "xe-run/compile/compiler.h"

// Releasing more than this many takes one instruction, so that code grows in step with the source.
enum { MOST_SINGLE_RELEASES = 3 };

Bytecode bytecode;
Compiler compiler;

Instruction *emit(const Node *node, Opcode opcode, int a, int b, int c) {
    if (bytecode.count == bytecode.capacity) {
        bytecode.capacity = bytecode.capacity > 0 ? 2 * bytecode.capacity : 256;
        bytecode.code = reallocate(bytecode.code, sizeof(Instruction) * (size_t)bytecode.capacity);
        bytecode.origins = reallocate(bytecode.origins, sizeof(Origin) * (size_t)bytecode.capacity);
    }
    bytecode.origins[bytecode.count] =
        (Origin){node, compiler.function, compiler.scope.owned, compiler.handler, NULL};
    bytecode.code[bytecode.count] = (Instruction){.opcode = opcode, .a = a, .b = b, .c = c};
    return &bytecode.code[bytecode.count++];
}

Instruction *emit_jump(const Node *node, Opcode opcode, int a, int b, Jumps *jumps) {
    Jumps earlier = *jumps;
    *jumps = bytecode.count;
    return emit(node, opcode, a, b, earlier);
}

void aim(Jumps jumps, int target) {
    while (jumps != 0) {
        Instruction *jump = &bytecode.code[jumps];
        jumps = jump->c;
        jump->c = target;
    }
}

void land(Jumps jumps) {
    aim(jumps, bytecode.count);
}

int new_slot(void) {
    Routine *routine = &bytecode.routines[compiler.function->index];
    if (routine->slot_count == compiler.scope.slot_count) routine->slot_count++;
    return compiler.scope.slot_count++;
}

const Owned *also_owning(const Owned *older, int slot) {
    Owned *owned = NEW(Owned);
    *owned = (Owned){slot, count_owned(older) + 1, older};
    return owned;
}

void own(int slot, const Type *type) {
    if (is_counted(type)) compiler.scope.owned = also_owning(compiler.scope.owned, slot);
}

void release_to(const Node *node, const Owned *older) {
    const Owned *owned = compiler.scope.owned;
    int count = count_owned(owned) - count_owned(older);
    if (count > MOST_SINGLE_RELEASES) {
        emit(node, DO_RELEASE_MANY, count, 0, 0)->k.pointer = owned;
        return;
    }
    for (; count > 0; count--, owned = owned->older)
        emit(node, DO_RELEASE, owned->slot, 0, 0);
}

void leave_scope(const Node *node, Scope outer) {
    if (!never_finishes(node)) release_to(node, outer.owned);
    compiler.scope = outer;
}

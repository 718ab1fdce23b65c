// Looking up how a language words a runtime error.
#include "lib/runtime/faults.h"

#include <stddef.h>

#include "lib/base/compiler.h"

static const Fault FAULTS[] = {
#define FAULT(id, languages, message, advice) {FAULT_##id, #id, languages, message, advice},
#define REWORD FAULT
#include "lib/runtime/faults.def"
#undef FAULT
#undef REWORD
};

// A rewording stands after its fault, so the last row that applies wins.
const Fault *fault_in(Language language, FaultId id) {
    for (int i = COUNT_OF(FAULTS) - 1; i >= 0; i--)
        if (FAULTS[i].id == id && (FAULTS[i].languages & language)) return &FAULTS[i];
    return NULL;
}

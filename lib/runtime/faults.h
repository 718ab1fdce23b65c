// The wording of runtime errors, from the one table in faults.def.
#ifndef LIB_RUNTIME_FAULTS_H
#define LIB_RUNTIME_FAULTS_H

#include "lib/stream/language.h"

typedef enum {
#define FAULT(id, languages, message, advice) FAULT_##id,
#define REWORD(id, language, message, advice)
#include "lib/runtime/faults.def"
#undef FAULT
#undef REWORD
    FAULT_COUNT
} FaultId;

typedef struct {
    FaultId id;
    const char *name; // "TOO_DEEP"
    unsigned languages;
    const char *message, *advice;
} Fault;

const Fault *fault_in(Language language, FaultId id); // NULL if the language has no such error

#endif

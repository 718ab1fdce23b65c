// The system's table of processes: which exist, and which is the parent of each.
#ifndef LIB_BASE_PROCESS_TABLE_H
#define LIB_BASE_PROCESS_TABLE_H

#include <sys/types.h>

#include "lib/base/memory.h"

typedef struct {
    pid_t process, parent;
} ProcessEntry;

typedef VECTOR(ProcessEntry) ProcessTable;

ProcessTable read_process_table(void); // empty if the system will not tell

#endif

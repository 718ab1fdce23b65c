// The system's table of processes: which exist, how they are related, and which are at work.
#ifndef LIB_BASE_PROCESS_TABLE_H
#define LIB_BASE_PROCESS_TABLE_H

#include <stdbool.h>
#include <sys/types.h>

#include "lib/base/memory.h"

typedef struct {
    pid_t process, parent, group;
    bool is_working; // as opposed to waiting for something
} ProcessEntry;

typedef VECTOR(ProcessEntry) ProcessTable;

ProcessTable read_process_table(void); // empty if the system will not tell

#endif

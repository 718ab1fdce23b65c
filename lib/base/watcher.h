// The watcher: a process that ends all that this program started, if this program cannot. Even
// SIGKILL then leaves no process behind. start_process and run_job use the watcher by themselves.
#ifndef LIB_BASE_WATCHER_H
#define LIB_BASE_WATCHER_H

#include <sys/types.h>

// Call this before starting any process or opening any pipe. A second call does nothing.
void start_watcher(void);

// The process group that a new child is to join, or 0 if it is to stay in ours.
pid_t group_for_children(void);

// Tell the watcher of each child when it has started, and again when it has been waited for.
void watch_child(pid_t child);
void forget_child(pid_t child);

// Like fork(), but the child is watched, and leads a process group of its own. A plain fork() would
// hide our end from the watcher for as long as the child lives. Call forget_child after waitpid.
pid_t fork_watched(void);

#endif

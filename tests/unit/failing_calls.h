/* The linker sends the library's system calls through here, so that each can fail in turn. */
#ifndef YOTS_TESTS_UNIT_FAILING_CALLS_H
#define YOTS_TESTS_UNIT_FAILING_CALLS_H

#include <stdbool.h>

enum { STATUS_KILLED = 42 };

/* Of the calls that change the disk, lets this many pass. The next one fails. */
void fail_after(long calls);
/* The same, but the next one ends the process, with STATUS_KILLED. */
void die_after(long calls);
/* Returns whether the failure came to pass. */
bool disarm(void);

#endif

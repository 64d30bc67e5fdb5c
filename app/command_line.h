/* Finds the command, checks that its arguments suit it, and runs it. */
#ifndef YOTS_APP_COMMAND_LINE_H
#define YOTS_APP_COMMAND_LINE_H

#include "base/arena.h"

/* Takes main's arguments, and returns the exit status. */
int command_line_run(Arena *arena, int count, char **words);

#endif

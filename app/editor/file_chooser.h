/* What the program shows when it is given no file. */
#ifndef YOTS_APP_EDITOR_FILE_CHOOSER_H
#define YOTS_APP_EDITOR_FILE_CHOOSER_H

#include "views/terminal.h"

/* A config, which may be new, or an avatar; in the arena. NULL if the user leaves. */
const char *file_chooser_run(Arena *arena, Terminal *terminal);

#endif

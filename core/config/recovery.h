/* Unsaved edits, kept in the user's state folder in case the editor is killed. */
#ifndef YOTS_CONFIG_RECOVERY_H
#define YOTS_CONFIG_RECOVERY_H

#include "config/document.h"

/* Under $XDG_STATE_HOME, else under ~/.local/state. NULL if there is no home. */
const char *recovery_path(Arena *arena, const Document *document);
Failure recovery_store(Arena *arena, const Document *document, const char *path);

typedef struct {
    Bytes text;
    bool file_has_changed; /* since these edits were made to it */
} Recovered;
/* False if there are none, or if the file already holds them. */
bool recovery_load(Arena *arena, const Document *document, const char *path, Recovered *recovered);

#endif

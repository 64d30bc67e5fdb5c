/* Unsaved edits, kept in the user's state folder in case the editor is killed. Each editor has a
 * backup of its own, and holds a lock on it for as long as it lives. */
#ifndef YOTS_CONFIG_RECOVERY_H
#define YOTS_CONFIG_RECOVERY_H

#include "config/document.h"

typedef struct Backup Backup;

/* The first backup of this document, under system_state_directory. NULL if there is none. */
const char *recovery_path(Arena *arena, const Document *document);

/* Takes a name that no other backup has. It is held until the backup is released, or `arena` goes.
 * NULL if the state folder cannot be written. */
Backup *recovery_claim(Arena *arena, const Document *document);
Failure recovery_store(Arena *arena, const Document *document, const Backup *backup);
/* Both end the Backup. The first leaves its file for a later editor. */
void recovery_release(Backup *backup);
void recovery_discard(Backup *backup);

typedef struct {
    Backup *backup;
    const char *path;
    Bytes text;
    bool file_has_changed; /* since these edits were made to it */
    FileStamp stamp;
} Recovered;
typedef LIST(Recovered) RecoveredList;

/* The backups that no living editor holds, newest first. All of each is held like a claimed one.
 * Those that the file already holds are discarded. Call it before claiming any. */
RecoveredList recovery_find(Arena *arena, const Document *document);

#endif

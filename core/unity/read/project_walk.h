/* Visits the folders that Unity imports. */
#ifndef YOTS_UNITY_READ_PROJECT_WALK_H
#define YOTS_UNITY_READ_PROJECT_WALK_H

#include "base/files.h"

/* Borrowed for the call. */
typedef struct {
    const char *path;
    FileEntries entries; /* by name, without those that Unity ignores */
    Failure failure;     /* why it cannot be listed */
} ProjectFolder;

typedef void FolderVisitor(void *self, Arena *scratch, const ProjectFolder *folder);

/* True for the name of a file or folder that Unity does not import. */
bool unity_ignores(const char *name);
/* Visits Assets, Packages and all below them. Links to folders are followed, but each folder is
 * visited once, and under its own name if it has one in the project. */
void project_walk(Arena *arena, const char *project, FolderVisitor *visit, void *self);

#endif

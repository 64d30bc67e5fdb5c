/* Saves the files that may hold the user's work, before a build replaces or removes them. */
#ifndef YOTS_EXPORT_UNITY_KEEPING_H
#define YOTS_EXPORT_UNITY_KEEPING_H

#include "base/diagnostics.h"
#include "base/files.h"

/* Paths below the build's folder. */
typedef struct {
    Strings edited;
    Strings doubtful; /* nothing records what they held */
} FilesToKeep;

/* Copies them into a new folder that Unity ignores, and reports where. */
Failure keeping_copy_aside(Arena *arena, const char *folder, FilesToKeep files,
                           Diagnostics *diagnostics);

#endif

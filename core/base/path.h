/* File names. Nothing here touches a file's contents. */
#ifndef YOTS_BASE_PATH_H
#define YOTS_BASE_PATH_H

#include "base/text.h"

/* `name` itself if it is absolute. */
const char *path_join(Arena *arena, const char *directory, const char *name);
bool path_is_root(const char *path);
/* True for `ancestor` itself, and for what lies below it. */
bool path_is_within(const char *path, const char *ancestor);
/* Windows' backslashes become slashes. */
const char *path_with_slashes(Arena *arena, const char *path);
/* "." for a bare name. */
const char *path_directory(Arena *arena, const char *path);
/* What follows the last slash: a part of `path`. */
const char *path_name(const char *path);
/* From the name's last dot on, or "": a part of `path`. */
const char *path_extension(const char *path);
const char *path_without_extension(Arena *arena, const char *path);
/* From the root, without ".", ".." or doubled slashes. Links are not followed. Compare paths,
 * or key on them, only in this form. */
const char *path_absolute(Arena *arena, const char *path);

/* The way to `path` from `directory`. From another drive there is none, so it is absolute. */
const char *path_relative(Arena *arena, const char *path, const char *directory);

#endif

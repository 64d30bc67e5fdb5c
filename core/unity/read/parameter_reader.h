/* Reads lists of expression parameters. A list borrows its file, and is empty after a Failure. */
#ifndef YOTS_UNITY_READ_PARAMETER_READER_H
#define YOTS_UNITY_READ_PARAMETER_READER_H

#include "unity/parameters.h"
#include "unity/read/guid_index.h"

Failure parameter_list_read(Arena *arena, GuidIndex *index, const char *path, ParameterList *list);
/* Of a file that need not be on a disk, so without what its .meta says. */
Failure parameter_list_parse(Arena *arena, const UnityFile *file, ParameterList *list);

#endif

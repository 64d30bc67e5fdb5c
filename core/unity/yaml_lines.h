/* Where the fields of an object stand in its text. All of it belongs to the arena. */
#ifndef YOTS_UNITY_YAML_LINES_H
#define YOTS_UNITY_YAML_LINES_H

#include "unity/yaml.h"

typedef struct {
    const Json *fields;
    const char *text; /* whole lines */
    Span span;        /* the first of them */
} UnityItem;
typedef LIST(UnityItem) UnityItems;

/* Or the end of the text. */
static inline const char *unity_line_after(const char *at)
{
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

/* The lines of a field, in the text of one object. Empty, and at the end, if it has none such. */
Bytes unity_field_lines(Arena *arena, const char *text, const char *key);
/* The items of one of the object's own lists. */
Failure unity_list_items(Arena *arena, const UnityFile *file, const UnityObject *object,
                         const char *key, UnityItems *items);

#endif

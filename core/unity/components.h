/* The components that a curve can switch on an avatar, by name and by what Unity writes. */
#ifndef YOTS_UNITY_COMPONENTS_H
#define YOTS_UNITY_COMPONENTS_H

#include "base/text.h"

#include <stdint.h>

typedef struct {
    const char *name; /* NULL ends the table */
    uint32_t class_id;
    const char *script; /* a reference as `unity_reference` gives it, or NULL */
} ComponentType;

extern const ComponentType component_types[];

/* Both give NULL for one that is not in the table. */
const char *component_name(uint32_t class_id, const char *script);
const ComponentType *component_named(const char *name);
/* The list is in `arena`; the names are static. */
Strings component_names(Arena *arena);

#endif

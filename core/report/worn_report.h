/* What `eval` says of an avatar as it is uploaded. Results belong to the arena, and borrow the
 * upload. The JSON keys are public: add to them, never change them. */
#ifndef YOTS_REPORT_WORN_REPORT_H
#define YOTS_REPORT_WORN_REPORT_H

#include "base/json_document.h"
#include "player/wearing.h"

typedef struct {
    Binding binding;
    WornValue now, at_load;
    Strings writers; /* the owners of all that animates it, as a Provenance has them */
    bool is_changed, is_baked;
} WornProperty;

typedef struct {
    const Upload *uploaded;
    LIST(WornProperty) properties;
} Worn;

/* The properties of the uploaded FX, without parameters and without those that the avatar lacks. */
Indices worn_visible_properties(Arena *arena, const Upload *uploaded);
bool worn_values_differ(WornValue a, WornValue b);

/* The visible ones, then those that a tool sets once. */
Worn worn_properties(Arena *arena, const Upload *uploaded, MenuSettings settings);
/* Leaves those that an add-on sets, and those that changed with no toggle of ours on them. */
void worn_keep_beyond_ours(Worn *worn);

/* "Body/Slim = 100, was 0  (Raincoat)" */
const char *worn_line(Arena *arena, const Worn *worn, size_t index);
/* The members "properties" and "isExact". */
void json_add_worn(Arena *arena, JsonNode parent, const Worn *worn);
Bytes worn_as_json(Arena *arena, const Worn *worn);

#endif

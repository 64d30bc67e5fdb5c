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
} WornReport;

/* The properties of the uploaded FX, without parameters and without those that the avatar lacks. */
Indices worn_visible_properties(Arena *arena, const Upload *uploaded);

typedef enum { MATERIAL_BY_PATH, MATERIAL_BY_NAME } MaterialNaming;
/* A number, a material or "unknown". A material without a file is given as its reference. */
const char *worn_value_text(Arena *arena, const Upload *uploaded, Binding binding, WornValue value,
                            MaterialNaming naming);

/* The visible properties, then those that a tool sets once, at upload. */
WornReport worn_report(Arena *arena, const Upload *uploaded, MenuSettings settings);
/* Keeps the properties that an add-on sets, and the changed ones that no toggle of ours sets. */
void worn_report_leave_out_ours(WornReport *worn);

/* "Body/Slim = 100, was 0  (Raincoat)" */
const char *worn_report_line(Arena *arena, const WornReport *worn, size_t index);
/* The members "properties" and "isExact". */
void json_add_worn(Arena *arena, JsonNode parent, const WornReport *worn);
Bytes worn_report_as_json(Arena *arena, const WornReport *worn);

#endif

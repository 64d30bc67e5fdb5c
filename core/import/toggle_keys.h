/* The keys of a toggle that say what it does to its aims. */
#ifndef YOTS_IMPORT_TOGGLE_KEYS_H
#define YOTS_IMPORT_TOGGLE_KEYS_H

#include "base/json_document.h"
#include "import/survey.h"

/* In the order in which a toggle lists them. */
typedef enum {
    KEY_MESH,
    KEY_INVERSE_MESH,
    KEY_SHAPE,
    KEY_SHADER,
    KEY_SWAP,
    KEY_COMPONENT,
    KEY_TRANSFORM,
    KEY_PARENT_WEIGHT,
    KEY_WEIGHT,
    KEY_NONE /* only the user's own clips can say it */
} KeyKind;

/* Never KEY_INVERSE_MESH, which depends on the values. */
KeyKind keys_kind(const Original *original, const Chain *chain);

typedef struct {
    Aim aim;
    KeyKind kind;
    size_t part;
    AimValue off, on; /* `off` is unwritten where it does not count */
} Effect;
typedef LIST(Effect) Effects;

/* False if a curve has no key, and no pair of clips holds it. */
bool keys_can_write(Effects effects);
void keys_write(JsonNode toggle, const Original *original, Effects effects);

/* A Unity float, as the shortest number that stands for it. */
void keys_add_number(JsonNode parent, const char *key, double value);
/* "Assets/..." for a reference to an asset's main object with this ID; else NULL. */
const char *keys_asset(Arena *arena, const Original *original, const char *reference, int64_t id);

#endif

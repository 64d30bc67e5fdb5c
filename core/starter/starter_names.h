/* What the name of a mesh or blend shape says, in English, Japanese, Korean or Chinese. */
#ifndef YOTS_STARTER_STARTER_NAMES_H
#define YOTS_STARTER_STARTER_NAMES_H

#include "base/text.h"

typedef struct {
    bool is_body;    /* "Kikyo_Body" and "顔", but not "FaceMask" or "Head_Flower" */
    bool is_worn;    /* it has a word for clothes or the like */
    bool is_generic; /* "Mesh.001" */

    /* Of a blend shape. */
    bool is_switch;      /* "Hoodie", "Toggle_Sword" and "帽子_OFF", but not "Skirt_Up" */
    bool hides;          /* at its full weight */
    const char *subject; /* the name without "hide", "toggle" and their like */
} NameMeaning;

NameMeaning starter_read_name(Arena *arena, const char *name);

#endif

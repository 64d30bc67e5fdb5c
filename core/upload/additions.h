/* What an uploaded avatar has beside the file's toggles, arranged for looking up. It belongs to
 * its arena, and borrows the upload. */
#ifndef YOTS_UPLOAD_ADDITIONS_H
#define YOTS_UPLOAD_ADDITIONS_H

#include "upload/added_toggles.h"

typedef struct {
    const Upload *uploaded;
    AddedToggles toggles; /* the add-ons' and the avatar's own, in the order of the menu */
    Map toggle_of_control;
    size_t *toggle_of_effect; /* the first toggle that has a say in it, or NONE */
    bool *has_effects;        /* for each layer */

    /* For each property of the uploaded FX. */
    Indices *effects_on;
    bool *is_touched; /* by an add-on */
} Additions;

const Additions *additions_gather(Arena *arena, const Upload *uploaded);
/* NULL for one of ours, and for one that is no toggle, button or radial. */
const AddedToggle *additions_toggle_of(const Additions *added, const Control *control);
/* The uploaded FX's property, if an add-on animates it; else NONE. */
size_t additions_touched(const Additions *added, Binding binding);
/* The properties of a toggle's effects, each once, and without the animator's parameters. */
Indices additions_effect_properties(Arena *arena, const Upload *uploaded,
                                    const AddedToggle *toggle);
/* The same, and then the properties of other layers that read its parameter. */
Indices additions_properties_of(Arena *arena, const Additions *added, const AddedToggle *toggle);
/* As search_toggles, and also by the object that adds it. */
bool additions_match(Arena *arena, const Additions *added, const AddedToggle *toggle,
                     const char *text);

#endif

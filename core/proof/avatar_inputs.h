/* The avatar's own FX controller, with who sets each parameter and what the scene shows. It belongs
 * to the arena, and borrows the avatar. */
#ifndef YOTS_PROOF_AVATAR_INPUTS_H
#define YOTS_PROOF_AVATAR_INPUTS_H

#include "avatar/descriptor.h"
#include "player/playback.h"

typedef LIST(double) Values;

/* How a parameter is set from outside the controller. */
typedef struct {
    const ExpressionParameter *listed; /* or NULL */
    Values menu_values;                /* that toggles and buttons give it */
    bool has_toggle, has_button, has_radial, has_puppet;
    const char *sensor; /* "VRChat", "a PhysBone" or "a contact" if one sets it; else NULL */
} Usage;

typedef struct {
    const Avatar *avatar;
    const Descriptor *descriptor;
    Setup setup;
    const Controller *fx; /* the setup's */
    Slicer *slicer;
    bool *is_dead; /* for each of its properties: the avatar has no such thing */
    Map usage_of_name;
    LIST(Usage) usages;
    Failure unread_menu; /* why the menu, or the first of its submenus, cannot be read; else NULL */
    bool is_menu_damaged; /* that is not just a package that is absent */
} Original;

/* Fails, with a way out, for an avatar that has no FX controller that can be read. */
Failure original_open(Arena *arena, const Avatar *avatar, const Setup *setup, Original *original);

Usage original_usage(const Original *original, const char *parameter);
/* Every value that the menu, the default or a driver gives an Int; ascending, and from 0. */
Values original_int_values(Arena *arena, const Original *original, const char *parameter);
/* In doubt if the avatar does not tell. */
Shown original_scene_value(const Original *original, Binding binding);
bool original_is_dead(const Original *original, Binding binding);

static inline bool usage_is_in_menu(Usage usage)
{
    return usage.has_toggle || usage.has_button || usage.has_radial || usage.has_puppet;
}

static inline bool usage_is_button(Usage usage)
{
    return usage.has_button && !usage.has_toggle && !usage.has_radial && !usage.has_puppet;
}

/* Ascending, each once. */
void values_sort(Values *values);

#endif

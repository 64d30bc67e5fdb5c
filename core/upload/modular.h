/* The passes of Modular Avatar, in the order in which it runs them. For core/upload only. */
#ifndef YOTS_UPLOAD_MODULAR_H
#define YOTS_UPLOAD_MODULAR_H

#include "upload/uploading.h"

/* modular_parameters.c */
void modular_declare_parameters(Uploading *uploading);
/* What a parameter that is named on this holder is called in the end. */
const char *modular_rename(const Uploading *uploading, size_t holder, const char *name);
/* For the piles, once they have all their parameters. */
void modular_apply_defaults(const Uploading *uploading, Pile *pile);
/* A new name that keeps a parameter to this holder. Ask once for each parameter. */
const char *modular_internal_name(Uploading *uploading, size_t holder, const char *name);

/* modular_items.c: makes the control of each Menu Item, and the parameters that they lack. */
void modular_assign_items(Uploading *uploading);
/* The nearest at or above the holder, or NULL. */
const Addon *modular_item_above(const Uploading *uploading, size_t holder);

/* modular_animators.c */
void modular_merge_animators(Uploading *uploading);
/* Renames as on this holder; paths start at `root`. */
Translation modular_translation(const Uploading *uploading, size_t holder, const char *root);
void modular_merge_motion(Uploading *uploading, const Addon *addon, const Motion *motion);
/* The Write Defaults that the avatar's own states agree on. Else `otherwise`. */
bool modular_writes_defaults(const Uploading *uploading, bool otherwise);

/* modular_reactions.c */
#define RESPONSIVE_PREFIX "MA Responsive: "
void modular_add_reactions(Uploading *uploading, const Followers *synced_shapes);

/* modular_menus.c */
void modular_install_menus(Uploading *uploading);

/* modular_dance.c */
void modular_guard_dance_layers(Uploading *uploading);

/* modular.c */
/* The path that an object reference means. NULL if it is empty, or after a warning if it is lost.
 */
const char *modular_path(Uploading *uploading, const Addon *addon, const Json *reference);
/* The same for where a merged asset's paths start, which is the add-on's object if it means none.
 */
const char *modular_root_path(Uploading *uploading, const Addon *addon, const Json *reference);

#endif

/* The features of VRCFury. For core/upload only. */
#ifndef YOTS_UPLOAD_FURY_H
#define YOTS_UPLOAD_FURY_H

#include "upload/uploading.h"

/* A toggle's layer, which may yet be folded into the tree that all share. */
typedef struct {
    size_t layer;
    const Motion *motion;
} ToggleLayer;

typedef struct {
    Uploading *uploading;
    size_t feature_count; /* so far, to number the names of their parameters */
    LIST(ToggleLayer) foldable;
    Map group_of_tag; /* to an index of the result's `exclusive` */
} Fury;

/* fury_paths.c */
/* "Clothes/Hat", where \/ is a slash in a name. */
Strings fury_menu_path(Arena *arena, const char *path);
/* The object that a clip's path means: the nearest at or above `holder` that has what it names. */
const char *fury_object_path(const Uploading *uploading, size_t holder, Binding binding);
/* A name that stands for the one that VRCFury would make up. */
const char *fury_private_name(const Fury *fury, const char *name);

/* fury_actions.c: the curves of a state's actions. Objects that they switch are set to rest in the
 * opposite state if `forces_rest`. */
CurveList fury_read_state(Uploading *uploading, const Addon *addon, const Json *state,
                          bool forces_rest);

/* fury_toggles.c */
void fury_add_toggle(Fury *fury, const Addon *addon);
/* Plays the curves while the parameter is on. Off, it writes nothing, so what lies below shows. */
void fury_add_toggle_layer(Fury *fury, AddedEffect effect, const char *parameter, CurveList curves);
void fury_fold_toggles(Fury *fury);

/* fury_controllers.c */
void fury_add_controller(Fury *fury, const Addon *addon);

#endif

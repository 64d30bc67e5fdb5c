/* What the stages of an upload share. For core/upload only. */
#ifndef YOTS_UPLOAD_UPLOADING_H
#define YOTS_UPLOAD_UPLOADING_H

#include "upload/pile.h"
#include "upload/upload.h"

typedef LIST(const Addon *) AddonList;

typedef struct {
    Arena *arena;
    const Addons *addons;
    const Setup *given;
    Upload *result;
    bool is_merged;        /* the given Setup stands for copies that a build writes */
    bool has_unread_parts; /* of the avatar, where what an add-on aims at may lie */
    bool *is_left_out;     /* for each holder: its add-ons do not count */
    Pile *fx, *piles[PLAYABLE_COUNT];
    Menu pages; /* all that were made, the root first */
    size_t control_count;
    Map said;               /* what has been warned of */
    Indices sensed_holders; /* for each of the result's sensed parameters */

    /* Of Modular Avatar. */
    Control **controls;       /* for each add-on that is a Menu Item */
    Page **guests;            /* for each holder, what other tools put into its submenu; or NULL */
    struct Renames **renames; /* for each holder, the nearest at or above it; or NULL */
    Map internal_names;       /* that have been given out */
    LIST(AnimatorParameter) animator_defaults; /* that replace those of every controller */
    SharedTree merged_motions;                 /* the layer before all others */

    /* Of VRCFury. */
    const Addon **rest_forced_by; /* for each holder, the last toggle that switches it; or NULL */
} Uploading;

/* uploading.c */
/* In the order in which the tools meet them. */
AddonList uploading_addons(const Uploading *uploading, AddonKind first, AddonKind last);
static inline const Holder *holder_of(const Uploading *uploading, const Addon *addon)
{
    return &uploading->addons->holders.items[addon->holder];
}
static inline size_t addon_index(const Uploading *uploading, const Addon *addon)
{
    return (size_t)(addon - uploading->addons->all.items);
}
/* The controller of this playable layer; NULL for a number that is none. */
Pile *uploading_pile(Uploading *uploading, double type);
/* What the field names, if that can be read. If it names what cannot, the counts are in doubt. */
const AddonAsset *uploading_asset(Uploading *uploading, const Addon *addon, const Json *field);
/* Records that the add-on may add more than is counted. `why` may be NULL. */
void uploading_doubt(Uploading *uploading, const Addon *addon, const char *why);
/* A warning that starts with the add-on's label. */
Diagnostic *uploading_warn(Uploading *uploading, const Addon *addon, const char *code,
                           const char *format, ...) PRINTF_LIKE(4, 5);
void uploading_bake(Uploading *uploading, Curve curve);
bool uploading_is_active(const Uploading *uploading, size_t holder);
/* Adds it to the list, or gives the one that has its name. Valid until the next is added. */
ExpressionParameter *uploading_list(Uploading *uploading, const Addon *addon,
                                    ExpressionParameter parameter, bool *is_new);
void uploading_warn_of_types(Uploading *uploading, const Addon *addon,
                             const ExpressionParameter *listed, ParameterType wanted);
/* Records `effect` for each property that the motion animates, with what it reads. */
void uploading_note_motion(Uploading *uploading, AddedEffect effect, const Motion *motion);
/* The same for all layers of a controller that has just been added to FX. */
void uploading_note_layers(Uploading *uploading, const Addon *addon);
/* A flag that is on where the file lacks it. */
static inline bool flag_unless_off(const Json *fields, const char *key)
{
    return !text_equal(unity_text(fields, key), "0");
}
/* The path of an object below another, either of which may be the root. */
const char *path_below(Arena *arena, const char *above, const char *path);

/* curves.c: each adds curves that hold one value. A holder of NONE adds none. */
Binding binding_of_active(const char *path);
Binding binding_of_shape(Arena *arena, const char *path, const char *shape);
Binding binding_of_slot(const Uploading *uploading, const char *path, size_t slot);
/* The holder alone; or with `all`, each that draws something. */
Indices curves_renderers(const Uploading *uploading, size_t holder, bool all);
void curves_add_shape(const Uploading *uploading, CurveList *curves, Indices renderers,
                      const char *shape, double value);
/* `value` is a number, or has the members of a colour or a vector. */
void curves_add_material_value(const Uploading *uploading, CurveList *curves, Indices renderers,
                               const char *property, const Json *value);
void curves_add_material(const Uploading *uploading, CurveList *curves, size_t holder, size_t slot,
                         const Json *material);
/* For an add-on whose target was not found: a stand-in, if it may lie in what cannot be read. */
void curves_add_unread(const Uploading *uploading, CurveList *curves, const Addon *addon);
/* Those of a clip, at its end. */
void curves_add_clip(const Uploading *uploading, CurveList *curves, const AddonAsset *clip,
                     Translation translation);

/* pages.c */
Page *pages_add(Uploading *uploading);
Control pages_renamed(Arena *arena, Control control, Translation translation);
/* Copies a menu with its submenus, and returns the copy of its root. */
Page *pages_copy(Uploading *uploading, Menu menu, Translation translation, const char *owner);
/* The page of its submenu of this name, which gets one if it leads nowhere. NULL without such. */
Page *pages_below(Uploading *uploading, Page *page, const char *name);
/* The page at these submenus below `page`, which are added where they are missing. */
Page *pages_at(Uploading *uploading, Page *page, Strings path, const char *owner);
Control pages_submenu(const char *name, const Page *page, const char *owner);
/* A control that sets a parameter to 1, or for a radial to any value. */
Control pages_control(Arena *arena, ControlType type, const char *name, const char *parameter,
                      const char *owner);
/* Moves what does not fit on a page behind a control of this name. */
void pages_split(Uploading *uploading, const char *more);

/* overlaps.c: for the finished result. */
void uploading_report_overlaps(Uploading *uploading);

/* modular_dance.c: true if a layer has Modular Avatar's MMD Layer Control, which acts even on an
 * avatar without its components. */
bool modular_has_dance_choice(const Controller *fx);

/* The tools, in the order in which they run. */
void inventory_apply(Uploading *uploading);
void modular_apply(Uploading *uploading);
void fury_apply(Uploading *uploading);

#endif

/* An avatar as it is uploaded: a Setup with what lilycalInventory, Modular Avatar and VRCFury make
 * of it. The result is a Setup again, so whatever reads one can read this. Their layers are
 * modelled by where they come to rest, not by their timing.
 *
 * An Upload belongs to its arena, and borrows from the Setup and the avatar. It reads no file. The
 * owner of each part that an add-on brings is the path of that add-on's object. */
#ifndef YOTS_UPLOAD_UPLOAD_H
#define YOTS_UPLOAD_UPLOAD_H

#include "avatar/descriptor.h"
#include "avatar/parameters.h"
#include "avatar/scene_values.h"

/* Starts the attribute of a property that is 1 while part of a mesh is cut away. Unity has none
 * such: Modular Avatar scales bones of its own instead. */
#define DELETED_PREFIX "deletedShape."

/* What one add-on does to one property of the uploaded FX. */
typedef struct {
    const Addon *addon;
    const char *name; /* of its control or its layer; NULL for a reaction without a control */
    size_t property, layer;
    Indices reads;    /* the FX parameters that decide whether it holds */
    double at;        /* the value of its control; NAN without one */
    bool is_constant; /* it always holds */
} AddedEffect;

/* A parameter that the given Setup lists, and that an add-on declares or sets too. */
typedef struct {
    const Addon *addon;
    const ExpressionParameter *listed; /* in the given Setup */
    ParameterType type;                /* that the add-on asks for */
} SharedParameter;

typedef struct {
    const Avatar *avatar;
    Setup setup;
    size_t *given_layers;  /* for each FX layer, which of the given FX it is; else NONE */
    Indices common_layers; /* those of FX that serve all of a tool's components */
    size_t synced_bits;    /* before VRCFury compresses any */

    Strings not_understood; /* one text for each; with any, the counts are lower bounds */
    Strings
        hidden_readers;   /* those of them that are the three tools', and may read any parameter */
    Diagnostics findings; /* of the add-ons themselves, at the avatar's file */
    bool uses[TOOL_COUNT];

    LIST(AddedEffect) effects; /* of two on one property, the later wins */
    LIST(SharedParameter) shared;
    const Addon *replacer;   /* a Merge Animator that discards the given FX, or NULL */
    bool wears_build;        /* the build's prefab is on the avatar, and so escapes that */
    LIST(Strings) exclusive; /* Bools of which a driver outside FX keeps at most one on */
    Strings off_states;      /* those of them that come on when all their rivals are off */
    AvatarParameters sensed; /* under the names that the tools give them */
    Map guessed_names;       /* parameters whose real names cannot be foreseen */

    Map proxy_of_path; /* see upload_proxy_of */
    Bindings baked;    /* the properties whose value at rest the tools change */
    LIST(SceneValue) baked_values;
} Upload;

/* `setup` stands for what the avatar's descriptor names: its own, or a merge. Where a build is in
 * it already, `built_controller` is the GUID of that build's controller, so that its prefab on the
 * avatar is not counted again; else NULL. The avatar must have a descriptor. */
const Upload *upload(Arena *arena, const Setup *setup, const Avatar *avatar,
                     const char *built_controller);

static inline bool upload_is_exact(const Upload *uploaded)
{
    return !uploaded->not_understood.count;
}

/* For one that is not exact: names at most so many of what is not counted. */
void upload_note_uncounted(Diagnostics *diagnostics, Span span, const Upload *uploaded,
                           size_t most);
/* `"Hood" (the Object Toggle on "Raincoat/Hood")` */
const char *added_effect_label(Arena *arena, const Upload *uploaded, const AddedEffect *effect);

/* The FX parameter through which reactions see whether an object is active; NONE for any other
 * property, and for an object that none looks at. */
size_t upload_proxy_of(const Upload *uploaded, Binding binding);

/* Like avatar_scene_value, with what the tools change. */
SceneValue upload_scene_value(const Upload *uploaded, Binding binding);

/* The parameters that the avatar has without our toggles, if their names can be foreseen: those of
 * its list, then of its FX, then the sensed ones. A name may come twice, and then the first counts.
 * Empty for NULL, and for a model. */
AvatarParameters upload_parameters(Arena *arena, const Avatar *avatar);

#endif

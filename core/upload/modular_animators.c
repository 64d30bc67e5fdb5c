/* Modular Avatar's Merge Animator and Merge Motion. */
#include "upload/modular.h"

#include <math.h>

#define MERGED_MOTIONS_LAYER "ModularAvatar: Merge Blend Tree"

enum { PATHS_ARE_ABSOLUTE = 1, MODE_REPLACE = 1 };

typedef struct {
    const Uploading *uploading;
    size_t holder;
    const char *root;
} Surroundings;

static const char *rename_parameter(const void *self, const char *name)
{
    const Surroundings *around = self;
    return modular_rename(around->uploading, around->holder, name);
}

static Binding rebind(const void *self, Binding binding)
{
    const Surroundings *around = self;
    if (binding_is_on_animator(binding))
        binding.attribute = rename_parameter(self, binding.attribute);
    else
        binding.path = path_below(around->uploading->arena, around->root, binding.path);
    return binding;
}

Translation modular_translation(const Uploading *uploading, size_t holder, const char *root)
{
    Surroundings *around = NEW(uploading->arena, Surroundings);
    *around = (Surroundings){uploading, holder, root};
    return (Translation){rename_parameter, rebind, around};
}

/* The two components spell these fields differently. */
static Translation translation_of(Uploading *uploading, const Addon *addon, const char *mode_key,
                                  const char *root_key)
{
    const char *root =
        unity_number(addon->fields, mode_key) == PATHS_ARE_ABSOLUTE
            ? ""
            : modular_root_path(uploading, addon, json_member(addon->fields, root_key));
    return modular_translation(uploading, addon->holder, root);
}

bool modular_writes_defaults(const Uploading *uploading, bool otherwise)
{
    DefaultsVotes votes = controller_defaults_votes(uploading->given->fx);
    return !votes.on == !votes.off ? otherwise : votes.on > 0;
}

static void match_write_defaults(Uploading *uploading, Layer *layer)
{
    DefaultsVotes votes = layer_defaults_votes(layer);
    bool if_on = modular_writes_defaults(uploading, true),
         if_off = modular_writes_defaults(uploading, false);
    for (size_t i = 0; i < layer->states.count; i++) {
        bool *writes = &layer->states.items[i].writes_defaults;
        *writes = !votes.on && !votes.off ? true : *writes ? if_on : if_off;
    }
}

void modular_merge_motion(Uploading *uploading, const Addon *addon, const Motion *motion)
{
    Pile *fx = uploading->fx;
    if (!uploading->merged_motions.tree) {
        uploading->merged_motions =
            pile_add_shared_tree(fx, MERGED_MOTIONS_LAYER, holder_of(uploading, addon)->path);
        fx->priorities.items[uploading->merged_motions.layer] = -INFINITY;
    }
    shared_tree_add(fx, uploading->merged_motions, motion);
}

static double layer_type(const Addon *addon)
{
    return json_member(addon->fields, "layerType") ? unity_number(addon->fields, "layerType")
                                                   : PLAYABLE_FX;
}

static bool replaces(const Addon *addon)
{
    return unity_number(addon->fields, "mergeAnimatorMode") == MODE_REPLACE;
}

static void discard_replaced(Uploading *uploading, AddonList animators)
{
    const Addon *replacers[PLAYABLE_COUNT] = {0};
    for (size_t i = 0; i < animators.count; i++) {
        const Addon *addon = animators.items[i];
        Pile *pile = uploading_pile(uploading, layer_type(addon));
        if (!pile || !replaces(addon))
            continue;
        size_t type = (size_t)layer_type(addon);
        if (replacers[type])
            uploading_warn(uploading, addon, "component-clash",
                           "replaces the %s controller, and so does %s, so Modular Avatar will "
                           "stop the upload",
                           playable_names[type],
                           addon_label(uploading->arena, uploading->addons, replacers[type]))
                ->hint = "in Unity, set one of them to Append";
        else
            replacers[type] = addon;
        bool *goes = NEW_ARRAY(uploading->arena, bool, pile->controller->layers.count);
        for (size_t j = 0; j < pile->controller->layers.count; j++)
            goes[j] = !uploading->result->wears_build ||
                      !provenance_is_ours(pile->controller->layers.items[j].from);
        pile_drop(pile, goes);
    }
    uploading->result->replacer = replacers[PLAYABLE_FX];
}

static void merge_animator(Uploading *uploading, const Addon *addon)
{
    Pile *pile = uploading_pile(uploading, layer_type(addon));
    const AddonAsset *asset =
        uploading_asset(uploading, addon, json_member(addon->fields, "animator"));
    if (!pile || !asset)
        return;
    size_t first = pile_add_controller(
        pile, asset->controller, translation_of(uploading, addon, "pathMode", "relativePathRoot"),
        holder_of(uploading, addon)->path);
    for (size_t i = first; i < pile->controller->layers.count; i++) {
        pile->priorities.items[i] = unity_number(addon->fields, "layerPriority");
        if (pile->is_fx && unity_flag(addon->fields, "matchAvatarWriteDefaults"))
            match_write_defaults(uploading, &pile->controller->layers.items[i]);
    }
    if (pile->is_fx)
        uploading_note_layers(uploading, addon);
}

static void merge_motion(Uploading *uploading, const Addon *addon)
{
    const AddonAsset *asset =
        uploading_asset(uploading, addon, json_member(addon->fields, "BlendTree"));
    if (!asset)
        return;
    const Motion *motion =
        pile_add_motion(uploading->fx, asset->controller,
                        translation_of(uploading, addon, "PathMode", "RelativePathRoot"));
    modular_merge_motion(uploading, addon, motion);
    uploading_note_motion(
        uploading,
        (AddedEffect){addon, motion->name, .layer = uploading->merged_motions.layer, .at = NAN},
        motion);
}

void modular_merge_animators(Uploading *uploading)
{
    AddonList animators = uploading_addons(uploading, MODULAR_ANIMATOR, MODULAR_ANIMATOR),
              motions = uploading_addons(uploading, MODULAR_MOTION, MODULAR_MOTION);
    discard_replaced(uploading, animators);
    for (size_t i = 0; i < motions.count; i++)
        merge_motion(uploading, motions.items[i]);
    for (size_t i = 0; i < animators.count; i++)
        if (replaces(animators.items[i]))
            merge_animator(uploading, animators.items[i]);
    for (size_t i = 0; i < animators.count; i++)
        if (!replaces(animators.items[i]))
            merge_animator(uploading, animators.items[i]);
}

/* Reads VRChat's avatar descriptor, and the controller, menu and parameters that it names. */
#include "avatar/prefab/prefab_reading.h"

#include "base/path.h"
#include "unity/read/controller_reader.h"
#include "unity/read/menu_reader.h"
#include "unity/read/parameter_reader.h"
#include "unity/write/identity.h"

enum { LIPS_BY_JAW_SHAPE = 2, LIPS_BY_VISEMES = 3, EYELIDS_BY_SHAPES = 2 };

/* NULL where the SDK's own is used. */
static const Json *controller_of(const Descriptor *descriptor, const Json *layer)
{
    const Json *reference = json_member(layer, "animatorController");
    return unity_flag(descriptor->fields, "customizeAnimationLayers") &&
                   !unity_flag(layer, "isDefault") && unity_file_id(reference)
               ? reference
               : NULL;
}

static Whereabouts locate(GuidIndex *index, const Json *reference)
{
    return guid_index_locate(index, unity_text(reference, "guid"), unity_file_id(reference));
}

static void read_other_layers(Arena *arena, Descriptor *descriptor)
{
    static const char *const lists[] = {"baseAnimationLayers", "specialAnimationLayers"};

    for (size_t i = 0; i < COUNT_OF(lists); i++)
        JSON_EACH (entry, json_member(descriptor->fields, lists[i])) {
            size_t type = strtoul(unity_text(entry, "type"), NULL, 10);
            const Json *reference = controller_of(descriptor, entry);
            if (!reference || type >= PLAYABLE_COUNT || !playable_names[type] ||
                type == PLAYABLE_FX)
                continue;
            Whereabouts where = locate(descriptor->index, reference);
            PlayableLayer layer = {playable_names[type], NULL, where.failure, where.is_absent,
                                   where.is_doubtful};
            if (!layer.failure)
                layer.failure = controller_read_without_clips(arena, descriptor->index, where.path,
                                                              &layer.controller);
            APPEND(arena, &descriptor->own.others, layer);
        }
}

Setup descriptor_with_all_clips(Arena *arena, const Descriptor *descriptor)
{
    Setup setup = descriptor->own;
    memset(&setup.others, 0, sizeof setup.others);
    for (size_t i = 0; i < descriptor->own.others.count; i++) {
        PlayableLayer layer = descriptor->own.others.items[i];
        if (layer.controller)
            layer.failure = controller_read(arena, descriptor->index, layer.controller->file,
                                            &layer.controller);
        APPEND(arena, &setup.others, layer);
    }
    return setup;
}

static NamedAsset name_asset(PrefabReading *reading, const Json *reference)
{
    if (!unity_file_id(reference))
        return (NamedAsset){0};
    Whereabouts where = locate(reading->index, reference);
    return (NamedAsset){where.path, where.failure};
}

static void warn_if_unread(PrefabReading *reading, const char *what, NamedAsset *asset)
{
    asset->failure =
        failure_advised(reading->arena, asset->failure,
                        "mend or restore that file, or choose another in the avatar's descriptor");
    if (asset->failure)
        prefab_warn(reading, what, asset->failure);
}

/* What is merely absent, such as the SDK's own clips, is left to the audit. */
static void warn_if_damaged(PrefabReading *reading, const char *what, Referent referent)
{
    if (referent.is_damaged || referent.is_doubtful)
        prefab_report(reading, referent.is_damaged ? SEVERITY_WARNING : SEVERITY_NOTE, what,
                      referent.failure);
}

static void warn_of_damage(PrefabReading *reading, const Controller *fx)
{
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        const char *name = text_format(reading->scratch, "the FX layer \"%s\"", layer->name);
        if (layer->lost_object)
            prefab_warn(reading, name, layer_damage(reading->scratch, fx, layer));
        warn_if_damaged(reading, text_format(reading->scratch, "the mask of %s", name),
                        layer->mask);
        if (layer->unknown)
            warn_if_damaged(reading, text_format(reading->scratch, "a motion of %s", name),
                            layer->unknown->referent);
    }
    for (size_t i = 0; i < fx->motions.count; i++)
        warn_if_damaged(reading, "a motion of the FX controller", fx->motions.items[i]->referent);
}

static void read_fx(PrefabReading *reading, Descriptor *descriptor)
{
    NamedAsset *asset = &descriptor->fx_asset;
    size_t place = 0;
    JSON_EACH (layer, json_member(descriptor->fields, "baseAnimationLayers")) {
        if (unity_number(layer, "type") == PLAYABLE_FX && !asset->path && !asset->failure) {
            *asset = name_asset(reading, controller_of(descriptor, layer));
            if (descriptor->fx_place == NONE || asset->path || asset->failure)
                descriptor->fx_place = place;
        }
        place++;
    }
    if (asset->path && !asset->failure)
        asset->failure =
            controller_read_at(reading->arena, reading->index, asset->path, &descriptor->own.fx);
    warn_if_unread(reading, "the FX controller", asset);
    warn_of_damage(reading, descriptor->own.fx);
}

static void read_expressions(PrefabReading *reading, Descriptor *descriptor)
{
    NamedAsset *menu = &descriptor->menu_asset, *list = &descriptor->parameters_asset;
    *menu = name_asset(reading, json_member(descriptor->fields, "expressionsMenu"));
    if (menu->path && !menu->failure)
        menu->failure =
            menu_read(reading->arena, reading->index, menu->path, &descriptor->own.menu);
    warn_if_unread(reading, "the menu", menu);
    for (size_t i = 0; i < descriptor->own.menu.count; i++)
        for (size_t j = 0; j < descriptor->own.menu.items[i]->controls.count; j++) {
            const Control *control = &descriptor->own.menu.items[i]->controls.items[j];
            warn_if_damaged(reading,
                            text_format(reading->scratch, "the submenu \"%s\"", control->name),
                            control->target);
        }

    *list = name_asset(reading, json_member(descriptor->fields, "expressionParameters"));
    if (list->path && !list->failure)
        list->failure = parameter_list_read(reading->arena, reading->index, list->path,
                                            &descriptor->own.parameters);
    warn_if_unread(reading, "the parameter list", list);
}

static AvatarObject *find_mesh(Avatar *avatar, const Json *renderer)
{
    int64_t id = unity_file_id(renderer);
    for (size_t i = 0; id && i < avatar->objects.count; i++)
        if (avatar->objects.items[i].ids.renderer == id)
            return &avatar->objects.items[i];
    return NULL;
}

static void mark_shape(AvatarObject *mesh, size_t shape, const char *driver)
{
    if (shape < mesh->shapes.count && !mesh->shapes.items[shape].driver)
        mesh->shapes.items[shape].driver = driver;
}

static void mark_driven_shapes(Avatar *avatar, const Json *fields)
{
    AvatarObject *mouth = find_mesh(avatar, json_member(fields, "VisemeSkinnedMesh"));
    double lip_sync = mouth ? unity_number(fields, "lipSync") : 0;
    if (mouth && lip_sync == LIPS_BY_JAW_SHAPE)
        mark_shape(mouth, avatar_find_shape(mouth, unity_text(fields, "MouthOpenBlendShapeName")),
                   "lip sync");
    if (mouth && lip_sync == LIPS_BY_VISEMES)
        JSON_EACH (name, json_member(fields, "VisemeBlendShapes"))
            mark_shape(mouth, avatar_find_shape(mouth, json_string(name, "")), "lip sync");

    static const char *const drivers[] = {"blinking", "gaze", "gaze"};
    const Json *eyes = json_member(fields, "customEyeLookSettings");
    AvatarObject *lids = find_mesh(avatar, json_member(eyes, "eyelidsSkinnedMesh"));
    if (!lids || !unity_flag(fields, "enableEyeLook") ||
        unity_number(eyes, "eyelidType") != EYELIDS_BY_SHAPES)
        return;
    int32_t shape;
    for (size_t i = 0; i < COUNT_OF(drivers); i++)
        if (prefab_integer_at(json_member(eyes, "eyelidsBlendshapes"), i, &shape))
            mark_shape(lids, (size_t)shape, drivers[i]);
}

/* Holders are numbered as the objects were walked. */
static void find_addresses(const PrefabReading *reading, Descriptor *descriptor)
{
    const Addons *addons = &descriptor->addons;
    descriptor->address = prefab_address(reading->descriptor);
    descriptor->holder_addresses = NEW_ARRAY(reading->arena, PrefabAddress, addons->holders.count);
    descriptor->addon_addresses = NEW_ARRAY(reading->arena, PrefabAddress, addons->all.count);
    for (size_t i = 0; i < addons->holders.count; i++)
        descriptor->holder_addresses[i] = prefab_address(reading->walked.items[i].part);
    for (size_t i = 0; i < addons->all.count; i++) {
        PrefabParts parts = reading->walked.items[addons->all.items[i].holder].part->components;
        for (size_t k = 0; k < parts.count; k++)
            if (parts.items[k]->id == addons->all.items[i].id)
                descriptor->addon_addresses[i] = prefab_address(parts.items[k]);
    }
}

void descriptor_read(PrefabReading *reading)
{
    Arena *arena = reading->arena;
    const AvatarObject *root = &reading->avatar->objects.items[0];
    Descriptor *descriptor = NEW(arena, Descriptor);
    *descriptor =
        (Descriptor){root->name,
                     reading->project,
                     reading->index,
                     .prefab_guid = reading->root == reading->prefab.root ? reading->guid : NULL,
                     .no_guid = reading->root == reading->prefab.root ? reading->no_guid : NULL,
                     .nested_guids = reading->nested_guids,
                     .object_id = root->ids.object,
                     .transform_id = root->ids.transform,
                     .id = reading->descriptor->id,
                     .own.fx = &no_controller,
                     .fx_place = NONE,
                     .fields = prefab_fields_of(reading, reading->descriptor),
                     .scene = reading->is_scene ? reading->avatar->source->path : NULL};
    read_fx(reading, descriptor);
    if (unity_flag(descriptor->fields, "customExpressions"))
        read_expressions(reading, descriptor);
    read_other_layers(arena, descriptor);
    Strings controllers = guid_index_named(reading->scratch, reading->index, BUILT_FX);
    SORT(&controllers, compare_texts);
    for (size_t i = 0; i < controllers.count; i++)
        APPEND(arena, &descriptor->builds, path_directory(arena, controllers.items[i]));
    mark_driven_shapes(reading->avatar, descriptor->fields);
    prefab_read_addons(reading, &descriptor->addons);
    find_addresses(reading, descriptor);
    descriptor->uncounted = addons_count_by_tool(arena, &descriptor->addons);
    reading->avatar->descriptor = descriptor;
}

#include "upload/uploading.h"

static void leave_out_build(Uploading *uploading, const char *built_controller)
{
    AddonList animators = uploading_addons(uploading, MODULAR_ANIMATOR, MODULAR_ANIMATOR);
    for (size_t i = 0; built_controller && i < animators.count; i++)
        if (text_equal(unity_text(json_member(animators.items[i]->fields, "animator"), "guid"),
                       built_controller))
            uploading->result->wears_build = uploading->is_left_out[animators.items[i]->holder] =
                true;
}

static void doubt_unread_assets(Uploading *uploading)
{
    Upload *result = uploading->result;
    const Descriptor *descriptor = result->avatar->descriptor;
    const struct {
        NamedAsset asset;
        const char *text;
    } named[] = {{descriptor->fx_asset, "the FX controller, which cannot be read"},
                 {descriptor->parameters_asset, "the parameter list, which cannot be read"}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (named[i].asset.failure)
            APPEND(uploading->arena, &result->not_understood, named[i].text);
    for (size_t i = 0; i < result->avatar->objects.count; i++) {
        const AvatarObject *object = &result->avatar->objects.items[i];
        uploading->has_unread_parts |= object->contents_are_unknown || object->shapes_are_unknown;
        if (i && object->is_lost_prefab && !object->is_editor_only)
            APPEND(uploading->arena, &result->not_understood,
                   text_format(uploading->arena, "the prefab \"%s\", which cannot be read",
                               object->path));
    }
}

/* True if any tool has work to do. */
static bool take_stock(Uploading *uploading)
{
    AddonList all = uploading_addons(uploading, 0, ADDON_UNKNOWN);
    bool has_work =
        uploading->result->wears_build || modular_has_dance_choice(uploading->given->fx);
    uploading->result->uses[TOOL_MODULAR] = has_work;
    for (size_t i = 0; i < all.count; i++) {
        uploading->result->uses[all.items[i]->tool] = true;
        has_work |= all.items[i]->tool != TOOL_OTHER;
        if (all.items[i]->kind == ADDON_UNKNOWN)
            uploading_doubt(uploading, all.items[i], NULL);
    }
    return has_work;
}

static void find_sensors(Uploading *uploading)
{
    const Avatar *avatar = uploading->result->avatar;
    AvatarParameters *sensed = &uploading->result->sensed;
    for (size_t i = 0; i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        if (!object->is_editor_only)
            object_add_sensed_parameters(uploading->arena, object, sensed);
        while (uploading->sensed_holders.count < sensed->count)
            APPEND(uploading->arena, &uploading->sensed_holders,
                   map_get(&uploading->addons->holder_of_path, object->path));
    }
}

/* Gives the tools copies to change. */
static void copy_given(Uploading *uploading)
{
    const Setup *given = uploading->given;
    ParameterList *list = &uploading->result->setup.parameters;
    uploading->fx = uploading_pile(uploading, PLAYABLE_FX);
    uploading->fx->controller->file = given->fx->file;
    uploading->fx->controller->object = given->fx->object;
    pile_add_controller(uploading->fx, given->fx, (Translation){0}, NULL);
    for (size_t type = 0; type < PLAYABLE_COUNT; type++)
        for (size_t i = 0; playable_names[type] && i < given->others.count; i++)
            if (given->others.items[i].controller && !uploading->piles[type] &&
                text_equal(given->others.items[i].name, playable_names[type]))
                pile_add_controller(uploading_pile(uploading, (double)type),
                                    given->others.items[i].controller, (Translation){0}, NULL);
    map_add(&uploading->result->guessed_names, ALWAYS_ONE_NAME);
    pages_copy(uploading, given->menu, (Translation){0}, NULL);
    *list = (ParameterList){given->parameters.file, given->parameters.object,
                            .guid = given->parameters.guid, given->parameters.note};
    for (size_t i = 0; i < given->parameters.all.count; i++)
        if (*given->parameters.all.items[i].name)
            parameter_list_add(uploading->arena, list, given->parameters.all.items[i]);
    uploading->guests = NEW_ARRAY(uploading->arena, Page *, uploading->addons->holders.count);
}

/* In the order of their layers, without those whose layer has gone. */
static void settle_effects(Uploading *uploading, const size_t *places)
{
    Upload *result = uploading->result;
    Indices *of_layer = NEW_ARRAY(uploading->arena, Indices, uploading->fx->order.count);
    const AddedEffect *all = result->effects.items;
    for (size_t i = 0; i < result->effects.count; i++)
        if (places[all[i].layer] != NONE)
            APPEND(uploading->arena, &of_layer[places[all[i].layer]], i);
    memset(&result->effects, 0, sizeof result->effects);
    for (size_t layer = 0; layer < uploading->fx->order.count; layer++)
        for (size_t i = 0; i < of_layer[layer].count; i++) {
            APPEND(uploading->arena, &result->effects, all[of_layer[layer].items[i]]);
            LAST(&result->effects).layer = layer;
        }
}

static void gather(Uploading *uploading)
{
    Setup *setup = &uploading->result->setup;
    const size_t *places = pile_places(uploading->fx);
    size_t count = uploading->fx->controller->layers.count;
    settle_effects(uploading, places);
    for (size_t i = 0; i < uploading->fx->common.count; i++)
        APPEND(uploading->arena, &uploading->result->common_layers,
               places[uploading->fx->common.items[i]]);
    setup->fx = pile_finish(uploading->fx, places, count);
    memset(&setup->others, 0, sizeof setup->others);
    for (size_t i = 0; i < uploading->given->others.count; i++)
        if (!uploading->given->others.items[i].controller)
            APPEND(uploading->arena, &setup->others, uploading->given->others.items[i]);
    for (size_t type = 0; type < PLAYABLE_COUNT; type++)
        if (uploading->piles[type] && type != PLAYABLE_FX)
            APPEND(uploading->arena, &setup->others,
                   (PlayableLayer){playable_names[type],
                                   pile_finish(uploading->piles[type], places, count)});
    if (uploading->given->menu.count || uploading->pages.items[0]->controls.count)
        setup->menu = menu_gather(uploading->arena, uploading->pages.items[0]);
}

/* An avatar that is over the budget without its add-ons is told so by others. */
static void check_budget(Upload *result, const Setup *given)
{
    size_t before = parameter_list_bits(&given->parameters);
    if (result->synced_bits <= SYNCED_BIT_BUDGET || before > SYNCED_BIT_BUDGET)
        return;
    REPORT_WARNING(
        &result->findings, "sync-budget", (Span){result->avatar->source},
        "%zu synced bits are more than VRChat's %d: components add %zu of them at upload",
        result->synced_bits, SYNCED_BIT_BUDGET, result->synced_bits - before)
        ->hint =
        result->uses[TOOL_FURY]
            ? "a recent VRCFury makes them fit by sending some in turns, which others see "
              "up to two seconds late; to avoid that, remove an outfit or a gimmick"
            : "remove an outfit or a gimmick, or untick Synced on what others need not see";
}

const Upload *upload(Arena *arena, const Setup *setup, const Avatar *avatar,
                     const char *built_controller)
{
    const Addons *addons = &avatar->descriptor->addons;
    Upload *result = NEW(arena, Upload);
    *result = (Upload){avatar,
                       *setup,
                       .findings.arena = arena,
                       .guessed_names.arena = arena,
                       .proxy_of_path.arena = arena,
                       .baked.index_of.arena = arena};
    Uploading uploading = {arena,
                           addons,
                           setup,
                           result,
                           .is_left_out = NEW_ARRAY(arena, bool, addons->holders.count),
                           .said.arena = arena,
                           .internal_names.arena = arena};
    leave_out_build(&uploading, built_controller);
    uploading.is_merged = built_controller && !result->wears_build;
    doubt_unread_assets(&uploading);
    find_sensors(&uploading);
    if (take_stock(&uploading)) {
        copy_given(&uploading);
        inventory_apply(&uploading);
        if (result->uses[TOOL_MODULAR])
            modular_apply(&uploading);
        if (result->uses[TOOL_FURY])
            fury_apply(&uploading);
        gather(&uploading);
        uploading_report_overlaps(&uploading);
    }
    result->given_layers = NEW_ARRAY(arena, size_t, result->setup.fx->layers.count);
    for (size_t i = 0; i < result->setup.fx->layers.count; i++) {
        size_t arrival = uploading.fx ? uploading.fx->order.items[i] : i;
        result->given_layers[i] = arrival < setup->fx->layers.count ? arrival : NONE;
    }
    result->synced_bits = parameter_list_bits(&result->setup.parameters);
    check_budget(result, setup);
    return result;
}

void upload_note_uncounted(Diagnostics *diagnostics, Span span, const Upload *uploaded, size_t most)
{
    REPORT_NOTE(diagnostics, "not-counted", span,
                "the avatar's layers and synced bits are lower bounds: they are counted without %s",
                text_enumerate(diagnostics->arena, uploaded->not_understood, most))
        ->hint = "the SDK's build panel shows the final counts";
}

size_t upload_proxy_of(const Upload *uploaded, Binding binding)
{
    return binding.class_id == CLASS_GAME_OBJECT ? map_get(&uploaded->proxy_of_path, binding.path)
                                                 : NONE;
}

SceneValue upload_scene_value(const Upload *uploaded, Binding binding)
{
    size_t baked = bindings_find(&uploaded->baked, binding);
    return baked == NONE ? avatar_scene_value(uploaded->avatar, binding)
                         : uploaded->baked_values.items[baked];
}

AvatarParameters upload_parameters(Arena *arena, const Avatar *avatar)
{
    AvatarParameters known = {0};
    if (!avatar || !avatar->descriptor)
        return known;
    const Upload *uploaded = upload(arena, &avatar->descriptor->own, avatar, NULL);
    AvatarParameters all = setup_parameters(arena, &uploaded->setup);
    for (size_t i = 0; i < uploaded->sensed.count; i++)
        APPEND(arena, &all, uploaded->sensed.items[i]);
    for (size_t i = 0; i < all.count; i++)
        if (map_get(&uploaded->guessed_names, all.items[i].name) == NONE)
            APPEND(arena, &known, all.items[i]);
    return known;
}

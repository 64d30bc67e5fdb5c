/* Lowers every kind of effect to writes of properties. Nothing after this asks which kind. */
#include "plan/asset_lookup.h"
#include "plan/effects/avatar_names.h"
#include "plan/effects/lowering.h"
#include "unity/clip.h"

#include <math.h>

static void lower_meshes(Lowering *lowering, Names meshes, Range values)
{
    for (size_t i = 0; i < meshes.count; i++) {
        EntryTargets targets = targets_of_name(lowering, meshes.items[i], MATCH_ALL_RENDERERS);
        for (size_t j = 0; j < targets.count; j++)
            lowering_add_write(lowering,
                               (Binding){targets.items[j].path, "m_IsActive", CLASS_GAME_OBJECT},
                               values, meshes.items[i].node);
    }
}

static void lower_shape(Lowering *lowering, EntryTargets targets, Name shape, Range values)
{
    if (lowering->plan->avatar && !lowering_is_full(lowering))
        names_check_shape(lowering, targets, shape);
    for (size_t i = 0; i < targets.count && !lowering_is_full(lowering); i++)
        lowering_add_write(lowering,
                           (Binding){targets.items[i].path,
                                     lowering_attribute(lowering, SHAPE_PREFIX, shape.text),
                                     CLASS_SKINNED_RENDERER},
                           values, shape.node);
}

static void lower_blend_shapes(Lowering *lowering, const BlendShapeSpec *entry, Range inherited)
{
    Range values = {isnan(entry->values.off) ? inherited.off : entry->values.off,
                    isnan(entry->values.on) ? inherited.on : entry->values.on};
    lowering_begin_numbers(lowering, entry->origin, &entry->common);
    EntryTargets targets = targets_of_entry(lowering, entry->origin, &entry->targets);
    if (!text_is_set(entry->shape.text) && !entry->shapes.count)
        lowering_count_attempts(lowering,
                                targets.count); /* or expanding sets would have no bound */
    if (text_is_set(entry->shape.text))
        lower_shape(lowering, targets, entry->shape, values);
    else if (!entry->shapes.count && !spec_has_key(entry->origin, "blendShapes"))
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value",
                     key_span(entry->origin, "blendShape"), "this entry names no blend shape")
            ->hint = "add \"blendShape\" or \"blendShapes\"";
    for (size_t i = 0; i < entry->shapes.count; i++)
        lower_shape(lowering, targets, entry->shapes.items[i], values);
}

/* The model decides where it can; names_check_shader has reported any disagreement. */
static uint32_t renderer_class(const EntryTarget *target, int written)
{
    bool is_plain =
        target->object ? target->object->drawn == DRAWN_PLAIN : written == RENDERER_MESH;
    return is_plain ? CLASS_MESH_RENDERER : CLASS_SKINNED_RENDERER;
}

static void write_material(Lowering *lowering, const ShaderSpec *entry, const EntryTarget *target,
                           const char *name, Range values)
{
    lowering_add_write(lowering,
                       (Binding){target->path, lowering_attribute(lowering, MATERIAL_PREFIX, name),
                                 renderer_class(target, entry->renderer)},
                       values, entry->property.node);
}

/* Returns whether each channel has an off value. */
static bool write_color(Lowering *lowering, const ShaderSpec *entry, const EntryTarget *target)
{
    bool is_known = true;
    for (size_t channel = 0; channel < 4; channel++) {
        const char *attribute = text_format(lowering->scratch, MATERIAL_PREFIX "%s.%c",
                                            entry->property.text, "rgba"[channel]);
        Binding binding = {target->path, attribute, renderer_class(target, entry->renderer)};
        double off = spec_has_key(entry->origin, "offColor")
                         ? entry->off_color.at[channel]
                         : lowering_scene_value(lowering, binding);
        is_known &= !isnan(off);
        if (lowering->grid)
            lowering->values = lowering_color_channel(lowering, entry->common.points, channel);
        write_material(lowering, entry, target, attribute + strlen(MATERIAL_PREFIX),
                       (Range){isnan(off) ? 0 : off, entry->on_color.at[channel]});
    }
    return is_known;
}

static void lower_color(Lowering *lowering, const ShaderSpec *entry)
{
    Plan *plan = lowering->plan;
    Origin origin = entry->origin;
    const char *unknown = NULL;
    for (size_t i = 0; i < lowering->targets.count; i++)
        if (!write_color(lowering, entry, &lowering->targets.items[i]))
            unknown = lowering->targets.items[i].path;
    if (entry->common.points)
        return;
    Span span = key_span(origin, spec_has_key(origin, "onColor") ? "onColor" : "offColor");
    if (!spec_has_key(origin, "onColor") || spec_has_key(origin, "offValue") ||
        spec_has_key(origin, "onValue") || (unknown && !(plan->avatar && plan->avatar->descriptor)))
        REPORT_ERROR(&plan->diagnostics, "bad-value", span,
                     "a colour needs both offColor and onColor, and no offValue or onValue")
            ->hint = "for the off colour, copy the one that the material has, or name a prefab";
    else if (unknown)
        REPORT_ERROR(&plan->diagnostics, "bad-value", span,
                     "this colour needs an offColor: the materials of \"%s\" give no single one",
                     unknown)
            ->hint = "add the colour that it has while the toggle is off";
}

static void lower_shader(Lowering *lowering, const ShaderSpec *entry)
{
    const Json *points = entry->common.points;
    bool has_colors = spec_parse_color(json_item(json_first(points), 1)).is_given;
    lowering_begin_entry(lowering, entry->origin, &entry->common);
    if (has_colors && lowering_read_stops(lowering, entry->origin, points, false))
        lowering_check_colors(lowering, points);
    else if (points && !has_colors)
        lowering_read_numbers(lowering, entry->origin, points, false);
    targets_of_entry(lowering, entry->origin, &entry->targets);
    if (entry->material.node)
        names_add_material_targets(lowering, entry);
    EntryTargets targets = lowering->targets;
    if (!*entry->property.text) {
        lowering_count_attempts(lowering, targets.count);
        return;
    }
    names_check_shader(lowering, targets, entry);
    if (has_colors || entry->off_color.is_given || entry->on_color.is_given)
        lower_color(lowering, entry);
    else
        for (size_t i = 0; i < targets.count; i++)
            write_material(lowering, entry, &targets.items[i], entry->property.text, entry->values);
}

static bool check_slot(Plan *plan, const SwapSpec *entry, const AvatarObject *object)
{
    bool is_known =
        object && !avatar_is_unknown_at(plan->avatar, object->path) && !object->shapes_are_unknown;
    size_t slot = (size_t)entry->slot,
           slot_count =
               !is_known ? NONE
                         : GREATER(object->materials.count, (size_t)(object->drawn != NOT_DRAWN));
    bool exists = (double)slot == entry->slot && slot < slot_count;
    if (!exists)
        REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(entry->origin, "slot"),
                     "\"%s\" has no material slot %g", entry->path.text, entry->slot)
            ->hint = is_known ? text_format(plan->arena, "it has %zu, counted from 0", slot_count)
                              : "slots are whole numbers, counted from 0";
    return exists;
}

static void lower_swap(Lowering *lowering, const SwapSpec *entry)
{
    Plan *plan = lowering->plan;
    lowering_begin_entry(lowering, entry->origin, &entry->common);
    if (!entry->common.points && !text_is_set(entry->on_material.text) &&
        (entry->on_material.node || !spec_has_key(entry->origin, "onMaterial")))
        REPORT_ERROR(&plan->diagnostics, "bad-value", name_span(entry->origin, entry->on_material),
                     "this material swap has no \"onMaterial\"")
            ->hint = "add \"onMaterial\": \"...\"";
    const char *off =
                   asset_find_material(plan, lowering->inputs, entry->origin, entry->off_material),
               *on = asset_find_material(plan, lowering->inputs, entry->origin, entry->on_material);
    EntryTargets targets = targets_of_name(lowering, entry->path, MATCH_ONE_RENDERER);
    if (!targets.count)
        return;
    const EntryTarget *target = &targets.items[0];
    Binding slot = {target->path,
                    text_format(lowering->scratch, SLOT_PREFIX "%zu]", (size_t)entry->slot),
                    renderer_class(target, entry->renderer), NULL, true};
    if (entry->common.points) {
        check_slot(plan, entry, target->object);
        if (lowering_read_materials(lowering, entry->origin, entry->common.points))
            lowering_add_write(lowering, slot, (Range){0}, entry->path.node);
        return;
    }
    Range values = {off ? lowering_intern_asset(lowering, off, entry->off_material.text)
                        : lowering_scene_value(lowering, slot),
                    0};
    if (check_slot(plan, entry, target->object) && isnan(values.off))
        lowering_require_off(lowering, entry->origin, "material swap", "offMaterial",
                             entry->off_material);
    if (!on || (isnan(values.off) && !lowering->leaves))
        return;
    values.on = lowering_intern_asset(lowering, on, entry->on_material.text);
    lowering_add_write(lowering, slot, values, entry->path.node);
}

static void lower_toggle(Lowering *lowering, const ToggleSpec *spec)
{
    lowering->grids.count = 0;
    lowering_begin_entry(lowering, spec->origin, NULL);
    lower_meshes(lowering, spec->meshes, (Range){0, 1});
    lower_meshes(lowering, spec->inverse_meshes, (Range){1, 0});
    for (size_t i = 0; i < spec->objects.count; i++)
        lower_object(lowering, &spec->objects.items[i]);
    for (size_t i = 0; i < spec->blend_shapes.count; i++)
        lower_blend_shapes(lowering, &spec->blend_shapes.items[i], spec->shape_values);
    for (size_t i = 0; i < spec->shaders.count; i++)
        lower_shader(lowering, &spec->shaders.items[i]);
    for (size_t i = 0; i < spec->swaps.count; i++)
        lower_swap(lowering, &spec->swaps.items[i]);
    for (size_t i = 0; i < spec->parent_constraints.count; i++)
        lower_parent_constraint(lowering, &spec->parent_constraints.items[i]);
    for (size_t i = 0; i < spec->constraints.count; i++)
        lower_constraint_weight(lowering, &spec->constraints.items[i]);
    for (size_t i = 0; i < spec->components.count; i++)
        lower_component(lowering, &spec->components.items[i]);
    for (size_t i = 0; i < spec->transforms.count; i++)
        lower_transform(lowering, &spec->transforms.items[i]);
    for (size_t i = 0; i < spec->externals.count; i++)
        lower_external(lowering, &spec->externals.items[i]);
}

void lower_effects(Plan *plan, const Inputs *inputs)
{
    Arena *scratch = arena_child(plan->arena);
    Lowering lowering = {.plan = plan,
                         .inputs = inputs,
                         .scratch = scratch,

                         .set_of.arena = scratch,
                         .asset_of.arena = scratch,
                         .key.arena = scratch};
    plan->bindings.index_of.arena = plan->arena;
    map_reserve(&plan->bindings.index_of, 2 * plan->toggles.count);
    targets_collect_sets(&lowering);
    names_index_avatar(&lowering);
    for (size_t i = 0; i < plan->toggles.count && !lowering_is_full(&lowering); i++) {
        Toggle *toggle = &plan->toggles.items[i];
        toggle->first_write = plan->writes.count;
        lowering.toggle = i;
        lowering.source = toggle->spec->origin.source;
        if (toggle->track)
            lower_track(&lowering, toggle->track);
        else if (toggle_is_enabled(toggle))
            lower_toggle(&lowering, toggle->spec);
    }
    names_report_properties(&lowering);
    arena_destroy(scratch);
}

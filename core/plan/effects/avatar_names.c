#include "plan/effects/avatar_names.h"

#include "plan/extra_objects.h"
#include "plan/object_hint.h"
#include "plan/swapped_materials.h"

void names_index_avatar(Lowering *lowering)
{
    const Plan *plan = lowering->plan;
    Arena *arena = lowering->renderers_of.arena = lowering->scratch;
    lowering->extra_objects = extra_objects_collect(arena, plan);
    for (size_t i = 0; plan->avatar && i < plan->avatar->objects.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[i];
        if (object->drawn == NOT_DRAWN)
            continue;
        size_t index = map_claim(&lowering->renderers_of, object->name, lowering->renderers.count);
        if (index == lowering->renderers.count)
            APPEND(arena, &lowering->renderers, (Indices){0});
        APPEND(arena, &lowering->renderers.items[index], i);
    }
}

static void add_target(Lowering *lowering, const char *path, const Json *cause,
                       const AvatarObject *object)
{
    APPEND(lowering->scratch, &lowering->targets, (EntryTarget){path, cause, object});
}

void names_add_targets(Lowering *lowering, Name name, Matching matching)
{
    const Avatar *avatar = lowering->plan->avatar;
    if (!avatar || extra_objects_cover(&lowering->extra_objects, name.text)) {
        add_target(lowering, name.text, name.node, NULL);
        return;
    }
    size_t exact = map_get(&avatar->object_of_path, name.text),
           named = matching == MATCH_PATH ? NONE : map_get(&lowering->renderers_of, name.text);
    Indices renderers = named == NONE ? (Indices){0} : lowering->renderers.items[named];
    /* A prefab's paths are Unity's own. A model's are a guess, which a renderer's name mends. */
    if (exact != NONE && avatar->descriptor)
        renderers.count = 0;
    if (renderers.count == 1 || (renderers.count && matching == MATCH_ALL_RENDERERS)) {
        for (size_t i = 0; i < renderers.count; i++)
            add_target(lowering, avatar->objects.items[renderers.items[i]].path, name.node,
                       &avatar->objects.items[renderers.items[i]]);
        return;
    }
    const AvatarObject *object = exact == NONE ? NULL : &avatar->objects.items[exact];
    if ((object ? object->drawn == NOT_DRAWN : !renderers.count) &&
        avatar_is_unknown_at(avatar, name.text)) {
        add_target(lowering, name.text, name.node, NULL);
        return;
    }
    add_target(lowering, name.text, name.node, object);
    Diagnostics *diagnostics = &lowering->plan->diagnostics;
    Span span = json_span(lowering->source, name.node);
    if (exact != NONE || !*name.text)
        return;
    if (renderers.count)
        REPORT_ERROR(diagnostics, "ambiguous-object", span, "%zu renderers are called \"%s\"",
                     renderers.count, name.text)
            ->hint =
            text_format(diagnostics->arena,
                        "write a whole path, such as \"%s\"; or use \"paths\" to mean them all",
                        avatar->objects.items[renderers.items[0]].path);
    else
        REPORT_ERROR(diagnostics, "unknown-object", span, "the avatar has no object \"%s\"",
                     name.text)
            ->hint = object_hint(lowering->plan, name.text);
}

static bool uses_material(const Avatar *avatar, const AvatarObject *object, const char *name)
{
    for (size_t i = 0; i < object->materials.count; i++)
        if (text_equal(material_name(avatar, object->materials.items[i]), name))
            return true;
    return false;
}

void names_add_material_targets(Lowering *lowering, const ShaderSpec *entry)
{
    const Avatar *avatar = lowering->plan->avatar;
    size_t before = lowering->targets.count;
    Strings names = {0};
    for (size_t i = 0; avatar && i < avatar->objects.count; i++)
        if (uses_material(avatar, &avatar->objects.items[i], entry->material.text))
            add_target(lowering, avatar->objects.items[i].path, entry->material.node,
                       &avatar->objects.items[i]);
    if (lowering->targets.count > before)
        return;
    for (size_t i = 0; avatar && i < avatar->materials.count; i++)
        APPEND(lowering->scratch, &names, avatar->materials.items[i].name);
    Diagnostics *diagnostics = &lowering->plan->diagnostics;
    REPORT_ERROR(diagnostics, "unknown-material", name_span(entry->origin, entry->material),
                 avatar ? "no renderer of the avatar uses the material \"%s\""
                        : "without the model, the renderers that use \"%s\" are unknown",
                 entry->material.text)
        ->hint =
        diagnostics_suggest(diagnostics, entry->material.text, names,
                            avatar ? "yots-tui avatar MODEL lists the materials"
                                   : "add \"avatar\": \"MODEL\" to the file, or give --avatar");
}

/* An avatar-wide slider may list objects that it does nothing to, so that is only a warning. */
static void report_lack(Lowering *lowering, const Lack *lack)
{
    Diagnostics *diagnostics = &lowering->plan->diagnostics;
    if (!lack->lacking.count)
        return;
    const char *name = lack->name.text;
    bool is_error = lack->lacking.count == lack->target_count && !lack->is_doubtful;
    report(diagnostics, is_error ? SEVERITY_ERROR : SEVERITY_WARNING, lack->code,
           json_span(lack->source, lack->name.node), "there is no %s \"%s\" on %s", lack->noun,
           name, text_enumerate(lowering->scratch, lack->lacking, 4))
        ->hint = diagnostics_suggest(
        diagnostics,
        text_starts_with(name, MATERIAL_PREFIX) || text_starts_with(name, SHAPE_PREFIX)
            ? strchr(name, '.') + 1
            : name,
        lack->candidates, "if you changed the object in Unity, list it under \"extraObjects\"");
}

static bool may_gather(Lowering *lowering, size_t count)
{
    return diagnostics_may_search(&lowering->plan->diagnostics, count);
}

void names_check_shape(Lowering *lowering, EntryTargets targets, Name shape)
{
    Lack lack = {"unknown-blend-shape", "blend shape", shape, lowering->source, targets.count};
    for (size_t i = 0; i < targets.count; i++) {
        const AvatarObject *object = targets.items[i].object;
        if (!object || avatar_find_shape(object, shape.text) != NONE ||
            object->shapes_are_unknown ||
            avatar_is_unknown_at(lowering->plan->avatar, object->path))
            continue;
        APPEND(lowering->scratch, &lack.lacking, *object->path ? object->path : object->name);
        for (size_t j = 0; j < object->shapes.count && may_gather(lowering, 1); j++)
            APPEND(lowering->scratch, &lack.candidates, object->shapes.items[j].name);
    }
    report_lack(lowering, &lack);
}

static void check_renderer(Lowering *lowering, const EntryTarget *target, const ShaderSpec *entry)
{
    Drawn drawn = target->object->drawn,
          wanted = entry->renderer == RENDERER_MESH ? DRAWN_PLAIN : DRAWN_SKINNED;
    bool follows_model =
        target->cause == entry->material.node && !spec_has_key(entry->origin, "rendererType");
    if (drawn != wanted && !follows_model)
        REPORT_ERROR(&lowering->plan->diagnostics, "renderer-type",
                     json_span(lowering->source, target->cause), "\"%s\" has no %s", target->path,
                     avatar_renderer_name(wanted))
            ->hint = drawn == NOT_DRAWN
                         ? "name the object that has the mesh"
                         : text_format(lowering->plan->arena,
                                       "it needs an entry with \"rendererType\": \"%s\"",
                                       avatar_renderer_name(drawn));
}

/* Returns whether the property is on a material that the entry aims at. */
static bool check_materials(Lowering *lowering, const EntryTarget *target, const ShaderSpec *entry,
                            Lack *lack)
{
    Plan *plan = lowering->plan;
    Neighbours neighbours = {lowering->toggle, target->path, entry->property.text,
                             entry->material.text};
    bool found =
             !target->object->materials.count || avatar_is_unknown_at(plan->avatar, target->path),
         by_material = target->cause == entry->material.node;
    for (size_t i = 0; i < target->object->materials.count; i++) {
        size_t index = target->object->materials.items[i];
        const Material *material =
            index == NONE ? &(Material){.name = ""} : &plan->avatar->materials.items[index];
        bool has_it = material_may_have(material, entry->property.text),
             is_aimed_at = !by_material || text_equal(material->name, entry->material.text);
        found |= has_it && is_aimed_at;
        /* A model only says which .mat it was imported with, not which it wears in the scene. */
        lack->is_doubtful |= material->asset && !plan->avatar->descriptor;
        if (has_it && !is_aimed_at && *material->name &&
            !strings_contain(neighbours.others, material->name))
            APPEND(plan->arena, &neighbours.others, material->name);
        for (size_t j = 0; !has_it && j < material->properties.count && may_gather(lowering, 1);
             j++)
            APPEND(lowering->scratch, &lack->candidates, material->properties.items[j]);
    }
    if (neighbours.others.count)
        APPEND(plan->arena, &plan->neighbours, neighbours);
    return found;
}

void names_check_shader(Lowering *lowering, EntryTargets targets, const ShaderSpec *entry)
{
    Lack lack = {"unknown-material-property", "material property", entry->property,
                 lowering->source, targets.count};
    for (size_t i = 0; i < targets.count; i++) {
        if (!targets.items[i].object)
            continue;
        check_renderer(lowering, &targets.items[i], entry);
        if (!check_materials(lowering, &targets.items[i], entry, &lack))
            APPEND(lowering->scratch, &lack.lacking, targets.items[i].path);
    }
    if (lack.lacking.count)
        APPEND(lowering->scratch, &lowering->lacking_properties, lack);
}

static bool may_bring(WornList swaps, const char *property)
{
    for (size_t i = 0; i < swaps.count; i++)
        if (material_may_have(swaps.items[i].material, property))
            return true;
    return false;
}

void names_report_properties(Lowering *lowering)
{
    SwappedMaterials swapped = {lowering->scratch, lowering->plan, lowering->inputs};
    for (size_t i = 0; i < lowering->lacking_properties.count; i++) {
        Lack *lack = &lowering->lacking_properties.items[i];
        size_t kept = 0;
        for (size_t j = 0; j < lack->lacking.count; j++)
            if (!may_bring(swapped_materials_at(&swapped, lack->lacking.items[j]), lack->name.text))
                lack->lacking.items[kept++] = lack->lacking.items[j];
        lack->lacking.count = kept;
        report_lack(lowering, lack);
    }
}

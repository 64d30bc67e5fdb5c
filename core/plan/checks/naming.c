/* Checks each write for the kind and the owner of what it names. It runs after lowering, so that
 * the file's own names, clips, mirrors and rig tracks are all held to the same. */
#include "plan/checks/naming.h"

#include "plan/extra_objects.h"
#include "plan/object_hint.h"
#include "unity/components.h"
#include "unity/muscles.h"

Diagnostic *naming_warn(NameCheck *naming, const Named *named, const char *code,
                        const char *subject, const char *format, ...)
{
    Plan *plan = naming->plan;
    const Write *write = named->write;
    if (!map_add(&naming->said, text_format(naming->scratch, "%zu %u %s %s", write->toggle,
                                            write->cause->start, code, subject)))
        return &plan->diagnostics.unlisted;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(naming->scratch, format, arguments);
    va_end(arguments);
    Span span = json_span(plan->toggles.items[write->toggle].spec->origin.source, write->cause);
    return named->clip
               ? REPORT_WARNING(&plan->diagnostics, code, span, "in %s, %s", named->clip, message)
               : REPORT_WARNING(&plan->diagnostics, code, span, "%s", message);
}

static Bytes property_key(NameCheck *naming, Bytes path, const char *attribute)
{
    naming->key.length = 0;
    buffer_add_bytes(&naming->key, path.data, path.length);
    buffer_add_char(&naming->key, '\n');
    buffer_add(&naming->key, attribute);
    return buffer_bytes(&naming->key);
}

size_t naming_find_property(NameCheck *naming, Bytes path, const char *attribute)
{
    const Plan *plan = naming->plan;
    for (size_t i = naming->property_of_key.count ? NONE : 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Bytes key =
            property_key(naming, text_bytes(property->binding.path), property->binding.attribute);
        map_claim(&naming->property_of_key, text_copy(naming->scratch, key.data), i);
    }
    return map_get_bytes(&naming->property_of_key, property_key(naming, path, attribute));
}

static void report_missing_shape(NameCheck *naming, const Named *named)
{
    Diagnostics *diagnostics = &naming->plan->diagnostics;
    const char *shape = named->property->binding.attribute + strlen(SHAPE_PREFIX);
    Strings shapes = {0};
    for (size_t i = 0; i < named->object->shapes.count && diagnostics_may_search(diagnostics, 1);
         i++)
        APPEND(naming->scratch, &shapes, named->object->shapes.items[i].name);
    naming_warn(naming, named, "unknown-blend-shape",
                binding_label(naming->scratch, named->property->binding),
                "there is no blend shape \"%s\" on %s", shape, named->property->binding.path)
        ->hint = diagnostics_suggest(diagnostics, shape, shapes,
                                     "if you changed the object in Unity, list it under "
                                     "\"extraObjects\"");
}

/* Lowering has refused what the file's own entries lack, but for components. */
static const char *component_hint(NameCheck *naming, const Property *property)
{
    Plan *plan = naming->plan;
    const Avatar *avatar = plan->avatar;
    const char *name = component_name(property->binding.class_id, property->binding.script);
    if (name && text_ends_with(name, "Constraint") &&
        text_ends_with(property->binding.attribute, "Weight")) {
        const ComponentType *twin =
            component_named(property->binding.script ? name + strlen("VRC")
                                                     : text_format(naming->scratch, "VRC%s", name));
        if (twin &&
            avatar_verdict(avatar, (Binding){property->binding.path, "m_Enabled", twin->class_id,
                                             twin->script}) == VERDICT_EXISTS)
            return property->binding.script ? "it has Unity's own: remove \"vrchat\""
                                            : "it has VRChat's own: add \"vrchat\": true";
    }
    Strings owners = {0};
    bool may_search = diagnostics_may_search(&plan->diagnostics, avatar->objects.count);
    for (size_t i = 0; may_search && i < avatar->objects.count; i++) {
        Binding enabled = {avatar->objects.items[i].path, "m_Enabled", property->binding.class_id,
                           property->binding.script};
        if (*enabled.path && avatar_verdict(avatar, enabled) == VERDICT_EXISTS)
            APPEND(naming->scratch, &owners, enabled.path);
    }
    return owners.count
               ? text_format(plan->arena, "name an object that has one (%s), or add it in Unity",
                             text_enumerate(naming->scratch, owners, 4))
               : "name the object that has it, or add it in Unity";
}

static void check_existence(NameCheck *naming, const Named *named)
{
    const Property *property = named->property;
    const char *path = property->binding.path;
    bool is_renderer = property->binding.class_id == CLASS_SKINNED_RENDERER ||
                       property->binding.class_id == CLASS_MESH_RENDERER;
    bool was_judged = !named->clip && (!is_renderer || !binding_is_switch(property->binding));
    if (named->verdict == VERDICT_NO_COMPONENT && !(is_renderer && was_judged)) {
        const char *name = component_name(property->binding.class_id, property->binding.script);
        naming_warn(naming, named, is_renderer ? "renderer-type" : "unknown-component", path,
                    "\"%s\" has no %s", path,
                    name ? name : "component of the kind that is animated")
            ->hint = component_hint(naming, property);
    } else if (named->clip && named->verdict == VERDICT_NO_OBJECT) {
        naming_warn(naming, named, "unknown-object", path, "the avatar has no object \"%s\"", path)
            ->hint = object_hint(naming->plan, path);
    } else if (named->clip && named->verdict == VERDICT_NO_SHAPE) {
        report_missing_shape(naming, named);
    } else if (named->clip && named->verdict == VERDICT_NO_SLOT) {
        const char *label = binding_label(naming->scratch, property->binding);
        naming_warn(naming, named, "unknown-slot", label, "there is no such slot as %s", label)
            ->hint = text_format(naming->plan->arena, "it has %zu, counted from 0",
                                 named->object->materials.count);
    }
}

/* Finds what something other than the FX controller has the last word on. */
static void check_owner(NameCheck *naming, const Named *named)
{
    const Property *property = named->property;
    const AvatarObject *object = named->object;
    if (property->binding.class_id == CLASS_ANIMATOR &&
        humanoid_is_muscle(property->binding.attribute))
        naming_warn(naming, named, "not-for-fx", "",
                    "\"%s\" moves a humanoid's body, which the FX controller cannot do",
                    property->binding.attribute)
            ->hint = "play such curves from the Gesture or the Action controller";
    if (!object)
        return;
    if (map_get(&naming->shared_paths, property->binding.path) != NONE)
        naming_warn(naming, named, "duplicate-path", property->binding.path,
                    "several objects have the path \"%s\", and Unity animates only one of them",
                    property->binding.path)
            ->hint = "rename all but one in Unity";
    if (object->humanoid_bone && property->binding.class_id == CLASS_TRANSFORM)
        naming_warn(naming, named, "humanoid-bone", property->binding.path,
                    "\"%s\" is the humanoid bone %s, on which Unity ignores transform curves",
                    property->binding.path, object->humanoid_bone)
            ->hint = "move an object below it, or a bone that the humanoid does not use";
    size_t shape =
        binding_is_shape(property->binding)
            ? avatar_find_shape(object, property->binding.attribute + strlen(SHAPE_PREFIX))
            : NONE;
    if (shape != NONE && object->shapes.items[shape].driver)
        naming_warn(naming, named, "driven-shape", object->shapes.items[shape].name,
                    "%s drives %s too, so the two will fight over it",
                    object->shapes.items[shape].driver,
                    binding_label(naming->scratch, property->binding))
            ->hint = "give the model a copy of the shape, and animate that";
}

static int compare_with_entry(const void *node, const void *entry)
{
    uint32_t at = ((const Json *)node)->start;
    const Json *object = ((const ExternalSpec *)entry)->origin.object;
    return at < object->start ? -1 : at >= object->end;
}

static const char *clip_of(NameCheck *naming, const Write *write)
{
    const ToggleSpec *spec = naming->plan->toggles.items[write->toggle].spec;
    const ExternalSpec *entry =
        spec->externals.count ? bsearch(write->cause, spec->externals.items, spec->externals.count,
                                        sizeof *entry, compare_with_entry)
                              : NULL;
    if (entry && entry->mirror)
        return text_format(naming->scratch, "the mirror image of %s", entry->on_clip.text);
    return entry ? entry->on_clip.text : NULL;
}

static void check_write(NameCheck *naming, const Write *write)
{
    const Plan *plan = naming->plan;
    const Property *property = &plan->properties.items[write->property];
    Named named = {write, property, NULL, VERDICT_UNCHECKED, clip_of(naming, write)};
    if (plan->avatar && !extra_objects_cover(&naming->extra_objects, property->binding.path)) {
        named.object = avatar_object_at(plan->avatar, property->binding.path);
        named.verdict = avatar_verdict(plan->avatar, property->binding);
    }
    check_existence(naming, &named);
    check_owner(naming, &named);
    if (named.verdict == VERDICT_UNCHECKED)
        naming_check_spelling(naming, &named);
    if (text_starts_with(property->binding.attribute, MATERIAL_PREFIX))
        naming_check_material(naming, &named);
    else if (text_equal(property->binding.attribute, "m_IsActive"))
        naming_check_visibility(naming, &named);
}

void stage_check_names(Plan *plan, const Inputs *inputs)
{
    Arena *scratch = arena_child(plan->arena);
    NameCheck naming = {plan,
                        scratch,
                        extra_objects_collect(scratch, plan),
                        .said.arena = scratch,
                        .shared_paths.arena = scratch,
                        .folded_paths.arena = scratch,
                        .folded_names.arena = scratch,
                        .property_of_key.arena = scratch,
                        .swapped = {scratch, plan, inputs},
                        .key.arena = scratch};
    if (!plan->avatar) {
        map_reserve(&naming.folded_paths, plan->toggles.count);
        map_reserve(&naming.folded_names, plan->toggles.count);
    }
    for (size_t i = 0; plan->avatar && i < plan->avatar->objects.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[i];
        const AvatarObject *first = avatar_object_at(plan->avatar, object->path);
        if (*object->path && first && first != object)
            map_add(&naming.shared_paths, object->path);
    }
    for (size_t i = 0; i < plan->writes.count; i++)
        check_write(&naming, &plan->writes.items[i]);
    arena_destroy(scratch);
}

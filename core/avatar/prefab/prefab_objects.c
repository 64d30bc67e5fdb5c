/* Turns the objects below the avatar's root into those of the Avatar. */
#include "avatar/model/readers.h"
#include "avatar/prefab/prefab_reading.h"
#include "unity/components.h"

#include <math.h>

enum { CLASS_PARTICLE_SYSTEM = 198, FULL_WEIGHT = 100 };

static double finite_number(const Json *node)
{
    double number = strtod(json_string(node, ""), NULL);
    return isfinite(number) ? number : 0;
}

/* Returns whether they were all there. */
static bool read_axes(const Json *vector, double *numbers, size_t count)
{
    static const char *const axes[] = {"x", "y", "z", "w"};
    bool is_whole = true;
    for (size_t i = 0; i < count; i++) {
        const Json *axis = json_member(vector, axes[i]);
        numbers[i] = axis ? finite_number(axis) : numbers[i];
        is_whole &= axis != NULL;
    }
    return is_whole;
}

static void read_transform(AvatarObject *object, const Json *fields)
{
    Transform *rest = &object->rest;
    object->rest_is_unknown =
        !read_axes(json_member(fields, "m_LocalPosition"), rest->position.at, 3);
    object->rest_is_unknown |=
        !read_axes(json_member(fields, "m_LocalRotation"), rest->rotation.at, 4);
    object->rest_is_unknown |= !read_axes(json_member(fields, "m_LocalScale"), rest->scale.at, 3);
    rest->rotation = quat_unit(rest->rotation);
}

static void read_renderer(PrefabReading *reading, AvatarObject *object, const Component *renderer)
{
    object->drawn = renderer->class_id == CLASS_SKINNED_RENDERER ? DRAWN_SKINNED : DRAWN_PLAIN;
    object->ids.renderer = renderer->id;
    object->renderer_is_disabled = renderer->is_disabled;
    JSON_EACH (slot, json_member(renderer->fields, "m_Materials"))
        APPEND(reading->arena, &object->materials, prefab_material(reading, slot));
    if (object->drawn == DRAWN_SKINNED)
        prefab_add_shapes(reading, object, json_member(renderer->fields, "m_Mesh"));
    const Json *weight = json_first(json_member(renderer->fields, "m_BlendShapeWeights"));
    for (size_t i = 0; i < object->shapes.count && weight; i++, weight = weight->next)
        object->shapes.items[i].rest = finite_number(weight) / FULL_WEIGHT;
}

static const char *name_other(const Component *component)
{
    if (unity_file_id(json_member(component->fields, "m_Script")) == DESCRIPTOR_SCRIPT)
        return "AvatarDescriptor";
    const char *script = prefab_addon_script(component->fields);
    const AddonType *addon = script ? addon_type_find(script) : NULL;
    if (script && text_equal(script, FURY_SCRIPT))
        return "VRCFury";
    if (addon && addon->tool != TOOL_OTHER && addon->kind != ADDON_HARMLESS)
        return addon->tool == TOOL_MODULAR ? "ModularAvatar" : tool_names[addon->tool];
    return component->class_id == CLASS_PARTICLE_SYSTEM ? "ParticleSystem" : NULL;
}

static void add_component(PrefabReading *reading, AvatarObject *object, PrefabPart *part,
                          bool is_placed)
{
    /* A particle system is thousands of lines that say nothing about toggles. */
    const Json *fields =
        part->class_id == CLASS_PARTICLE_SYSTEM ? NULL : prefab_fields_of(reading, part);
    Component component = {.class_id = (uint32_t)part->class_id,
                           .script =
                               unity_reference(reading->arena, json_member(fields, "m_Script")),
                           .is_disabled = text_equal(unity_text(fields, "m_Enabled"), "0"),
                           .fields = fields,
                           .id = part->id};
    const char *known = component_name(component.class_id, component.script);
    if (known && *unity_text(fields, "parameter"))
        component.parameter = unity_text(fields, "parameter");
    if (!known)
        known = name_other(&component);
    component.name = known ? known : fields && fields->key ? fields->key : "Component";
    if (is_placed || component.parameter)
        APPEND(reading->arena, &object->attached, component);
    if (!is_placed)
        return;
    if (part->class_id == CLASS_MESH_FILTER)
        object->ids.filter = part->id;
    else if (part->class_id != CLASS_SKINNED_RENDERER && part->class_id != CLASS_MESH_RENDERER) {
        if (known)
            APPEND(reading->arena, &object->components, known);
    } else if (object->drawn == NOT_DRAWN)
        read_renderer(reading, object, &component);
}

bool prefab_is_editor_only(const Json *fields)
{
    return text_equal(unity_text(fields, "m_TagString"), "EditorOnly");
}

static void read_object(PrefabReading *reading, AvatarObject *object, PrefabPart *part,
                        size_t parent)
{
    const Json *fields = prefab_fields_of(reading, part);
    object->is_editor_only =
        parent != NONE &&
        (reading->avatar->objects.items[parent].is_editor_only || prefab_is_editor_only(fields));
    object->is_hidden = text_equal(unity_text(fields, "m_IsActive"), "0");
    object->ids.object = part->id;
    object->ids.transform = part->transform ? part->transform->id : 0;
    read_transform(object, part->transform ? prefab_fields_of(reading, part->transform) : NULL);
    for (size_t i = 0; i < part->components.count; i++)
        add_component(reading, object, part->components.items[i], true);
    if (part->failure) {
        object->contents_are_unknown = object->shapes_are_unknown = true;
        object->is_lost_prefab = !prefab_stands_for_model(part);
        prefab_warn(reading, text_format(reading->scratch, "what \"%s\" holds", object->name),
                    part->failure);
    }
}

typedef struct {
    PrefabPart *part;
    size_t parent;  /* among the avatar's objects */
    bool is_placed; /* else it is somewhere below that */
    size_t walked_parent;
    size_t rank;
} Pending;
typedef LIST(Pending) PendingObjects;

static int compare_last_first(const void *a, const void *b)
{
    const Pending *first = a, *second = b;
    return first->rank != second->rank ? COMPARE(second->rank, first->rank)
                                       : COMPARE(second->part->index, first->part->index);
}

/* In the order of m_Children; then those that instances have added, which it leaves out. */
static void push_children(PrefabReading *reading, PendingObjects *pending, Pending from)
{
    Arena *scratch = reading->scratch;
    PrefabPart *part = from.part;
    Map place_of = {.arena = scratch};
    if (part->transform && part->children.count > 1)
        JSON_EACH (child, json_member(prefab_fields_of(reading, part->transform), "m_Children")) {
            int64_t *id = NEW(scratch, int64_t);
            *id = unity_file_id(child);
            map_claim_bytes(&place_of, BYTES_OF(*id), place_of.count);
        }
    size_t start = pending->count;
    for (size_t i = 0; i < part->children.count; i++) {
        PrefabPart *child = part->children.items[i];
        size_t rank =
            child->transform ? map_get_bytes(&place_of, BYTES_OF(child->transform->id)) : NONE;
        if (rank == NONE && child->transform)
            rank = place_of.count + child->added_as +
                   (uint16_t)strtoul(
                       unity_text(prefab_fields_of(reading, child->transform), "m_RootOrder"), NULL,
                       10);
        APPEND(scratch, pending,
               (Pending){child, from.parent, from.is_placed && !child->is_assumed,
                         reading->walked.count - 1, rank});
    }
    if (pending->count > start)
        qsort(pending->items + start, pending->count - start, sizeof *pending->items,
              compare_last_first);
}

/* It has no path, but what it drives still counts. */
static void read_unplaced(PrefabReading *reading, AvatarObject *above, PrefabPart *part)
{
    for (size_t i = 0; i < part->components.count; i++)
        add_component(reading, above, part->components.items[i], false);
    if (above->contents_are_unknown || !part->children.count)
        return;
    above->contents_are_unknown = true;
    prefab_warn(reading, text_format(reading->scratch, "what \"%s\" holds", above->name),
                fail(reading->scratch, "move it in Unity, and save",
                     "\"%s\" was added to an object that its model or prefab no longer has",
                     prefab_name_of(reading, part->children.items[0])));
}

void prefab_add_objects(PrefabReading *reading)
{
    Avatar *avatar = reading->avatar;
    Reading tree = {avatar, reading->scratch};
    PendingObjects pending = {0};
    APPEND(reading->scratch, &pending, (Pending){reading->root, NONE, true, NONE});
    while (pending.count) {
        Pending next = pending.items[--pending.count];
        APPEND(reading->scratch, &reading->walked,
               (WalkedObject){next.part, next.walked_parent,
                              next.is_placed ? avatar->objects.count : NONE});
        if (next.is_placed) {
            read_object(reading, hierarchy_add_object(&tree, prefab_name_of(reading, next.part)),
                        next.part, next.parent);
            if (next.parent != NONE)
                hierarchy_add_child(&tree, next.parent, avatar->objects.count - 1);
            next.parent = avatar->objects.count - 1;
        } else {
            read_unplaced(reading, &avatar->objects.items[next.parent], next.part);
        }
        push_children(reading, &pending, next);
    }
    hierarchy_settle(&tree, 0);
    const AvatarObject *root = &avatar->objects.items[0];
    for (size_t i = 0; i < root->attached.count; i++)
        if (root->attached.items[i].class_id == CLASS_ANIMATOR)
            prefab_mark_human_bones(reading,
                                    json_member(root->attached.items[i].fields, "m_Avatar"));
}

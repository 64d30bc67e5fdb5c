/* Makes an avatar of a layout that has passed its schema. Only what that marks as needed is sure to
 * be valid. */
#include "avatar/model/readers.h"

#include "base/utf8.h"

static void read_presets(Reading *reading, const cJSON *presets, size_t object)
{
    static const char *const types[] = {
        "Custom", "Neutral",  "Joy",   "Angry", "Sorrow",    "Fun",       "Confuse",   "Nervous",
        "Sleepy", "Surprise", "WinkL", "WinkR", "Preset_12", "Preset_13", "Preset_14", "Preset_15"};
    Avatar *avatar = reading->avatar;
    size_t shape_count = avatar->objects.items[object].shapes.count, number = 0;
    for (const cJSON *preset = tree_first(presets); preset && reading_count_part(reading);
         preset = preset->next, number++) {
        const char *name = tree_string(tree_member(preset, "name"), "");
        Expression expression = {
            .name = *name ? utf8_mended(avatar->arena, name)
                          : types[reading_index_in(tree_member(preset, "type"), COUNT_OF(types))]};
        const cJSON *binding;
        cJSON_ArrayForEach (binding, tree_member(preset, "bindings")) {
            size_t shape = reading_index_in(tree_member(binding, "index"), shape_count);
            if (shape == NONE)
                reading_refuse(
                    reading, DAMAGED,
                    "nodes[%zu]: blendShapePesets[%zu].bindings[%zu].index must be an index "
                    "into its mesh's blendShapes, which has %zu",
                    object, number, expression.binds.count, shape_count);
            if (!reading_count_part(reading))
                return;
            APPEND(avatar->arena, &expression.binds,
                   (ShapeBind){object, shape, tree_number(tree_member(binding, "weight"), 0)});
        }
        APPEND(avatar->arena, &avatar->expressions, expression);
    }
}

static Shape read_shape(Arena *arena, const cJSON *shape, size_t index)
{
    const char *given = tree_member(shape, "name")->valuestring,
               *name = *given ? utf8_mended(arena, given) : text_format(arena, "%zu", index);
    return (Shape){name, name,
                   .driver = tree_number(tree_member(shape, "visemeType"), -1) >= 0 ? "lip sync"
                             : tree_number(tree_member(shape, "blinkType"), 0) > 0  ? "blinking"
                                                                                    : NULL};
}

static void read_renderer(Reading *reading, const cJSON *node, size_t index, JsonItems meshes)
{
    Avatar *avatar = reading->avatar;
    AvatarObject *object = &avatar->objects.items[index];
    const cJSON *renderer =
        tree_first(tree_member(node, "meshRenderer")) ? tree_member(node, "meshRenderer") : NULL;
    size_t mesh = reading_index_in(tree_member(renderer ? renderer : node, "mesh"), meshes.count);
    if (mesh == NONE)
        return;
    for (const cJSON *shape = tree_first(tree_member(meshes.items[mesh], "blendShapes"));
         shape && reading_count_part(reading); shape = shape->next)
        APPEND(avatar->arena, &object->shapes,
               read_shape(avatar->arena, shape, object->shapes.count));
    object->renderer_is_disabled = cJSON_IsFalse(tree_member(renderer, "enabled"));
    object->drawn = object->shapes.count || tree_number(tree_member(node, "skin"), -1) >= 0
                        ? DRAWN_SKINNED
                        : DRAWN_PLAIN;
    const cJSON *owner = renderer ? renderer : meshes.items[mesh],
                *presets = tree_member(owner, "blendShapePresets");
    for (const cJSON *slot = tree_first(tree_member(owner, "materials"));
         slot && reading_count_part(reading); slot = slot->next)
        APPEND(avatar->arena, &object->materials, reading_index_in(slot, avatar->materials.count));
    read_presets(reading, tree_first(presets) ? presets : tree_member(owner, "blendShapePesets"),
                 index);
}

/* A component stands in its node, or since 2.4 in a list of the layout. */
static const char *typed_component(const cJSON *value, JsonItems list, const char *const *names,
                                   size_t count)
{
    size_t index = reading_index_in(value, list.count);
    size_t type =
        reading_index_in(tree_member(index == NONE ? value : list.items[index], "type"), count);
    return names[type == NONE ? 0 : type];
}

static bool is_present(const cJSON *value)
{
    return value && (cJSON_IsObject(value) || tree_first(value) || tree_number(value, -1) >= 0);
}

static void read_components(Arena *arena, const cJSON *node, JsonItems colliders, JsonItems lights,
                            Strings *components)
{
    static const char *const collider_names[] = {"BoxCollider", "CapsuleCollider",
                                                 "SphereCollider"};
    static const char *const light_names[] = {"Light (spot)", "Light (directional)",
                                              "Light (point)", "Light (rectangle)", "Light (disc)"};
    static const char *const plain[][2] = {{"rigidbody", "Rigidbody"},
                                           {"skybox", "Skybox"},
                                           {"particle", "ParticleSystem"},
                                           {"animation", "Animation"},
                                           {"cloth", "Cloth"},
                                           {"springBoneGroups", "SpringBoneGroup"},
                                           {"springBoneColliderGroup", "SpringBoneColliderGroup"}};
    size_t bones = tree_count(tree_path(node, "animator/humanAvatar/humanBones"));
    if (is_present(tree_member(node, "animator")))
        APPEND(arena, components,
               bones ? text_format(arena, "Animator (%zu human bone%s)", bones, plural(bones))
                     : "Animator");
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        if (is_present(tree_member(node, plain[i][0])))
            APPEND(arena, components, plain[i][1]);
    const cJSON *collider;
    cJSON_ArrayForEach (collider, tree_member(node, "colliders"))
        APPEND(arena, components,
               typed_component(collider, colliders, collider_names, COUNT_OF(collider_names)));
    if (is_present(tree_member(node, "light")))
        APPEND(arena, components,
               typed_component(tree_member(node, "light"), lights, light_names,
                               COUNT_OF(light_names)));
}

static void read_humanoid(Avatar *avatar, const cJSON *root)
{
    const cJSON *bone;
    cJSON_ArrayForEach (bone, tree_path(root, "animator/humanAvatar/humanBones")) {
        size_t node = reading_index_in(tree_member(bone, "nodeIndex"), avatar->objects.count);
        if (node != NONE)
            avatar->objects.items[node].humanoid_bone =
                humanoid_bone_numbered(tree_member(bone, "humanBodyBone"));
    }
}

void read_vgo_layout(Reading *reading, const cJSON *layout, size_t accessor_count)
{
    Avatar *avatar = reading->avatar;
    avatar->format = "VGO layout";
    check_vgo_layout(reading, layout, accessor_count);
    JsonItems nodes = reading_items_of(reading, tree_member(layout, "nodes")),
              meshes = reading_items_of(reading, tree_member(layout, "meshes"));
    JsonItems colliders = reading_items_of(reading, tree_member(layout, "colliders")),
              lights = reading_items_of(reading, tree_member(layout, "lights"));
    if (!avatar->is_broken &&
        (!nodes.count || !cJSON_IsTrue(tree_member(nodes.items[0], "isRoot"))))
        reading_refuse(reading, "export it again from the avatar's root object",
                       "nodes[0].isRoot must be true");
    if (avatar->is_broken)
        return;

    const cJSON *entry;
    cJSON_ArrayForEach (entry, tree_member(layout, "materials")) {
        Material material = {
            .name = utf8_mended(avatar->arena, tree_member(entry, "name")->valuestring)};
        const cJSON *member;
        cJSON_ArrayForEach (member, entry)
            if (text_ends_with(member->string, "Properties"))
                reading_property_names(reading, member, &material);
        APPEND(avatar->arena, &avatar->materials, material);
    }
    for (size_t i = 0; i < nodes.count; i++) {
        AvatarObject *object =
            hierarchy_add_object(reading, tree_member(nodes.items[i], "name")->valuestring);
        object->name = *object->name ? text_replace(avatar->arena, object->name, '/', '_')
                                     : text_format(avatar->arena, "node_%03zu", i);
        object->is_hidden = cJSON_IsFalse(tree_member(nodes.items[i], "isActive"));
        read_components(avatar->arena, nodes.items[i], colliders, lights, &object->components);
        read_renderer(reading, nodes.items[i], i, meshes);
    }
    for (size_t i = 0; i < nodes.count; i++) {
        const cJSON *child;
        cJSON_ArrayForEach (child, tree_member(nodes.items[i], "children"))
            hierarchy_add_child(reading, i, reading_index_in(child, nodes.count));
    }
    read_humanoid(avatar, nodes.items[0]);
    hierarchy_settle(reading, 0);
}

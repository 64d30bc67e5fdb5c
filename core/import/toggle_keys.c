#include "import/toggle_keys.h"

#include "base/path.h"
#include "unity/components.h"

#include <math.h>

const char *keys_asset(Arena *arena, const Original *original, const char *reference, int64_t id)
{
    const char *path = guid_index_asset(original->descriptor->index, reference, id);
    return path ? path_relative(arena, path, original->descriptor->project) : NULL;
}

static Binding animated_of(const Original *original, Aim aim)
{
    return original->fx->properties.items[aim.properties[0]];
}

static bool is_material(const Original *original, const AimValue *look)
{
    return !look->is_written ||
           keys_asset(original->usage_of_name.arena, original, look->reference, MATERIAL_ID);
}

/* "position" for a PositionConstraint of Unity's or VRChat's, if this is its weight; else NULL. */
static const char *weighed_constraint(Binding binding)
{
    static const char *const kinds[][2] = {{"ParentConstraint", "parent"},
                                           {"PositionConstraint", "position"},
                                           {"RotationConstraint", "rotation"},
                                           {"AimConstraint", "aim"}};
    const char *name = component_name(binding.class_id, binding.script);
    bool is_weight = text_equal(binding.attribute, binding.script ? "GlobalWeight" : "m_Weight");
    for (size_t i = 0; i < COUNT_OF(kinds) && name && is_weight; i++)
        if (text_ends_with(name, kinds[i][0]))
            return kinds[i][1];
    return NULL;
}

KeyKind keys_kind(const Original *original, const Chain *chain)
{
    Binding binding = animated_of(original, chain->aim);
    bool is_renderer =
        binding.class_id == CLASS_SKINNED_RENDERER || binding.class_id == CLASS_MESH_RENDERER;
    const char *constraint = weighed_constraint(binding);
    if (binding.is_swap) {
        bool are_materials = is_material(original, &chain->base);
        for (size_t i = 0; i < chain->rules.count; i++)
            are_materials &= is_material(original, &chain->rules.items[i].on);
        return is_renderer && are_materials && text_starts_with(binding.attribute, SLOT_PREFIX)
                   ? KEY_SWAP
                   : KEY_NONE;
    }
    if (binding.class_id == CLASS_GAME_OBJECT && *binding.path && binding_is_switch(binding))
        return KEY_MESH;
    if (binding.class_id == CLASS_SKINNED_RENDERER &&
        text_starts_with(binding.attribute, SHAPE_PREFIX))
        return KEY_SHAPE;
    if (is_renderer && text_starts_with(binding.attribute, MATERIAL_PREFIX))
        return KEY_SHADER;
    if (text_equal(binding.attribute, "m_Enabled") &&
        component_name(binding.class_id, binding.script))
        return KEY_COMPONENT;
    if (binding_part(binding) != PART_COUNT && chain->aim.count == 3)
        return KEY_TRANSFORM;
    return !constraint                        ? KEY_NONE
           : text_equal(constraint, "parent") ? KEY_PARENT_WEIGHT
                                              : KEY_WEIGHT;
}

static double shortest(double value)
{
    return strtod(float_text(value).text, NULL) + 0.0;
}

void keys_add_number(JsonNode parent, const char *key, double value)
{
    json_add_number(parent, key, shortest(value));
}

typedef struct {
    Arena *arena;
    const Original *original;
    Effects effects;
    bool *is_done;
} Writer;

static void add_values(JsonNode entry, const Effect *effect, double usual_off, double usual_on)
{
    if (effect->off.is_written && effect->off.at[0] != usual_off)
        keys_add_number(entry, "offValue", effect->off.at[0]);
    if (effect->on.at[0] != usual_on)
        keys_add_number(entry, "onValue", effect->on.at[0]);
}

static void add_vector(JsonNode entry, const char *key, const AimValue *look, size_t count)
{
    double values[MOST_CHANNELS];
    for (size_t i = 0; i < count; i++)
        values[i] = shortest(look->at[i]);
    json_add_numbers(entry, key, values, count);
}

static void add_color(JsonNode entry, const char *key, const AimValue *look)
{
    Buffer hex = {.arena = entry.arena};
    buffer_add_char(&hex, '#');
    for (size_t i = 0; i < MOST_CHANNELS; i++) {
        double byte = look->at[i] * 255;
        if (!(byte >= 0 && byte <= 255 && fabs(byte - round(byte)) < 1e-3)) {
            add_vector(entry, key, look, MOST_CHANNELS);
            return;
        }
        if (i < 3 || byte < 255)
            buffer_format(&hex, "%02X", (unsigned)round(byte));
    }
    json_add_string(entry, key, buffer_text(&hex));
}

/* The next effect of this one's kind on the same object that is still to be written, or NULL. */
static const Effect *next_on_object(const Writer *writer, const Effect *first, size_t *cursor)
{
    const char *path = animated_of(writer->original, first->aim).path;
    for (; *cursor < writer->effects.count; ++*cursor) {
        const Effect *effect = &writer->effects.items[*cursor];
        if (!writer->is_done[*cursor] && effect->kind == first->kind &&
            text_equal(animated_of(writer->original, effect->aim).path, path))
            return effect;
    }
    return NULL;
}

/* One entry holds all the object's shapes that have these values. */
static void add_shapes(const Writer *writer, JsonNode entry, const Effect *first)
{
    Strings names = {0};
    const Effect *effect;
    for (size_t i = 0; (effect = next_on_object(writer, first, &i)); i++) {
        if (!aim_values_agree(&effect->on, &first->on) ||
            !aim_values_agree(&effect->off, &first->off))
            continue;
        writer->is_done[i] = true;
        APPEND(writer->arena, &names,
               animated_of(writer->original, effect->aim).attribute + strlen(SHAPE_PREFIX));
    }
    if (names.count == 1)
        json_add_string(entry, "blendShape", names.items[0]);
    else
        json_add_strings(entry, "blendShapes", names);
    add_values(entry, first, 0, FULL_SHAPE);
}

static void add_transform(const Writer *writer, JsonNode entry, const Effect *first)
{
    static const char *const keys[PART_COUNT][2] = {[PART_ROTATION] = {"offRotation", "onRotation"},
                                                    [PART_POSITION] = {"offPosition", "onPosition"},
                                                    [PART_SCALE] = {"offScale", "onScale"}};
    const Effect *effect;
    for (size_t i = 0; (effect = next_on_object(writer, first, &i)); i++) {
        TransformPart part = binding_part(animated_of(writer->original, effect->aim));
        writer->is_done[i] = true;
        if (effect->off.is_written)
            add_vector(entry, keys[part][0], &effect->off, 3);
        add_vector(entry, keys[part][1], &effect->on, 3);
    }
}

/* Where the prefab has none to give, an off value is asked for even if it is never shown. */
static bool needs_off(const Original *original, Binding binding)
{
    return original_scene_value(original, binding).doubt != NULL;
}

static void add_shader(const Original *original, JsonNode entry, Binding binding,
                       const Effect *effect)
{
    const char *name = binding.attribute + strlen(MATERIAL_PREFIX);
    bool is_color = effect->aim.count == MOST_CHANNELS;
    json_add_string(entry, "materialProperty",
                    is_color ? text_slice(entry.arena, name, strlen(name) - 2) : name);
    if (is_color) {
        if (effect->off.is_written || needs_off(original, binding))
            add_color(entry, "offColor", effect->off.is_written ? &effect->off : &effect->on);
        add_color(entry, "onColor", &effect->on);
    } else {
        add_values(entry, effect, 0, 1);
    }
}

static void add_swap(const Writer *writer, JsonNode entry, Binding binding, const Effect *effect)
{
    double slot = strtod(binding.attribute + strlen(SLOT_PREFIX), NULL);
    if (slot != 0)
        json_add_number(entry, "slot", slot);
    const AimValue *off = effect->off.is_written ? &effect->off : &effect->on;
    if (effect->off.is_written || needs_off(writer->original, binding))
        json_add_string(entry, "offMaterial",
                        keys_asset(writer->arena, writer->original, off->reference, MATERIAL_ID));
    json_add_string(entry, "onMaterial",
                    keys_asset(writer->arena, writer->original, effect->on.reference, MATERIAL_ID));
}

static void add_entry(const Writer *writer, JsonNode list, const Effect *effect)
{
    Binding binding = animated_of(writer->original, effect->aim);
    if (effect->kind <= KEY_INVERSE_MESH) {
        json_add_string(list, NULL, binding.path);
        return;
    }
    JsonNode entry = json_add_object(list, NULL);
    json_add_string(entry, "path", binding.path);
    if (effect->kind == KEY_SHAPE) {
        add_shapes(writer, entry, effect);
    } else if (effect->kind == KEY_TRANSFORM) {
        add_transform(writer, entry, effect);
    } else if (effect->kind == KEY_SHADER) {
        add_shader(writer->original, entry, binding, effect);
    } else if (effect->kind == KEY_SWAP) {
        add_swap(writer, entry, binding, effect);
    } else if (effect->kind == KEY_COMPONENT) {
        json_add_string(entry, "component", component_name(binding.class_id, binding.script));
        add_values(entry, effect, 1 - effect->on.at[0], 1);
    } else {
        if (effect->kind == KEY_WEIGHT)
            json_add_string(entry, "kind", weighed_constraint(binding));
        if (binding.script)
            json_add_bool(entry, "vrchat", true);
        add_values(entry, effect, 0, 1);
    }
    if ((effect->kind == KEY_SHADER || effect->kind == KEY_SWAP) &&
        binding.class_id == CLASS_MESH_RENDERER)
        json_add_string(entry, "rendererType", "MeshRenderer");
}

bool keys_can_write(Effects effects)
{
    for (size_t i = 0; i < effects.count; i++)
        if (effects.items[i].kind == KEY_NONE && !effects.items[i].on.clip)
            return false;
    return true;
}

/* A clip comes with all its curves, so those that have a key are then not written twice. */
static void add_externals(const Writer *writer, JsonNode toggle)
{
    const char *project = writer->original->descriptor->project;
    JsonNode list = {0};
    for (size_t i = 0; i < writer->effects.count; i++) {
        const Effect *effect = &writer->effects.items[i];
        if (effect->kind != KEY_NONE || writer->is_done[i])
            continue;
        list = list.item ? list : json_add_array(toggle, "externalAnimations");
        JsonNode entry = json_add_object(list, NULL);
        json_add_string(entry, "onClipPath",
                        path_relative(writer->arena, effect->on.clip, project));
        if (effect->off.clip)
            json_add_string(entry, "offClipPath",
                            path_relative(writer->arena, effect->off.clip, project));
        for (size_t j = 0; j < writer->effects.count; j++)
            writer->is_done[j] |= writer->effects.items[j].on.clip == effect->on.clip;
    }
}

void keys_write(JsonNode toggle, const Original *original, Effects effects)
{
    static const char *const keys[KEY_NONE] = {
        "meshToggles",   "inverseMeshToggles",      "blendShapes",
        "shaderToggles", "materialSwaps",           "componentToggles",
        "transforms",    "parentConstraintWeights", "constraintWeights"};
    Writer writer = {toggle.arena, original, effects, NEW_ARRAY(toggle.arena, bool, effects.count)};
    add_externals(&writer, toggle);
    for (KeyKind kind = 0; kind < KEY_NONE; kind++) {
        JsonNode list = {0};
        for (size_t i = 0; i < effects.count; i++) {
            if (effects.items[i].kind != kind || writer.is_done[i])
                continue;
            list = list.item ? list : json_add_array(toggle, keys[kind]);
            add_entry(&writer, list, &effects.items[i]);
        }
    }
}

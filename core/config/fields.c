#include "config/fields.h"

#include <math.h>

/* clang-format off */
#define SCHEMA(noun, Type, fields) {noun, fields, COUNT_OF(fields), sizeof(Type)}

#define TARGET_FIELDS(Type) \
    {"path", FIELD_TEXT, offsetof(Type, targets.path), \
     "The object, by its path from the avatar's root.", .topic = TOPIC_OBJECT}, \
    {"paths", FIELD_TEXTS, offsetof(Type, targets.paths), \
     "Several objects.", .topic = TOPIC_OBJECT}, \
    {"sets", FIELD_TEXTS, offsetof(Type, targets.sets), \
     "Object sets whose objects are added to the paths.", .topic = TOPIC_SET}

#define UNIT_RANGE_FIELDS(Type) \
    {"offValue", FIELD_NUMBER, offsetof(Type, values.off), \
     "The value when the toggle is off.", .number = 0}, \
    {"onValue", FIELD_NUMBER, offsetof(Type, values.on), \
     "The value when the toggle is on.", .number = 1}
#define LEAVE_FIELD(Type) \
    {"leaveWhenOff", FIELD_BOOL, offsetof(Type, common.leaves_when_off), \
     "While off, this entry writes nothing. Without it, as the toggle says.", .number = NAN, \
     .addition = true}

#define POINTS_FIELDS(Type, kind, values) \
    {"points", FIELD_POINTS, offsetof(Type, common.points), \
     "In place of off and on: " values " at several settings, as [[at, value], ...].", \
     .addition = true, .point_values = (kind)}, \
    LEAVE_FIELD(Type)
/* clang-format on */

const char *const keys_replaced_by_points[] = {"offValue",    "onValue",    "offColor", "onColor",
                                               "offMaterial", "onMaterial", NULL};

static const Field blend_shape_fields[] = {
    {"blendShape", FIELD_TEXT, offsetof(BlendShapeSpec, shape), "The blend shape's name.",
     .topic = TOPIC_SHAPE},
    {"blendShapes", FIELD_TEXTS, offsetof(BlendShapeSpec, shapes),
     "Several blend shapes. Each is animated on every path.", .topic = TOPIC_SHAPE},
    TARGET_FIELDS(BlendShapeSpec),
    {"offValue", FIELD_NUMBER, offsetof(BlendShapeSpec, values.off),
     "The value when off. Without it, the toggle's offValue.", .number = NAN},
    {"onValue", FIELD_NUMBER, offsetof(BlendShapeSpec, values.on),
     "The value when on. Without it, the toggle's onValue.", .number = NAN},
    POINTS_FIELDS(BlendShapeSpec, POINTS_NUMBERS, "its values"),
};
static const Schema blend_shape_schema =
    SCHEMA("blend shape entry", BlendShapeSpec, blend_shape_fields);

static const char *const renderer_types[] = {"SkinnedMeshRenderer", "MeshRenderer", NULL};

static const Field shader_fields[] = {
    {"materialProperty", FIELD_TEXT, offsetof(ShaderSpec, property),
     "The shader's name for the property, such as _EmissionStrength.",
     .topic = TOPIC_MATERIAL_PROPERTY, .required = true},
    TARGET_FIELDS(ShaderSpec),
    {"material", FIELD_TEXT, offsetof(ShaderSpec, material),
     "In place of a path: every renderer of the avatar that uses this material.",
     .topic = TOPIC_MATERIAL, .addition = true},
    UNIT_RANGE_FIELDS(ShaderSpec),
    {"offColor", FIELD_COLOR, offsetof(ShaderSpec, off_color),
     "In place of offValue: #RRGGBB, #RRGGBBAA or four numbers. Without it, the prefab's.",
     .addition = true},
    {"onColor", FIELD_COLOR, offsetof(ShaderSpec, on_color),
     "In place of onValue: #RRGGBB, #RRGGBBAA or four numbers.", .addition = true},
    {"rendererType", FIELD_CHOICE, offsetof(ShaderSpec, renderer),
     "The kind of renderer on these objects.", .choices = renderer_types},
    POINTS_FIELDS(ShaderSpec, POINTS_NUMBERS_OR_COLORS, "its numbers or colours"),
};
static const Schema shader_schema = SCHEMA("shader entry", ShaderSpec, shader_fields);

static const Field swap_fields[] = {
    {"path", FIELD_TEXT, offsetof(SwapSpec, path), "The object that has the renderer.",
     .topic = TOPIC_OBJECT, .required = true},
    {"slot", FIELD_NUMBER, offsetof(SwapSpec, slot), "Which of its materials, counted from 0.",
     .number = 0, .highest = 1000},
    {"offMaterial", FIELD_TEXT, offsetof(SwapSpec, off_material),
     "The material for off, as Assets/....mat. Without it, the prefab's.", .topic = TOPIC_ASSET},
    {"onMaterial", FIELD_TEXT, offsetof(SwapSpec, on_material),
     "The material for on, as Assets/....mat. Required without points.", .topic = TOPIC_ASSET},
    {"rendererType", FIELD_CHOICE, offsetof(SwapSpec, renderer),
     "The kind of renderer, if the model does not say.", .choices = renderer_types},
    POINTS_FIELDS(SwapSpec, POINTS_MATERIALS, "its materials"),
};
static const Schema swap_schema = SCHEMA("material swap", SwapSpec, swap_fields);

static const Field parent_constraint_fields[] = {
    {"path", FIELD_TEXT, offsetof(ConstraintSpec, path),
     "The object that has the Parent Constraint.", .topic = TOPIC_OBJECT, .required = true},
    UNIT_RANGE_FIELDS(ConstraintSpec),
    {"vrchat", FIELD_BOOL, offsetof(ConstraintSpec, is_vrchat),
     "It is VRChat's own constraint component, not Unity's.", .number = false, .addition = true},
    POINTS_FIELDS(ConstraintSpec, POINTS_NUMBERS, "its weights"),
};
static const Schema parent_constraint_schema =
    SCHEMA("parent constraint entry", ConstraintSpec, parent_constraint_fields);

static const char *const constraint_choices[] = {"position", "rotation", "aim", NULL};
static const Field constraint_fields[] = {
    {"path", FIELD_TEXT, offsetof(ConstraintSpec, path), "The object that the constraint moves.",
     .topic = TOPIC_OBJECT, .required = true},
    UNIT_RANGE_FIELDS(ConstraintSpec),
    {"kind", FIELD_CHOICE, offsetof(ConstraintSpec, kind),
     "The kind of constraint. Without it, the model's.", .choices = constraint_choices,
     .number = NAN},
    {"vrchat", FIELD_BOOL, offsetof(ConstraintSpec, is_vrchat),
     "It is VRChat's own constraint component, not Unity's.", .number = false},
    POINTS_FIELDS(ConstraintSpec, POINTS_NUMBERS, "its weights"),
};
static const Schema constraint_schema =
    SCHEMA("constraint entry", ConstraintSpec, constraint_fields);

static const Field component_fields[] = {
    {"path", FIELD_TEXT, offsetof(ComponentSpec, path), "The object that has the component.",
     .topic = TOPIC_OBJECT, .required = true},
    {"component", FIELD_TEXT, offsetof(ComponentSpec, component),
     "Its type, such as PhysBone, ContactReceiver or Light.", .topic = TOPIC_COMPONENT,
     .required = true},
    {"offValue", FIELD_NUMBER, offsetof(ComponentSpec, values.off),
     "When off: 1 is enabled, 0 is disabled. Without it, the opposite of onValue.", .number = NAN,
     .highest = 1},
    {"onValue", FIELD_NUMBER, offsetof(ComponentSpec, values.on),
     "When on: 1 is enabled, 0 is disabled.", .number = 1, .highest = 1},
    POINTS_FIELDS(ComponentSpec, POINTS_SWITCHES, "1 or 0"),
};
static const Schema component_schema = SCHEMA("component toggle", ComponentSpec, component_fields);

static const Field object_fields[] = {
    TARGET_FIELDS(ObjectSpec),
    {"offValue", FIELD_NUMBER, offsetof(ObjectSpec, values.off),
     "When off: 1 is shown, 0 is hidden. Without it, the opposite of onValue.", .number = NAN,
     .highest = 1},
    {"onValue", FIELD_NUMBER, offsetof(ObjectSpec, values.on), "When on: 1 is shown, 0 is hidden.",
     .number = 1, .highest = 1},
    POINTS_FIELDS(ObjectSpec, POINTS_SWITCHES, "1 or 0"),
};
static const Schema object_schema = SCHEMA("object toggle", ObjectSpec, object_fields);

static const Field transform_fields[] = {
    {"path", FIELD_TEXT, offsetof(TransformSpec, path), "The object to move, turn or scale.",
     .topic = TOPIC_OBJECT, .required = true},
    {"offPosition", FIELD_VECTOR, offsetof(TransformSpec, off[1]),
     "Its local position when off. Without it, the prefab's.", .topic = TOPIC_NONE},
    {"onPosition", FIELD_VECTOR, offsetof(TransformSpec, on[1]),
     "Its local position when on: x, y and z in metres.", .topic = TOPIC_NONE},
    {"offRotation", FIELD_VECTOR, offsetof(TransformSpec, off[0]),
     "Its local rotation when off. Without it, the prefab's.", .topic = TOPIC_NONE},
    {"onRotation", FIELD_VECTOR, offsetof(TransformSpec, on[0]),
     "Its local rotation when on: x, y and z in degrees.", .topic = TOPIC_NONE},
    {"offScale", FIELD_VECTOR, offsetof(TransformSpec, off[2]),
     "Its local scale when off. Without it, the prefab's.", .topic = TOPIC_NONE},
    {"onScale", FIELD_VECTOR, offsetof(TransformSpec, on[2]),
     "Its local scale when on: x, y and z.", .topic = TOPIC_NONE},
    LEAVE_FIELD(TransformSpec),
};
static const Schema transform_schema = SCHEMA("transform entry", TransformSpec, transform_fields);

static const Field external_fields[] = {
    {"onClipPath", FIELD_TEXT, offsetof(ExternalSpec, on_clip),
     "Your clip for on, as Assets/....anim.", .topic = TOPIC_ASSET, .required = true},
    {"offClipPath", FIELD_TEXT, offsetof(ExternalSpec, off_clip),
     "Your clip for off, as Assets/....anim. Required without leaveWhenOff.", .topic = TOPIC_ASSET},
    {"mirror", FIELD_BOOL, offsetof(ExternalSpec, mirror),
     "Use a copy with left and right swapped.", .number = false},
    LEAVE_FIELD(ExternalSpec),
};
static const Schema external_schema = SCHEMA("external animation", ExternalSpec, external_fields);

static const char *const toggle_types[] = {"toggle", "radial", "button", "rule", NULL};
static const char *const easings[] = {"linear", "smooth", NULL};

static const Field toggle_fields[] = {
    {"name", FIELD_TEXT, offsetof(ToggleSpec, name), "The label in the menu.", .required = true},
    {"type", FIELD_CHOICE, offsetof(ToggleSpec, type),
     "A toggle is on or off; a radial is a slider; a button is on while held; a rule is on while "
     "its condition holds.",
     .choices = toggle_types},
    {"menuPath", FIELD_TEXT, offsetof(ToggleSpec, menu_path), "The submenu, such as /Clothes/Top.",
     .topic = TOPIC_MENU, .text = "/"},
    {"parameterName", FIELD_TEXT, offsetof(ToggleSpec, parameter_name),
     "Without it, the menu path and the name. Toggles that share one switch together.",
     .topic = TOPIC_PARAMETER},
    {"when", FIELD_CONDITION, offsetof(ToggleSpec, when),
     "Its control counts only while this condition holds.", .topic = TOPIC_TOGGLE,
     .addition = true},
    {"otherwise", FIELD_NUMBER, offsetof(ToggleSpec, otherwise),
     "The setting that it has while its condition does not hold.", .number = 0, .highest = 1,
     .addition = true},
    {"dependencies", FIELD_TEXTS, offsetof(ToggleSpec, dependencies),
     "The toggles that this one overrides where they animate the same thing.",
     .topic = TOPIC_TOGGLE},
    {"orderAgnosticDependencies", FIELD_TEXTS, offsetof(ToggleSpec, agnostic),
     "Toggles that may go over or under this one, whichever needs fewer layers; * for any.",
     .topic = TOPIC_TOGGLE, .addition = true},
    {"group", FIELD_TEXT, offsetof(ToggleSpec, group),
     "Toggles of one group are never on together.", .topic = TOPIC_GROUP, .addition = true},
    {"groupValue", FIELD_NUMBER, offsetof(ToggleSpec, group_value),
     "Its number in the group's Int, so that saved values survive reordering.", .number = NAN,
     .highest = 255, .addition = true},
    {"defaultValue", FIELD_NUMBER, offsetof(ToggleSpec, default_value),
     "How it starts: 0 is off, 1 is on. A button or a group's member starts off unless this is "
     "given.",
     .number = 1, .highest = 1},
    {"meshToggles", FIELD_TEXTS, offsetof(ToggleSpec, meshes),
     "Objects that are shown when it is on.", .topic = TOPIC_OBJECT},
    {"inverseMeshToggles", FIELD_TEXTS, offsetof(ToggleSpec, inverse_meshes),
     "Objects that are hidden when it is on.", .topic = TOPIC_OBJECT},
    {"objectToggles", FIELD_ENTRIES, offsetof(ToggleSpec, objects),
     "Objects to show or hide, with values or points of their own.", .entries = &object_schema,
     .addition = true},
    {"blendShapes", FIELD_ENTRIES, offsetof(ToggleSpec, blend_shapes), "Blend shapes to animate.",
     .entries = &blend_shape_schema},
    {"offValue", FIELD_NUMBER, offsetof(ToggleSpec, shape_values.off),
     "The off value of blend shapes that give none of their own.", .number = 0},
    {"onValue", FIELD_NUMBER, offsetof(ToggleSpec, shape_values.on),
     "The on value of blend shapes that give none of their own.", .number = 100},
    {"shaderToggles", FIELD_ENTRIES, offsetof(ToggleSpec, shaders),
     "Material properties to animate.", .entries = &shader_schema},
    {"materialSwaps", FIELD_ENTRIES, offsetof(ToggleSpec, swaps), "Materials to replace.",
     .entries = &swap_schema, .addition = true},
    {"parentConstraintWeights", FIELD_ENTRIES, offsetof(ToggleSpec, parent_constraints),
     "Weights of Parent Constraints to animate.", .entries = &parent_constraint_schema},
    {"constraintWeights", FIELD_ENTRIES, offsetof(ToggleSpec, constraints),
     "Weights of position, rotation and aim constraints to animate.", .entries = &constraint_schema,
     .addition = true},
    {"componentToggles", FIELD_ENTRIES, offsetof(ToggleSpec, components),
     "Components to enable or disable.", .entries = &component_schema, .addition = true},
    {"transforms", FIELD_ENTRIES, offsetof(ToggleSpec, transforms),
     "Objects to move, turn or scale.", .entries = &transform_schema, .addition = true},
    {"externalAnimations", FIELD_ENTRIES, offsetof(ToggleSpec, externals),
     "Clips of your own to play.", .entries = &external_schema},
    {"easing", FIELD_CHOICE, offsetof(ToggleSpec, easing),
     "How it goes from off to on: evenly, or slowly at both ends.", .choices = easings,
     .addition = true},
    {"fadeSeconds", FIELD_NUMBER, offsetof(ToggleSpec, fade_seconds),
     "It takes this long to go on or off, though not on loading. Costs a layer.", .number = 0,
     .highest = 60, .addition = true},
    {"leaveWhenOff", FIELD_BOOL, offsetof(ToggleSpec, leaves_when_off),
     "While off it writes nothing, so the avatar's own layers or the scene show.", .number = false,
     .addition = true},
    {"offThreshold", FIELD_NUMBER, offsetof(ToggleSpec, thresholds.off),
     "The parameter value at which it is fully off.", .number = 0},
    {"onThreshold", FIELD_NUMBER, offsetof(ToggleSpec, thresholds.on),
     "The parameter value at which it is fully on.", .number = 1},
    {"synced", FIELD_BOOL, offsetof(ToggleSpec, synced),
     "Other players see it. Costs 1 bit, or 8 for a radial.", .number = true},
    {"saved", FIELD_BOOL, offsetof(ToggleSpec, saved),
     "It keeps its value between worlds. A button does not, unless this is given.", .number = true},
    {"icon", FIELD_TEXT, offsetof(ToggleSpec, icon), "Its picture in the menu, as Assets/....png.",
     .topic = TOPIC_ASSET, .addition = true},
    {"disableMenuEntry", FIELD_BOOL, offsetof(ToggleSpec, hidden),
     "No menu control: something else drives the parameter.", .number = false},
    {"disabled", FIELD_BOOL, offsetof(ToggleSpec, disabled),
     "Leave it out, as if it were not in the file.", .number = false},
};
_Static_assert(COUNT_OF(toggle_fields) <= MOST_FIELDS, "the largest table must fit");
const Schema toggle_schema = SCHEMA("toggle", ToggleSpec, toggle_fields);

static const Field object_set_fields[] = {
    {"name", FIELD_TEXT, offsetof(ObjectSetSpec, name), "What entries call it in their sets.",
     .topic = TOPIC_SET, .required = true},
    {"objects", FIELD_TEXTS, offsetof(ObjectSetSpec, objects), "The objects in it.",
     .topic = TOPIC_OBJECT},
};
static const Schema object_set_schema = SCHEMA("object set", ObjectSetSpec, object_set_fields);

static const char *const storages[] = {"int", "bools", NULL};

static const Field group_fields[] = {
    {"name", FIELD_TEXT, offsetof(GroupSpec, name), "What its toggles have as their group.",
     .topic = TOPIC_GROUP, .required = true},
    {"storage", FIELD_CHOICE, offsetof(GroupSpec, storage),
     "One Int of 8 bits, or a bit for each member and a layer that all such groups share.",
     .choices = storages},
    {"allowNone", FIELD_BOOL, offsetof(GroupSpec, allows_none),
     "Switching the current member off leaves none on, not the default.", .number = true},
    {"parameterName", FIELD_TEXT, offsetof(GroupSpec, parameter_name),
     "Without it, the group's name.", .topic = TOPIC_PARAMETER},
    {"synced", FIELD_BOOL, offsetof(GroupSpec, synced), "Other players see it. Costs 8 bits.",
     .number = true},
    {"saved", FIELD_BOOL, offsetof(GroupSpec, saved), "It keeps its value between worlds.",
     .number = true},
};
static const Schema group_schema = SCHEMA("group", GroupSpec, group_fields);

static const Field preset_fields[] = {
    {"name", FIELD_TEXT, offsetof(PresetSpec, name), "The label of its button.", .required = true},
    {"menuPath", FIELD_TEXT, offsetof(PresetSpec, menu_path), "The submenu, such as /Presets.",
     .topic = TOPIC_MENU, .text = "/"},
    {"values", FIELD_NUMBER_MAP, offsetof(PresetSpec, values),
     "The toggles that it sets, each with a value from 0 to 1.", .topic = TOPIC_TOGGLE},
    {"parameterName", FIELD_TEXT, offsetof(PresetSpec, parameter_name),
     "The Bool that its button holds. Without it, the presets share an Int of their own.",
     .addition = true},
    {"parameterValue", FIELD_NUMBER, offsetof(PresetSpec, parameter_value),
     "Makes that parameter an Int, which the button holds at this number.", .number = NAN,
     .lowest = 1, .highest = 255, .addition = true},
    {"icon", FIELD_TEXT, offsetof(PresetSpec, icon), "Its picture in the menu, as Assets/....png.",
     .topic = TOPIC_ASSET},
};
static const Schema preset_schema = SCHEMA("preset", PresetSpec, preset_fields);

static const Field track_fields[] = {
    {"track", FIELD_TEXT, offsetof(TrackSpec, name),
     "pos, rot, scale, morph, or the name of a blend shape.", .topic = TOPIC_TRACK,
     .required = true},
    {"axis", FIELD_TEXTS, offsetof(TrackSpec, axes),
     "Which of x, y and z get an input. Without it, all three.", .topic = TOPIC_NONE},
    {"key", FIELD_TEXT, offsetof(TrackSpec, key),
     "For morph: a blend shape's name, or N for the one called Key N.", .topic = TOPIC_SHAPE,
     .text = "1"},
    {"mapFuncScale", FIELD_VECTOR, offsetof(TrackSpec, factors),
     "Three factors that the inputs are multiplied by.", .topic = TOPIC_NONE},
    {"range", FIELD_NUMBER, offsetof(TrackSpec, range),
     "The input that a parameter of 1 stands for. Without it, the track's usual one.",
     .number = NAN, .lowest = 0.001, .highest = 1000},
    {"synced", FIELD_BOOL, offsetof(TrackSpec, synced),
     "Other players see it. Costs 8 bits for each input.", .number = false},
};
static const Schema track_schema = SCHEMA("track", TrackSpec, track_fields);

static const Field channel_fields[] = {
    {"channel", FIELD_TEXT, offsetof(ChannelSpec, name),
     "Its name in the inputs' paths, such as mouth.", .required = true},
    {"shapeKey", FIELD_TEXT, offsetof(ChannelSpec, shape_key), "The object that it drives.",
     .topic = TOPIC_RIG_OBJECT, .required = true},
    {"tracks", FIELD_ENTRIES, offsetof(ChannelSpec, tracks), "What it drives of that object.",
     .entries = &track_schema},
};
static const Schema channel_schema = SCHEMA("channel", ChannelSpec, channel_fields);

static const Field rig_fields[] = {
    {"face", FIELD_TEXT, offsetof(RigSpec, face),
     "The rig's name in the inputs' paths: rig/FACE/...", .required = true},
    {"channels", FIELD_ENTRIES, offsetof(RigSpec, channels),
     "A channel for each object that the rig drives.", .entries = &channel_schema},
    {"synced", FIELD_BOOL, offsetof(RigSpec, synced), "Other players see every track.",
     .number = false},
    {"bounds", FIELD_UNUSED, 0, "For Vizij. Ignored here.", .topic = TOPIC_NONE},
    {"initialValues", FIELD_UNUSED, 0, "For Vizij. Ignored here.", .topic = TOPIC_NONE},
};
static const Schema rig_schema = SCHEMA("rig", RigSpec, rig_fields);

const char *const strategy_names[] = {"layered", "flat", NULL};

static const Field file_fields[] = {
    {"$schema", FIELD_TEXT, offsetof(FileSpec, schema),
     "A JSON Schema for your text editor. Ignored here.", .topic = TOPIC_NONE},
    {"api_version", FIELD_TEXT, offsetof(FileSpec, api_version), "The version of the format.",
     .text = "1.0"},
    {"avatar", FIELD_TEXT, offsetof(FileSpec, avatar),
     "The avatar's .prefab, .unity, .fbx, .vrm, .glb or .vgo file, from this file's folder.",
     .addition = true},
    {"avatarObject", FIELD_TEXT, offsetof(FileSpec, avatar_object),
     "Which avatar, where the prefab or scene has several.", .addition = true},
    {"extraObjects", FIELD_TEXTS, offsetof(FileSpec, extra_objects),
     "Objects that were added or changed in Unity, and so are not checked against the model.",
     .topic = TOPIC_OBJECT, .addition = true},
    {"strategy", FIELD_CHOICE, offsetof(FileSpec, strategy),
     "A layer for each level of dependency, or one layer for all.", .choices = strategy_names,
     .addition = true},
    {"beforeLayer", FIELD_TEXT, offsetof(FileSpec, before_layer),
     "The avatar's own FX layer that ours go before; * for all. Without it, ours go last.",
     .addition = true},
    {"replaces", FIELD_TEXTS, offsetof(FileSpec, replaces),
     "The avatar's own FX layers that this file stands in for; Layer > Child for one in a direct "
     "tree.",
     .addition = true},
    {"replacedChecksums", FIELD_TEXTS, offsetof(FileSpec, replaced_checksums),
     "Written by import, so that verify can tell when those layers change.", .addition = true},
    {"toggles", FIELD_ENTRIES, offsetof(FileSpec, toggles), "The toggles and radials.",
     .old_key = "toggleSpecs", .entries = &toggle_schema},
    {"objectSets", FIELD_ENTRIES, offsetof(FileSpec, object_sets),
     "Named lists of objects, for entries to share.", .entries = &object_set_schema},
    {"groups", FIELD_ENTRIES, offsetof(FileSpec, groups),
     "Settings for the groups that toggles name.", .entries = &group_schema, .addition = true},
    {"presets", FIELD_ENTRIES, offsetof(FileSpec, presets),
     "Menu buttons that set many toggles at once.", .entries = &preset_schema, .addition = true},
    {"menuIcons", FIELD_TEXT_MAP, offsetof(FileSpec, menu_icons),
     "Submenus' paths, each with a picture as Assets/....png.", .topic = TOPIC_MENU,
     .addition = true},
    {"rig", FIELD_ENTRY, offsetof(FileSpec, rig),
     "Inputs that drive the avatar's transforms and blend shapes.", .entries = &rig_schema,
     .addition = true},
};
const Schema file_schema = SCHEMA("file", FileSpec, file_fields);

const Field *schema_field(const Schema *schema, const char *key)
{
    for (size_t i = 0; i < schema->field_count; i++) {
        const Field *field = &schema->fields[i];
        if ((field->key[0] == key[0] && text_equal(field->key, key)) ||
            (field->old_key && text_equal(field->old_key, key)))
            return field;
    }
    return NULL;
}

const Json *field_member(const Field *field, const Json *object)
{
    const Json *member = json_member(object, field->key);
    return member || !field->old_key ? member : json_member(object, field->old_key);
}

const char *field_default(Arena *arena, const Field *field)
{
    switch (field->kind) {
    case FIELD_NUMBER:
        return isnan(field->number) ? "" : text_copy(arena, number_text(field->number).text);
    case FIELD_BOOL:
        return isnan(field->number) ? "" : field->number != 0 ? "true" : "false";
    case FIELD_CHOICE:
        return isnan(field->number) ? "" : field->choices[0];
    default:
        return field->text ? field->text : "";
    }
}

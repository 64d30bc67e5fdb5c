/* What the actions of a VRCFury toggle animate. */
#include "upload/fury.h"

#include <math.h>

enum { TURNS_ON, TURNS_OFF, FLIPS };
enum { IS_NUMBER, IS_COLOR, IS_VECTOR, IS_TILING, IS_DETECTED };

typedef struct {
    Uploading *uploading;
    const Addon *addon;
    bool forces_rest;
    CurveList curves;
} StateReader;

static size_t holder_in(const StateReader *reader, const Json *action, const char *key)
{
    return addons_holder_of(reader->uploading->addons, json_member(action, key));
}

/* The first version named the same thing in another field. */
static size_t renderer_in(const StateReader *reader, const Json *action, const char *key,
                          const char *first_key)
{
    return holder_in(reader, action, unity_number(action, "version") < 1 ? first_key : key);
}

static void add_number(StateReader *reader, Binding binding, double value)
{
    Arena *arena = reader->uploading->arena;
    APPEND(arena, &reader->curves, curve_holding(arena, binding, value, NULL));
}

static void force_rest(const StateReader *reader, size_t holder, bool is_active)
{
    Uploading *uploading = reader->uploading;
    const char *path = uploading->addons->holders.items[holder].path;
    const Addon *earlier = uploading->rest_forced_by[holder];
    if (earlier && earlier != reader->addon &&
        uploading_is_active(uploading, holder) != is_active &&
        map_add(&uploading->said, text_format(uploading->arena, "rest of %zu", holder)))
        uploading_warn(uploading, reader->addon, "component-clash",
                       "turns \"%s\" %s in \"%s\", but \"%s\" turns it %s, so they disagree on how "
                       "it rests and VRCFury will stop the upload",
                       path, is_active ? "off" : "on", unity_text(reader->addon->fields, "name"),
                       unity_text(earlier->fields, "name"), is_active ? "on" : "off")
            ->hint =
            "in Unity, let both turn it the same way, or give one an animation clip instead";
    uploading->rest_forced_by[holder] = reader->addon;
    uploading_bake(uploading,
                   curve_holding(uploading->arena, binding_of_active(path), is_active, NULL));
}

static void read_object_toggle(StateReader *reader, const Json *action)
{
    Uploading *uploading = reader->uploading;
    size_t holder = holder_in(reader, action, "obj");
    if (holder == NONE)
        return;
    double mode = unity_number(action, "version") < 1 ? FLIPS : unity_number(action, "mode");
    bool is_on = mode == FLIPS ? !uploading_is_active(uploading, holder) : mode == TURNS_ON;
    Binding binding = binding_of_active(uploading->addons->holders.items[holder].path);
    add_number(reader, binding, is_on);
    if (reader->forces_rest && mode != FLIPS)
        force_rest(reader, holder, !is_on);
}

static void read_blend_shape(StateReader *reader, const Json *action)
{
    Indices renderers = curves_renderers(reader->uploading, holder_in(reader, action, "renderer"),
                                         flag_unless_off(action, "allRenderers"));
    curves_add_shape(
        reader->uploading, &reader->curves, renderers, unity_text(action, "blendShape"),
        json_member(action, "blendShapeValue") ? unity_number(action, "blendShapeValue")
                                               : FULL_SHAPE);
}

/* A colour, if the first material that has the property holds one there. */
static double detect_type(const Uploading *uploading, Indices renderers, const char *property)
{
    CurveList found = {0};
    Json red = {.key = "r", .string = "0", .kind = JSON_STRING};
    curves_add_material_value(uploading, &found, renderers, property,
                              &(Json){.first = &red, .kind = JSON_OBJECT});
    return found.count && avatar_verdict(uploading->result->avatar, found.items[0].binding) ==
                              VERDICT_EXISTS
               ? IS_COLOR
               : IS_NUMBER;
}

static void read_material_property(StateReader *reader, const Json *action)
{
    Indices renderers =
        curves_renderers(reader->uploading, renderer_in(reader, action, "renderer2", "renderer"),
                         unity_flag(action, "affectAllMeshes"));
    const char *property = unity_text(action, "propertyName");
    double type = unity_number(action, "propertyType");
    if (unity_number(action, "version") < 2 || type == IS_DETECTED)
        type = detect_type(reader->uploading, renderers, property);
    const char *key = type == IS_NUMBER ? "value" : type == IS_COLOR ? "valueColor" : "valueVector";
    curves_add_material_value(reader->uploading, &reader->curves, renderers, property,
                              json_member(action, key));
}

static void read_material(StateReader *reader, const Json *action)
{
    curves_add_material(
        reader->uploading, &reader->curves, renderer_in(reader, action, "renderer", "obj"),
        strtoul(unity_text(action, "materialIndex"), NULL, 10), json_member(action, "mat"));
}

static Binding rebind(const void *self, Binding binding)
{
    const StateReader *reader = self;
    if (!binding_is_on_animator(binding))
        binding.path = fury_object_path(reader->uploading, reader->addon->holder, binding);
    return binding;
}

static void read_clip(StateReader *reader, const Json *action)
{
    curves_add_clip(reader->uploading, &reader->curves,
                    uploading_asset(reader->uploading, reader->addon, json_member(action, "clip")),
                    (Translation){.rebind = rebind, reader});
}

static void read_scale(StateReader *reader, const Json *action)
{
    Uploading *uploading = reader->uploading;
    size_t holder = holder_in(reader, action, "obj");
    double factor = json_member(action, "scale") ? unity_number(action, "scale") : 1;
    for (const char *axis = "xyz"; holder != NONE && *axis; axis++) {
        Binding binding = {
            uploading->addons->holders.items[holder].path,
            text_format(uploading->arena, "%s%c", transform_curves[PART_SCALE].prefix, *axis),
            CLASS_TRANSFORM};
        SceneValue rest = upload_scene_value(uploading->result, binding);
        add_number(reader, binding, factor * (rest.is_known ? rest.number : 1));
    }
}

static void read_float(StateReader *reader, const Json *action)
{
    const char *name = unity_text(action, "name");
    if (!*name)
        return;
    pile_float(reader->uploading->fx, name, 0);
    add_number(reader, (Binding){"", name, CLASS_ANIMATOR}, unity_number(action, "value"));
}

static const struct {
    const char *class_name;
    void (*read)(StateReader *reader, const Json *action);
} action_types[] = {{"ObjectToggleAction", read_object_toggle},
                    {"BlendShapeAction", read_blend_shape},
                    {"MaterialPropertyAction", read_material_property},
                    {"MaterialAction", read_material},
                    {"AnimationClipAction", read_clip},
                    {"ScaleAction", read_scale},
                    {"FxFloatAction", read_float}};

/* As the wearer sees it, on a PC. */
static bool is_skipped(const Json *action)
{
    return unity_flag(action, "remoteOnly") ||
           (unity_flag(action, "androidActive") && !unity_flag(action, "desktopActive"));
}

/* Of two curves for one property, the later counts. */
static CurveList without_repeats(Arena *arena, CurveList curves)
{
    Bindings seen = {.index_of.arena = arena};
    for (size_t i = 0; i < curves.count; i++)
        curves.items[bindings_add(&seen, curves.items[i].binding)] = curves.items[i];
    curves.count = seen.count;
    return curves;
}

CurveList fury_read_state(Uploading *uploading, const Addon *addon, const Json *state,
                          bool forces_rest)
{
    StateReader reader = {uploading, addon, forces_rest};
    JSON_EACH (link, json_member(state, "actions")) {
        Managed action = managed_follow(addon->references, link);
        size_t type = 0;
        while (type < COUNT_OF(action_types) &&
               !text_equal(action_types[type].class_name, action.class_name))
            type++;
        if (!action.data || is_skipped(action.data))
            continue;
        if (type < COUNT_OF(action_types))
            action_types[type].read(&reader, action.data);
        else
            uploading_doubt(uploading, addon,
                            text_format(uploading->arena, "its %s", action.class_name));
    }
    if (!reader.curves.count && json_count(json_member(state, "actions")))
        curves_add_unread(uploading, &reader.curves, addon);
    return without_repeats(uploading->arena, reader.curves);
}

/* What a config file says, key by key, with defaults filled in. Nothing here is checked against
 * anything else yet. All of it belongs to the arena that it was read into. */
#ifndef YOTS_CONFIG_SPEC_H
#define YOTS_CONFIG_SPEC_H

#include "config/json.h"

/* Far inside the range of Unity's floats, even after two are subtracted. */
#define LARGEST_NUMBER 1e30

/* The first member of every entry: where it was read from. */
typedef struct {
    const Source *source;
    const Json *object;
} Origin;

/* A string of the file. `text` is NULL where the key is absent and has no default. */
typedef struct {
    const char *text;
    const Json *node; /* NULL for a default */
} Name;

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
    }

typedef ARRAY(Name) Names;
typedef LIST(Name) NameList;

/* The objects that an entry animates. */
typedef struct {
    Name path;
    Names paths, sets;
} Targets;

/* Each is NAN where the file leaves it to the toggle. */
typedef struct {
    double off, on;
} Range;

/* A vector, or a colour as red, green, blue and alpha. */
typedef struct {
    bool is_given;
    double at[4];
} Numbers;

/* From "#RRGGBB", "#RRGGBBAA" or a list of four numbers. Not given if it is none of these. */
Numbers spec_parse_color(const Json *value);

/* The keys that several kinds of entry have. */
typedef struct {
    const Json *points;   /* a list, or NULL */
    bool leaves_when_off; /* means nothing unless the key is given */
} EntryKeys;

typedef struct {
    Origin origin;
    EntryKeys common;
    Name shape;
    Names shapes;
    Targets targets;
    Range values;
} BlendShapeSpec;

enum { RENDERER_SKINNED, RENDERER_MESH };

typedef struct {
    Origin origin;
    EntryKeys common;
    Name property, material;
    Targets targets;
    Range values;
    Numbers off_color, on_color;
    int renderer;
} ShaderSpec;

typedef struct {
    Origin origin;
    EntryKeys common;
    Name path, off_material, on_material;
    double slot;
    int renderer;
} SwapSpec;

typedef struct {
    Origin origin;
    EntryKeys common;
    Name path;
    Range values;
    int kind; /* means nothing unless the key is given */
    bool is_vrchat;
} ConstraintSpec;

typedef struct {
    Origin origin;
    EntryKeys common;
    Name on_clip, off_clip;
    bool mirror;
} ExternalSpec;

typedef struct {
    Origin origin;
    EntryKeys common;
    Name path, component;
    Range values; /* `off` is NAN where it is left out */
} ComponentSpec;

typedef struct {
    Origin origin;
    EntryKeys common;
    Targets targets;
    Range values; /* as for a component */
} ObjectSpec;

/* Each array is indexed by TransformPart: rotation in degrees, position, scale. */
typedef struct {
    Origin origin;
    EntryKeys common;
    Name path;
    Numbers off[3], on[3];
} TransformSpec;

enum { EASING_LINEAR, EASING_SMOOTH };
enum { STORAGE_INT, STORAGE_BOOLS };
enum { TYPE_TOGGLE, TYPE_RADIAL, TYPE_BUTTON, TYPE_RULE };

/* In "orderAgnosticDependencies". */
#define ANY_TOGGLE "*"

typedef struct {
    Origin origin;
    Name name, menu_path, parameter_name, group, icon;
    Names dependencies, agnostic, meshes, inverse_meshes;
    const Json *when; /* an object, a list, or NULL */
    double otherwise;
    ARRAY(ObjectSpec) objects;
    ARRAY(BlendShapeSpec) blend_shapes;
    ARRAY(ShaderSpec) shaders;
    ARRAY(ConstraintSpec) parent_constraints, constraints;
    ARRAY(ExternalSpec) externals;
    ARRAY(SwapSpec) swaps;
    ARRAY(ComponentSpec) components;
    ARRAY(TransformSpec) transforms;
    Range shape_values, thresholds;
    double default_value, fade_seconds;
    double group_value; /* NAN where it is left to the order */
    int type, easing;
    bool synced, saved, hidden, disabled, leaves_when_off;
} ToggleSpec;

typedef struct {
    Origin origin;
    Name name;
    Names objects;
} ObjectSetSpec;

typedef struct {
    Origin origin;
    Name name, parameter_name;
    int storage;
    bool allows_none, saved, synced;
} GroupSpec;

typedef struct {
    Origin origin;
    Name name, menu_path, icon, parameter_name;
    double parameter_value; /* NAN unless its parameter is an Int */
    const Json *values;     /* an object, or NULL */
} PresetSpec;

typedef struct {
    Origin origin;
    Name name, key;
    Names axes;
    Numbers factors;
    double range; /* NAN for the usual one */
    bool synced;
} TrackSpec;

typedef struct {
    Origin origin;
    Name name, shape_key;
    ARRAY(TrackSpec) tracks;
} ChannelSpec;

typedef struct {
    Origin origin;
    Name face;
    ARRAY(ChannelSpec) channels;
    bool synced;
} RigSpec;

/* As "beforeLayer". */
#define ALL_LAYERS "*"
/* In "replaces", between a layer and a child of its direct tree. */
#define CHILD_MARK " > "

typedef enum { STRATEGY_LAYERED, STRATEGY_FLAT } Strategy;
extern const char *const strategy_names[]; /* ends with NULL */

typedef struct {
    Origin origin; /* `object` is NULL if the file is broken or empty */
    JsonFile json;
    Name schema, api_version, avatar, avatar_object, before_layer;
    Names extra_objects, replaces, replaced_checksums;
    int strategy;
    ARRAY(ToggleSpec) toggles;
    ARRAY(ObjectSetSpec) object_sets;
    ARRAY(GroupSpec) groups;
    ARRAY(PresetSpec) presets;
    const Json *menu_icons; /* an object, or NULL */
    ARRAY(RigSpec) rig;     /* none or one */
    NameList spaced;        /* texts with a stray space, which only the avatar can judge */
} FileSpec;

/* Reports every key and value that is wrong in itself, and carries on with its default.
 * Borrows `source` for as long as the result is used. */
FileSpec spec_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

/* True if it starts or ends with a space of any kind. */
bool spec_has_stray_space(const char *text);

/* The name's place, or the entry's opening brace if it is a default. */
Span name_span(Origin origin, Name name);
/* The value of `key`, or the entry's opening brace if it is absent. */
Span key_span(Origin origin, const char *key);

static inline bool spec_has_key(Origin origin, const char *key)
{
    return json_member(origin.object, key) != NULL;
}

/* A toggle without a name has been reported, and is then left out like a disabled one. */
static inline bool spec_is_enabled(const ToggleSpec *spec)
{
    return !spec->disabled && *spec->name.text;
}

#endif

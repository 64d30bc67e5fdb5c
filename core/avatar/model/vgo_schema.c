/* The VGO layout schema, versions 2.0 to 2.5, as tables. Keys that are not listed are allowed. */
#include "avatar/model/readers.h"

#include <math.h>

typedef enum { TEXT, BOOLEAN, NUMBER, INTEGER, NUMBERS, INDEX, OBJECT } Kind;
/* A fault in what is NEEDED for names and paths refuses the model. Any other is a warning. */
enum { REQUIRED = 1, LIST_OF = 2, MAP_OF = 4, EVEN = 8, NEEDED = 16 };

typedef struct Rule {
    const char *key; /* NULL ends a table */
    Kind kind;
    unsigned flags;
    double lowest, highest; /* of a number; for NUMBERS, of how many */
    const char *allowed;    /* if not all are: the values, each between spaces */
    const char *target;     /* the list that an INDEX points into; an OBJECT may be one instead */
    const struct Rule *members; /* of an OBJECT */
} Rule;

#define ANY -INFINITY, INFINITY
#define POSITIVE 0, INFINITY
#define ACCESSORS "the accessors"

static const Rule human_bone[] = {
    {"humanBodyBone", INTEGER, REQUIRED, 0, 55},
    {"nodeIndex", INDEX, REQUIRED, .target = "nodes"},
    {0},
};
static const Rule human_avatar[] = {
    {"name", TEXT},
    {"humanBones", OBJECT, REQUIRED | LIST_OF, .members = human_bone},
    {0},
};
static const Rule animator[] = {
    {"name", TEXT},
    {"enabled", BOOLEAN},
    {"humanAvatar", OBJECT, .members = human_avatar},
    {"applyRootMotion", BOOLEAN},
    {"updateMode", INTEGER, 0, 0, 2},
    {"cullingMode", INTEGER, 0, 0, 2},
    {0},
};
static const Rule rigidbody[] = {
    {"mass", NUMBER, 0, 0.99e-7, 1e9},
    {"drag", NUMBER, 0, POSITIVE},
    {"angularDrag", NUMBER, 0, POSITIVE},
    {"useGravity", BOOLEAN},
    {"isKinematic", BOOLEAN},
    {"interpolation", INTEGER, 0, 0, 2},
    {"collisionDetectionMode", INTEGER, 0, 0, 3},
    {"constraints", INTEGER, EVEN, 0, 126},
    {0},
};
static const Rule physic_material[] = {
    {"dynamicFriction", NUMBER, 0, 0, 1}, {"staticFriction", NUMBER, 0, 0, 1},
    {"bounciness", NUMBER, 0, 0, 1},      {"frictionCombine", INTEGER, 0, 0, 3},
    {"bounceCombine", INTEGER, 0, 0, 3},  {0},
};
static const Rule collider[] = {
    {"enabled", BOOLEAN},
    {"type", INTEGER, 0, 0, 2},
    {"isTrigger", BOOLEAN},
    {"center", NUMBERS, 0, 3, 3},
    {"size", NUMBERS, 0, 3, 3},
    {"radius", NUMBER, 0, POSITIVE},
    {"height", NUMBER, 0, POSITIVE},
    {"direction", INTEGER, 0, 0, 2},
    {"physicMaterial", OBJECT, .members = physic_material},
    {0},
};
static const Rule skybox[] = {{"materialIndex", INDEX, .target = "materials"}, {0}};
static const Rule light[] = {
    {"enabled", BOOLEAN},
    {"type", INTEGER, 0, 0, 4},
    {"shape", INTEGER, 0, 0, 2},
    {"range", NUMBER, 0, POSITIVE},
    {"spotAngle", NUMBER, 0, POSITIVE},
    {"areaSize", NUMBERS, 0, 2, 2},
    {"areaRadius", NUMBER, 0, POSITIVE},
    {"color", NUMBERS, 0, 4, 4},
    {"lightmapBakeType", INTEGER, 0, ANY, " 1 2 4 "},
    {"intensity", NUMBER, 0, POSITIVE},
    {"bounceIntensity", NUMBER, 0, POSITIVE},
    {"shadows", INTEGER, 0, 0, 2},
    {"shadowRadius", NUMBER, 0, POSITIVE},
    {"shadowAngle", NUMBER, 0, POSITIVE},
    {"shadowStrength", NUMBER, 0, POSITIVE},
    {"shadowResolution", INTEGER, 0, -1, 3},
    {"shadowBias", NUMBER, 0, POSITIVE},
    {"shadowNormalBias", NUMBER, 0, POSITIVE},
    {"shadowNearPlane", NUMBER, 0, POSITIVE},
    {"renderMode", INTEGER, 0, 0, 2},
    {"cullingMask", INTEGER, 0, ANY},
    {0},
};
static const Rule binding[] = {
    {"index", INTEGER, REQUIRED | NEEDED, POSITIVE}, {"weight", NUMBER, NEEDED, 0, 100}, {0}};
static const Rule preset[] = {
    {"name", TEXT},
    {"type", INTEGER, REQUIRED | NEEDED, 0, 15},
    {"bindings", OBJECT, NEEDED | REQUIRED | LIST_OF, .members = binding},
    {0},
};

/* On the mesh up to 2.4, and on the renderer since. The misspelt key is the real one. */
#define RENDERING_RULES                                                                            \
    {"materials", INDEX, NEEDED | LIST_OF, .target = "materials"},                                 \
        {"blendShapeKind", INTEGER, 0, 0, 5},                                                      \
        {"blendShapePesets", OBJECT, NEEDED | LIST_OF, .members = preset},                         \
    {                                                                                              \
        "blendShapePresets", OBJECT, NEEDED | LIST_OF, .members = preset                           \
    }

static const Rule renderer[] = {
    {"name", TEXT},
    {"enabled", BOOLEAN},
    {"mesh", INDEX, NEEDED, .target = "meshes"},
    RENDERING_RULES,
    {0},
};
static const Rule node[] = {
    {"name", TEXT, NEEDED | REQUIRED},
    {"isRoot", BOOLEAN},
    {"isActive", BOOLEAN, NEEDED},
    {"isStatic", BOOLEAN},
    {"tag", TEXT},
    {"layer", INTEGER, 0, 0, 31},
    {"animator", OBJECT, .members = animator},
    {"rigidbody", OBJECT, .members = rigidbody},
    {"colliders", OBJECT, LIST_OF, .target = "colliders", .members = collider},
    {"skybox", OBJECT, .members = skybox},
    {"light", OBJECT, .target = "lights", .members = light},
    {"right", OBJECT},
    {"particle", INDEX, .target = "particles"},
    {"mesh", INDEX, NEEDED, .target = "meshes"},
    {"meshRenderer", OBJECT, NEEDED, .members = renderer},
    {"skin", INDEX, .target = "skins"},
    {"springBoneGroups", INDEX, LIST_OF, .target = "springBoneInfo/springBoneGroups"},
    {"springBoneColliderGroup", INDEX, .target = "springBoneInfo/colliderGroups"},
    {"children", INDEX, NEEDED | LIST_OF, .target = "nodes"},
    {0},
};
static const Rule skin[] = {
    {"inverseBindMatrices", INDEX, .target = ACCESSORS},
    {"skeleton", INDEX, .target = "nodes"},
    {"joints", INDEX, REQUIRED | LIST_OF, .target = "nodes"},
    {0},
};
static const Rule blend_shape[] = {
    {"name", TEXT, NEEDED | REQUIRED},
    {"attributes", INDEX, REQUIRED | MAP_OF, .target = ACCESSORS},
    {"facePartsType", INTEGER, 0, ANY,
     " 0 10 11 12 13 14 20 30 40 50 51 52 60 61 62 63 64 65 66 67 70 "},
    {"blinkType", INTEGER, 0, 0, 3},
    {"visemeType", INTEGER, 0, -1, 14},
    {0},
};
static const Rule mesh[] = {
    {"name", TEXT, REQUIRED},
    {"attributes", INDEX, REQUIRED | MAP_OF, .target = ACCESSORS},
    {"subMeshes", INDEX, LIST_OF, .target = ACCESSORS},
    {"blendShapes", OBJECT, NEEDED | LIST_OF, .members = blend_shape},
    RENDERING_RULES,
    {0},
};
static const Rule material[] = {
    {"name", TEXT, NEEDED | REQUIRED},
    {"shaderName", TEXT, REQUIRED},
    {"renderQueue", INTEGER, 0, ANY},
    {"isUnlit", BOOLEAN},
    {"intProperties", INTEGER, MAP_OF, ANY},
    {"floatProperties", NUMBER, MAP_OF, ANY},
    {"colorProperties", NUMBERS, MAP_OF, 3, 4},
    {"vectorProperties", NUMBERS, MAP_OF, 2, 4},
    {"matrixProperties", NUMBERS, MAP_OF, 16, 16},
    {"textureOffsetProperties", NUMBERS, MAP_OF, 2, 2},
    {"textureScaleProperties", NUMBERS, MAP_OF, 2, 2},
    {"textureIndexProperties", INDEX, MAP_OF, .target = "textures"},
    {"keywordMap", BOOLEAN, MAP_OF},
    {"tagMap", TEXT, MAP_OF},
    {"extensions", OBJECT},
    {0},
};
static const Rule texture[] = {
    {"name", TEXT, REQUIRED},
    {"source", INDEX, .target = ACCESSORS},
    {"dimensionType", INTEGER, 0, -1, 6},
    {"mapType", INTEGER, 0, -1, 7},
    {"colorSpace", INTEGER, 0, 0, 1},
    {"mimeType", TEXT, .allowed = " image/jpeg image/png image/webp "},
    {"filterMode", INTEGER, 0, 0, 2},
    {"wrapMode", INTEGER, 0, 0, 3},
    {"wrapModeU", INTEGER, 0, 0, 3},
    {"wrapModeV", INTEGER, 0, 0, 3},
    {"metallicRoughness", NUMBER, 0, 0, 1},
    {"extensions", OBJECT},
    {0},
};
static const Rule layout_rules[] = {
    {"nodes", OBJECT, NEEDED | REQUIRED | LIST_OF, .members = node},
    {"skins", OBJECT, LIST_OF, .members = skin},
    {"meshes", OBJECT, NEEDED | LIST_OF, .members = mesh},
    {"materials", OBJECT, NEEDED | LIST_OF, .members = material},
    {"textures", OBJECT, LIST_OF, .members = texture},
    {"colliders", OBJECT, LIST_OF, .members = collider},
    {"lights", OBJECT, LIST_OF, .members = light},
    {"particles", OBJECT, LIST_OF},
    {"springBoneInfo", OBJECT},
    {"extensions", OBJECT},
    {0},
};

typedef struct {
    Reading *reading;
    const cJSON *layout;
    Buffer path;
    Map size_of;    /* of each list that is pointed into */
    bool is_needed; /* what the path leads to */
} Checker;

static void check_members(Checker *checker, const Rule *rules, const cJSON *object);

static void fault(Checker *checker, const char *what)
{
    const char *path = buffer_text(&checker->path) + 1;
    if (checker->is_needed)
        reading_refuse(checker->reading, "export it again with UniVGO, or mend that value", "%s %s",
                       path, what);
    else
        reading_warn(checker->reading,
                     "toggles do not depend on it, but UniVGO may refuse the file", "%s %s", path,
                     what);
}

/* -1 stands for none, except in a list. */
static void check_index(Checker *checker, const Rule *rule, const cJSON *value)
{
    size_t count = map_get(&checker->size_of, rule->target);
    if (count == NONE)
        count = map_claim(&checker->size_of, rule->target,
                          tree_count(tree_path(checker->layout, rule->target)));
    if (reading_index_in(value, count) == NONE &&
        (tree_number(value, 0) != -1 || rule->flags & LIST_OF))
        fault(checker, text_format(checker->path.arena, "must be an index into %s, which has %zu",
                                   rule->target, count));
}

/* NAN for what is no number. The exporter writes those that JSON lacks as text. */
static double number_of(const cJSON *value)
{
    const char *text = tree_string(value, "");
    return text_equal(text, "Infinity")    ? INFINITY
           : text_equal(text, "-Infinity") ? -INFINITY
                                           : tree_number(value, NAN);
}

static bool is_vector(const Rule *rule, const cJSON *value)
{
    double count = (double)tree_count(value);
    const cJSON *item;
    cJSON_ArrayForEach (item, value)
        if (isnan(number_of(item)))
            return false;
    return cJSON_IsArray(value) && count >= rule->lowest && count <= rule->highest;
}

static void check_number(Checker *checker, const Rule *rule, const cJSON *value)
{
    Arena *arena = checker->path.arena;
    double number = number_of(value);
    if (isnan(number) || (rule->kind == INTEGER && number != floor(number)))
        fault(checker, rule->kind == INTEGER ? "must be a whole number" : "must be a number");
    else if (number < rule->lowest || number > rule->highest)
        fault(checker, text_format(arena, "must be from %g to %g, not %g", rule->lowest,
                                   rule->highest, number));
    else if (rule->flags & EVEN && fmod(number, 2) != 0)
        fault(checker, "must be a sum of the flags 2, 4, 8, 16, 32 and 64");
    else if (rule->allowed && !strstr(rule->allowed, text_format(arena, " %g ", number)))
        fault(checker, text_format(arena, "must be one of%sand not %g", rule->allowed, number));
}

static void check_value(Checker *checker, const Rule *rule, const cJSON *value)
{
    Arena *arena = checker->path.arena;

    if (rule->kind == INDEX || (rule->target && cJSON_IsNumber(value)))
        check_index(checker, rule, value);
    else if (rule->kind == NUMBER || rule->kind == INTEGER)
        check_number(checker, rule, value);
    else if (rule->kind == NUMBERS && !is_vector(rule, value))
        fault(checker,
              text_format(arena,
                          rule->lowest == rule->highest ? "must be a list of %g numbers"
                                                        : "must be a list of %g to %g numbers",
                          rule->lowest, rule->highest));
    else if (rule->kind == BOOLEAN && !cJSON_IsBool(value))
        fault(checker, "must be true or false");
    else if (rule->kind == TEXT && !cJSON_IsString(value))
        fault(checker, "must be text");
    else if (rule->kind == TEXT && rule->allowed &&
             !strstr(rule->allowed, text_format(arena, " %s ", value->valuestring)))
        fault(checker, text_format(arena, "must be one of%sand not \"%s\"", rule->allowed,
                                   value->valuestring));
    else if (rule->kind == OBJECT && !cJSON_IsObject(value))
        fault(checker, "must be an object");
    else if (rule->members)
        check_members(checker, rule->members, value);
}

static void check_items(Checker *checker, const Rule *rule, const cJSON *container)
{
    if (!(rule->flags & LIST_OF ? cJSON_IsArray(container) : cJSON_IsObject(container))) {
        fault(checker, rule->flags & LIST_OF ? "must be a list" : "must be an object");
        return;
    }
    size_t length = checker->path.length, index = 0;
    const cJSON *item;
    cJSON_ArrayForEach (item, container) {
        if (item->string)
            buffer_format(&checker->path, ".%s", item->string);
        else
            buffer_format(&checker->path, "[%zu]", index++);
        check_value(checker, rule, item);
        checker->path.length = length;
    }
}

static void check_members(Checker *checker, const Rule *rules, const cJSON *object)
{
    size_t length = checker->path.length;
    bool was_needed = checker->is_needed;
    for (const Rule *rule = rules; rule->key; rule++) {
        const cJSON *value = tree_member(object, rule->key);
        bool is_given = value && !cJSON_IsNull(value);
        if (!is_given && !(rule->flags & REQUIRED))
            continue;
        buffer_format(&checker->path, ".%s", rule->key);
        checker->is_needed = rule->flags & NEEDED;
        if (!is_given)
            fault(checker, "is required");
        else
            (rule->flags & (LIST_OF | MAP_OF) ? check_items : check_value)(checker, rule, value);
        checker->path.length = length;
    }
    checker->is_needed = was_needed;
}

void check_vgo_layout(Reading *reading, const cJSON *layout, size_t accessor_count)
{
    Checker checker = {reading, layout, {.arena = reading->scratch}, {.arena = reading->scratch}};
    map_claim(&checker.size_of, ACCESSORS, LESSER(accessor_count, INT32_MAX));
    check_members(&checker, layout_rules, layout);
}

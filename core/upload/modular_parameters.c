/* Modular Avatar's Parameters component: what it renames, and what it adds to the list. */
#include "base/sha256.h"
#include "upload/modular.h"

#include <math.h>

enum { HASH_DIGITS = 12 };
/* Numbered as syncType, which counts from 1 where ParameterType counts from 0. */
enum { ANIMATOR_ONLY, LAST_SYNC_TYPE = 3 };

/* What one component renames on its object and below. */
struct Renames {
    Map of_name, of_prefix; /* to an index of `names` */
    Strings names;
    const struct Renames *above;
};

/* All that the components say of one name. */
typedef struct {
    ExpressionParameter parameter;
    const Addon *typed_by, *default_by; /* the first that gives each, or NULL */
    const Addon *outer, *outer_typed;   /* the last that lie below no other; see is_outermost */
    bool sets_animators;                /* its default is that of the controllers too */
} Declared;
typedef struct {
    LIST(Declared) all;
    Map of_name;
} Declarations;

const char *modular_internal_name(Uploading *uploading, size_t holder, const char *name)
{
    const Holder *object = &uploading->addons->holders.items[holder];
    const char *internal = text_format(uploading->arena, "%s$%.*s", name, HASH_DIGITS,
                                       sha256_hex(uploading->arena, text_bytes(object->path)));
    /* Siblings of one name have one path. */
    for (size_t i = 0; !map_add(&uploading->internal_names, internal); i++)
        internal = text_format(uploading->arena, "%s$%s.%zu", name, internal, i);
    if (object->object == NONE)
        map_add(&uploading->result->guessed_names, internal);
    return internal;
}

/* A prefix stands for the parameters of a PhysBone or a Raycast. NULL for any other name. */
static const char *ending_after_prefix(const char *name)
{
    static const char *const endings[] = {"_IsGrabbed", "_IsPosed", "_Angle", "_Stretch",
                                          "_Squish",    "_Hit",     "_Ratio", "_Distance"};
    const char *ending = strrchr(name, '_');
    for (size_t i = 0; ending && i < COUNT_OF(endings); i++)
        if (text_equal(ending, endings[i]))
            return ending;
    return NULL;
}

const char *modular_rename(const Uploading *uploading, size_t holder, const char *name)
{
    for (const struct Renames *each = uploading->renames[holder]; each; each = each->above) {
        const char *ending = ending_after_prefix(name);
        size_t whole = map_get(&each->of_name, name),
               prefix =
                   ending ? map_get_bytes(&each->of_prefix, (Bytes){name, (size_t)(ending - name)})
                          : NONE;
        if (whole != NONE)
            name = each->names.items[whole];
        else if (prefix != NONE)
            name = text_format(uploading->arena, "%s%s", each->names.items[prefix], ending);
    }
    return name;
}

static struct Renames *read_renames(Uploading *uploading, const Addon *addon,
                                    const struct Renames *above)
{
    Arena *arena = uploading->arena;
    struct Renames *renames = NEW(arena, struct Renames);
    *renames = (struct Renames){{.arena = arena}, {.arena = arena}, .above = above};
    JSON_EACH (entry, json_member(addon->fields, "parameters")) {
        const char *name = unity_text(entry, "nameOrPrefix"),
                   *to = unity_flag(entry, "internalParameter")
                             ? modular_internal_name(uploading, addon->holder, name)
                             : unity_text(entry, "remapTo");
        if (!*name || !*to)
            continue;
        map_claim(unity_flag(entry, "isPrefix") ? &renames->of_prefix : &renames->of_name, name,
                  renames->names.count);
        APPEND(arena, &renames->names, to);
    }
    return renames;
}

static void find_renames(Uploading *uploading)
{
    const Addons *addons = uploading->addons;
    uploading->renames = NEW_ARRAY(uploading->arena, struct Renames *, addons->holders.count);
    for (size_t i = 0; i < addons->holders.count; i++) {
        size_t parent = addons->holders.items[i].parent;
        const Addon *own = addons_on(addons, i, MODULAR_PARAMETERS);
        struct Renames *above = parent == NONE ? NULL : uploading->renames[parent];
        uploading->renames[i] = own ? read_renames(uploading, own, above) : above;
    }
    AvatarParameters sensed = uploading->result->sensed;
    for (size_t i = 0; i < sensed.count && addons->holders.count; i++)
        sensed.items[i].name =
            modular_rename(uploading, uploading->sensed_holders.items[i], sensed.items[i].name);
}

/* The default of an object beats those below it. */
static void take_default(Uploading *uploading, Declared *declared, const Addon *addon,
                         const Json *entry)
{
    double value = unity_number(entry, "defaultValue");
    if (value == 0 && !unity_flag(entry, "hasExplicitDefaultValue"))
        return;
    const Addon *first = declared->default_by;
    if (!first) {
        declared->default_by = addon;
        declared->sets_animators = unity_flag(entry, "m_overrideAnimatorDefaults");
        declared->parameter.default_value = value;
    } else if (value != declared->parameter.default_value &&
               !addons_is_within(uploading->addons, addon->holder, first->holder)) {
        uploading_warn(uploading, addon, "component-clash",
                       "starts \"%s\" at %g, but %s starts it at %g", declared->parameter.name,
                       value, addon_label(uploading->arena, uploading->addons, first),
                       declared->parameter.default_value)
            ->hint = "in Unity, give both the same default";
    }
}

/* Whether a parameter is saved or synced is up to the components that lie below no other that says
 * so. `last` is the latest such, and the components come parents first. */
static bool is_outermost(const Uploading *uploading, const Addon **last, const Addon *addon)
{
    if (*last && *last != addon &&
        addons_is_within(uploading->addons, addon->holder, (*last)->holder))
        return false;
    *last = addon;
    return true;
}

static void declare(Uploading *uploading, Declarations *known, const Addon *addon,
                    const Json *entry)
{
    const char *name = unity_text(entry, "nameOrPrefix");
    if (!*name || unity_flag(entry, "isPrefix"))
        return;
    name = modular_rename(uploading, addon->holder, name);
    size_t index = map_claim(&known->of_name, name, known->all.count);
    if (index == known->all.count)
        APPEND(uploading->arena, &known->all, (Declared){{name}});
    Declared *declared = &known->all.items[index];
    double sync_type = unity_number(entry, "syncType");
    take_default(uploading, declared, addon, entry);
    if (is_outermost(uploading, &declared->outer, addon))
        declared->parameter.saved |= unity_flag(entry, "saved");
    if (!(sync_type > ANIMATOR_ONLY && sync_type <= LAST_SYNC_TYPE))
        return;
    ParameterType type = (ParameterType)((int)sync_type - 1);
    if (!declared->typed_by) {
        declared->typed_by = addon;
        declared->parameter.type = type;
    }
    uploading_warn_of_types(uploading, addon, &declared->parameter, type);
    if (is_outermost(uploading, &declared->outer_typed, addon))
        declared->parameter.synced |= !unity_flag(entry, "localOnly");
}

static void add_to_list(Uploading *uploading, const Declared *declared)
{
    bool is_new;
    ExpressionParameter *listed =
        uploading_list(uploading, declared->typed_by, declared->parameter, &is_new);
    uploading_warn_of_types(uploading, declared->typed_by, listed, declared->parameter.type);
    listed->saved |= declared->parameter.saved;
    listed->synced |= declared->parameter.synced;
    if (declared->default_by)
        listed->default_value = declared->parameter.default_value;
}

/* An avatar without a list gets the SDK's, unless lilycalInventory has begun one. */
static void add_default_list(Uploading *uploading)
{
    static const ExpressionParameter defaults[] = {
        {"VRCEmote", PARAMETER_INT, 0, true, true, .planned = NONE},
        {"VRCFaceBlendH", PARAMETER_FLOAT, 0, true, true, .planned = NONE},
        {"VRCFaceBlendV", PARAMETER_FLOAT, 0, true, true, .planned = NONE}};
    NamedAsset named = uploading->result->avatar->descriptor->parameters_asset;
    if (named.path || named.failure || uploading->is_merged)
        return;
    ParameterList *list = &uploading->result->setup.parameters;
    if (list->all.count && provenance_is_added(LAST(&list->all).from))
        return;
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        parameter_list_add(uploading->arena, list, defaults[i]);
}

void modular_declare_parameters(Uploading *uploading)
{
    find_renames(uploading);
    add_default_list(uploading);
    Declarations known = {.of_name.arena = uploading->arena};
    AddonList all = uploading_addons(uploading, MODULAR_PARAMETERS, MODULAR_PARAMETERS);
    for (size_t i = 0; i < all.count; i++)
        JSON_EACH (entry, json_member(all.items[i]->fields, "parameters"))
            declare(uploading, &known, all.items[i], entry);
    for (size_t i = 0; i < known.all.count; i++) {
        const Declared *declared = &known.all.items[i];
        if (declared->typed_by)
            add_to_list(uploading, declared);
        if (declared->default_by && (declared->sets_animators || !declared->typed_by))
            APPEND(uploading->arena, &uploading->animator_defaults,
                   (AnimatorParameter){declared->parameter.name,
                                       .default_value = declared->parameter.default_value});
    }
}

void modular_apply_defaults(const Uploading *uploading, Pile *pile)
{
    for (size_t i = 0; i < uploading->animator_defaults.count; i++) {
        AnimatorParameter given = uploading->animator_defaults.items[i];
        size_t index = map_get(&pile->controller->parameter_of_name, given.name);
        if (index == NONE)
            continue;
        AnimatorParameter *parameter = &pile->controller->parameters.items[index];
        parameter->default_value = parameter->type == ANIMATOR_BOOL  ? given.default_value != 0
                                   : parameter->type == ANIMATOR_INT ? rint(given.default_value)
                                                                     : given.default_value;
    }
}

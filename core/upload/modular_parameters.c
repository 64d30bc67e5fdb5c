/* Modular Avatar's Parameters component: what it renames, and what it adds to the list. */
#include "base/sha256.h"
#include "upload/modular.h"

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
} Declared;
typedef struct {
    LIST(Declared) all;
    Map of_name;
} Declarations;

const char *modular_internal_name(const Uploading *uploading, size_t holder, const char *name)
{
    const Holder *object = &uploading->addons->holders.items[holder];
    const char *internal = text_format(uploading->arena, "%s$%.*s", name, HASH_DIGITS,
                                       sha256_hex(uploading->arena, text_bytes(object->path)));
    if (object->object == NONE)
        map_add(&uploading->result->guessed_names, internal);
    return internal;
}

/* A prefix stands for the parameters of a PhysBone, which end in _IsGrabbed and the like. */
const char *modular_rename(const Uploading *uploading, size_t holder, const char *name)
{
    for (const struct Renames *each = uploading->renames[holder]; each; each = each->above) {
        const char *ending = strrchr(name, '_');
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
    for (size_t i = 0; i < sensed.count; i++)
        sensed.items[i].name =
            modular_rename(uploading, uploading->sensed_holders.items[i], sensed.items[i].name);
}

/* The default of an object beats those below it. */
static void take_default(Uploading *uploading, Declared *declared, const Addon *addon, double value)
{
    const Addon *first = declared->default_by;
    if (!first) {
        declared->default_by = addon;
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
    double sync_type = unity_number(entry, "syncType"), value = unity_number(entry, "defaultValue");
    if (value != 0 || unity_flag(entry, "hasExplicitDefaultValue"))
        take_default(uploading, declared, addon, value);
    declared->parameter.saved |= unity_flag(entry, "saved");
    if (!(sync_type > ANIMATOR_ONLY && sync_type <= LAST_SYNC_TYPE))
        return;
    ParameterType type = (ParameterType)((int)sync_type - 1);
    if (!declared->typed_by) {
        declared->typed_by = addon;
        declared->parameter.type = type;
    }
    uploading_warn_of_types(uploading, addon, &declared->parameter, type);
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

/* An avatar without a list gets the SDK's. */
static void add_default_list(Uploading *uploading)
{
    static const ExpressionParameter defaults[] = {
        {"VRCEmote", PARAMETER_INT, 0, true, true, .planned = NONE},
        {"VRCFaceBlendH", PARAMETER_FLOAT, 0, true, true, .planned = NONE},
        {"VRCFaceBlendV", PARAMETER_FLOAT, 0, true, true, .planned = NONE}};
    NamedAsset named = uploading->result->avatar->descriptor->parameters_asset;
    if (named.path || named.failure || uploading->is_merged)
        return;
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        parameter_list_add(uploading->arena, &uploading->result->setup.parameters, defaults[i]);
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
    for (size_t i = 0; i < known.all.count; i++)
        if (known.all.items[i].typed_by)
            add_to_list(uploading, &known.all.items[i]);
}

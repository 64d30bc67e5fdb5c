#include "report/worn_report.h"

#include "base/path.h"
#include "player/worn_changes.h"
#include "report/upload_report.h"
#include "upload/shares.h"

enum { MOST_WRITERS_NAMED = 3 };

Indices worn_visible_properties(Arena *arena, const Upload *uploaded)
{
    const Bindings *all = &uploaded->setup.fx->properties;
    Indices visible = {0};
    for (size_t i = 0; i < all->count; i++) {
        Binding binding = all->items[i];
        AvatarVerdict verdict = avatar_verdict(uploaded->avatar, binding);
        bool is_lacking = verdict_is_fault(verdict) && verdict < VERDICT_NO_PROPERTY &&
                          !upload_scene_value(uploaded, binding).is_known;
        if (!binding_is_on_animator(binding) && !is_lacking)
            APPEND(arena, &visible, i);
    }
    return visible;
}

static bool is_addon(const char *owner)
{
    return provenance_is_added((Provenance){.owner = owner});
}

static void add_writer(Arena *arena, Strings *writers, const char *owner)
{
    for (size_t i = 0; i < writers->count; i++) {
        const char *listed = writers->items[i];
        if (listed == owner || (is_addon(listed) && is_addon(owner) && text_equal(listed, owner)))
            return;
    }
    APPEND(arena, writers, owner);
}

/* Add-ons share layers, so an effect names its add-on better than its layer does. */
static Strings *find_writers(Arena *arena, const Upload *uploaded)
{
    const Controller *fx = uploaded->setup.fx;
    const Addons *addons = &uploaded->avatar->descriptor->addons;
    Strings *writers = NEW_ARRAY(arena, Strings, fx->properties.count);
    bool *has_effect = NEW_ARRAY(arena, bool, fx->properties.count);
    for (size_t i = 0; i < uploaded->effects.count; i++)
        has_effect[uploaded->effects.items[i].property] = true;
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        for (size_t j = 0; j < layer->properties.count; j++)
            if (!provenance_is_added(layer->from) || !has_effect[layer->properties.items[j]])
                add_writer(arena, &writers[layer->properties.items[j]], layer->from.owner);
    }
    for (size_t i = 0; i < uploaded->effects.count; i++) {
        const AddedEffect *effect = &uploaded->effects.items[i];
        add_writer(arena, &writers[effect->property],
                   addons->holders.items[effect->addon->holder].path);
    }
    return writers;
}

static void add_baked(Arena *arena, WornReport *worn)
{
    const Upload *uploaded = worn->uploaded;
    for (size_t i = 0; i < uploaded->baked.count; i++) {
        SceneValue rest = uploaded->baked_values.items[i];
        WornValue value = {{rest.number}, rest.reference};
        if (rest.is_known &&
            bindings_find(&uploaded->setup.fx->properties, uploaded->baked.items[i]) == NONE)
            APPEND(arena, &worn->properties,
                   (WornProperty){uploaded->baked.items[i], value, value, .is_baked = true});
    }
}

WornReport worn_report(Arena *arena, const Upload *uploaded, MenuSettings settings)
{
    WornReport worn = {uploaded};
    Indices visible = worn_visible_properties(arena, uploaded);
    const WornValue *at_load = wearing_values(arena, uploaded, (MenuSettings){0}, visible),
                    *now = settings.count ? wearing_values(arena, uploaded, settings, visible)
                                          : at_load;
    const Strings *writers = find_writers(arena, uploaded);
    for (size_t i = 0; i < visible.count; i++) {
        Binding binding = uploaded->setup.fx->properties.items[visible.items[i]];
        APPEND(arena, &worn.properties,
               (WornProperty){binding, now[i], at_load[i], writers[visible.items[i]],
                              worn_values_differ(now[i], at_load[i]),
                              bindings_find(&uploaded->baked, binding) != NONE});
    }
    add_baked(arena, &worn);
    return worn;
}

void worn_report_leave_out_ours(WornReport *worn)
{
    size_t kept = 0;
    for (size_t i = 0; i < worn->properties.count; i++) {
        const WornProperty *property = &worn->properties.items[i];
        bool is_added = property->is_baked, is_ours = false;
        for (size_t j = 0; j < property->writers.count; j++) {
            is_added |= is_addon(property->writers.items[j]);
            is_ours |= property->writers.items[j] == our_owner;
        }
        if (is_added || (property->is_changed && !is_ours))
            worn->properties.items[kept++] = *property;
    }
    worn->properties.count = kept;
}

const char *worn_value_text(Arena *arena, const Upload *uploaded, Binding binding, WornValue value,
                            MaterialNaming naming)
{
    const Descriptor *descriptor = uploaded->avatar->descriptor;
    if (value.shown.doubt)
        return "unknown";
    if (!binding.is_swap)
        return text_format(arena, "%g", value.shown.number + 0.0);
    if (!value.reference || !strstr(value.reference, "guid"))
        return "no material";
    const char *path = guid_index_asset(descriptor->index, value.reference, MATERIAL_ID);
    if (!path)
        return value.reference;
    return naming == MATERIAL_BY_NAME ? path_name(path)
                                      : path_relative(arena, path, descriptor->project);
}

static const char *value_text(Arena *arena, const WornReport *worn, Binding binding,
                              WornValue value)
{
    return worn_value_text(arena, worn->uploaded, binding, value, MATERIAL_BY_PATH);
}

static const char *cause_text(Arena *arena, const WornReport *worn, const WornProperty *property)
{
    if (property->now.shown.doubt)
        return text_format(arena, "it %s", property->now.shown.doubt);
    if (!property->now.is_written)
        return property->is_baked ? "at rest, as a component leaves it" : "as in the scene";
    Strings names = {0};
    for (size_t i = 0; i < property->writers.count; i++)
        APPEND(arena, &names, upload_owner_name(worn->uploaded, property->writers.items[i]));
    return text_enumerate(arena, names, MOST_WRITERS_NAMED);
}

const char *worn_report_line(Arena *arena, const WornReport *worn, size_t index)
{
    const WornProperty *property = &worn->properties.items[index];
    Binding binding = property->binding;
    return text_format(
        arena, "%s = %s%s%s  (%s)", binding_label(arena, binding),
        value_text(arena, worn, binding, property->now), property->is_changed ? ", was " : "",
        property->is_changed ? value_text(arena, worn, binding, property->at_load) : "",
        cause_text(arena, worn, property));
}

static void add_value(JsonNode row, const char *key, const WornReport *worn, Binding binding,
                      WornValue value)
{
    if (value.shown.doubt)
        json_add_string(row, key, NULL);
    else if (binding.is_swap)
        json_add_string(row, key, value_text(row.arena, worn, binding, value));
    else
        json_add_number(row, key, strtod(float_text(value.shown.number).text, NULL));
}

void json_add_worn(Arena *arena, JsonNode parent, const WornReport *worn)
{
    JsonTable *rows = json_add_table(parent, "properties");
    for (size_t i = 0; i < worn->properties.count; i++) {
        const WornProperty *property = &worn->properties.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "path", property->binding.path);
        json_add_string(row, "attribute", property->binding.attribute);
        add_value(row, "value", worn, property->binding, property->now);
        add_value(row, "atLoad", worn, property->binding, property->at_load);
        json_add_bool(row, "animated", property->now.is_written);
        Strings writers = {0};
        for (size_t j = 0; j < property->writers.count; j++)
            APPEND(arena, &writers, owner_in_json(property->writers.items[j]));
        json_add_strings(row, "writers", writers);
        if (property->now.shown.doubt)
            json_add_string(row, "unknown", cause_text(arena, worn, property));
    }
    json_add_bool(parent, "isExact", upload_is_exact(worn->uploaded));
}

Bytes worn_report_as_json(Arena *arena, const WornReport *worn)
{
    JsonNode root = json_document(arena);
    json_add_worn(arena, root, worn);
    return json_print(root);
}

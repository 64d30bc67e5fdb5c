#include "report/worn_report.h"

#include "base/path.h"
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

bool worn_values_differ(WornValue a, WornValue b)
{
    return !a.shown.doubt != !b.shown.doubt || (float)a.shown.number != (float)b.shown.number;
}

static void add_writer(Arena *arena, Strings *writers, const char *owner)
{
    for (size_t i = 0; i < writers->count; i++)
        if (writers->items[i] == owner ||
            (provenance_is_added((Provenance){.owner = owner}) && writers->items[i] &&
             writers->items[i] != our_owner && text_equal(writers->items[i], owner)))
            return;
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

static void add_baked(Arena *arena, Worn *worn)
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

Worn worn_properties(Arena *arena, const Upload *uploaded, MenuSettings settings)
{
    Worn worn = {uploaded};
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

void worn_keep_beyond_ours(Worn *worn)
{
    size_t kept = 0;
    for (size_t i = 0; i < worn->properties.count; i++) {
        const WornProperty *property = &worn->properties.items[i];
        bool is_added = property->is_baked, is_ours = false;
        for (size_t j = 0; j < property->writers.count; j++) {
            is_added |= provenance_is_added((Provenance){.owner = property->writers.items[j]});
            is_ours |= property->writers.items[j] == our_owner;
        }
        if (is_added || (property->is_changed && !is_ours))
            worn->properties.items[kept++] = *property;
    }
    worn->properties.count = kept;
}

/* Its path in the project; for one that has no file there, the reference itself. */
static const char *material_text(Arena *arena, const Upload *uploaded, const char *reference)
{
    const Descriptor *descriptor = uploaded->avatar->descriptor;
    if (!reference || !strstr(reference, "guid"))
        return "no material";
    const char *path = guid_index_asset(descriptor->index, reference, MATERIAL_ID);
    return path ? path_relative(arena, path, descriptor->project) : reference;
}

static const char *value_text(Arena *arena, const Worn *worn, Binding binding, WornValue value)
{
    return value.shown.doubt ? "unknown"
           : binding.is_swap ? material_text(arena, worn->uploaded, value.reference)
                             : text_format(arena, "%g", value.shown.number + 0.0);
}

static const char *source_text(Arena *arena, const Worn *worn, const WornProperty *property)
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

const char *worn_line(Arena *arena, const Worn *worn, size_t index)
{
    const WornProperty *property = &worn->properties.items[index];
    Binding binding = property->binding;
    return text_format(
        arena, "%s = %s%s%s  (%s)", binding_label(arena, binding),
        value_text(arena, worn, binding, property->now), property->is_changed ? ", was " : "",
        property->is_changed ? value_text(arena, worn, binding, property->at_load) : "",
        source_text(arena, worn, property));
}

static void add_value(JsonNode row, const char *key, const Worn *worn, Binding binding,
                      WornValue value)
{
    if (value.shown.doubt)
        json_add_string(row, key, NULL);
    else if (binding.is_swap)
        json_add_string(row, key, material_text(row.arena, worn->uploaded, value.reference));
    else
        json_add_number(row, key, strtod(float_text(value.shown.number).text, NULL));
}

void json_add_worn(Arena *arena, JsonNode parent, const Worn *worn)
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
            json_add_string(row, "unknown", source_text(arena, worn, property));
    }
    json_add_bool(parent, "isExact", upload_is_exact(worn->uploaded));
}

Bytes worn_as_json(Arena *arena, const Worn *worn)
{
    JsonNode root = json_document(arena);
    json_add_worn(arena, root, worn);
    return json_print(root);
}

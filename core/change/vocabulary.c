#include "change/vocabulary.h"

#include "avatar/descriptor.h"
#include "base/json_writer.h"
#include "base/path.h"
#include "change/condition_change.h"
#include "plan/menu.h"
#include "plan/scene.h"
#include "unity/components.h"

typedef struct {
    Arena *arena;
    Topic topic;
    Mentions found;
} Search;

static bool names_by_keys(const Field *field)
{
    return field_is_map(field) || field->kind == FIELD_CONDITION;
}

static void note_string(Search *search, Mention place, const Json *node)
{
    place.node = node;
    place.text = !names_by_keys(place.field) ? json_string(node, NULL)
                 : place.list                ? node->key
                                             : NULL;
    if (text_is_set(place.text))
        APPEND(search->arena, &search->found, place);
}

/* As deep as the field table, not as the input. */
static void search_entry(Search *search, const Schema *schema, Mention place)
{
    JSON_EACH (member, place.entry) {
        place.field = member->key ? schema_field(schema, member->key) : NULL;
        place.list = NULL;
        if (!place.field)
            continue;
        if (place.field->entries) {
            ENTRIES_EACH (entry, place.field, member)
                search_entry(search, place.field->entries,
                             (Mention){.entry = entry,
                                       .entry_list = member,

                                       .top = place.top ? place.top : entry});
        } else if (place.field->topic == search->topic && place.field->kind == FIELD_CONDITION) {
            CLAUSES_EACH (clause, member) {
                place.list = clause;
                TESTS_EACH (test, clause)
                    note_string(search, place, test);
            }
        } else if (place.field->topic == search->topic) {
            note_string(search, place, member);
            place.list = member;
            JSON_EACH (item, member)
                note_string(search, place, item);
        }
    }
}

Mentions mentions_find(Arena *arena, const FileSpec *file, Topic topic)
{
    Search search = {arena, topic, {0}};
    search_entry(&search, &file_schema, (Mention){.entry = file->origin.object});
    return search.found;
}

size_t toggle_meant(const Plan *plan, const char *name)
{
    size_t found = plan_find_toggle(plan, name);
    for (size_t i = 0; i < plan->toggles.count && found == NONE; i++)
        if (text_equal(plan->toggles.items[i].name, name) ||
            text_equal(plan->toggles.items[i].full_name, name))
            found = i;
    return found;
}

void mention_rewrite(Change *change, const Mention *mention, const char *text)
{
    (names_by_keys(mention->field) ? edit_rename : edit_replace)(change->edit, mention->node,
                                                                 json_quote(change->arena, text));
}

void mention_remove(Change *change, const Mention *mention)
{
    edit_remove(change->edit, mention->list ? mention->list : mention->entry, mention->node);
}

Mentions mentions_rename(Change *change, Topic topic, const char *old, const char *name)
{
    Mentions all = mentions_find(change->arena, &change->plan->files.items[0], topic),
             changed = {0};
    for (size_t i = 0; i < all.count; i++) {
        const char *text = all.items[i].text;
        if (topic == TOPIC_OBJECT ? path_is_within(text, old) : text_equal(text, old)) {
            mention_rewrite(change, &all.items[i],
                            text_format(change->arena, "%s%s", name, text + strlen(old)));
            APPEND(change->arena, &changed, all.items[i]);
        }
    }
    return changed;
}

static Strings sorted_once(Strings names)
{
    SORT(&names, compare_texts);
    size_t kept = 0;
    for (size_t i = 0; i < names.count; i++)
        if (!kept || !text_equal(names.items[kept - 1], names.items[i]))
            names.items[kept++] = names.items[i];
    names.count = kept;
    return names;
}

/* Each page goes by the first way that leads to it. */
static void add_submenus(Arena *arena, Menu menu, Strings *names)
{
    const char **paths = NEW_ARRAY(arena, const char *, menu.count + 1);
    paths[0] = "/";
    for (size_t i = 0; i < menu.count; i++) {
        for (size_t j = 0; paths[i] && j < menu.items[i]->controls.count; j++) {
            const Control *control = &menu.items[i]->controls.items[j];
            if (!control->submenu || paths[control->submenu->index] || !*control->name)
                continue;
            paths[control->submenu->index] = menu_join(arena, paths[i], control->name);
            APPEND(arena, names, paths[control->submenu->index]);
        }
    }
}

static void add_described(Arena *arena, const Descriptor *descriptor, Topic topic, Strings *names)
{
    if (topic == TOPIC_MENU)
        add_submenus(arena, descriptor->own.menu, names);
    for (size_t i = 0; topic == TOPIC_PARAMETER && i < descriptor->own.parameters.all.count; i++)
        if (*descriptor->own.parameters.all.items[i].name)
            APPEND(arena, names, descriptor->own.parameters.all.items[i].name);
}

Strings vocabulary_of_avatar(Arena *arena, const Avatar *avatar, Topic topic)
{
    Strings names = {0};
    for (size_t i = 0; i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        if (topic == TOPIC_OBJECT && *object->path)
            APPEND(arena, &names, object->path);
        if (topic == TOPIC_RIG_OBJECT)
            APPEND(arena, &names, object->name);
        for (size_t j = 0;
             (topic == TOPIC_SHAPE || topic == TOPIC_TRACK) && j < object->shapes.count; j++)
            APPEND(arena, &names, object->shapes.items[j].name);
    }
    for (size_t i = 0; i < avatar->materials.count; i++) {
        const Material *material = &avatar->materials.items[i];
        if (topic == TOPIC_MATERIAL)
            APPEND(arena, &names, material->name);
        if (topic == TOPIC_ASSET && material->asset)
            APPEND(arena, &names, material->asset);
        for (size_t j = 0; topic == TOPIC_MATERIAL_PROPERTY && j < material->properties.count; j++)
            APPEND(arena, &names, material->properties.items[j]);
    }
    if (avatar->descriptor)
        add_described(arena, avatar->descriptor, topic, &names);
    return names;
}

Strings vocabulary_names(Arena *arena, const Plan *plan, Topic topic)
{
    if (topic == TOPIC_COMPONENT)
        return sorted_once(component_names(arena));
    Strings names = plan->avatar ? vocabulary_of_avatar(arena, plan->avatar, topic) : (Strings){0};
    static const char *const track_kinds[] = {"pos", "rot", "scale", "morph"};
    for (size_t i = 0; topic == TOPIC_TRACK && i < COUNT_OF(track_kinds); i++)
        APPEND(arena, &names, track_kinds[i]);
    for (size_t i = 0; topic == TOPIC_TOGGLE && i < plan->toggles.count; i++)
        APPEND(arena, &names, toggle_reference(plan, i));
    for (size_t i = 0; topic > TOPIC_TOGGLE && i < plan->files.count; i++) {
        Mentions mentions = mentions_find(arena, &plan->files.items[i], topic);
        for (size_t j = 0; j < mentions.count; j++)
            APPEND(arena, &names, mentions.items[j].text);
    }
    return sorted_once(names);
}

/* A rule has nothing for a preset to set. */
static Strings settable_toggles(Arena *arena, const Plan *plan)
{
    Strings names = {0};
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (plan->toggles.items[i].spec->type != TYPE_RULE)
            APPEND(arena, &names, toggle_reference(plan, i));
    return sorted_once(names);
}

Strings vocabulary_of_field(Arena *arena, const Plan *plan, const Field *field)
{
    if (field->topic == TOPIC_TOGGLE && field_is_map(field))
        return settable_toggles(arena, plan);
    if (field != schema_field(&file_schema, "beforeLayer"))
        return vocabulary_names(arena, plan, field->topic);
    const Controller *fx = plan_avatar_fx(plan);
    Strings names = {0};
    for (size_t i = 0; i < fx->layers.count; i++)
        APPEND(arena, &names, fx->layers.items[i].name);
    APPEND(arena, &names, "*");
    return names;
}

bool vocabulary_is_complete(const Plan *plan, const Field *field)
{
    switch (field->topic) {
    case TOPIC_TOGGLE:
        return !field_is_map(field);
    case TOPIC_OBJECT:
        return plan->avatar && field != schema_field(&file_schema, "extraObjects");
    case TOPIC_SHAPE: /* a track's key may be a number */
        return plan->avatar && !field->text;
    case TOPIC_MATERIAL:
    case TOPIC_RIG_OBJECT:
        return plan->avatar;
    default:
        return false;
    }
}

static void add_shape(KnownShapes *shapes, Map *seen, const char *path, const char *name)
{
    const char *label = text_format(seen->arena, "%s/%s", path, name);
    if (map_add(seen, label))
        APPEND(seen->arena, shapes, (KnownShape){path, name, label});
}

KnownShapes vocabulary_known_shapes(Arena *arena, const Plan *plan)
{
    static const char prefix[] = "blendShape.";
    KnownShapes shapes = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; plan->avatar && i < plan->avatar->objects.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[i];
        for (size_t j = 0; j < object->shapes.count; j++)
            add_shape(&shapes, &seen, object->path, object->shapes.items[j].name);
    }
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        if (text_starts_with(property->binding.attribute, prefix))
            add_shape(&shapes, &seen, property->binding.path,
                      property->binding.attribute + strlen(prefix));
    }
    return shapes;
}

Strings vocabulary_shapes(Arena *arena, const Plan *plan)
{
    KnownShapes shapes = vocabulary_known_shapes(arena, plan);
    Strings labels = {0};
    for (size_t i = 0; i < shapes.count; i++)
        APPEND(arena, &labels, shapes.items[i].label);
    return sorted_once(labels);
}

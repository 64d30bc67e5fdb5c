#include "change/vocabulary.h"

typedef struct {
    Arena *arena;
    Topic topic;
    Mentions found;
} Search;

static void note_string(Search *search, Mention place, const Json *node)
{
    place.node = node;
    if (node->kind == JSON_STRING && *node->string)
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
            JSON_EACH (entry, member)
                search_entry(search, place.field->entries,
                             (Mention){.entry = entry,
                                       .entry_list = member,
                                       .entry_owner = place.entry,
                                       .top = place.top ? place.top : entry});
        } else if (place.field->topic == search->topic) {
            note_string(search, place, member);
            place.list = member;
            JSON_EACH (item, member)
                note_string(search, place, item);
        }
    }
}

Mentions find_mentions(Arena *arena, const FileSpec *file, Topic topic)
{
    Search search = {arena, topic, {0}};
    search_entry(&search, &file_schema, (Mention){.entry = file->origin.object});
    return search.found;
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

Strings known_names(Arena *arena, const Plan *plan, Topic topic)
{
    Strings names = {0};
    for (size_t i = 0; topic == TOPIC_TOGGLE && i < plan->toggles.count; i++)
        APPEND(arena, &names, toggle_reference(plan, i));
    for (size_t i = 0; topic > TOPIC_TOGGLE && i < plan->files.count; i++) {
        Mentions mentions = find_mentions(arena, &plan->files.items[i], topic);
        for (size_t j = 0; j < mentions.count; j++)
            APPEND(arena, &names, mentions.items[j].node->string);
    }
    return sorted_once(names);
}

Strings known_shapes(Arena *arena, const Plan *plan)
{
    Strings names = {0};
    for (size_t i = 0; i < plan->properties.count; i++)
        if (text_starts_with(plan->properties.items[i].attribute, "blendShape."))
            APPEND(arena, &names, property_label(arena, &plan->properties.items[i]));
    return sorted_once(names);
}

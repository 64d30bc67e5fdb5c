#include "change/everywhere.h"

#include "base/json_writer.h"
#include "base/path.h"
#include "change/field_change.h"

static bool list_holds(const Json *list, const char *text)
{
    JSON_EACH (item, list)
        if (item->kind == JSON_STRING && text_equal(item->string, text))
            return true;
    return false;
}

/* Not where it would be shown or hidden with the other: it needs a toggle of its own. */
static Mentions add_garment(Change *change, const char *model, const char *garment)
{
    Mentions all = mentions_find(change->arena, &change->plan->files.items[0], TOPIC_OBJECT),
             changed = {0};
    for (size_t i = 0; i < all.count; i++) {
        const Mention *mention = &all.items[i];
        bool is_shared =
            text_equal(mention->field->key, "paths") || text_equal(mention->field->key, "objects");
        bool is_switched =
            mention->entry_list && text_equal(mention->entry_list->key, "objectToggles");
        if (!is_shared || is_switched || !mention->list || !text_equal(mention->text, model) ||
            list_holds(mention->list, garment) ||
            (changed.count && LAST(&changed).list == mention->list))
            continue;
        edit_insert(change->edit, mention->list, NULL, NULL, json_quote(change->arena, garment));
        APPEND(change->arena, &changed, *mention);
    }
    return changed;
}

static bool has_other_targets(const Json *entry, const char *object)
{
    const Json *path = json_member(entry, "path");
    bool found = json_first(json_member(entry, "sets")) || json_member(entry, "material") ||
                 (path && path->kind == JSON_STRING && *path->string &&
                  !path_is_within(path->string, object));
    JSON_EACH (item, json_member(entry, "paths"))
        found |= item->kind == JSON_STRING && !path_is_within(item->string, object);
    return found;
}

/* The rig's channels that drive the object, or with `or_below` one below it. A channel has only its
 * object's name, so the avatar must say which is meant, if it can. */
static Mentions channels_of(const Change *change, const char *object, bool or_below)
{
    const Plan *plan = change->plan;
    Mentions all = mentions_find(change->arena, &plan->files.items[0], TOPIC_RIG_OBJECT),
             found = {0};
    for (size_t i = 0; i < all.count; i++) {
        const char *path = NULL;
        for (size_t j = 0; j < plan->rig.tracks.count; j++) {
            const Track *track = &plan->rig.tracks.items[j];
            if (track->channel->origin.object == all.items[i].entry && track->target &&
                track->target->object != NONE)
                path = plan->avatar->objects.items[track->target->object].path;
        }
        if (!path      ? text_equal(all.items[i].text, path_name(object))
            : or_below ? path_is_within(path, object)
                       : text_equal(path, object))
            APPEND(change->arena, &found, all.items[i]);
    }
    return found;
}

/* An entry that is left with nothing to animate goes too. */
static Mentions remove_object(Change *change, const char *object, const char *unused)
{
    (void)unused;
    Mentions all = mentions_find(change->arena, &change->plan->files.items[0], TOPIC_OBJECT),
             changed = channels_of(change, object, true);
    for (size_t i = 0; i < changed.count; i++)
        edit_remove(change->edit, changed.items[i].entry_list, changed.items[i].entry);
    for (size_t i = 0; i < all.count; i++) {
        const Mention *mention = &all.items[i];
        if (!path_is_within(mention->text, object))
            continue;
        if (text_starts_with(mention->field->key, "path") &&
            !has_other_targets(mention->entry, object))
            edit_remove(change->edit, mention->entry_list, mention->entry);
        else
            mention_remove(change, mention);
        APPEND(change->arena, &changed, *mention);
    }
    return changed;
}

static Mentions rename_object(Change *change, const char *old, const char *name)
{
    Mentions changed = mentions_rename(change, TOPIC_OBJECT, old, name),
             channels = channels_of(change, old, false);
    for (size_t i = 0; i < channels.count && !text_equal(path_name(old), path_name(name)); i++) {
        mention_rewrite(change, &channels.items[i], path_name(name));
        APPEND(change->arena, &changed, channels.items[i]);
    }
    return changed;
}

/* A track may be named after its shape. */
static Mentions rename_shape(Change *change, const char *old, const char *name)
{
    Mentions changed = mentions_rename(change, TOPIC_SHAPE, old, name);
    Mentions tracks = rig_track_names_shape(change->arena, old)
                          ? mentions_rename(change, TOPIC_TRACK, old, name)
                          : (Mentions){0};
    for (size_t i = 0; i < tracks.count; i++)
        APPEND(change->arena, &changed, tracks.items[i]);
    return changed;
}

const Chore chores[CHORE_COUNT] = {
    [CHORE_ADD_GARMENT] =
        {"Add a garment to the avatar-wide sliders",
         "It joins every list of paths and every set that has an existing garment.", TOPIC_OBJECT,
         "Wherever there is", "Also add", add_garment},
    [CHORE_REMOVE_OBJECT] =
        {"Remove an object everywhere",
         "The objects below it go too, and so do entries that animate nothing else.", TOPIC_OBJECT,
         "Object", NULL, remove_object},
    [CHORE_RENAME_OBJECT] = {"Rename an object everywhere",
                             "The paths of the objects below it follow.", TOPIC_OBJECT, "Object",
                             "New path", rename_object},
    [CHORE_RENAME_SHAPE] = {"Rename a blend shape everywhere", "On every object that has it.",
                            TOPIC_SHAPE, "Blend shape", "New name", rename_shape},
};

Strings everywhere_owners_of(Arena *arena, Mentions mentions)
{
    Strings names = {0};
    for (size_t i = 0; i < mentions.count; i++) {
        const Json *name = json_member(mentions.items[i].top, "name");
        if (i == 0 || mentions.items[i].top != mentions.items[i - 1].top)
            APPEND(arena, &names,
                   name ? field_node_text(arena, name) : mentions.items[i].field->key);
    }
    return names;
}

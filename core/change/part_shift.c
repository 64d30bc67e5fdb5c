/* Controls and parameters come in the order of their first entries in the file, so a part changes
 * places with its neighbour when the later one's entries go in front of the earlier one's first. */
#include "change/part_change.h"

#include "avatar/descriptor.h"
#include "base/path.h"
#include "change/vocabulary.h"

/* An item of "toggles" or "presets". */
typedef struct {
    const Json *object;
    const char *owner; /* the part or the sibling of it that it belongs to, or NULL */
    bool counts;       /* it gives its owner a place */
} Entry;
typedef LIST(Entry) Entries;

/* The control of `parent` that leads to this entry, or is it. */
static const char *control_in(Arena *arena, const char *parent, const char *menu, size_t entry)
{
    size_t length = text_equal(parent, "/") ? 0 : strlen(parent);
    if (text_equal(menu, parent))
        return text_format(arena, "%zu", entry);
    if (length && !path_is_within(menu, parent))
        return NULL;
    return text_slice(arena, menu, length + 1 + strcspn(menu + length + 1, "/"));
}

static bool has_control(const Toggle *toggle)
{
    return toggle_is_enabled(toggle) && !toggle->spec->hidden && toggle->spec->type != TYPE_RULE;
}

static Entries toggle_entries(const Change *change, Part part, const char *parent)
{
    const Plan *plan = change->plan;
    Entries entries = {0};
    for (size_t i = 0; i < LESSER(plan->files.items[0].toggles.count, plan->toggles.count); i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        Entry entry = {toggle_object(plan, i), NULL, toggle_is_enabled(toggle)};
        const char *group = toggle->spec->group.text;
        if (part.kind == PART_SUBMENU) {
            entry.owner = control_in(change->arena, parent, toggle->menu, i);
            entry.counts = has_control(toggle);
        } else if (part.kind == PART_GROUP && text_is_set(group) && text_equal(group, part.name)) {
            entry.owner = group;
        } else if (toggle->parameter != NONE) {
            entry.owner = toggle_parameter(plan, i)->name;
        }
        APPEND(change->arena, &entries, entry);
    }
    return entries;
}

static bool has_toggle_controls(const Change *change, const char *menu)
{
    Indices held = part_contents(change->arena, change->plan, (Part){PART_SUBMENU, menu}).toggles;
    for (size_t i = 0; i < held.count; i++)
        if (has_control(&change->plan->toggles.items[held.items[i]]))
            return true;
    return false;
}

static Entries preset_entries(const Change *change, Part part, const char *parent)
{
    const Plan *plan = change->plan;
    Entries entries = {0};
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        if (preset->spec->origin.source != plan->files.items[0].origin.source)
            break;
        const char *owner = part.kind == PART_PARAMETER
                                ? plan->parameters.items[preset->button].name
                                : control_in(change->arena, parent, preset->menu, i);
        APPEND(change->arena, &entries,
               (Entry){preset->spec->origin.object, owner,
                       owner && !has_toggle_controls(change, owner)});
    }
    return entries;
}

static bool is_owned_by(const Entry *entry, const char *owner)
{
    return entry->owner && text_equal(entry->owner, owner);
}

/* For each new place, the old one; `later` goes in front of `earlier`. */
static Indices new_order(Arena *arena, Entries entries, const char *earlier, const char *later)
{
    Indices order = {0};
    size_t start = 0;
    for (; !is_owned_by(&entries.items[start], earlier); start++)
        APPEND(arena, &order, start);
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = start; i < entries.count; i++)
            if (is_owned_by(&entries.items[i], later) == (pass == 0))
                APPEND(arena, &order, i);
    return order;
}

/* Empty if `owner` has no neighbour on that side. */
static Indices order_after_shift(Arena *arena, Entries entries, const char *owner, bool down)
{
    Map place_of = {.arena = arena};
    Strings owners = {0};
    for (size_t i = 0; i < entries.count; i++) {
        const Entry *entry = &entries.items[i];
        if (entry->owner && entry->counts &&
            map_claim(&place_of, entry->owner, owners.count) == owners.count)
            APPEND(arena, &owners, entry->owner);
    }
    size_t place = map_get(&place_of, owner), later = place + down;
    if (place == NONE || later == 0 || later >= owners.count)
        return (Indices){0};
    return new_order(arena, entries, owners.items[later - 1], owners.items[later]);
}

/* A build of an imported file leaves the avatar's submenus and parameters where they are. */
static bool is_placed_by_avatar(const Change *change, Part part, Contents contents)
{
    const Plan *plan = change->plan;
    if (!plan->files.items[0].replaces.count || !plan->avatar || !plan->avatar->descriptor)
        return false;
    if (part.kind == PART_SUBMENU)
        return strings_contain(vocabulary_of_avatar(change->arena, plan->avatar, TOPIC_MENU),
                               part.name);
    const char *name = part.name;
    for (size_t i = 0; i < contents.toggles.count; i++)
        if (plan->toggles.items[contents.toggles.items[i]].parameter != NONE)
            name = toggle_parameter(plan, contents.toggles.items[i])->name;
    return part.kind != PART_PRESET &&
           strings_contain(vocabulary_of_avatar(change->arena, plan->avatar, TOPIC_PARAMETER),
                           name);
}

Failure part_shift(Change *change, Part *part, bool down)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    Failure failure = part_why_read_only(arena, plan, *part);
    if (failure)
        return failure;
    Contents contents = part_contents(arena, plan, *part);
    if (is_placed_by_avatar(change, *part, contents))
        return fail(change->arena, NO_HINT,
                    "it is the avatar's own, and a build keeps it in its place");
    bool is_preset = part->kind == PART_PRESET;
    bool by_toggles = part->kind == PART_SUBMENU ? has_toggle_controls(change, part->name)
                                                 : contents.toggles.count > 0;
    const char *parent =
        is_preset ? plan->presets.items[part->preset].menu : path_directory(arena, part->name);
    Entries entries = (by_toggles ? toggle_entries : preset_entries)(change, *part, parent);
    Indices order = order_after_shift(
        arena, entries, is_preset ? text_format(arena, "%zu", part->preset) : part->name, down);
    if (!order.count)
        return fail(arena,
                    by_toggles == down && plan->presets.count ? "presets follow toggles" : NO_HINT,
                    "it is as far %s as it goes", down ? "down" : "up");
    size_t preset = part->preset;
    for (size_t i = 0; i < order.count; i++) {
        const Json *slot = entries.items[i].object;
        edit_splice(
            change->edit, slot->start, slot->end,
            json_text(plan->files.items[0].origin.source, entries.items[order.items[i]].object));
        if (is_preset && order.items[i] == preset)
            part->preset = i;
    }
    return NULL;
}

#include "change/group_change.h"

#include "base/json_writer.h"
#include "change/field_change.h"
#include "change/tested_names.h"
#include "change/vocabulary.h"
#include "plan/settings.h"

static Contents members_of(const Change *change, const char *name)
{
    return part_contents(change->arena, change->plan, (Part){PART_GROUP, name});
}

static void remove_key(Change *change, const Json *object, const char *key)
{
    const Json *member = json_member(object, key);
    if (member)
        edit_remove(change->edit, object, member);
}

static bool starts_on(const Plan *plan, const double *defaults, size_t toggle)
{
    return toggle_is_enabled(&plan->toggles.items[toggle]) &&
           settings_of_toggle(plan, defaults, toggle) > 0;
}

void group_add_entry(Change *change, const char *name, const char *more)
{
    edit_append(
        change->edit, file_object(change->plan), "groups",
        text_format(change->arena, "{\"name\": %s%s}", json_quote(change->arena, name), more));
}

/* Returns how many go. The entry called `spared` stays. */
static size_t drop_entries(Change *change, const bool *leaving, const char *spared)
{
    const FileSpec *file = &change->plan->files.items[0];
    size_t dropped = 0;
    for (size_t i = 0; i < file->groups.count; i++) {
        const GroupSpec *spec = &file->groups.items[i];
        Indices members = members_of(change, spec->name.text).toggles;
        bool is_emptied = members.count && !text_equal(spec->name.text, spared);
        for (size_t j = 0; j < members.count; j++)
            is_emptied &= leaving[members.items[j]];
        if (is_emptied)
            edit_remove(change->edit, json_member(file->origin.object, "groups"),
                        spec->origin.object);
        dropped += is_emptied;
    }
    return dropped;
}

void group_drop_emptied(Change *change, const bool *leaving)
{
    const Json *file = file_object(change->plan);
    size_t dropped = drop_entries(change, leaving, "");
    if (dropped && dropped == json_count(json_member(file, "groups")))
        remove_key(change, file, "groups");
}

Failure group_why_unfit(Arena *arena, const Plan *plan, Indices toggles)
{
    Failure failure = NULL;
    for (size_t i = 0; i < toggles.count && !failure; i++) {
        const Toggle *toggle = &plan->toggles.items[toggles.items[i]];
        failure = change_why_read_only(arena, plan, toggles.items[i]);
        if (!failure && toggle->spec->type != TYPE_TOGGLE)
            failure = fail(arena, NO_HINT, "\"%s\" is a %s, and a group holds only plain toggles",
                           toggle->name,
                           schema_field(&toggle_schema, "type")->choices[toggle->spec->type]);
    }
    return failure;
}

static bool names_member(const Plan *plan, const bool *is_member, const char *name)
{
    size_t toggle = plan_find_toggle(plan, name);
    return toggle != NONE && is_member[toggle];
}

static void drop_inner_dependencies(Change *change, const bool *is_member)
{
    const Plan *plan = change->plan;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        if (!is_member[i] || change_why_read_only(change->arena, plan, i))
            continue;
        const Json *object = toggle_object(plan, i), *list = json_member(object, "dependencies");
        size_t dropped = 0;
        JSON_EACH (item, list) {
            if (names_member(plan, is_member, json_string(item, ""))) {
                edit_remove(change->edit, list, item);
                dropped++;
            }
        }
        if (dropped && dropped == json_count(list))
            edit_remove(change->edit, object, list);
    }
}

static bool is_on_value(const Json *value)
{
    return value->kind == JSON_BOOL ? value->boolean : json_number(value, 0) > 0;
}

/* The first member that the preset switches on speaks for the group. */
static void settle_preset(Change *change, const Json *values, const bool *is_member, bool is_bools)
{
    const Json *kept = NULL;
    JSON_EACH (value, values)
        if (names_member(change->plan, is_member, value->key) &&
            (!kept || (!is_on_value(kept) && is_on_value(value))))
            kept = value;
    if (!kept || (is_bools && !is_on_value(kept)))
        return;
    JSON_EACH (value, values)
        if (value != kept && names_member(change->plan, is_member, value->key))
            edit_remove(change->edit, values, value);
}

/* For a toggle that becomes a value of a group's Int. */
static void give_up_parameter(Change *change, size_t toggle)
{
    remove_key(change, toggle_object(change->plan, toggle), "parameterName");
    const Parameter *own = toggle_parameter(change->plan, toggle);
    if (own->toggles.count == 1 && !own->is_group && !own->is_foreign)
        tests_redirect(change, own->name, toggle_reference(change->plan, toggle));
}

static void join(Change *change, size_t toggle, const char *name, bool is_bools, bool is_default)
{
    const Json *object = toggle_object(change->plan, toggle);
    edit_set(change->edit, object, "group", json_quote(change->arena, name));
    remove_key(change, object, "groupValue");
    if (!is_bools)
        give_up_parameter(change, toggle);
    if (is_default)
        edit_set(change->edit, object, "defaultValue", "1");
    else
        remove_key(change, object, "defaultValue");
}

Failure group_gather(Change *change, Indices toggles, const char *name, bool pin)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    Failure failure = *name ? group_why_unfit(arena, plan, toggles)
                            : fail(change->arena, NO_HINT, "it needs a name");
    if (failure)
        return failure;
    const GroupSpec *entry = part_group_entry(plan, name);
    Contents earlier = members_of(change, name);
    bool is_bools = entry ? entry->storage == STORAGE_BOOLS : pin && !earlier.toggles.count;
    if (is_bools && !entry)
        group_add_entry(change, name, ", \"storage\": \"bools\"");

    const double *defaults = settings_default(arena, plan);
    bool *is_member = contents_flags(arena, plan, earlier), wants_default = !earlier.toggles.count;
    for (size_t i = 0; i < toggles.count; i++) {
        size_t toggle = toggles.items[i];
        bool is_default = wants_default && starts_on(plan, defaults, toggle);
        if (!is_member[toggle])
            join(change, toggle, name, is_bools, is_default);
        is_member[toggle] = true;
        wants_default &= !is_default;
    }
    drop_inner_dependencies(change, is_member);
    drop_entries(change, is_member, name);
    for (size_t i = 0; i < plan->files.items[0].presets.count; i++)
        settle_preset(change, plan->files.items[0].presets.items[i].values, is_member, is_bools);
    return NULL;
}

Failure group_rename(Change *change, const char *old, const char *name, bool pin)
{
    Arena *arena = change->arena;
    if (members_of(change, name).toggles.count || part_group_entry(change->plan, name))
        return fail(change->arena, "to join it, mark the toggles and press G",
                    "there is a group of that name");
    mentions_rename(change, TOPIC_GROUP, old, name);
    const GroupSpec *entry = part_group_entry(change->plan, old);
    if (pin && !entry)
        group_add_entry(change, name,
                        text_format(arena, ", \"parameterName\": %s", json_quote(arena, old)));
    else if (pin && entry->storage == STORAGE_INT && !text_is_set(entry->parameter_name.text))
        edit_set(change->edit, entry->origin.object, "parameterName", json_quote(arena, old));
    bool names_its_int =
        !entry || (entry->storage == STORAGE_INT && !text_is_set(entry->parameter_name.text));
    return !pin && names_its_int ? tests_follow_parameter(change, old, name) : NULL;
}

static Failure why_int_is_needed(const Change *change, Indices members, const char *hint)
{
    for (size_t i = 0; i < members.count; i++) {
        const Parameter *shared = toggle_parameter(change->plan, members.items[i]);
        if (shared->is_group)
            return tests_why_needed(change->arena, change->plan, shared->name, hint);
    }
    return NULL;
}

Failure group_follow_storage(Change *change, const Json *entry, const char *typed)
{
    const char *const *choices =
        schema_field(schema_field(&file_schema, "groups")->entries, "storage")->choices;
    const char *name = json_string(json_member(entry, "name"), "");
    const GroupSpec *spec = part_group_entry(change->plan, name);
    if (!spec || spec->origin.object != entry)
        return NULL;
    Indices members = members_of(change, name).toggles;
    if (text_equal(typed, choices[STORAGE_BOOLS]))
        return why_int_is_needed(change, members,
                                 "Bools have no such Int, so test the group's members instead");
    if (spec->storage != STORAGE_BOOLS || (*typed && !text_equal(typed, choices[STORAGE_INT])))
        return NULL;
    for (size_t i = 0; i < members.count; i++)
        if (!change_why_read_only(change->arena, change->plan, members.items[i]))
            give_up_parameter(change, members.items[i]);
    return NULL;
}

Failure group_dissolve(Change *change, const char *name)
{
    const Plan *plan = change->plan;
    Failure failure = part_why_read_only(change->arena, plan, (Part){PART_GROUP, name});
    Contents members = members_of(change, name);
    if (!failure)
        failure = why_int_is_needed(change, members.toggles,
                                    "that goes with the group, so test its members instead");
    if (failure)
        return failure;
    const double *defaults = settings_default(change->arena, plan);
    const GroupSpec *entry = part_group_entry(plan, name);
    for (size_t i = 0; i < members.toggles.count; i++) {
        const Json *object = toggle_object(plan, members.toggles.items[i]);
        remove_key(change, object, "group");
        remove_key(change, object, "groupValue");
        edit_set(change->edit, object, "defaultValue",
                 starts_on(plan, defaults, members.toggles.items[i]) ? "1" : "0");
        if (entry && !entry->saved && !json_member(object, "saved"))
            edit_set(change->edit, object, "saved", "false");
        if (entry && !entry->synced && !json_member(object, "synced"))
            edit_set(change->edit, object, "synced", "false");
    }
    group_drop_emptied(change, contents_flags(change->arena, plan, members));
    return NULL;
}

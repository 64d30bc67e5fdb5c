#include "change/toggle_change.h"

#include "base/json_writer.h"
#include "change/field_change.h"
#include "change/group_change.h"
#include "change/menu_icons.h"
#include "change/order.h"
#include "change/tested_names.h"
#include "change/vocabulary.h"
#include "plan/menu.h"

static Failure check_writable(const Change *change, const bool *chosen)
{
    Failure failure = NULL;
    for (size_t i = 0; i < change->plan->toggles.count && !failure; i++)
        failure = chosen[i] ? change_why_read_only(change->arena, change->plan, i) : NULL;
    return failure;
}

static const Json *toggle_list(const Plan *plan)
{
    return field_member(schema_field(&file_schema, "toggles"), file_object(plan));
}

/* NONE for a test of a parameter, whose name a disabled toggle may have too. */
static size_t toggle_mentioned(const Plan *plan, const Mention *mention)
{
    return mention->field->kind == FIELD_CONDITION && name_means_parameter(plan, mention->text)
               ? NONE
               : toggle_meant(plan, mention->text);
}

/* The parameter that renaming or moving the toggle would rename, or NULL. */
static const char *parameter_at_stake(const Plan *plan, size_t toggle, bool by_moving)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    if (asked->parameter == NONE || text_is_set(asked->spec->parameter_name.text) ||
        toggle_parameter(plan, toggle)->is_group || (by_moving && asked->spec->hidden))
        return NULL;
    return toggle_parameter(plan, toggle)->name;
}

static void pin_parameter(Change *change, size_t toggle, bool by_moving)
{
    const char *parameter = parameter_at_stake(change->plan, toggle, by_moving);
    if (parameter)
        edit_set(change->edit, toggle_object(change->plan, toggle), "parameterName",
                 json_quote(change->arena, parameter));
}

Failure change_rename_toggle(Change *change, size_t toggle, const char *name, bool pin)
{
    const Plan *plan = change->plan;
    const Toggle *renamed = &plan->toggles.items[toggle];
    Failure failure = *name ? change_why_read_only(change->arena, plan, toggle)
                            : fail(change->arena, NO_HINT, "it needs a name");
    if (failure || text_equal(name, renamed->name))
        return failure;
    failure = tests_why_name_is_taken(change->arena, plan, name);
    if (failure)
        return failure;
    edit_set(change->edit, toggle_object(plan, toggle), "name", json_quote(change->arena, name));
    if (pin)
        pin_parameter(change, toggle, false);
    bool is_taken = plan_find_toggle(plan, name) != NONE;
    Mentions mentions = mentions_find(change->arena, &plan->files.items[0], TOPIC_TOGGLE);
    for (size_t i = 0; i < mentions.count; i++) {
        const Mention *mention = &mentions.items[i];
        size_t meant = toggle_mentioned(plan, mention);
        if (meant == toggle)
            mention_rewrite(change, mention,
                            is_taken ? menu_join(change->arena, renamed->menu, name) : name);
        else if (meant != NONE && text_equal(mention->text, name))
            mention_rewrite(change, mention, plan->toggles.items[meant].full_name);
    }
    return NULL;
}

void change_set_menus(Change *change, const char *const *menus, bool pin)
{
    const Plan *plan = change->plan;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        if (!menus[i] || text_equal(plan->toggles.items[i].menu, menus[i]))
            continue;
        edit_set(change->edit, toggle_object(plan, i), "menuPath",
                 json_quote(change->arena, menus[i]));
        if (pin)
            pin_parameter(change, i, true);
    }
    Mentions mentions = mentions_find(change->arena, &plan->files.items[0], TOPIC_TOGGLE);
    for (size_t i = 0; i < mentions.count; i++) {
        size_t meant = toggle_mentioned(plan, &mentions.items[i]);
        if (meant != NONE && menus[meant] &&
            !text_equal(mentions.items[i].text, plan->toggles.items[meant].name))
            mention_rewrite(
                change, &mentions.items[i],
                menu_join(change->arena, menus[meant], plan->toggles.items[meant].name));
    }
}

Failure change_move_toggles(Change *change, const bool *chosen, const char *menu, bool pin)
{
    const Plan *plan = change->plan;
    Failure failure = check_writable(change, chosen);
    if (failure)
        return failure;
    menu = menu_normalize(change->arena, menu);
    const char **menus = NEW_ARRAY(change->arena, const char *, plan->toggles.count);
    for (size_t i = 0; i < plan->toggles.count; i++)
        menus[i] = chosen[i] ? menu : NULL;
    change_set_menus(change, menus, pin);
    menu_icons_follow_move(change, contents_of_flags(change->arena, plan, chosen), menu);
    return NULL;
}

/* The text is edited on its own, so that the copy keeps the original's layout and comments. */
static const char *name_for_copy(Arena *arena, const Toggle *original, Map *names)
{
    const char *name = text_format(arena, "%s copy", original->name);
    for (size_t number = 2; !map_add(names, name); number++)
        name = text_format(arena, "%s copy %zu", original->name, number);
    return name;
}

static Bytes copy_of(const Change *change, size_t toggle, const char *name)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    const Toggle *original = &plan->toggles.items[toggle];
    const Json *object = toggle_object(plan, toggle),
               *parameter = json_member(object, "parameterName"),
               *pinned = json_member(object, "groupValue");

    Edit *edit = edit_begin(arena, &plan->files.items[0].json);
    edit_set(edit, object, "name", json_quote(arena, name));
    if (parameter)
        edit_remove(edit, object, parameter);
    if (pinned)
        edit_remove(edit, object, pinned);
    if (text_is_set(original->spec->group.text))
        edit_set(edit, object, "defaultValue", "0");
    else if (original->write_count)
        edit_append(edit, object, "dependencies",
                    json_quote(arena, toggle_reference(plan, toggle)));
    Splices splices = edit_finish(edit);
    for (size_t i = 0; i < splices.count; i++) {
        splices.items[i].start -= object->start;
        splices.items[i].end -= object->start;
    }
    return splices_apply(arena, json_text(original->spec->origin.source, object), splices);
}

/* A copy comes between its original and the next writer of each property that they share. The
 * copy of a group's member is in that group, and so already in its place. */
static Failure lift_over_copies(Change *change, const char *const *copies)
{
    const Plan *plan = change->plan;
    Dependencies pairs = stack_neighbours(change->arena, plan), lifted = {0};
    for (size_t i = 0; i < pairs.count; i++) {
        Dependency link = pairs.items[i];
        if (!copies[link.on] || text_is_set(plan->toggles.items[link.on].spec->group.text))
            continue;
        Failure failure = change_why_read_only(change->arena, plan, link.toggle);
        if (failure)
            return failure;
        edit_append(change->edit, toggle_object(plan, link.toggle), "dependencies",
                    json_quote(change->arena, copies[link.on]));
        APPEND(change->arena, &lifted, link);
        order_tell(change, link.toggle, copies[link.on]);
    }
    return order_keep_accidents(change, lifted);
}

Failure change_duplicate_toggles(Change *change, const bool *chosen)
{
    const Plan *plan = change->plan;
    Map names = {.arena = change->arena};
    for (size_t i = 0; i < plan->toggles.count; i++)
        map_add(&names, plan->toggles.items[i].name);
    for (size_t i = 0; i < plan->parameters.count; i++) /* a copy must not take over their tests */
        map_add(&names, plan->parameters.items[i].name);
    Failure failure = check_writable(change, chosen);
    const char **copies = NEW_ARRAY(change->arena, const char *, plan->toggles.count);
    for (size_t i = 0; i < plan->toggles.count && !failure; i++) {
        if (!chosen[i])
            continue;
        copies[i] = name_for_copy(change->arena, &plan->toggles.items[i], &names);
        edit_insert_copy(change->edit, toggle_list(plan), toggle_object(plan, i),
                         copy_of(change, i, copies[i]));
    }
    return failure ? failure : lift_over_copies(change, copies);
}

Indices change_find_dependents(Arena *arena, const Plan *plan, const bool *chosen)
{
    Indices dependents = {0};
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        if (link->node && chosen[link->on] && !chosen[link->toggle] &&
            !(dependents.count && LAST(&dependents) == link->toggle))
            APPEND(arena, &dependents, link->toggle);
    }
    return dependents;
}

/* Follows the heir's dependencies through the toggles that go. */
static void inherit_dependencies(Change *change, const bool *chosen, size_t heir)
{
    const Plan *plan = change->plan;
    Map seen = {.arena = change->arena};
    Indices pending = {0};
    APPEND(change->arena, &pending, heir);

    for (size_t i = 0; i < pending.count; i++) {
        Names names = plan->toggles.items[pending.items[i]].spec->dependencies;
        for (size_t j = 0; j < names.count; j++) {
            size_t on = plan_find_toggle(plan, names.items[j].text);
            if (on == NONE || on == heir || !map_add(&seen, plan->toggles.items[on].full_name))
                continue;
            if (chosen[on])
                APPEND(change->arena, &pending, on);
            else if (i > 0)
                order_add_dependency(change, heir, on);
        }
    }
}

Failure change_delete_toggles(Change *change, const bool *chosen)
{
    const Plan *plan = change->plan;
    Failure failure = check_writable(change, chosen);
    if (failure)
        return failure;
    Indices heirs = change_find_dependents(change->arena, plan, chosen);
    for (size_t i = 0; i < heirs.count; i++)
        inherit_dependencies(change, chosen, heirs.items[i]);
    Mentions mentions = mentions_find(change->arena, &plan->files.items[0], TOPIC_TOGGLE);
    for (size_t i = 0; i < mentions.count; i++) {
        size_t meant = toggle_mentioned(plan, &mentions.items[i]);
        if (meant != NONE && chosen[meant] && mentions.items[i].field->kind != FIELD_CONDITION)
            mention_remove(change, &mentions.items[i]);
    }
    tests_drop(change, chosen);
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (chosen[i])
            edit_remove(change->edit, toggle_list(plan), toggle_object(plan, i));
    menu_icons_follow(change, contents_of_flags(change->arena, plan, chosen), NULL, NULL);
    group_drop_emptied(change, chosen);
    return NULL;
}

Failure change_disable_toggles(Change *change, const bool *chosen, bool disabled)
{
    Failure failure = check_writable(change, chosen);
    for (size_t i = 0; i < change->plan->toggles.count && !failure; i++)
        if (chosen[i])
            failure = field_set(change, toggle_object(change->plan, i),
                                schema_field(&toggle_schema, "disabled"), disabled ? "true" : "");
    return failure;
}

Failure change_shift_toggle(Change *change, size_t *toggle, bool down)
{
    const Plan *plan = change->plan;
    Failure failure = change_why_read_only(change->arena, plan, *toggle);
    if (failure)
        return failure;
    size_t other = *toggle, count = LESSER(plan->files.items[0].toggles.count, plan->toggles.count);
    do
        other = down ? other + 1 : other - 1;
    while (other < count &&
           !text_equal(plan->toggles.items[other].menu, plan->toggles.items[*toggle].menu));
    if (other >= count)
        return down ? fail(change->arena, NO_HINT, "it is the last in its menu")
                    : fail(change->arena, NO_HINT, "it is the first in its menu");
    const Source *source = plan->files.items[0].origin.source;
    const Json *a = toggle_object(plan, *toggle), *b = toggle_object(plan, other);
    edit_splice(change->edit, a->start, a->end, json_text(source, b));
    edit_splice(change->edit, b->start, b->end, json_text(source, a));
    *toggle = other;
    return NULL;
}

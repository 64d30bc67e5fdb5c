/* VRChat saves a value under its parameter's name, and syncs it by its position and type. */
#include "build/saved_values.h"

#include "unity/read/parameter_reader.h"

enum { MOST_NAMED = 5, OWN_BOOL = 256 /* recorded in place of a number, which no Int can hold */ };

static const char *member_key(Arena *arena, const char *parameter, const char *name)
{
    return text_format(arena, "%s\n%s", parameter, name);
}

/* A member without a control is known only while the others are numbered in order. */
static void add_reported_group(Arena *arena, const Json *group, const Map *number_of,
                               MemberNumbers *members)
{
    const char *parameter = unity_text(group, "name");
    MemberNumbers unlisted = {0};
    bool is_in_order = true;
    int place = 0;
    JSON_EACH (toggle, json_member(group, "toggles")) {
        const char *name = text_copy(arena, json_string(toggle, ""));
        size_t listed = map_get(number_of, member_key(number_of->arena, parameter, name));
        place++;
        int number = listed == NONE ? place : (int)listed;
        is_in_order &= number == place;
        APPEND(arena, listed == NONE ? &unlisted : members,
               (MemberNumber){text_copy(arena, parameter), name, number, number});
    }
    for (size_t i = 0; is_in_order && i < unlisted.count; i++)
        APPEND(arena, members, unlisted.items[i]);
}

MemberNumbers saved_members_in_report(Arena *arena, Bytes plan_json)
{
    Arena *scratch = arena_child(arena);
    Diagnostics ignored = {.arena = scratch};
    const Json *root = json_parse(scratch, source_create(scratch, "", plan_json), &ignored).root;
    Map number_of = {.arena = scratch};
    JSON_EACH (page, json_member(root, "menus"))
        JSON_EACH (control, json_member(page, "controls")) {
            double value = json_number(json_member(control, "value"), -1);
            if (value >= 0 && value <= UINT8_MAX)
                map_claim(&number_of,
                          member_key(scratch, unity_text(control, "parameter"),
                                     unity_text(control, "name")),
                          (size_t)value);
        }
    MemberNumbers members = {0};
    JSON_EACH (parameter, json_member(root, "parameters")) {
        if (text_equal(unity_text(parameter, "type"), parameter_type_name(PARAMETER_INT)))
            add_reported_group(arena, parameter, &number_of, &members);
        else if (text_equal(unity_text(parameter, "type"), parameter_type_name(PARAMETER_BOOL)))
            JSON_EACH (toggle, json_member(parameter, "toggles"))
                APPEND(arena, &members,
                       (MemberNumber){text_copy(arena, unity_text(parameter, "name")),
                                      text_copy(arena, json_string(toggle, "")), OWN_BOOL,
                                      OWN_BOOL});
    }
    arena_destroy(scratch);
    return members;
}

/* The earlier member of this name, and if it has namesakes, best of this number too; or NULL. */
static const MemberNumber *same_member(MemberNumbers earlier, const MemberNumber *member)
{
    const MemberNumber *found = NULL;
    for (size_t i = 0; i < earlier.count; i++)
        if (text_equal(earlier.items[i].name, member->name) &&
            (!found || earlier.items[i].number == member->number))
            found = &earlier.items[i];
    return found;
}

typedef struct {
    Arena *arena;
    MemberNumbers earlier; /* of one group */
    Strings changes, pins;
    Indices toggles;
} GroupChanges;

static void compare_member(GroupChanges *group, const Plan *plan, size_t toggle, MemberNumber *now)
{
    Arena *arena = group->arena;
    const MemberNumber *was = same_member(group->earlier, now);
    const char *change = NULL;
    if (was && was->number == now->number) {
        now->former = was->former;
    } else if (was) {
        bool is_pinned = json_member(plan->toggles.items[toggle].spec->origin.object, "groupValue");
        if (is_pinned && was->former == now->number)
            return; /* as the last warning advised */
        now->former = was->number;
        change =
            text_format(arena, "\"%s\" goes from %d to %d", now->name, was->number, now->number);
        APPEND(arena, &group->pins,
               text_format(arena, "\"groupValue\": %d on \"%s\"", was->number, now->name));
    }
    for (size_t i = 0; !was && i < group->earlier.count; i++)
        if (group->earlier.items[i].number == now->number)
            change = text_format(arena, "\"%s\" takes %d from \"%s\"", now->name, now->number,
                                 group->earlier.items[i].name);
    if (change) {
        APPEND(arena, &group->changes, change);
        APPEND(plan->arena, &group->toggles, toggle);
    }
}

static void report_group(Plan *plan, const Parameter *parameter, const GroupChanges *group)
{
    Diagnostic *warning = REPORT_WARNING(
        &plan->diagnostics, "changed-number", toggle_span(plan, group->toggles.items[0]),
        "a value of \"%s\" that VRChat has %s now means another member: %s", parameter->name,
        parameter->saved ? "saved" : "synced",
        text_enumerate(group->arena, group->changes, MOST_NAMED));
    warning->toggles = group->toggles;
    warning->hint =
        group->pins.count
            ? text_format(plan->arena, "to keep the old numbers, set %s",
                          text_enumerate(group->arena, group->pins, group->pins.count))
            : "unless it was only renamed, give it a \"groupValue\" that no member has had";
}

/* Warns once for each group with a member whose parameter of the other type is gone. */
static void check_storage(Arena *arena, Plan *plan, MemberNumbers earlier)
{
    Map was_bool = {.arena = arena}, was_number = {.arena = arena}, told = {.arena = arena};
    for (size_t i = 0; i < earlier.count; i++)
        if (map_get(&plan->parameter_of_name, earlier.items[i].parameter) == NONE)
            map_add(earlier.items[i].number == OWN_BOOL ? &was_bool : &was_number,
                    earlier.items[i].name);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        const ToggleSpec *spec = toggle->spec;
        if (!toggle_is_enabled(toggle) || !text_is_set(spec->group.text))
            continue;
        const Parameter *now = toggle_parameter(plan, i);
        if (map_get(now->is_group ? &was_bool : &was_number, toggle->name) != NONE &&
            (now->saved || now->synced) && map_add(&told, spec->group.text))
            REPORT_WARNING(&plan->diagnostics, "changed-type", name_span(spec->origin, spec->group),
                           "the group \"%s\" goes from %s, so VRChat forgets which member was on",
                           spec->group.text, now->is_group ? "Bools to an Int" : "an Int to Bools")
                ->hint = "it starts from its default once; upload every platform's version anew";
    }
}

MemberNumbers saved_members_check(Arena *arena, Plan *plan, MemberNumbers earlier)
{
    Arena *scratch = arena_child(arena);
    MemberNumbers members = {0},
                  *earlier_of = NEW_ARRAY(scratch, MemberNumbers, plan->parameters.count);
    for (size_t i = 0; i < earlier.count; i++) {
        size_t parameter = map_get(&plan->parameter_of_name, earlier.items[i].parameter);
        if (parameter != NONE && earlier.items[i].number != OWN_BOOL)
            APPEND(scratch, &earlier_of[parameter], earlier.items[i]);
    }
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        GroupChanges group = {scratch, earlier_of[i]};
        for (size_t j = 0;
             (parameter->is_group || parameter->bools) && j < parameter->toggles.count; j++) {
            const Toggle *toggle = &plan->toggles.items[parameter->toggles.items[j]];
            int number = parameter->bools ? OWN_BOOL : (int)toggle->member_value;
            APPEND(arena, &members, (MemberNumber){parameter->name, toggle->name, number, number});
            if (parameter->is_group)
                compare_member(&group, plan, parameter->toggles.items[j], &LAST(&members));
        }
        if (group.toggles.count && (parameter->saved || parameter->synced))
            report_group(plan, parameter, &group);
    }
    check_storage(scratch, plan, earlier);
    arena_destroy(scratch);
    return members;
}

static ParameterList parse_list(Arena *arena, Bytes text)
{
    UnityFile *file = NEW(arena, UnityFile);
    ParameterList list = {0};
    if (!unity_parse(arena, source_create(arena, "", text), file))
        parameter_list_parse(arena, file, &list);
    return list;
}

/* For each parameter, its place from 1 among the synced ones that `among` has too. */
static size_t *synced_positions(Arena *arena, const ParameterList *list, const ParameterList *among)
{
    size_t *positions = NEW_ARRAY(arena, size_t, list->all.count), position = 0;
    for (size_t i = 0; i < list->all.count; i++) {
        const ExpressionParameter *parameter = &list->all.items[i];
        position += parameter->synced && parameter_list_find(list, parameter->name) == parameter &&
                    parameter_list_find(among, parameter->name);
        positions[i] = position;
    }
    return positions;
}

static Span parameter_span(const Plan *plan, const char *name)
{
    size_t found = map_get(&plan->parameter_of_name, name);
    Indices toggles = found == NONE ? (Indices){0} : plan->parameters.items[found].toggles;
    return toggles.count ? toggle_span(plan, toggles.items[0]) : (Span){0};
}

void saved_parameters_check(Arena *arena, Plan *plan, Bytes earlier, Bytes later,
                            bool compares_positions)
{
    if (bytes_equal(earlier, later))
        return;
    ParameterList before = parse_list(arena, earlier), after = parse_list(arena, later);
    const size_t *old = synced_positions(arena, &before, &before),
                 *new = synced_positions(arena, &after, &after);
    /* The merge may have warned already that the list closes up behind deleted parameters. */
    const size_t *told = diagnostics_find(&plan->diagnostics, "parameter-moved")
                             ? synced_positions(arena, &before, &after)
                             : old;
    Strings moves = {0};
    for (size_t i = 0; i < after.all.count; i++) {
        const ExpressionParameter *now = &after.all.items[i],
                                  *was = parameter_list_find(&before, now->name);
        if (!was || !*now->name || parameter_list_find(&after, now->name) != now)
            continue;
        size_t row = (size_t)(was - before.all.items);
        bool is_synced = was->synced && now->synced;
        if (was->type != now->type && (is_synced || (was->saved && now->saved)))
            REPORT_WARNING(&plan->diagnostics, "changed-type", parameter_span(plan, now->name),
                           "\"%s\" goes from %s to %s, so a value that VRChat has saved or syncs "
                           "means something else",
                           now->name, parameter_type_name(was->type),
                           parameter_type_name(now->type))
                ->hint = "upload every platform's version anew; another parameterName starts it "
                         "from its default";
        if (compares_positions && is_synced && new[i] != old[row] && new[i] != told[row])
            APPEND(arena, &moves,
                   text_format(arena, "\"%s\" from %zu to %zu", now->name, old[row], new[i]));
    }
    if (moves.count)
        REPORT_WARNING(&plan->diagnostics, "changed-position", (Span){0},
                       "VRChat syncs parameters by position, and this build moves %s",
                       text_enumerate(arena, moves, MOST_NAMED))
            ->hint = "upload the PC and mobile versions anew together, or keep the order and add "
                     "new toggles last";
}

#include "proof/expression_changes.h"

static void compare_setting(Arena *arena, Proof *proof, Mismatch mismatch, const char *setting,
                            const char *own, const char *built)
{
    if (text_equal(own, built))
        return;
    mismatch.label = text_format(arena, "the %s of \"%s\"", setting, mismatch.attribute);
    mismatch.own = text_copy(arena, own);
    mismatch.built = text_copy(arena, built);
    APPEND(arena, &proof->mismatches, mismatch);
}

static NumberText default_text(const ExpressionParameter *parameter)
{
    return float_text(parameter->type == PARAMETER_BOOL ? parameter->default_value != 0
                                                        : parameter->default_value);
}

static void compare_parameters(Arena *arena, const Setup *original, const Setup *built,
                               Proof *proof)
{
    static const char *const truth[] = {"false", "true"};
    for (size_t i = 0; i < built->parameters.all.count; i++) {
        const ExpressionParameter *now = &built->parameters.all.items[i],
                                  *was = parameter_list_find(&original->parameters, now->name);
        if (!was || now != parameter_list_find(&built->parameters, now->name))
            continue;
        Mismatch mismatch = {.attribute = now->name,
                             .property = NONE,
                             map_get(&original->fx->parameter_of_name, now->name),
                             .last_change = "loading"};
        compare_setting(arena, proof, mismatch, "type", parameter_type_name(was->type),
                        parameter_type_name(now->type));
        compare_setting(arena, proof, mismatch, "default", default_text(was).text,
                        default_text(now).text);
        compare_setting(arena, proof, mismatch, "\"saved\"", truth[was->saved], truth[now->saved]);
        compare_setting(arena, proof, mismatch, "\"synced\"", truth[was->synced],
                        truth[now->synced]);
    }
}

/* A control that is no submenu. */
typedef struct {
    const char *place; /* "/Clothes/Hat" */
    const char *job;   /* the same for controls that do the same */
} Listed;
typedef LIST(Listed) Listing;

static Listing list_controls(Arena *arena, Menu menu)
{
    MenuOutline outline = menu_outline(arena, menu);
    Listing listing = {0};
    Strings path = {0};
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        path.count = LESSER(path.count, outline.items[i].depth);
        APPEND(arena, &path, control->name);
        if (control->type != CONTROL_SUBMENU)
            APPEND(
                arena, &listing,
                (Listed){text_format(arena, "/%s", text_join(arena, path, "/")),
                         text_format(arena, "%d %g %s", control->type,
                                     control->type < CONTROL_SUBMENU ? control->value : 0,
                                     text_join(arena, control_parameters(arena, control), "\n"))});
    }
    return listing;
}

static Listing only_in(Arena *arena, Listing one, Listing other)
{
    Map known = {.arena = arena};
    for (size_t i = 0; i < other.count; i++)
        map_add(&known, text_format(arena, "%s\n%s", other.items[i].place, other.items[i].job));
    Listing rest = {0};
    for (size_t i = 0; i < one.count; i++)
        if (map_add(&known, text_format(arena, "%s\n%s", one.items[i].place, one.items[i].job)))
            APPEND(arena, &rest, one.items[i]);
    return rest;
}

static void compare_menus(Arena *arena, Menu original, Menu built, Strings *changes)
{
    Listing before = list_controls(arena, original), after = list_controls(arena, built);
    Listing gone = only_in(arena, before, after), added = only_in(arena, after, before);
    Map added_of_job = {.arena = arena};
    bool *has_moved = NEW_ARRAY(arena, bool, added.count);
    for (size_t i = 0; i < added.count; i++)
        map_claim(&added_of_job, added.items[i].job, i);
    for (size_t i = 0; i < gone.count; i++) {
        size_t same = map_get(&added_of_job, gone.items[i].job);
        APPEND(arena, changes,
               same < added.count
                   ? text_format(arena, "The control %s becomes %s.", gone.items[i].place,
                                 added.items[same].place)
                   : text_format(arena, "The control %s leaves the menu.", gone.items[i].place));
        if (same < added.count)
            has_moved[same] = true;
    }
    for (size_t i = 0; i < added.count; i++)
        if (!has_moved[i])
            APPEND(arena, changes,
                   text_format(arena, "The control %s is new.", added.items[i].place));
}

void compare_expressions(Arena *arena, const Setup *original, const Setup *built, Proof *proof)
{
    compare_parameters(arena, original, built, proof);
    compare_menus(arena, original->menu, built->menu, &proof->menu_changes);
}

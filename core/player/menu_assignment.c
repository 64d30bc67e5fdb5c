#include "player/menu_assignment.h"

#include "base/suggest.h"
#include "plan/settings.h"
#include "unity/built_in.h"

#include <math.h>

enum { HIGHEST_INT = 255, MOST_PATHS_NAMED = 6 };

/* All that a name could mean. */
typedef struct {
    const Control *control; /* the first of that name or path, or NULL */
    Strings paths;          /* of that one, and of each namesake that does something else */
    bool is_parameter;
    Suggestion suggestion;
} Meanings;

static void offer_control(Arena *arena, Meanings *meanings, const char *name,
                          const Control *control, Strings menu)
{
    APPEND(arena, &menu, control->name);
    const char *path = text_format(arena, "/%s", text_join(arena, menu, "/"));
    suggestion_offer(&meanings->suggestion, strchr(name, '/') ? path : control->name);
    if (!text_equal(name, control->name) && !text_equal(name, path) && !text_equal(name, path + 1))
        return;
    const Control *first = meanings->control;
    if (!first)
        meanings->control = control;
    if (!first || first->value != control->value ||
        !text_equal(control_main_parameter(first), control_main_parameter(control)))
        APPEND(arena, &meanings->paths, text_format(arena, "\"%s\"", path));
}

static Meanings meanings_of(Arena *arena, const Upload *uploaded, const char *name)
{
    Meanings meanings = {.is_parameter = parameter_is_built_in(name),
                         .suggestion = suggestion_for(name)};
    MenuOutline outline = menu_outline(arena, uploaded->setup.menu);
    const Strings *menus = menu_outline_paths(arena, outline, false);
    for (size_t i = 0; i < outline.count; i++)
        if (*control_main_parameter(outline.items[i].control))
            offer_control(arena, &meanings, name, outline.items[i].control, menus[i]);
    AvatarParameters all = setup_parameters(arena, &uploaded->setup);
    for (size_t i = 0; i < all.count; i++) {
        suggestion_offer(&meanings.suggestion, all.items[i].name);
        meanings.is_parameter |= text_equal(all.items[i].name, name);
    }
    return meanings;
}

bool menu_assignment_is_near(Arena *arena, const Upload *uploaded, const char *name)
{
    Meanings meanings = meanings_of(arena, uploaded, name);
    return meanings.control || meanings.is_parameter || meanings.suggestion.best;
}

/* What the value must be; NULL if it is that. A parameter that only FX has may hold any value. */
static const char *range_missed(Arena *arena, const Upload *uploaded, const char *name,
                                double value)
{
    const BuiltIn *built_in = parameter_built_in(name);
    const ExpressionParameter *listed = parameter_list_find(&uploaded->setup.parameters, name);
    if (!built_in && !listed)
        return NULL;
    ParameterType type = built_in ? built_in->type : listed->type;
    double highest = built_in ? built_in->highest : HIGHEST_INT;
    if (type == PARAMETER_BOOL)
        return value == 0 || value == 1 ? NULL : "0 or 1";
    if (type == PARAMETER_INT)
        return value >= 0 && value <= highest && value == floor(value)
                   ? NULL
                   : text_format(arena, "a whole number from 0 to %g", highest);
    return built_in || !listed->synced || fabs(value) <= 1 ? NULL : "from -1 to 1";
}

static const char *control_range_missed(const Control *control, double value)
{
    if (control->type == CONTROL_RADIAL)
        return value >= 0 && value <= 1 ? NULL : "from 0 to 1";
    return value == 0 || value == 1 ? NULL : "on or off";
}

/* Switching off a control that is not on leaves the one that is. */
static void set_control(Arena *arena, const Upload *uploaded, MenuSettings *settings,
                        const Control *control, double position)
{
    const char *parameter = control_main_parameter(control);
    if (control->type == CONTROL_RADIAL || position != 0 ||
        wearing_parameter(uploaded, *settings, parameter) == control->value)
        wearing_set(arena, uploaded, settings,
                    (MenuSetting){parameter, control_value_at(control, position)});
}

Failure menu_assign(Arena *arena, const Upload *uploaded, MenuSettings *settings,
                    const char *assignment)
{
    const char *name = "";
    double value = 0;
    Failure failure = settings_parse_assignment(arena, assignment, &name, &value);
    if (failure)
        return failure;
    Meanings meanings = meanings_of(arena, uploaded, name);
    bool is_switched = text_ends_with(assignment, "=on") || text_ends_with(assignment, "=off"),
         means_control = meanings.paths.count == 1 && (is_switched || !meanings.is_parameter);
    if (!means_control && !meanings.is_parameter)
        return meanings.control
                   ? fail(arena,
                          text_format(arena, "give its parameter, or pick one by its menu: %s",
                                      text_enumerate(arena, meanings.paths, MOST_PATHS_NAMED)),
                          "several controls are called \"%s\"", name)
                   : fail(arena,
                          suggestion_hint(arena, &meanings.suggestion,
                                          "yots-tui audit --json lists them, under \"uploaded\""),
                          "the avatar has no control or parameter \"%s\"", name);
    const char *range = means_control ? control_range_missed(meanings.control, value)
                                      : range_missed(arena, uploaded, name, value);
    if (range)
        return fail(arena, NO_HINT, "\"%s\" must be %s, not %g", name, range, value);
    if (means_control)
        set_control(arena, uploaded, settings, meanings.control, value);
    else
        wearing_set(arena, uploaded, settings, (MenuSetting){name, value});
    return NULL;
}

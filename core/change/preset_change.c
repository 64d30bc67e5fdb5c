#include "change/preset_change.h"

#include "base/json_writer.h"
#include "plan/settings.h"

/* A toggle for each parameter: of a group, the member that is on. */
static Strings value_lines(const Change *change, const double *settings)
{
    const Plan *plan = change->plan;
    Strings lines = {0};
    for (size_t i = 0; i < plan->first_rig_parameter; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        size_t toggle = parameter->toggles.items[0];
        for (size_t j = 0; parameter->is_group && j < parameter->toggles.count; j++)
            if (settings_of_toggle(plan, settings, parameter->toggles.items[j]) > 0)
                toggle = parameter->toggles.items[j];
        const ToggleSpec *spec = plan->toggles.items[toggle].spec;
        if (!parameter->is_foreign && spec->type != TYPE_BUTTON &&
            !(spec->hidden && parameter->toggles.count == 1))
            APPEND(change->arena, &lines,
                   text_format(change->arena, "%s: %s",
                               json_quote(change->arena, toggle_reference(plan, toggle)),
                               number_text(settings_of_toggle(plan, settings, toggle)).text));
    }
    return lines;
}

Failure change_save_preset(Change *change, const char *name, const char *menu,
                           const double *settings)
{
    Arena *arena = change->arena;
    const FileSpec *file = &change->plan->files.items[0];
    Strings lines = value_lines(change, settings);
    if (!*name || !lines.count)
        return *name ? fail(change->arena, NO_HINT, "there is no toggle for it to set")
                     : fail(change->arena, NO_HINT, "it needs a name");
    for (size_t i = 0; i < file->presets.count; i++) {
        if (text_equal(file->presets.items[i].name.text, name)) {
            edit_set(change->edit, file->presets.items[i].origin.object, "values",
                     text_format(arena, "{\n\t%s\n}", text_join(arena, lines, ",\n\t")));
            return NULL;
        }
    }
    edit_append(
        change->edit, file->origin.object, "presets",
        text_format(
            arena, "{\n\t\"name\": %s,\n\t\"menuPath\": %s,\n\t\"values\": {\n\t\t%s\n\t}\n}",
            json_quote(arena, name), json_quote(arena, menu), text_join(arena, lines, ",\n\t\t")));
    return NULL;
}

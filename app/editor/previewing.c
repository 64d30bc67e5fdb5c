/* Tries settings out. Nothing here edits the file. */
#include "editor/actions.h"

#include <math.h>

#define RADIAL_STEPS 10

static void begin_preview(Editor *editor)
{
    Scene *scene = &editor->scene;
    memcpy(scene->earlier_settings, scene->settings,
           editor->plan->parameters.count * sizeof *scene->settings);
    scene->shows_changes = true;
    editor_say(editor, STYLE_FAINT, "This is a preview: the file is unchanged. R resets it.");
}

/* A direction of 0 flips it. */
static void move_selected(Editor *editor, int direction)
{
    Scene *scene = &editor->scene;
    const Toggle *toggle = editor_toggle(editor);
    if (!toggle_is_enabled(toggle)) {
        editor_say(editor, STYLE_WARNING, "Not possible: \"%s\" is disabled.", toggle->name);
        return;
    }
    double value = toggle_setting(editor->plan, scene->settings, scene->selected);
    if (!direction)
        value = value < 0.5;
    else if (toggle->spec->type == TYPE_RADIAL)
        value = round(value * RADIAL_STEPS + direction * 0.51) / RADIAL_STEPS;
    else
        value = direction;
    begin_preview(editor);
    set_toggle(editor->plan, scene->settings, scene->selected, value <= 0 ? 0 : LESSER(value, 1));
}

void flip_toggle(Editor *editor)
{
    move_selected(editor, 0);
}

void raise_toggle(Editor *editor)
{
    move_selected(editor, 1);
}

void lower_toggle(Editor *editor)
{
    move_selected(editor, -1);
}

void reset_preview(Editor *editor)
{
    begin_preview(editor);
    editor->scene.settings = default_settings(editor->plan_arena, editor->plan);
    editor_say(editor, STYLE_PLAIN, "The preview shows the defaults again.");
}

/* Tries settings out. Nothing here edits the file. */
#include "editor/actions.h"

#include "avatar/pose.h"
#include "plan/rules/domain.h"
#include "plan/tracks.h"
#include "views/uploaded/rows.h"
#include "views/uploaded/worn.h"

#include <math.h>

#define RADIAL_STEPS 10

void preview_begin(Editor *editor)
{
    Scene *scene = &editor->scene;
    memcpy(scene->earlier_settings, scene->settings,
           settings_count(editor->plan) * sizeof *scene->settings);
    scene->shows_changes = true;
    if (scene->worn)
        worn_begin_change(scene->worn);
    pane_forget(&editor->screen.panes[PANE_CONSTRAINTS]);
    editor_say(editor, STYLE_FAINT, "This is a preview: the %s is unchanged. R resets it.",
               scene->is_avatar_alone ? "avatar" : "file");
}

static double step_from(double value, int direction)
{
    return round(value * RADIAL_STEPS + direction * 0.51) / RADIAL_STEPS;
}

/* The input at the cursor of the Rig pane, or else the track's first. */
static void move_input(Editor *editor, const Track *track, int direction)
{
    const Item *item = screen_pane_id(&editor->screen) == PANE_RIG ? editor_item(editor) : NULL;
    const RigNode *node =
        item && item->index != NONE ? &editor->plan->rig.nodes.items[item->index] : NULL;
    size_t parameter = track_input_parameter(
        editor->plan, node && node->type == NODE_INPUT ? node->input : track->first_input);
    double *settings = editor->scene.settings;
    preview_begin(editor);
    settings_set_parameter(editor->plan, settings, parameter,
                           direction ? fmax(-1, fmin(1, step_from(settings[parameter], direction)))
                                     : editor->plan->parameters.items[parameter].default_value);
}

/* A direction of 0 flips a Float, and takes a whole number round through its values. */
static double next_value(const Parameter *parameter, double value, int direction)
{
    Domain domain = parameter_domain(parameter);
    double highest = floor(domain.values.high);
    if (domain.type == PARAMETER_FLOAT)
        value = direction ? step_from(value, direction) + 0.0 : value < 0.5;
    else if (direction)
        value = fmax(0, fmin(highest, round(value) + direction));
    else
        value = value < highest ? round(value) + 1 : 0;
    return value;
}

static void move_parameter(Editor *editor, size_t index, int direction)
{
    const Parameter *parameter = &editor->plan->parameters.items[index];
    double value = next_value(parameter, editor->scene.settings[index], direction);
    preview_begin(editor);
    if (editor->scene.worn)
        worn_set(&editor->scene, parameter->name, value);
    else
        settings_set_parameter(editor->plan, editor->scene.settings, index, value);
}

/* A control's position, from 0 to 1. A direction of 0 flips it. */
static double next_position(double value, bool is_radial, int direction)
{
    value = !direction ? value < 0.5 : is_radial ? step_from(value, direction) : direction;
    return value <= 0 ? 0 : LESSER(value, 1);
}

static void move_unity_row(Editor *editor, const UnityRow *row, int direction)
{
    Scene *scene = &editor->scene;
    preview_begin(editor);
    if (!row->toggle) {
        Parameter listed = {row->parameter->name, row->parameter->type, .is_foreign = true};
        double value = next_value(&listed, worn_parameter(scene, listed.name), direction);
        worn_set(scene, listed.name,
                 listed.type == PARAMETER_FLOAT ? fmax(-1, fmin(1, value)) : value);
        return;
    }
    const Control *control = row->toggle->control;
    double before = worn_toggle(scene, row->toggle),
           after = next_position(before, control->type == CONTROL_RADIAL, direction);
    if (after != before) /* one that is off already leaves a shared parameter to the others */
        worn_set(scene, row->toggle->parameter, control_value_at(control, after));
}

static void refuse_rule(Editor *editor, const Toggle *rule)
{
    editor_refuse(editor, fail(editor->scratch, "press i to set what it tests", "\"%s\" is a rule",
                               rule->name));
}

/* A direction of 0 flips it. */
static void move_selected(Editor *editor, int direction)
{
    Scene *scene = &editor->scene;
    Target target = editor_target(editor);
    if (target.unity) {
        move_unity_row(editor, target.unity, direction);
        return;
    }
    if (target.kind == ROW_INPUT) {
        move_parameter(editor, map_get(&editor->plan->parameter_of_name, target.part.name),
                       direction);
        return;
    }
    const Toggle *toggle = editor_toggle(editor);
    if (!toggle_is_enabled(toggle)) {
        editor_say(editor, STYLE_WARNING, "Not possible: \"%s\" is disabled.", toggle->name);
        return;
    }
    if (toggle->track) {
        move_input(editor, toggle->track, direction);
        return;
    }
    if (toggle->parameter == NONE) {
        refuse_rule(editor, toggle);
        return;
    }
    double value = settings_of_toggle(editor->plan, scene->settings, scene->selected);
    preview_begin(editor);
    settings_set_toggle(editor->plan, scene->settings, scene->selected,
                        next_position(value, toggle->spec->type == TYPE_RADIAL, direction));
}

void preview_flip(Editor *editor)
{
    move_selected(editor, 0);
}

void preview_raise(Editor *editor)
{
    move_selected(editor, 1);
}

void preview_lower(Editor *editor)
{
    move_selected(editor, -1);
}

void preview_reset(Editor *editor)
{
    preview_begin(editor);
    editor->scene.settings = settings_default(editor->plan_arena, editor->plan);
    if (editor->scene.worn)
        worn_reset(editor->scene.worn);
    if (editor->plan->avatar)
        editor->scene.pose = pose_at_rest(editor->arena, editor->plan->avatar);
    editor_say(editor, STYLE_PLAIN, "The preview shows the defaults again.");
}

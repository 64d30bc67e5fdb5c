/* Moves the source of a constraint, to watch what follows. Nothing here edits a file. */
#include "editor/actions.h"

#define METRES_PER_STEP 0.05
#define DEGREES_PER_STEP 10

/* Zero for a key that is no direction. */
static Vec3 direction_of(Key key)
{
    static const Key keys[] = {
        PRESS_RIGHT, PRESS_UP, PRESS_PAGE_UP, PRESS_LEFT, PRESS_DOWN, PRESS_PAGE_DOWN,
        'l',         'k',      'K',           'h',        'j',        'J'};
    Vec3 direction = VEC3(0, 0, 0);
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i] == key)
            direction.at[i % 3] = i % 6 < 3 ? 1 : -1;
    return direction;
}

void pose_move_source(Editor *editor)
{
    const Item *item = editor_item(editor);
    const char *name = editor->plan->avatar->objects.items[item->index].name;
    Transform *local = &editor->scene.pose[item->index];
    for (bool turns = true;;) {
        editor_say(editor, STYLE_ACCENT,
                   "%s %s: Left/Right x, Up/Down y, PgUp/PgDn z  Tab %s  Esc done",
                   turns ? "Turning" : "Moving", name, turns ? "move" : "turn");
        Event event = terminal_next(editor->terminal);
        if (dialog_is_dismissed(event) || event.key == PRESS_ENTER)
            break;
        Vec3 direction = direction_of(event.key);
        turns ^= event.key == PRESS_TAB;
        if (turns)
            local->rotation = quat_multiply(
                local->rotation,
                quat_from_vector(vec_scale(direction, DEGREES_PER_STEP / DEGREES_PER_RADIAN)));
        else
            local->position = vec_add(local->position, vec_scale(direction, METRES_PER_STEP));
        pane_forget(screen_pane(&editor->screen));
    }
    editor_say(editor, STYLE_FAINT, "This is a preview: the model is unchanged. R resets it.");
}

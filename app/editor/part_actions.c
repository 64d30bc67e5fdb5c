/* Actions on the submenu, preset, group or parameter at the cursor. */
#include "editor/actions.h"

#include "base/path.h"
#include "change/group_change.h"
#include "change/menu_icons.h"
#include "change/part_change.h"
#include "change/vocabulary.h"
#include "editor/field_form.h"
#include "editor/naming.h"

typedef struct {
    Part before, after;
} Renaming;

/* With a name that outlives the plan. */
static Part part_at_cursor(Editor *editor)
{
    Part part = editor_target(editor).part;
    part.name = text_copy(editor->scratch, part.name);
    return part;
}

static const char *titled(Editor *editor, const char *verb, Part part)
{
    return text_format(editor->scratch, "%s %s", verb, part_describe(editor->scratch, part));
}

static void follow(Editor *editor, Part part)
{
    pane_seek(screen_pane(&editor->screen), &editor->scene, part);
    view_select_at_cursor(editor);
}

static Failure rename_to(Change *change, void *self, const char *text, bool pin)
{
    Renaming *renaming = self;
    renaming->after = renaming->before;
    return part_rename(change, &renaming->after, text, pin);
}

static Failure move_to(Change *change, void *self, const char *text, bool pin)
{
    Renaming *renaming = self;
    renaming->after = renaming->before;
    return part_move(change, &renaming->after, text, pin);
}

static const char *renaming_help(const Plan *plan, PartKind kind)
{
    static const char *const helps[] = {
        [PART_SUBMENU] = "All that it holds follows, and so does its icon.",
        [PART_PRESET] = "The label of its button.",
        [PART_GROUP] = "Its members follow.",
        [PART_PARAMETER] = "The value that VRChat saved resets, and OSC apps lose it."};
    return kind == PART_SUBMENU && plan->files.items[0].replaces.count
               ? "This file's controls follow. Any that stay the avatar's keep the old submenu."
               : helps[kind];
}

void parts_rename(Editor *editor)
{
    Part part = part_at_cursor(editor);
    Renaming renaming = {part};
    FormField field = {"Name", renaming_help(editor->plan, part.kind),
                       .initial = part.kind == PART_SUBMENU ? path_name(part.name) : part.name};
    if (naming_run(editor,
                   (Naming){titled(editor, "Rename", part), "to", field, rename_to, &renaming}))
        follow(editor, renaming.after);
}

static const char *menu_of(Editor *editor, Part part)
{
    if (part.kind == PART_SUBMENU)
        return path_directory(editor->scratch, part.name);
    Contents contents = part_contents(editor->scratch, editor->plan, part);
    return contents.toggles.count ? editor->plan->toggles.items[contents.toggles.items[0]].menu
                                  : editor->plan->presets.items[contents.presets.items[0]].menu;
}

void parts_move(Editor *editor)
{
    Part part = part_at_cursor(editor);
    Renaming renaming = {part};
    bool is_control = part.kind == PART_SUBMENU || part.kind == PART_PRESET;
    if (naming_run(editor,
                   (Naming){titled(editor, is_control ? "Move" : "Move the controls of", part),
                            "to", naming_menu_field(editor, menu_of(editor, part)), move_to,
                            &renaming}))
        follow(editor, renaming.after);
}

static void shift(Editor *editor, bool down)
{
    Part part = part_at_cursor(editor);
    Change change = editor_begin(editor);
    Failure failure = part_shift(&change, &part, down);
    if (editor_commit(editor, &change, failure, "%s %s", titled(editor, "Move", part),
                      down ? "down" : "up"))
        follow(editor, part);
}

void parts_shift_down(Editor *editor)
{
    shift(editor, true);
}

void parts_shift_up(Editor *editor)
{
    shift(editor, false);
}

/* 'y' for all of it, 'g' for a group without its members, or 0. */
static Key ask_about_contents(Editor *editor, Part part)
{
    static const Answer answers[] = {{'g', "Delete only the group: they become plain toggles"},
                                     {'y', "Delete it with all that it holds"},
                                     {0}};
    if (part.kind == PART_PRESET)
        return 'y';
    Arena *arena = editor->scratch;
    Contents contents = part_contents(arena, editor->plan, part);
    return dialog_ask(
        editor->terminal, titled(editor, "Delete", part),
        text_format(arena, "It holds %s.%s", contents_describe(arena, editor->plan, contents),
                    toggles_dependents_note(editor, contents_flags(arena, editor->plan, contents))),
        answers + (part.kind != PART_GROUP));
}

void parts_delete(Editor *editor)
{
    Part part = part_at_cursor(editor);
    Key answer = ask_about_contents(editor, part);
    Change change = editor_begin(editor);
    if (answer && editor_commit(editor, &change,
                                answer == 'g' ? group_dissolve(&change, part.name)
                                              : part_delete(&change, part),
                                "%s", titled(editor, answer == 'g' ? "Dissolve" : "Delete", part)))
        follow(editor, (Part){.name = ""});
}

static Failure set_icon(Change *change, void *self, const char *text, bool pin)
{
    (void)pin;
    menu_icon_set(change, ((const Part *)self)->name, text);
    return NULL;
}

static void edit_entry(Editor *editor, const char *list, const Json *entry, const char *first)
{
    Place file = {0}, place = {&file, schema_field(&file_schema, list), 0};
    place_point_at(editor->plan, &place, entry);
    field_form_entry(editor, &place, schema_field(place_schema(&place), first));
}

static void edit_group(Editor *editor, const char *name)
{
    if (!part_group_entry(editor->plan, name)) {
        Change change = editor_begin(editor);
        group_add_entry(&change, name, "");
        editor_draft(editor, &change);
    }
    const GroupSpec *entry = part_group_entry(editor->plan, name);
    if (entry)
        edit_entry(editor, "groups", entry->origin.object, "storage");
}

/* A parameter has no entry of its own: its first user gives its settings. */
void parts_edit(Editor *editor)
{
    const Plan *plan = editor->plan;
    Part part = part_at_cursor(editor);
    Contents contents = part_contents(editor->scratch, plan, part);
    if (part.kind == PART_SUBMENU) {
        FormField field = {"Icon", "A texture, as Assets/....png. Leave it empty for none.",
                           .initial = menu_icon_of(editor->scratch, plan, part.name),
                           .completions = vocabulary_names(editor->scratch, plan, TOPIC_ASSET)};
        naming_run(editor,
                   (Naming){titled(editor, "Set the icon of", part), "to", field, set_icon, &part});
    } else if (part.kind == PART_GROUP) {
        edit_group(editor, part.name);
    } else if (contents.toggles.count) {
        size_t toggle = editor_item(editor)->toggle;
        editor_select(editor, toggle);
        edit_entry(editor, "toggles", toggle_object(plan, toggle), "defaultValue");
    } else {
        edit_entry(editor, "presets",
                   plan->presets.items[contents.presets.items[0]].spec->origin.object,
                   part.kind == PART_PRESET ? "values" : "parameterName");
    }
    follow(editor, part);
}

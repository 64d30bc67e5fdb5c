/* Nothing in a menu or a parameter list can mark an item as ours, so the copy's .meta lists them.
 */
#include "base/path.h"
#include "export/unity/merge.h"
#include "export/unity/merge_base.h"
#include "export/unity/vrchat_writer.h"
#include "unity/clip.h"
#include "unity/project.h"

static void add_copy(AssetSource *source, MergeBase base, const char *key, const char *items,
                     const char *stem, Strings added)
{
    merge_base_set_list(&base, key, items);
    ObjectTexts others = {0};
    for (size_t i = 0; i < base.file.objects.count; i++)
        if (&base.file.objects.items[i] != base.main)
            APPEND(base.arena, &others,
                   (ObjectText){base.file.objects.items[i].id, base.file.objects.items[i].text});
    APPEND(base.arena, &source->copies,
           (MergedCopy){text_format(base.arena, "%s.asset", stem),
                        merge_base_finish(&base, stem, others), base.main->id,
                        merge_note_of_additions(base.arena, added)});
}

static const char *page_stem(Arena *arena, size_t number)
{
    return number > 1 ? text_format(arena, MERGED_PREFIX "Menu_%zu", number) : MERGED_PREFIX "Menu";
}

static Failure open_menu(Arena *arena, const char *path, MergeBase *base, BaseItems *controls)
{
    Failure failure =
        merge_base_open(arena, path, CLASS_SCRIPT, "controls", "an expression menu", base);
    return failure ? failure : merge_base_items(base, "controls", controls);
}

/* An earlier merge may have pushed some of their controls onto further pages. */
static Failure read_further_pages(Arena *arena, const char *path, BaseItems *controls)
{
    for (size_t number = 2; controls->count; number++) {
        const char *next = text_format(arena, "%s/%s.asset", path_directory(arena, path),
                                       page_stem(arena, number));
        const void *guid;
        if (project_load_guid(arena, text_format(arena, "%s.meta", next), &guid) ||
            !text_equal(guid, unity_text(json_member(LAST(controls).fields, "subMenu"), "guid")))
            break;
        MergeBase page;
        BaseItems more;
        Failure failure = open_menu(arena, next, &page, &more);
        if (failure)
            return failure;
        controls->count--;
        for (size_t i = 0; i < more.count; i++)
            APPEND(arena, controls, more.items[i]);
    }
    return NULL;
}

/* What a control does, by which it is known again. */
static const char *control_identity(Arena *arena, const Json *control)
{
    return text_format(arena, "%s: %s%s%s", unity_text(control, "name"),
                       unity_text(json_member(control, "parameter"), "name"),
                       unity_text(json_first(json_member(control, "subParameters")), "name"),
                       unity_text(json_member(control, "subMenu"), "guid"));
}

static void add_pages(AssetSource *source, const MergeBase *base, Strings controls, Strings added)
{
    Arena *arena = base->arena;
    for (size_t start = 0, number = 1; number == 1 || start < controls.count; number++) {
        bool overflows = controls.count - start > CONTROLS_PER_PAGE;
        Buffer out = {.arena = arena};
        for (size_t end = overflows ? start + CONTROLS_PER_PAGE - 1 : controls.count; start < end;)
            buffer_add(&out, controls.items[start++]);
        Guid next = guid_for(source->name, "file",
                             text_format(arena, "%s.asset", page_stem(arena, number + 1)));
        if (overflows)
            write_control(&out, &(Control){.type = CONTROL_SUBMENU, .name = "More", .value = 1},
                          &next);
        add_copy(source, *base, "controls", buffer_text(&out), page_stem(arena, number), added);
    }
}

Failure merge_menu(Arena *arena, Plan *plan, AssetSource *source, const char *path)
{
    MergeBase base;
    BaseItems theirs;
    Failure failure = open_menu(arena, path, &base, &theirs);
    if (failure || (failure = read_further_pages(arena, path, &theirs)))
        return failure;
    Menu menu = menu_build(arena, plan);
    const Guid *guids = page_guids(arena, source->name, menu);
    Strings controls = {0}, ours = {0}, added = {0};
    for (size_t i = 0; i < menu.items[0].controls.count; i++) {
        const Control *control = &menu.items[0].controls.items[i];
        Buffer out = {.arena = arena};
        write_control(&out, control, control->page == NONE ? NULL : &guids[control->page]);
        APPEND(arena, &ours, buffer_text(&out));
        APPEND(arena, &added,
               text_format(arena, "%s: %s", control->name,
                           control->page == NONE ? control->parameter : guids[control->page].text));
        map_add(&base.added_earlier, LAST(&added));
    }
    for (size_t i = 0; i < theirs.count; i++)
        if (map_get(&base.added_earlier, control_identity(arena, theirs.items[i].fields)) == NONE)
            APPEND(arena, &controls, theirs.items[i].text);
    for (size_t i = 0; i < ours.count; i++)
        APPEND(arena, &controls, ours.items[i]);
    add_pages(source, &base, controls, added);
    return NULL;
}

/* Returns its bits. Before there was a networkSynced, every parameter was synced. */
static size_t keep_parameter(Plan *plan, const BaseItem *item)
{
    const char *name = unity_text(item->fields, "name");
    double type = unity_number(item->fields, "valueType");
    Parameter theirs = {.type = type == PARAMETER_BOOL    ? PARAMETER_BOOL
                                : type == PARAMETER_FLOAT ? PARAMETER_FLOAT
                                                          : PARAMETER_INT,
                        .synced =
                            *name && !text_equal(unity_text(item->fields, "networkSynced"), "0")};
    size_t same = map_get(&plan->parameter_of_name, name);
    if (same != NONE && !plan->parameters.items[same].built_in &&
        plan->parameters.items[same].type != theirs.type)
        REPORT_ERROR(&plan->diagnostics, "parameter-clash", item->span,
                     "\"%s\" has the type %s here, and the toggles need %s", name,
                     parameter_type_name(theirs.type),
                     parameter_type_name(plan->parameters.items[same].type))
            ->hint = "change its type in Unity, or give the toggle another parameterName";
    return parameter_bits(&theirs);
}

Failure merge_parameters(Arena *arena, Plan *plan, AssetSource *source, const char *path)
{
    MergeBase base;
    BaseItems theirs;
    Failure failure = merge_base_open(arena, path, CLASS_SCRIPT, "parameters",
                                      "a list of expression parameters", &base);
    if (!failure && !unity_reference(arena, json_member(base.main->fields, "m_Script")))
        failure = text_format(
            arena, "%s names no script; pick the list that the avatar's descriptor names", path);
    if (failure || (failure = merge_base_items(&base, "parameters", &theirs)))
        return failure;
    Buffer out = {.arena = arena};
    Map present = {.arena = arena};
    size_t their_bits = 0, our_bits = 0;
    for (size_t i = 0; i < theirs.count; i++) {
        const char *name = unity_text(theirs.items[i].fields, "name");
        if (!json_member(theirs.items[i].fields, "valueType"))
            return text_format(arena,
                               "%s is not a list of expression parameters; pick the one that the "
                               "avatar's descriptor names",
                               path);
        if (map_get(&base.added_earlier, name) != NONE)
            continue;
        map_add(&present, name);
        their_bits += keep_parameter(plan, &theirs.items[i]);
        buffer_add(&out, theirs.items[i].text);
    }
    DeclaredParameters ours = declared_parameters(arena, plan);
    Strings added = {0};
    for (size_t i = 0; i < ours.count; i++) {
        if (!map_add(&present, ours.items[i]->name))
            continue;
        write_expression_parameter(&out, ours.items[i]);
        our_bits += parameter_bits(ours.items[i]);
        APPEND(arena, &added, ours.items[i]->name);
    }
    source->merged_bits = their_bits + our_bits;
    if (source->merged_bits > SYNCED_BIT_BUDGET)
        REPORT_WARNING(
            &plan->diagnostics, "sync-budget", (Span){0},
            "%zu synced bits are more than VRChat's %d: %zu in %s, and %zu for the toggles",
            source->merged_bits, SYNCED_BIT_BUDGET, their_bits, path, our_bits)
            ->hint = "set \"synced\": false on what others need not see";
    add_copy(source, base, "parameters", buffer_text(&out), MERGED_PREFIX "Parameters", added);
    return NULL;
}

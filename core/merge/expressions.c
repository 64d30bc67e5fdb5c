#include "merge/expressions.h"

#include "merge/components.h"
#include "merge/stages.h"
#include "unity/write/expression_writer.h"

const char *merge_copy_guid(const ExpressionMerge *merge, const char *stem)
{
    return text_copy(
        merge->arena,
        page_guid(merge->arena, merge->merged->job.build_name, &(Page){.stem = stem}).text);
}

const Parameter *merge_planned_parameter(const ExpressionMerge *merge, const char *name)
{
    const Plan *plan = merge->merged->job.plan;
    const ExpressionParameter *ours = parameter_list_find(&merge->merged->ours.parameters, name);
    size_t index = ours ? ours->planned : plan_own_parameter(plan, name);
    return index == NONE ? NULL : &plan->parameters.items[index];
}

/* For an avatar without a menu. */
static void take_our_menu(ExpressionMerge *merge)
{
    merge->merged->setup.menu = menu_gather(merge->arena, merge->merged->ours.menu.items[0]);
    Page *root = merge->merged->setup.menu.items[0];
    root->stem = MERGED_MENU_STEM;
    root->note = "";
    APPEND(merge->arena, &merge->merged->menu_copies, root);
    installers_note_copy(merge, merge->merged->ours.menu.items[0], root);
}

/* VRChat's SDK refuses a control whose parameter is not in the list. */
static void check_menu_against_list(ExpressionMerge *merge)
{
    Arena *arena = merge->arena;
    const Setup *own = &merge->merged->job.own;
    Strings *undeclared = &merge->merged->undeclared, unlisted = {0};
    for (size_t i = 0; i < merge->used.count; i++)
        if (!parameter_list_find(&merge->merged->setup.parameters, merge->used.items[i]))
            APPEND(arena, &unlisted, merge->used.items[i]);
    unlisted = components_leave_undeclared(arena, &merge->merged->job, unlisted);
    for (size_t i = 0; i < unlisted.count; i++)
        APPEND(arena, undeclared, text_format(arena, "\"%s\"", unlisted.items[i]));
    if (undeclared->count && own->parameters.file)
        REPORT_WARNING(&merge->merged->clashes, "undeclared-parameter", (Span){0},
                       "%s uses %s, which %s lacks, so the upload would fail",
                       own->menu.items[0]->file->source->path,
                       text_enumerate(arena, *undeclared, MOST_NAMED),
                       own->parameters.file->source->path)
            ->hint = "name the list that the avatar's descriptor has, or add them to it in Unity";
}

void merge_expressions(Arena *arena, Merged *merged)
{
    ExpressionMerge merge = {arena, merged, .is_used.arena = arena, .unhooked.arena = arena,
                             .aimed_at.arena = arena};
    installers_find(&merge);
    if (merged->job.own.menu.count)
        merge_menu(&merge);
    else
        take_our_menu(&merge);
    installers_follow(&merge);
    if (merged->job.own.parameters.file)
        merge_parameters(&merge);
    else
        merged->setup.parameters = merged->ours.parameters;
    check_menu_against_list(&merge);
}

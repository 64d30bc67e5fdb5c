#include "merge/expression_stages.h"

#include "unity/write/expression_writer.h"

const char *merge_copy_guid(const ExpressionMerge *merge, const char *stem)
{
    return text_copy(merge->arena,
                     page_guid(merge->arena, merge->job->build_name, &(Page){.stem = stem}).text);
}

const Parameter *merge_planned_parameter(const ExpressionMerge *merge, const char *name)
{
    const Plan *plan = merge->job->plan;
    const ExpressionParameter *ours = parameter_list_find(&merge->job->ours.parameters, name);
    size_t index = ours ? ours->planned : map_get(&plan->parameter_of_name, name);
    return index == NONE ? NULL : &plan->parameters.items[index];
}

/* For an avatar without a menu. */
static void take_our_menu(ExpressionMerge *merge)
{
    merge->result.menu = menu_gather(merge->arena, merge->job->ours.menu.items[0]);
    Page *root = merge->result.menu.items[0];
    root->stem = MERGED_MENU_STEM;
    root->note = "";
    APPEND(merge->arena, &merge->result.copies, root);
}

/* VRChat's SDK refuses a control whose parameter is not in the list. */
static void check_menu_against_list(ExpressionMerge *merge)
{
    Arena *arena = merge->arena;
    const Expressions *own = &merge->job->own;
    Strings *undeclared = &merge->result.undeclared;
    for (size_t i = 0; i < merge->used.count; i++)
        if (!parameter_list_find(&merge->result.parameters, merge->used.items[i]))
            APPEND(arena, undeclared, text_format(arena, "\"%s\"", merge->used.items[i]));
    if (undeclared->count && own->parameters.file)
        REPORT_WARNING(merge->job->findings, "undeclared-parameter", (Span){0},
                       "%s uses %s, which %s lacks, so the upload would fail",
                       own->menu.items[0]->file->source->path,
                       text_enumerate(arena, *undeclared, MOST_NAMED),
                       own->parameters.file->source->path)
            ->hint = "name the list that the avatar's descriptor has, or add them to it in Unity";
}

MergedExpressions merge_expressions(Arena *arena, const ExpressionJob *job)
{
    ExpressionMerge merge = {arena, job, .is_used.arena = arena, .unhooked.arena = arena};
    if (job->own.menu.count)
        merge_menu(&merge);
    else
        take_our_menu(&merge);
    if (job->own.parameters.file)
        merge_parameters(&merge);
    else
        merge.result.parameters = job->ours.parameters;
    check_menu_against_list(&merge);
    return merge.result;
}

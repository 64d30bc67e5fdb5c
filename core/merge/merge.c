/* Runs the merges, and sees that the three assets that it recommends agree with each other. */
#include "merge/merge.h"

#include "avatar/descriptor.h"
#include "build/merge_avatar.h"
#include "merge/merge_expressions.h"
#include "unity/write/expression_writer.h"

enum { MOST_NAMED = 5 };

/* VRChat's SDK refuses a control whose parameter is not in the list. */
static void check_menu_against_list(ExpressionMerge *merge)
{
    Arena *arena = merge->arena;
    DeclaredParameters ours = declared_parameters(arena, merge->plan);
    for (size_t i = 0; i < ours.count; i++)
        map_add(&merge->declared, ours.items[i]->name);
    Strings lacking = {0};
    for (size_t i = 0; i < merge->used.count; i++)
        if (map_get(&merge->declared, merge->used.items[i]) == NONE)
            APPEND(arena, &lacking, text_format(arena, "\"%s\"", merge->used.items[i]));
    if (!lacking.count)
        return;
    const BuildRequest *request = merge->request;
    const char *names = text_enumerate(arena, lacking, MOST_NAMED);
    if (request->parameters)
        REPORT_WARNING(&merge->plan->diagnostics, "undeclared-parameter", (Span){0},
                       "%s uses %s, which %s lacks, so the upload would fail", request->menu, names,
                       request->parameters)
            ->hint = "name the list that the avatar's descriptor has, or add them to it in Unity";
    else
        REPORT_WARNING(&merge->plan->diagnostics, "partial-merge", (Span){0},
                       "%s uses %s, which YOTS_Parameters lacks, so an upload with both would fail",
                       request->menu, names)
            ->hint = "add --merge-parameters, with the list that the avatar's descriptor has";
}

/* NULL unless the files replace some of the avatar's layers. */
static Replacement *find_replacement(Arena *arena, const Plan *plan)
{
    const Descriptor *descriptor = plan_replaces(plan) ? plan->avatar->descriptor : NULL;
    if (!descriptor || !descriptor->fx)
        return NULL;
    Replacement *replacement = NEW(arena, Replacement);
    *replacement = replacement_find(arena, plan, descriptor->fx);
    PlayableLayers others = descriptor_other_layers(arena, descriptor);
    for (size_t i = 0; i < others.count; i++) {
        const UnityController *other = others.items[i].controller;
        for (size_t j = 0; other && j < other->layers.count; j++)
            replacement_add_reads(&replacement->shared, other, other->layers.items[j].reads);
    }
    map_add(&replacement->shared, "VRCEmote"); /* for the SDK's own Action layer */
    return replacement;
}

Failure merge_all(Arena *arena, Plan *plan, const BuildRequest *request, AssetSource *source)
{
    ExpressionMerge merge = {
        arena, plan, request, source, .unhooked.arena = arena, .declared.arena = arena};
    Replacement *replacement = find_replacement(arena, plan);
    merge.replacement = replacement;
    Failure failure =
        request->controller
            ? merge_controller_replacing(arena, plan, source, request->controller, replacement)
            : NULL;
    if (!failure && request->menu)
        failure = merge_menu(&merge);
    if (!failure && request->parameters)
        failure = merge_parameters(&merge);
    if (!failure && merge.used.count)
        check_menu_against_list(&merge);
    if (!failure && request->merges_avatar)
        failure = merge_avatar_finish(arena, plan, request, source);
    return failure_advised(arena, failure, "give the asset that the avatar's descriptor names");
}

static bool upload_would_fail(const AssetSource *source, const BuildRequest *request)
{
    const Diagnostics *diagnostics = &source->plan->diagnostics;
    size_t bits = request->parameters ? source->merged_bits : source->plan->synced_bits;
    return bits > SYNCED_BIT_BUDGET || diagnostics_find(diagnostics, "partial-merge") ||
           diagnostics_find(diagnostics, "undeclared-parameter");
}

/* An asset that was not merged would take the place of the user's own. */
static void say_what_to_set(Arena *arena, const BuildRequest *request, const AssetSource *source,
                            Strings *report)
{
    const struct {
        const char *given, *option, *slot;
    } assets[] = {{request->controller, "--merge", "FX"},
                  {request->menu, "--merge-menu", "Menu"},
                  {request->parameters, "--merge-parameters", "Parameters"}};
    Strings options = {0}, slots = {0}, settings = {0};
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        bool is_merged = assets[i].given || request->merges_avatar;
        APPEND(arena, &settings,
               text_format(arena, "%s to %s%s", assets[i].slot, is_merged ? MERGED_PREFIX : "YOTS_",
                           assets[i].slot));
        if (is_merged)
            continue;
        APPEND(arena, &options, assets[i].option);
        APPEND(arena, &slots, assets[i].slot);
    }
    const char *step = text_format(arena, "set %s. Do not use the prefab as well.",
                                   text_enumerate(arena, settings, COUNT_OF(assets)));
    if (options.count)
        APPEND(arena, report,
               text_format(arena,
                           "Leave the avatar's descriptor as it is for now. To keep its own %s, "
                           "build again with %s too.",
                           text_enumerate(arena, slots, COUNT_OF(assets)),
                           text_enumerate(arena, options, COUNT_OF(assets))));
    bool would_fail = upload_would_fail(source, request);
    if (!would_fail && assets_find_copy(source, AVATAR_VARIANT))
        APPEND(arena, report,
               "Drag " AVATAR_VARIANT " into the scene, and upload that: it is your avatar, with "
               "the toggles. Do not add YOTS.prefab to it.");
    else if (!would_fail)
        APPEND(arena, report,
               options.count ? text_format(arena, "Only if it has no %s of its own, %s",
                                           text_join(arena, slots, " and no "), step)
                             : text_format(arena, "In the avatar's descriptor, %s", step));
    else if (!options.count)
        APPEND(arena, report,
               "Leave the avatar's descriptor as it is for now: the upload would fail. Mend what "
               "the warnings name, and build again.");
}

void merge_say_next_step(Arena *arena, const BuildRequest *request, const AssetSource *source,
                         Strings *report)
{
    const FileSpec *placing = source->plan->placing;
    if (!source->plan->parameters.count && !plan_replaces(source->plan)) {
        APPEND(arena, report,
               "The file has no toggles, so this build adds nothing to the avatar. Open the file "
               "with yots-tui, and press a to add one.");
        return;
    }
    if (!source->copies.count) {
        if (placing && !text_equal(placing->before_layer.text, ALL_LAYERS))
            APPEND(arena, report,
                   text_format(arena,
                               "With the prefab, the toggles go before all of the avatar's layers, "
                               "and not just before \"%s\". To place them exactly, merge.",
                               placing->before_layer.text));
        APPEND(arena, report,
               "Drag YOTS.prefab onto your avatar (it needs Modular Avatar), and you are done. "
               "Deleting it undoes everything.");
        return;
    }
    if (request->parameters)
        APPEND(arena, report,
               text_format(arena, "Together they take %zu of %d synced bits.", source->merged_bits,
                           SYNCED_BIT_BUDGET));
    say_what_to_set(arena, request, source, report);
}

#include "build/next_step.h"

#include "base/path.h"
#include "merge/replacement.h"

static bool upload_would_fail(const AssetSource *source, const BuildRequest *request)
{
    const Diagnostics *diagnostics = &source->plan->diagnostics;
    size_t bits = request->parameters ? source->merged_bits : source->plan->synced_bits;
    return bits > SYNCED_BIT_BUDGET || diagnostics_find(diagnostics, "partial-merge") ||
           diagnostics_find(diagnostics, "undeclared-parameter");
}

static void say_component_steps(Arena *arena, const AssetSource *source, Strings *report)
{
    for (size_t i = 0; i < source->component_steps.count; i++)
        APPEND(arena, report, source->component_steps.items[i]);
}

/* `step` says what to set in the descriptor. */
static void say_scene_to_use(Arena *arena, const AssetSource *source, const char *step,
                             Strings *report)
{
    const char *scene = path_name(source->scene);
    if (source->is_scene_ready) {
        APPEND(arena, report,
               text_format(arena, "Upload the avatar in %s: it uses this build already.", scene));
        return;
    }
    APPEND(arena, report,
           "Open " SCENE_COPY ", and upload the avatar there: it is your scene, with the toggles.");
    if (text_equal(scene, SCENE_COPY))
        return;
    APPEND(arena, report,
           text_format(arena, "To stay in %s instead, go to the avatar's descriptor, and %s", scene,
                       step));
    say_component_steps(arena, source, report);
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
    const char *step =
        text_format(arena, "set %s.%s", text_enumerate(arena, settings, COUNT_OF(assets)),
                    request->merges_avatar ? "" : " Do not use the prefab as well.");
    if (options.count)
        APPEND(arena, report,
               text_format(arena,
                           "Leave the avatar's descriptor as it is for now. To keep its own %s, "
                           "build again with %s too.",
                           text_enumerate(arena, slots, COUNT_OF(assets)),
                           text_enumerate(arena, options, COUNT_OF(assets))));
    if (upload_would_fail(source, request)) {
        if (!options.count)
            APPEND(
                arena, report,
                "Leave the avatar's descriptor as it is for now: the upload would fail. Mend what "
                "the warnings name, and build again.");
    } else if (assets_find_copy(source, AVATAR_VARIANT)) {
        APPEND(arena, report,
               "Drag " AVATAR_VARIANT " into the scene, and upload that: it is your avatar, with "
               "the toggles.");
    } else if (source->scene) {
        say_scene_to_use(arena, source, step, report);
    } else {
        APPEND(arena, report,
               options.count ? text_format(arena, "Only if it has no %s of its own, %s",
                                           text_join(arena, slots, " and no "), step)
                             : text_format(arena, "In the avatar's descriptor, %s", step));
        say_component_steps(arena, source, report);
    }
}

void say_next_step(Arena *arena, const BuildRequest *request, const AssetSource *source,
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
               text_format(arena, "Together they take %zu of %d synced bits%s.",
                           source->merged_bits, SYNCED_BIT_BUDGET,
                           source->uploaded_bits > source->merged_bits
                               ? text_format(arena, ", and %zu with the avatar's components",
                                             source->uploaded_bits)
                               : ""));
    say_what_to_set(arena, request, source, report);
}

#include "fuzz/targets.h"

#include "avatar/pose.h"
#include "change/chores.h"
#include "change/fix.h"
#include "change/starter.h"
#include "change/toggle_change.h"
#include "config/encoding.h"
#include "export/avatar_report.h"
#include "export/json_reports.h"
#include "export/unity/merge_base.h"
#include "plan/checks/plugin.h"
#include "plan/settings.h"
#include "unity/clip.h"

enum { EDIT_KINDS = 7 };

static void require(bool condition)
{
    if (!condition)
        abort();
}

static void require_json(Arena *arena, Bytes text)
{
    require(
        json_parse(arena, source_create(arena, "f", text), &(Diagnostics){.arena = arena}).root);
}

static Failure edit_in_some_way(Change *change, size_t kind, size_t toggle)
{
    bool *chosen = NEW_ARRAY(change->arena, bool, change->plan->toggles.count);
    chosen[toggle] = true;
    switch (kind) {
    case 0:
        return fix_order(change, true, &(Fix){0});
    case 1:
        return change_rename_toggle(change, toggle, "b", true);
    case 2:
        return change_delete_toggles(change, chosen);
    case 3:
        return change_duplicate_toggles(change, chosen);
    case 4:
        return change_move_toggles(change, chosen, "/M", true);
    case 5:
        return change_shift_toggle(change, &toggle, true);
    default:
        chores[CHORE_REMOVE_OBJECT].run(change, "Body", NULL);
        return NULL;
    }
}

static void fuzz_config(Arena *arena, Bytes input)
{
    Encoding encoding;
    Bytes text, raw;
    if (text_decode(arena, "f", input, NULL, &encoding, &text))
        return;
    text_encode(arena, text, encoding, &raw);

    Inputs inputs = {.avatar = PROJECT_ROOT "/assets/examples/mannequin.gltf",
                     .project = PROJECT_ROOT "/assets/examples"};
    if (!strstr(text.data, "\"avatar\""))
        inputs.avatar = NULL;

    APPEND(arena, &inputs.sources, source_create(arena, "f", text));
    Plan *plan = plan_compile(arena, &inputs);
    plugin_report_differences(plan);
    require_json(arena, plan_as_json(arena, plan));
    require_json(arena, values_as_json(arena, plan, settings_default(arena, plan)));
    for (size_t i = 0; i < plan->diagnostics.all.count; i++)
        if (plan->diagnostics.all.items[i]->span.source)
            require(span_excerpt(arena, plan->diagnostics.all.items[i]->span).line);
    if (!plan->toggles.count)
        return;
    Change change = change_begin(arena, plan);
    if (!edit_in_some_way(&change, input.length % EDIT_KINDS,
                          input.length / EDIT_KINDS % plan->toggles.count))
        require(!plan_is_unreadable(change_plan_after(arena, &inputs, change_finish(&change))));
}

static void fuzz_model(Arena *arena, Bytes input)
{
    const Avatar *avatar = avatar_from_bytes(arena, "f", input);
    if (avatar->is_broken) {
        require(diagnostics_have_errors(&avatar->diagnostics));
        return;
    }
    require_json(arena,
                 avatar_as_json(arena, avatar,
                                pose_constrain(arena, avatar, pose_at_rest(arena, avatar), NULL)));
    require_json(arena, starter_make(arena, avatar, (AvatarChoice){"f"}).text);
}

static void fuzz_unity_yaml(Arena *arena, Bytes input)
{
    static const char *const lists[] = {"m_AnimatorLayers", "m_AnimatorParameters", "controls",
                                        "parameters"};
    MergeBase base = {.arena = arena};
    if (unity_parse(arena, source_create(arena, "f", input), &base.file))
        return;
    clip_from_file(arena, &base.file, &(Clip){0});
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        BaseItems items;
        if (!merge_base_choose(&base, i < 2 ? 91 : CLASS_SCRIPT, lists[i]) ||
            merge_base_items(&base, lists[i], &items))
            continue;
        merge_base_set_list(&base, lists[i], items.count ? items.items[0].text : "");
        merge_base_finish(&base, "Copy", (ObjectTexts){0});
    }
}

/* The three model targets differ in their corpus, whose first bytes choose the reader. */
const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT] = {
    {"config", fuzz_config},         {"vgo", fuzz_model}, {"glb", fuzz_model}, {"fbx", fuzz_model},
    {"unity_yaml", fuzz_unity_yaml},
};

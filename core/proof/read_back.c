#include "proof/read_back.h"

#include "merge/merge.h"
#include "unity/write/clip_writer.h"

static void supply_clip(Arena *arena, GuidIndex *index, const Plan *plan, const Motion *clip,
                        Guid guid)
{
    Buffer out = {.arena = arena};
    write_clip(&out, plan, clip, "clip");
    guid_index_supply(index, guid.text,
                      source_create(arena, text_copy(arena, guid.text), buffer_bytes(&out)));
}

Failure rebuilt_read(Arena *arena, const Descriptor *descriptor, Plan *plan,
                     const UnityController **built)
{
    *built = NULL;
    AssetSource source = {plan, "proof"};
    Failure failure = merge_controller(arena, plan, &source, descriptor->fx_asset.path);
    if (failure || diagnostics_have_errors(&plan->diagnostics))
        return failure;

    GuidIndex *index = guid_index_overlay(arena, descriptor->index);
    ControllerSource ours = assets_controller_source(arena, plan, source.name);
    for (size_t i = 0; i < ours.animator->clips.count; i++)
        supply_clip(arena, index, plan, ours.animator->clips.items[i], ours.clip_guids[i]);
    supply_clip(arena, index, plan, &(Motion){.kind = MOTION_CLIP}, ours.empty_clip);

    UnityFile *file = NEW(arena, UnityFile);
    failure = unity_parse(
        arena, source_create(arena, MERGED_FX, assets_find_copy(&source, MERGED_FX)->contents),
        file);
    return failure ? failure : controller_read(arena, index, file, built);
}

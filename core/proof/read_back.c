#include "proof/read_back.h"

#include "unity/write/clip_writer.h"
#include "unity/write/controller_writer.h"

/* NULL stands for EMPTY_CLIP. */
static void supply_clip(Arena *arena, GuidIndex *index, const char *build_name, const Motion *clip)
{
    Buffer out = {.arena = arena};
    const char *guid = text_copy(arena, clip_guid(build_name, clip).text);
    write_clip(&out, clip ? &clip->clip : &(Clip){0}, "clip");
    guid_index_supply(index, guid, source_create(arena, guid, buffer_bytes(&out)));
}

Failure read_back_fx(Arena *arena, const Merged *merged, const Controller **built)
{
    GuidIndex *index = guid_index_overlay(arena, merged->job.index);
    const Controller *ours = merged->ours.fx;
    for (size_t i = 0; i < ours->motions.count; i++)
        if (ours->motions.items[i]->plays == PLAYS_CLIP)
            supply_clip(arena, index, merged->job.build_name, ours->motions.items[i]);
    supply_clip(arena, index, merged->job.build_name, NULL);
    Bytes text;
    UnityFile *file = NEW(arena, UnityFile);
    Failure failure = merged_fx_text(arena, merged, MERGED_FX_STEM, &text);
    if (!failure)
        failure =
            unity_parse(arena, source_create(arena, MERGED_FX_STEM ".controller", text), file);
    return failure ? failure : controller_read(arena, index, file, built);
}

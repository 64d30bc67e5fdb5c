/* Hands a plan's assets to a Player as text, without the disk. This is all that joins the two. */
#include "build/assets.h"
#include "support/unity_player.h"

static Failure take_asset(void *files, Arena *scratch, const Asset *asset)
{
    (void)scratch;
    read_files_add(files, asset->path, asset->contents.data, asset->meta.data);
    return NULL;
}

Player *player_for_plan(const Plan *plan)
{
    ReadFiles files = {0};
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
    CHECK_SUCCEEDS(assets_make(arena, &(AssetSource){.plan = plan, .name = "test"},
                               (AssetSink){take_asset, &files}));
    return player_for_files(files, "YOTS_FX.controller");
}

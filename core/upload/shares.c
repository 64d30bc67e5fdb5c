#include "upload/shares.h"

enum { SHARE_OF_AVATAR, SHARE_OF_OURS, SHARE_IN_COMMON };

const char common_owner[] = "the tools' common layers";

typedef struct {
    Arena *arena;
    const Addons *addons;
    Shares shares;
    Map of_owner;
} Tally;

static const char *outfit_of(const Addons *addons, const char *owner)
{
    for (size_t i = map_get(&addons->holder_of_path, owner); i && i != NONE;
         i = addons->holders.items[i].parent)
        if (addons->holders.items[i].is_instance || addons->holders.items[i].addons.count)
            owner = addons->holders.items[i].path;
    return owner;
}

static Share *share_of(Tally *tally, Provenance from)
{
    if (!provenance_is_added(from))
        return &tally->shares.items[from.owner ? SHARE_OF_OURS : SHARE_OF_AVATAR];
    const char *outfit = outfit_of(tally->addons, from.owner);
    size_t index = map_claim(&tally->of_owner, outfit, tally->shares.count);
    if (index == tally->shares.count)
        APPEND(tally->arena, &tally->shares, (Share){outfit});
    return &tally->shares.items[index];
}

Shares upload_shares(Arena *arena, const Upload *uploaded)
{
    const Setup *setup = &uploaded->setup;
    Tally tally = {arena, &uploaded->avatar->descriptor->addons, .of_owner.arena = arena};
    APPEND(arena, &tally.shares, (Share){NULL});
    APPEND(arena, &tally.shares, (Share){our_owner});
    APPEND(arena, &tally.shares, (Share){common_owner});
    for (size_t i = 0; i < setup->fx->layers.count; i++)
        if (indices_contain(uploaded->common_layers, i))
            tally.shares.items[SHARE_IN_COMMON].layers++;
        else
            share_of(&tally, setup->fx->layers.items[i].from)->layers++;
    for (size_t i = 0; i < setup->parameters.all.count; i++) {
        const ExpressionParameter *listed = &setup->parameters.all.items[i];
        share_of(&tally, listed->from)->synced_bits += synced_bits_of(listed->type, listed->synced);
    }
    for (size_t i = 0; i < setup->menu.count; i++)
        for (size_t j = 0; j < setup->menu.items[i]->controls.count; j++) {
            const Control *control = &setup->menu.items[i]->controls.items[j];
            share_of(&tally, control->from)->controls += control->type != CONTROL_SUBMENU;
        }
    Shares used = {0};
    for (size_t i = 0; i < tally.shares.count; i++) {
        Share share = tally.shares.items[i];
        if (share.layers || share.synced_bits || share.controls)
            APPEND(arena, &used, share);
    }
    return used;
}

const char *upload_owner_name(const Upload *uploaded, const char *owner)
{
    return !owner               ? "the avatar"
           : owner == our_owner ? "the toggles"
           : *owner             ? owner
                                : uploaded->avatar->descriptor->name;
}

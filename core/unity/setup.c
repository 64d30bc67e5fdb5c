#include "unity/setup.h"

const Controller no_controller;

const char *const playable_names[PLAYABLE_COUNT] = {
    "Base", NULL, "Additive", "Gesture", "Action", "FX", "Sitting", "TPose", "IKPose"};

static void note_layer_controls(const Controller *controller, bool *is_weighed, size_t count)
{
    for (size_t i = 0; controller && i < controller->layers.count; i++) {
        const Layer *layer = &controller->layers.items[i];
        for (size_t j = 0; j < layer->states.count; j++) {
            Behaviours actions = layer->states.items[j].actions;
            for (size_t k = 0; k < actions.count; k++)
                if (actions.items[k].does == DOES_LAYER_WEIGHT && actions.items[k].target < count)
                    is_weighed[actions.items[k].target] = true;
        }
    }
}

bool *setup_weighed_layers(Arena *arena, const Setup *setup)
{
    size_t count = setup->fx->layers.count;
    bool *is_weighed = NEW_ARRAY(arena, bool, count);
    note_layer_controls(setup->fx, is_weighed, count);
    for (size_t i = 0; i < setup->others.count; i++)
        note_layer_controls(setup->others.items[i].controller, is_weighed, count);
    return is_weighed;
}

typedef struct {
    Arena *arena;
    Indices *of_motion;
    bool *is_known; /* for each motion */
    size_t *votes;  /* for each property; 0 between uses */
} SureWrites;
typedef LIST(const Motion *) Motions;

static Indices written_by_all(SureWrites *sure, Motions motions);

/* A direct tree is sure of nothing, since its weights may all be 0. */
static void find_writes(SureWrites *sure, const Motion *motion)
{
    if (sure->is_known[motion->index])
        return;
    Motions children = {0};
    for (size_t i = 0; motion->plays != PLAYS_DIRECT && i < motion->children.count; i++)
        APPEND(sure->arena, &children, motion->children.items[i].motion);
    sure->of_motion[motion->index] = motion->plays == PLAYS_CLIP
                                         ? (Indices){motion->properties, motion->clip.curves.count}
                                         : written_by_all(sure, children);
    sure->is_known[motion->index] = true;
}

static Indices written_by_all(SureWrites *sure, Motions motions)
{
    Indices common = {0};
    for (size_t i = 0; i < motions.count; i++) {
        if (!motions.items[i])
            return common;
        find_writes(sure, motions.items[i]);
    }
    for (size_t i = 0; i < motions.count; i++) {
        Indices own = sure->of_motion[motions.items[i]->index];
        for (size_t j = 0; j < own.count; j++)
            sure->votes[own.items[j]] += sure->votes[own.items[j]] == i;
    }
    Indices first = motions.count ? sure->of_motion[motions.items[0]->index] : common;
    for (size_t i = 0; i < first.count; i++) {
        if (sure->votes[first.items[i]] == motions.count)
            APPEND(sure->arena, &common, first.items[i]);
        sure->votes[first.items[i]] = 0;
    }
    return common;
}

Indices *setup_sure_writes(Arena *arena, const Setup *setup)
{
    const Controller *fx = setup->fx;
    Arena *scratch = arena_child(arena);
    SureWrites sure = {scratch, NEW_ARRAY(scratch, Indices, fx->motions.count),
                       NEW_ARRAY(scratch, bool, fx->motions.count),
                       NEW_ARRAY(scratch, size_t, fx->properties.count)};
    const bool *is_weighed = setup_weighed_layers(scratch, setup);
    Indices *writes = NEW_ARRAY(arena, Indices, fx->layers.count);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        if (layer->weight < 1 || (i && is_weighed[i]) || layer->is_additive || layer->lost_object)
            continue;
        Motions motions = {0};
        for (size_t j = 0; j < layer->states.count; j++)
            APPEND(scratch, &motions, layer->states.items[j].motion);
        Indices all = written_by_all(&sure, motions);
        for (size_t j = 0; j < all.count; j++)
            if (!layer_mask_may_block(layer, fx->properties.items[all.items[j]]))
                APPEND(arena, &writes[i], all.items[j]);
    }
    arena_destroy(scratch);
    return writes;
}

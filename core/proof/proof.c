/* A property that only layers of both controllers animate cannot differ. Each of the others goes on
 * trial, together with those that the same layers and inputs reach; so does each parameter that a
 * layer of only one of them drives. */
#include "proof/proof.h"

#include "base/progress.h"
#include "proof/expression_changes.h"
#include "proof/read_back.h"
#include "proof/trial.h"

enum { MOST_SETTINGS_NAMED = 8 };

static Keeps keeps_of(const Side *side, size_t index)
{
    const Layer *layer = &side->controller->layers.items[index];
    size_t off = layer_states_without_defaults(layer);
    bool may_vary = slicer_weights(side->slicer, index).count > 0;
    if (!off || (layer->weight == 0 && !may_vary))
        return KEEPS_NEVER;
    return off == layer->states.count && !may_vary ? KEEPS_ALWAYS : KEEPS_SOMETIMES;
}

static Side make_side(Arena *arena, const Controller *controller, Slicer *slicer)
{
    size_t count = controller->layers.count;
    Side side = {controller,
                 slicer,
                 no_indices(arena, count),
                 NEW_ARRAY(arena, Keeps, count),
                 {0},
                 NEW_ARRAY(arena, bool, count),
                 NEW_ARRAY(arena, bool, count),
                 NEW_ARRAY(arena, bool, count),
                 NEW_ARRAY(arena, bool, count)};
    for (size_t i = 0; i < count; i++) {
        side.is_built[i] = built_layer_suffix(controller->layers.items[i].name) != NULL;
        side.keeping[side.keeps[i] = keeps_of(&side, i)]++;
    }
    return side;
}

/* The user's layers keep their order. */
static void pair_layers(Side *own, Side *built)
{
    for (size_t i = 0, next = 0; i < built->controller->layers.count; i++) {
        size_t twin = next;
        while (twin < own->controller->layers.count &&
               !text_equal(own->controller->layers.items[twin].name,
                           built->controller->layers.items[i].name))
            twin++;
        if (built->is_built[i] || twin == own->controller->layers.count)
            continue;
        own->twins[twin] = i;
        built->twins[i] = twin;
        next = twin + 1;
    }
}

static bool is_driven_by_changed(const Side *side, size_t parameter)
{
    StatesAt drivers = slicer_drivers(side->slicer, parameter);
    for (size_t i = 0; i < drivers.count; i++)
        if (side->twins[drivers.items[i].layer] == NONE)
            return true;
    return false;
}

static void mark_changed(Side *side, Side *other)
{
    for (size_t i = 0; i < side->controller->layers.count; i++) {
        Indices reads = side->controller->layers.items[i].reads;
        bool is_fed = false;
        for (size_t j = 0; j < reads.count && !is_fed; j++)
            is_fed = is_driven_by_changed(side, reads.items[j]);
        side->is_changed[i] = side->twins[i] == NONE;
        side->has_feedback[i] = side->is_changed[i] && is_fed;
        side->is_entangled[i] |= side->is_changed[i] || is_fed;
        if (is_fed && !side->is_changed[i])
            other->is_entangled[side->twins[i]] = true;
    }
}

/* A property, as each side numbers it. */
typedef struct {
    Binding binding;
    size_t at[SIDE_COUNT];
} Suspect;
typedef LIST(Suspect) Suspects;

static bool animates(const Side *side, size_t layer, size_t property)
{
    Indices animators = property == NONE ? (Indices){0} : slicer_animators(side->slicer, property);
    return animators.count &&
           bsearch(&layer, animators.items, animators.count, sizeof layer, compare_indices);
}

/* True if a layer that both have may still behave otherwise. */
static bool is_disturbed(const Prover *prover, size_t index)
{
    const Side *own = &prover->sides[SIDE_OWN], *built = &prover->sides[SIDE_BUILT];
    const Layer *layer = &own->controller->layers.items[index];
    size_t twin = own->twins[index];
    bool differs =
        layer->weight != built->controller->layers.items[twin].weight ||
        slicer_weights(own->slicer, index).count != slicer_weights(built->slicer, twin).count ||
        !own->keeping[KEEPS_ALWAYS] != !built->keeping[KEEPS_ALWAYS] ||
        (!own->keeping[KEEPS_ALWAYS] &&
         !own->keeping[KEEPS_SOMETIMES] != !built->keeping[KEEPS_SOMETIMES]);
    for (size_t i = 0; i < layer->reads.count && !differs; i++) {
        AnimatorParameter read = own->controller->parameters.items[layer->reads.items[i]];
        size_t same = map_get(&built->controller->parameter_of_name, read.name);
        differs = same == NONE || built->controller->parameters.items[same].type != read.type;
    }
    return differs;
}

static void add_suspects(const Prover *prover, size_t index, Suspects *suspects, Bindings *seen)
{
    const Side *side = &prover->sides[index], *other = &prover->sides[!index];
    for (size_t i = 0; i < side->controller->layers.count; i++) {
        Indices properties = side->controller->layers.items[i].properties;
        bool all = side->is_changed[i] || (index == SIDE_OWN && is_disturbed(prover, i));
        bool is_split =
            !all &&
            properties.count != other->controller->layers.items[side->twins[i]].properties.count;
        for (size_t j = 0; j < properties.count && (all || is_split); j++) {
            Suspect suspect = {side->controller->properties.items[properties.items[j]]};

            suspect.at[index] = properties.items[j];
            suspect.at[!index] = bindings_find(&other->controller->properties, suspect.binding);
            bool is_own_parameter =
                side->is_built[i] &&
                controller_animated_parameter(side->controller, properties.items[j]) != NONE;
            if ((all || !animates(other, side->twins[i], suspect.at[!index])) &&
                !is_own_parameter && !original_is_dead(prover->original, suspect.binding) &&
                bindings_add(seen, suspect.binding) == suspects->count)
                APPEND(prover->arena, suspects, suspect);
        }
    }
}

static Trial cut_for_values(Arena *arena, Prover *prover, Suspects suspects)
{
    Trial trial = {arena, prover};
    for (size_t i = 0; i < suspects.count; i++)
        APPEND(arena, &trial.compared, suspects.items[i].binding);
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        const Side *whole = &prover->sides[side];
        SliceRequest request = {
            .only_layer = NONE, whole->is_built, side == SIDE_OWN ? whole->has_feedback : NULL};
        for (size_t i = 0; i < suspects.count; i++)
            APPEND(arena, &request.properties, suspects.items[i].at[side]);
        trial.slices[side] = slicer_cut(arena, whole->slicer, request);
    }
    return trial;
}

static void hold_trial(Trial *trial)
{
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        trial->playbacks[side] = playback_create(trial->arena, &trial->slices[side]);
        for (size_t i = 0; i < trial->compared.count; i++)
            trial->playbacks[side]->scene[i] =
                original_scene_value(trial->prover->original, trial->compared.items[i]);
    }
    trial_find_inputs(trial);
    trial_run(trial);
}

/* The layers and the parameters that reach it. */
static Bytes reach_of(Prover *prover, Suspect suspect)
{
    Arena *scratch = arena_child(prover->arena);
    Trial trial = cut_for_values(scratch, prover, (Suspects){&suspect, 1});
    Buffer key = {.arena = prover->arena};
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        Slice *slice = &trial.slices[side];
        SORT(&slice->parameters, compare_indices);
        buffer_add_bytes(&key, &slice->layers.count, sizeof(size_t));
        for (size_t i = 0; i < slice->layers.count; i++)
            buffer_add_bytes(&key, &slice->layers.items[i].index, sizeof(size_t));
        buffer_add_bytes(&key, &slice->parameters.count, sizeof(size_t));
        for (size_t i = 0; i < slice->parameters.count; i++)
            buffer_add_bytes(&key, &slice->parameters.items[i], sizeof(size_t));
    }
    arena_destroy(scratch);
    return buffer_bytes(&key);
}

static void try_values(Prover *prover)
{
    Arena *arena = prover->arena;
    Suspects all = {0};
    Bindings seen = {.index_of.arena = arena};
    Map group_of_reach = {.arena = arena};
    for (size_t side = 0; side < SIDE_COUNT; side++)
        add_suspects(prover, side, &all, &seen);
    LIST(Suspects) groups = {0};
    for (size_t i = 0; i < all.count; i++) {
        size_t group =
            map_claim_bytes(&group_of_reach, reach_of(prover, all.items[i]), groups.count);
        if (group == groups.count)
            APPEND(arena, &groups, (Suspects){0});
        APPEND(arena, &groups.items[group], all.items[i]);
    }
    for (size_t i = 0; i < groups.count; i++) {
        Arena *scratch = arena_child(arena);
        Trial trial = cut_for_values(scratch, prover, groups.items[i]);
        hold_trial(&trial);
        arena_destroy(scratch);
        progress_report((Progress){"Proving", NULL, i + 1});
    }
}

/* Each side's slice must have all the parameters that the other's has. */
static void try_drivers_of(Prover *prover, const char *name, Map *tried)
{
    Arena *scratch = arena_child(prover->arena);
    Trial trial = {scratch, prover};
    Strings names = {0};
    Map listed = {.arena = scratch};
    map_add(&listed, name);
    APPEND(scratch, &names, name);
    for (size_t known = 0; known < names.count;) {
        known = names.count;
        for (size_t side = 0; side < SIDE_COUNT; side++) {
            const Side *whole = &prover->sides[side];
            SliceRequest request = {.only_layer = NONE, .joins_by_drivers = whole->is_entangled};
            for (size_t i = 0; i < names.count; i++)
                APPEND(scratch, &request.parameters,
                       map_get(&whole->controller->parameter_of_name, names.items[i]));
            Slice *slice = &trial.slices[side];
            *slice = slicer_cut(scratch, whole->slicer, request);
            for (size_t i = 0; i < slice->parameters.count; i++)
                if (map_add(&listed,
                            whole->controller->parameters.items[slice->parameters.items[i]].name))
                    APPEND(scratch, &names,
                           whole->controller->parameters.items[slice->parameters.items[i]].name);
        }
    }
    for (size_t i = 0; i < names.count; i++)
        map_add(tried, names.items[i]);
    hold_trial(&trial);
    arena_destroy(scratch);
}

static void try_drivers(Prover *prover)
{
    Map tried = {.arena = prover->arena};
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        const Controller *controller = prover->sides[side].controller;
        for (size_t i = 0; i < controller->parameters.count; i++)
            if (is_driven_by_changed(&prover->sides[side], i) &&
                map_get(&tried, controller->parameters.items[i].name) == NONE)
                try_drivers_of(prover, controller->parameters.items[i].name, &tried);
    }
}

Failure proof_run(Arena *arena, const Original *original, const Merged *merged, Proof *proof)
{
    *proof = (Proof){0};
    const Controller *built;
    Failure failure = read_back_fx(arena, merged, &built);
    if (failure)
        return failure;
    Prover prover = {arena,
                     original,
                     merged->job.plan,
                     {make_side(arena, original->fx, original->slicer),
                      make_side(arena, built, slicer_create(arena, built))},
                     proof};
    pair_layers(&prover.sides[SIDE_OWN], &prover.sides[SIDE_BUILT]);
    for (size_t side = 0; side < SIDE_COUNT; side++)
        mark_changed(&prover.sides[side], &prover.sides[!side]);
    compare_expressions(arena, &original->setup, &merged->setup, proof);
    try_drivers(&prover);
    try_values(&prover);
    return NULL;
}

const char *proof_describe(Arena *arena, const Mismatch *mismatch)
{
    const char *settings = text_enumerate(arena, mismatch->settings, MOST_SETTINGS_NAMED);
    return text_format(arena, "%s is %s on the avatar, and %s as built, after %s%s%s",
                       mismatch->label, mismatch->own, mismatch->built, mismatch->last_change,
                       *settings ? ", with " : "", settings);
}

const char *proof_summary(Arena *arena, const Proof *proof)
{
    const char *all = text_format(arena, "%zu propert%s", proof->properties,
                                  proof->properties == 1 ? "y" : "ies");
    if (!proof->sampled)
        return text_format(
            arena, "Compared %s at rest, exhaustively: every setting, from every state.", all);
    return text_format(
        arena,
        "Compared %s at rest: %zu exhaustively, and %zu, with over %d steps to try, by "
        "%d random steps with a fixed seed.",
        all, proof->properties - proof->sampled, proof->sampled, PROOF_BUDGET, PROOF_SAMPLES);
}

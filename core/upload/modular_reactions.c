/* Gives each property that Modular Avatar's reactions can change a layer, with a state for each. */
#include "upload/reaction_table.h"

#include <math.h>

/* A Menu Item holds while its parameter is this near to its value. */
#define ITEM_TOLERANCE 0.005
#define HALF 0.5

typedef struct {
    Uploading *uploading;
    ReactionTable table;
    Followers proxies;
    CurveList resting; /* of the properties that get a layer */
    bool writes_defaults;
    bool looks_at_objects;
} Maker;

/* When a reaction holds. */
typedef struct {
    Reaction reaction;
    Conditions all;         /* before it is inverted; empty if it never changes */
    bool is_inverted;       /* without conditions, it then never holds */
    const Control *control; /* or NULL */
} Trigger;
typedef LIST(Trigger) Triggers;

static bool can_change(const Maker *maker, const Holder *holder)
{
    Binding active = binding_of_active(holder->path);
    return bindings_find(&maker->table.properties, active) != NONE ||
           bindings_find(&maker->uploading->fx->controller->properties, active) != NONE;
}

/* A Float that every clip sets along with the object. Its default is set once all is baked. */
static size_t proxy_of(Maker *maker, const Holder *holder)
{
    Uploading *uploading = maker->uploading;
    Map *known = &uploading->result->proxy_of_path;
    if (map_get(known, holder->path) == NONE) {
        const char *name = text_format(uploading->arena, "__MA/ActiveSelfProxy/%s", holder->path);
        map_add(&uploading->result->guessed_names, name);
        map_claim(known, holder->path, pile_float(uploading->fx, name, 0));
        followers_add(&maker->proxies, binding_of_active(holder->path),
                      (Binding){"", name, CLASS_ANIMATOR});
    }
    return map_get(known, holder->path);
}

static void add_item_conditions(Uploading *uploading, Trigger *trigger)
{
    const Addon *item = modular_item_above(uploading, trigger->reaction.addon->holder);
    const Control *control = item ? uploading->controls[addon_index(uploading, item)] : NULL;
    if (!control || !*control->parameter)
        return;
    const ExpressionParameter *listed =
        parameter_list_find(&uploading->result->setup.parameters, control->parameter);
    size_t parameter = pile_float(uploading->fx, control->parameter, listed->default_value);
    trigger->control = control;
    APPEND(uploading->arena, &trigger->all,
           (Condition){WHEN_GREATER, parameter, control->value - ITEM_TOLERANCE});
    APPEND(uploading->arena, &trigger->all,
           (Condition){WHEN_LESS, parameter, control->value + ITEM_TOLERANCE});
}

/* A mesh need not react to an object that hides the mesh too, so those objects are not asked. */
static Trigger trigger_of(Maker *maker, Binding binding, Reaction reaction)
{
    Uploading *uploading = maker->uploading;
    const Addons *addons = uploading->addons;
    Trigger trigger = {reaction, .is_inverted = unity_flag(reaction.addon->fields, "m_inverted")};
    size_t mesh =
        binding_is_switch(binding) ? NONE : map_get(&addons->holder_of_path, binding.path);
    add_item_conditions(uploading, &trigger);
    for (size_t i = reaction.addon->holder; i && !addons_is_within(addons, mesh, i);
         i = addons->holders.items[i].parent) {
        const Holder *holder = &addons->holders.items[i];
        maker->looks_at_objects = true;
        if (can_change(maker, holder))
            APPEND(uploading->arena, &trigger.all,
                   (Condition){WHEN_GREATER, proxy_of(maker, holder), HALF});
        else if (holder->is_hidden)
            return (Trigger){reaction, .is_inverted = !trigger.is_inverted};
    }
    return trigger;
}

/* Those that can decide the property. Only the first may always hold. */
static Triggers live_triggers(Maker *maker, size_t property)
{
    Reactions reactions = maker->table.of_property.items[property];
    Triggers live = {0};
    for (size_t i = 0; i < reactions.count; i++) {
        Trigger trigger =
            trigger_of(maker, maker->table.properties.items[property], reactions.items[i]);
        if (!trigger.all.count && trigger.is_inverted)
            continue;
        if (!trigger.all.count)
            live.count = 0;
        APPEND(maker->uploading->arena, &live, trigger);
    }
    return live;
}

static Curve curve_of(const Maker *maker, Binding binding, Reaction reaction)
{
    return curve_holding(maker->uploading->arena, binding, reaction.value, reaction.reference);
}

static void add_way(Arena *arena, Layer *layer, Conditions conditions, size_t state)
{
    APPEND(arena, &layer->any_state, (Transition){conditions, state, NONE, .can_repeat = true});
}

static Conditions only(Arena *arena, Condition condition)
{
    Conditions one = {0};
    APPEND(arena, &one, condition);
    return one;
}

static void add_ways(Arena *arena, Layer *layer, const Trigger *trigger, size_t state)
{
    if (!trigger->is_inverted && trigger->all.count)
        add_way(arena, layer, trigger->all, state);
    for (size_t i = 0; trigger->is_inverted && i < trigger->all.count; i++) {
        Condition opposite = trigger->all.items[i];
        opposite.mode = opposite.mode == WHEN_GREATER ? WHEN_LESS : WHEN_GREATER;
        add_way(arena, layer, only(arena, opposite), state);
    }
}

static const Motion *add_effect(Maker *maker, size_t layer, Binding binding, const Trigger *trigger)
{
    Uploading *uploading = maker->uploading;
    const Addon *addon = trigger->reaction.addon;
    CurveList curves = {0};
    APPEND(uploading->arena, &curves, curve_of(maker, binding, trigger->reaction));
    const Motion *clip = pile_clip(uploading->fx, holder_of(uploading, addon)->name, curves);
    AddedEffect effect = {
        addon, trigger->control ? trigger->control->name : NULL,       clip->properties[0],
        layer, .at = trigger->control ? trigger->control->value : NAN, !trigger->all.count};
    for (size_t i = 0; i < trigger->all.count; i++)
        if (!indices_contain(effect.reads, trigger->all.items[i].parameter))
            APPEND(uploading->arena, &effect.reads, trigger->all.items[i].parameter);
    APPEND(uploading->arena, &uploading->result->effects, effect);
    return clip;
}

/* Any-state transitions are tried in order, so the last reaction's come first. */
static void add_layer(Maker *maker, Binding binding, Triggers triggers)
{
    Uploading *uploading = maker->uploading;
    Arena *arena = uploading->arena;
    const char *slash = strrchr(binding.path, '/');
    size_t index = pile_add_layer(
        uploading->fx, text_format(arena, RESPONSIVE_PREFIX "%s", slash ? slash + 1 : binding.path),
        NULL, holder_of(uploading, LAST(&triggers).reaction.addon)->path);
    Layer *layer = &uploading->fx->controller->layers.items[index];
    State state = layer->states.items[0];
    state.writes_defaults = maker->writes_defaults;
    layer->states.items[0] = state;
    for (size_t i = 0; i < triggers.count; i++) {
        state.motion = add_effect(maker, index, binding, &triggers.items[i]);
        state.name = state.motion->name;
        if (triggers.items[i].all.count)
            APPEND(arena, &layer->states, state);
        else
            layer->states.items[0] = state;
    }
    for (size_t i = triggers.count, at = layer->states.count; at > 1;)
        add_ways(arena, layer, &triggers.items[--i], --at);
    if (LAST(&triggers).all.count)
        add_way(arena, layer,
                only(arena,
                     (Condition){WHEN_GREATER, LAST(&triggers).all.items[0].parameter, -INFINITY}),
                0);
}

static void settle_property(Maker *maker, size_t property)
{
    Uploading *uploading = maker->uploading;
    Binding binding = maker->table.properties.items[property];
    bool is_deletion = text_starts_with(binding.attribute, DELETED_PREFIX), deletes = false;
    Triggers triggers = live_triggers(maker, property);
    for (size_t i = 0; i < triggers.count; i++)
        deletes |= triggers.items[i].reaction.value > 0;
    if (!triggers.count || (is_deletion && !deletes))
        return;
    if (is_deletion)
        uploading_bake(uploading, curve_holding(uploading->arena, binding, 0, NULL));
    if (!LAST(&triggers).all.count) {
        uploading_bake(uploading, curve_of(maker, binding, LAST(&triggers).reaction));
        if (bindings_find(&uploading->fx->controller->properties, binding) == NONE)
            return;
    }
    SceneValue rest = upload_scene_value(uploading->result, binding);
    if (rest.is_known)
        APPEND(uploading->arena, &maker->resting,
               curve_holding(uploading->arena, binding, rest.number, rest.reference));
    add_layer(maker, binding, triggers);
}

static void start_proxies(const Maker *maker)
{
    const Uploading *uploading = maker->uploading;
    for (size_t i = 0; i < maker->proxies.leaders.count; i++) {
        const char *path = maker->proxies.leaders.items[i].path;
        size_t proxy = map_get(&uploading->result->proxy_of_path, path);
        uploading->fx->controller->parameters.items[proxy].default_value =
            uploading_is_active(uploading, map_get(&uploading->addons->holder_of_path, path));
    }
}

void modular_add_reactions(Uploading *uploading, const Followers *synced_shapes)
{
    AddonList all = uploading_addons(uploading, MODULAR_SHAPE_CHANGER, MODULAR_MATERIAL_SWAP);
    if (!all.count)
        return;
    Maker maker = {uploading, modular_read_reactions(uploading, synced_shapes),
                   .proxies.leaders.index_of.arena = uploading->arena,
                   .writes_defaults = modular_writes_defaults(uploading, true)};
    for (size_t i = 0; i < maker.table.properties.count; i++) {
        maker.looks_at_objects |= binding_is_switch(maker.table.properties.items[i]);
        settle_property(&maker, i);
    }
    modular_merge_motion(uploading, all.items[0],
                         pile_clip(uploading->fx, "Reactive Component Defaults", maker.resting));
    start_proxies(&maker);
    pile_add_followers(uploading->fx, &maker.proxies);
    /* It keeps objects on for one more frame, and so changes nothing at rest. */
    if (maker.looks_at_objects)
        pile_add_shared_tree(uploading->fx, "DelayDisable",
                             holder_of(uploading, all.items[0])->path);
}

#include "import/survey.h"

#include "base/digraph.h"
#include "lower/lower.h"

#include <math.h>

bool aim_values_agree(const AimValue *a, const AimValue *b)
{
    for (size_t i = 0; i < MOST_CHANNELS && a->is_written; i++)
        if (fabs(a->at[i] - b->at[i]) > 1e-5 * (a->reference ? 1 : fmax(1, fabs(a->at[i]))))
            return false;
    return a->is_written == b->is_written;
}

const char *survey_parameter_name(const Survey *survey, size_t parameter)
{
    return survey->original->fx->parameters.items[parameter].name;
}

Usage survey_usage(const Survey *survey, size_t parameter)
{
    return original_usage(survey->original, survey_parameter_name(survey, parameter));
}

const char *survey_property_label(const Survey *survey, size_t property)
{
    return binding_label(survey->arena, survey->original->fx->properties.items[property]);
}

bool survey_replaces_layer(const Survey *survey, size_t part)
{
    size_t layer = survey->parts.items[part].layer;
    for (; part < survey->parts.count && survey->parts.items[part].layer == layer; part++)
        if (survey->parts.items[part].reason)
            return false;
    return true;
}

/* A Float that nothing sets, such as the weight of a direct tree's children. */
static bool is_constant(const Survey *survey, size_t parameter)
{
    const Original *original = survey->original;
    Usage usage = survey_usage(survey, parameter);
    return original->fx->parameters.items[parameter].type == ANIMATOR_FLOAT && !usage.listed &&
           !usage.sensor && !slicer_drivers(original->slicer, parameter).count &&
           !slicer_is_animated(original->slicer, parameter);
}

static const char *why_not_menus(const Survey *survey, const Layer *layer, size_t parameter)
{
    const char *name = survey_parameter_name(survey, parameter);
    Usage usage = original_usage(survey->original, name);
    const Descriptor *descriptor = survey->original->descriptor;
    Failure unread_menu = survey->original->unread_menu,
            unread_list = descriptor->parameters_asset.failure;
    const char *rest = NULL;
    if (text_starts_with(name, "Gesture") && usage.sensor)
        return "it follows hand gestures";
    if (usage.sensor)
        rest = text_format(survey->arena, "%s sets", usage.sensor);
    else if (survey->original->fx->parameters.items[parameter].type == ANIMATOR_TRIGGER)
        rest = "is a Trigger";
    else if (slicer_is_animated(survey->original->slicer, parameter))
        rest = "an animation sets";
    else if (survey->type_needs[parameter])
        rest = type_need_text(survey->type_needs[parameter]);
    else if (usage.has_puppet)
        rest = "a puppet sets";
    else if (!usage_is_in_menu(usage) && !(usage.listed && built_layer_suffix(layer->name)))
        rest = unread_menu
                   ? text_format(survey->arena, "may be set by a menu that cannot be read: %s",
                                 unread_menu->message)
                   : "no menu control sets";
    else if (!usage.listed && unread_list)
        rest = text_format(survey->arena, "is in a list that cannot be read: %s",
                           unread_list->message);
    else if (!usage.listed)
        rest = "is not among the expression parameters";
    return rest ? text_format(survey->arena, "it follows \"%s\", which %s", name, rest) : NULL;
}

static const char *why_not_curves(const Survey *survey, const LayerPart *part)
{
    const Controller *fx = survey->original->fx;
    for (size_t i = 0; i < part->properties.count; i++) {
        Binding binding = fx->properties.items[part->properties.items[i]];
        if (controller_animated_parameter(fx, part->properties.items[i]) != NONE)
            return text_format(survey->arena, "it animates the parameter \"%s\"",
                               binding.attribute);
        if (part->layer && layer_mask_may_block(&fx->layers.items[part->layer], binding))
            return text_format(survey->arena, "its mask may block %s",
                               survey_property_label(survey, part->properties.items[i]));
    }
    return NULL;
}

/* Ours run only for the wearer, which is the same to others only where the parameter is synced. */
static const char *why_not_action(const Survey *survey, const Behaviour *action)
{
    static const char *const reasons[] = {
        [DOES_ADD] = "a driver in it adds to a parameter",
        [DOES_RANDOM] = "a driver in it sets a parameter at random",
        [DOES_COPY] = "a driver in it copies a parameter",
        [DOES_LAYER_WEIGHT] = "it sets the weight of a layer",
        [DOES_OTHER] = "it has a behaviour that is no driver, such as Tracking Control"};
    if (reasons[action->does] || action->is_local)
        return reasons[action->does];
    const ExpressionParameter *listed = survey_usage(survey, action->target).listed;
    return listed && !listed->synced
               ? text_format(survey->arena,
                             "a driver in it runs for other players too, and sets \"%s\", which is "
                             "not synced",
                             listed->name)
               : NULL;
}

/* A curve that moves and ends where it began, of which nothing shows at rest. NULL if none does. */
static const Curve *find_flash(const Survey *survey, const State *state)
{
    const Motion *clip = state->time_parameter == NONE ? state->motion : NULL;
    for (size_t i = 0; clip && !clip->clip.loops && i < clip->clip.curves.count; i++) {
        const Curve *curve = &clip->clip.curves.items[i];
        if (survey->original->is_dead[clip->properties[i]] ||
            !keyframes_agree(curve->keys.items, &LAST(&curve->keys)))
            continue;
        for (size_t j = 1; j < curve->keys.count; j++)
            if (!keyframes_agree(curve->keys.items, &curve->keys.items[j]))
                return curve;
    }
    return NULL;
}

static const char *why_not_state(const Survey *survey, const State *state)
{
    const char *reason = NULL;
    for (size_t i = 0; i < state->actions.count && !reason; i++)
        reason = why_not_action(survey, &state->actions.items[i]);
    const Curve *flash = reason ? NULL : find_flash(survey, state);
    return flash ? text_format(survey->arena, "its clip \"%s\" moves %s and back again",
                               state->motion->name, binding_label(survey->arena, flash->binding))
                 : reason;
}

/* What holds for every part of the layer. */
static const char *why_not_layer(const Survey *survey, size_t index, const bool *is_tied)
{
    const Layer *layer = &survey->original->fx->layers.items[index];
    if (is_tied[index])
        return "it is synced with another layer, or shares its name with one";
    if (index < survey->fixed_layers)
        return "a Layer Control in another controller names it, or a later layer, by its index";
    if (layer->is_additive)
        return "it is additive";
    if (layer->weight != 1 && layer->properties.count)
        return text_format(survey->arena, "its weight is %g", layer->weight);
    if (layer->unplayed_field)
        return text_format(survey->arena, "it has a setting that cannot be followed: %s",
                           layer->unplayed_field);
    const char *reason = NULL;
    for (size_t i = 0; i < layer->states.count && !reason; i++)
        reason = why_not_state(survey, &layer->states.items[i]);
    return reason;
}

static void add_part(Survey *survey, LayerPart part, const Motion *unknown, const char *of_layer)
{
    const Layer *layer = &survey->original->fx->layers.items[part.layer];
    Indices reads = {0};
    for (size_t i = 0; i < part.reads.count; i++) {
        if (is_constant(survey, part.reads.items[i]))
            continue;
        APPEND(survey->arena, &reads, part.reads.items[i]);
        part.reason = part.reason ? part.reason : why_not_menus(survey, layer, part.reads.items[i]);
    }
    part.reads = reads;
    if (!part.reason && !reads.count && !built_layer_suffix(layer->name))
        part.reason = layer->states.count ? "the menu does not drive it" : "it is empty";
    part.reason = part.reason ? part.reason : of_layer;
    if (layer->lost_object)
        part.reason = layer_damage(survey->arena, survey->original->fx, layer)->message;
    if (!part.reason && unknown)
        part.reason = text_format(survey->arena, "a clip of it cannot be read: %s",
                                  unknown->referent.failure->message);
    part.reason = part.reason ? part.reason : why_not_curves(survey, &part);
    for (size_t i = 0; i < part.properties.count; i++)
        APPEND(survey->arena, &survey->parts_of[part.properties.items[i]], survey->parts.count);
    APPEND(survey->arena, &survey->parts, part);
}

/* The children of a direct tree, and of the plain direct trees in it. */
typedef struct {
    Survey *survey;
    LIST(const Child *) leaves;
    Map seen; /* the names of the trees on the way */
} Splitter;

static void find_leaves(Splitter *splitter, const Motion *tree)
{
    const Controller *fx = splitter->survey->original->fx;
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        if (!child->motion)
            continue;
        if (child->motion->plays == PLAYS_DIRECT && !child->motion->is_normalized &&
            is_constant(splitter->survey, child->weight) &&
            fx->parameters.items[child->weight].default_value == 1 &&
            map_add(&splitter->seen, child->motion->name))
            find_leaves(splitter, child->motion);
        else
            APPEND(splitter->survey->arena, &splitter->leaves, child);
    }
}

/* Leaves that share a property add up, and those that share a name cannot be told apart. */
static size_t *join_leaves(const Splitter *splitter, const ChildContents *contents)
{
    Arena *arena = splitter->survey->arena;
    Map first = {.arena = arena}, named = {.arena = arena};
    Edges ties = {0};
    for (size_t i = 0; i < splitter->leaves.count; i++) {
        APPEND(arena, &ties,
               (Edge){i, map_claim(&named, splitter->leaves.items[i]->motion->name, i)});
        for (size_t j = 0; j < contents[i].properties.count; j++) {
            const size_t *property = &contents[i].properties.items[j];
            if (!splitter->survey->original->is_dead[*property])
                APPEND(arena, &ties, (Edge){i, map_claim_bytes(&first, BYTES_OF(*property), i)});
        }
    }
    Digraph graph = digraph_build(arena, splitter->leaves.count, ties);
    return digraph_components(arena, &graph);
}

static void add_new(Arena *arena, Indices *list, Indices more)
{
    size_t known = list->count;
    for (size_t i = 0; i < more.count; i++)
        if (!indices_contain((Indices){list->items, known}, more.items[i]))
            APPEND(arena, list, more.items[i]);
}

/* False if the layer is not one direct tree with children. */
static bool split_layer(Survey *survey, size_t index)
{
    Arena *arena = survey->arena;
    const Layer *layer = &survey->original->fx->layers.items[index];
    const State *state = layer->states.count == 1 ? layer->states.items : NULL;
    Splitter splitter = {survey, .seen.arena = arena};
    if (state && state->motion && state->motion->plays == PLAYS_DIRECT && !state->actions.count &&
        !state->motion->is_normalized && state->time_parameter == NONE)
        find_leaves(&splitter, state->motion);

    size_t count = splitter.leaves.count;
    ChildContents *contents = NEW_ARRAY(arena, ChildContents, count);
    for (size_t i = 0; i < count; i++)
        contents[i] = controller_child_contents(arena, splitter.leaves.items[i]);
    const size_t *leader = join_leaves(&splitter, contents);
    LayerPart *parts = NEW_ARRAY(arena, LayerPart, count);
    for (size_t i = 0; i < count; i++) {
        LayerPart *part = &parts[leader[i]];
        const char *name = splitter.leaves.items[i]->motion->name;
        if (!strings_contain(part->children, name))
            APPEND(arena, &part->children, name);
        if (!*name || map_get(&splitter.seen, name) != NONE)
            part->reason = "a child of its tree has no name of its own";
        add_new(arena, &part->properties, contents[i].properties);
        add_new(arena, &part->reads, contents[i].reads);
        contents[leader[i]].unknown =
            contents[i].unknown ? contents[i].unknown : contents[leader[i]].unknown;
        part->layer = index;
    }
    for (size_t i = 0; i < count; i++)
        if (leader[i] == i)
            add_part(survey, parts[i], contents[i].unknown, NULL);
    return count > 0;
}

static bool *find_tied_layers(Arena *arena, const Controller *fx)
{
    bool *is_tied = NEW_ARRAY(arena, bool, fx->layers.count);
    Map named = {.arena = arena};
    for (size_t i = 0; i < fx->layers.count; i++) {
        size_t source = fx->layers.items[i].synced_to,
               namesake = map_claim(&named, fx->layers.items[i].name, i);
        if (source != NONE)
            is_tied[i] = is_tied[source] = true;
        if (namesake != i || !*fx->layers.items[i].name)
            is_tied[i] = is_tied[namesake] = true;
    }
    return is_tied;
}

static size_t layers_up_to_controlled(const Controller *controller, size_t layer_count)
{
    size_t count = 0;
    for (size_t i = 0; controller && i < controller->file->objects.count; i++) {
        size_t layer = controller_layer_controlled(&controller->file->objects.items[i]);
        count = layer < layer_count ? GREATER(count, layer + 1) : count;
    }
    return count;
}

Survey survey_parts(Arena *arena, const Original *original)
{
    const Controller *fx = original->fx;
    Survey survey = {arena, original, .parts_of = NEW_ARRAY(arena, Indices, fx->properties.count),
                     .rivals_of = no_indices(arena, fx->parameters.count)};
    for (size_t i = 0; i < original->setup.others.count; i++)
        survey.fixed_layers = GREATER(
            survey.fixed_layers,
            layers_up_to_controlled(original->setup.others.items[i].controller, fx->layers.count));
    survey.type_needs = NEW_ARRAY(arena, TypeNeed, fx->parameters.count);
    for (size_t i = 0; i < fx->layers.count; i++)
        layer_raise_type_needs(fx, &fx->layers.items[i], survey.type_needs);
    const bool *is_tied = find_tied_layers(arena, fx);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        const char *reason = why_not_layer(&survey, i, is_tied);
        if (reason || !split_layer(&survey, i))
            add_part(&survey, (LayerPart){i, {0}, layer->properties, layer->reads}, layer->unknown,
                     reason);
    }
    return survey;
}

#include "merge/checksum.h"

#include "config/spec.h"

#include <xxhash.h>

typedef struct {
    const Controller *controller;
    uint64_t sum;
    Map seen; /* a motion that is used again adds only when it was first met */
    bool is_there, is_unreadable;
} Summer;

static void add_text(Summer *summer, const char *text)
{
    summer->sum = text ? XXH64(text, strlen(text), summer->sum) : summer->sum + 1;
}

static void add_numbers(Summer *summer, const double *numbers, size_t count)
{
    summer->sum = XXH64(numbers, count * sizeof *numbers, summer->sum);
}

#define ADD_NUMBERS(summer, ...)                                                                   \
    add_numbers(summer, (double[]){__VA_ARGS__}, COUNT_OF(((double[]){__VA_ARGS__})))

static void add_parameter(Summer *summer, size_t parameter)
{
    add_text(summer,
             parameter == NONE ? NULL : summer->controller->parameters.items[parameter].name);
}

static bool is_new(Summer *summer, const Motion *motion)
{
    size_t count = summer->seen.count;
    return map_claim_bytes(&summer->seen, BYTES_OF(motion->index), count) == count;
}

static void add_motion(Summer *summer, const Motion *motion)
{
    if (!motion || !is_new(summer, motion)) {
        ADD_NUMBERS(summer,
                    motion ? (double)map_get_bytes(&summer->seen, BYTES_OF(motion->index)) : -1);
        return;
    }
    summer->is_unreadable |= motion->plays == PLAYS_UNKNOWN;
    ADD_NUMBERS(summer, motion->plays, motion->clip.loops, motion->is_normalized);
    add_parameter(summer, motion->parameter);
    for (size_t i = 0; i < motion->clip.curves.count; i++) {
        const Curve *curve = &motion->clip.curves.items[i];
        add_text(summer, curve->binding.path);
        add_text(summer, curve->binding.attribute);
        ADD_NUMBERS(summer, curve->binding.class_id);
        for (size_t j = 0; j < curve->keys.count; j++) {
            const Keyframe *key = &curve->keys.items[j];
            ADD_NUMBERS(summer, key->time, key->value, key->in_slope, key->out_slope);
            add_text(summer, key->reference);
        }
    }
    for (size_t i = 0; i < motion->children.count; i++) {
        ADD_NUMBERS(summer, motion->children.items[i].threshold);
        add_parameter(summer, motion->children.items[i].weight);
        add_motion(summer, motion->children.items[i].motion);
    }
}

static void add_transitions(Summer *summer, Transitions transitions)
{
    for (size_t i = 0; i < transitions.count; i++) {
        const Transition *transition = &transitions.items[i];
        ADD_NUMBERS(summer, (double)transition->state, (double)transition->machine,
                    transition->duration, transition->has_exit_time * transition->exit_time,
                    transition->can_repeat);
        for (size_t j = 0; j < transition->conditions.count; j++) {
            Condition condition = transition->conditions.items[j];
            ADD_NUMBERS(summer, condition.mode,
                        condition.mode > WHEN_FALSE ? condition.threshold : 0);
            add_parameter(summer, condition.parameter);
        }
    }
}

static void add_layer(Summer *summer, const Layer *layer)
{
    summer->is_unreadable |= layer->lost_object != 0;
    ADD_NUMBERS(summer, layer->weight, layer->is_additive, layer->mask.object != NULL);
    add_transitions(summer, layer->any_state);
    for (size_t i = 0; i < layer->machines.count; i++) {
        ADD_NUMBERS(summer, (double)layer->machines.items[i].default_state);
        add_transitions(summer, layer->machines.items[i].entries);
    }
    for (size_t i = 0; i < layer->states.count; i++) {
        const State *state = &layer->states.items[i];
        ADD_NUMBERS(summer, state->speed, state->writes_defaults);
        add_parameter(summer, state->time_parameter);
        add_motion(summer, state->motion);
        add_transitions(summer, state->transitions);
        for (size_t j = 0; j < state->actions.count; j++) {
            const Behaviour *action = &state->actions.items[j];
            ADD_NUMBERS(summer, action->does, action->value);
            add_parameter(summer, action->does <= DOES_COPY ? action->target : NONE);
        }
    }
}

/* Returns whether the tree has one of that name. `passed` holds the trees on the way. */
static bool add_children(Summer *summer, const Motion *tree, const char *name, Map *passed)
{
    bool has_one = false;
    for (size_t i = 0; i < tree->children.count; i++) {
        const Motion *child = tree->children.items[i].motion;
        if (child && text_equal(child->name, name)) {
            add_parameter(summer, tree->children.items[i].weight);
            add_motion(summer, child);
            has_one = true;
        } else if (child && child->plays == PLAYS_DIRECT && map_add(passed, child->name)) {
            has_one |= add_children(summer, child, name, passed);
        }
    }
    return has_one;
}

static Summer sum_item(Arena *arena, const Controller *controller, const char *replaced)
{
    Summer summer = {controller, .seen.arena = arena};
    add_text(&summer, replaced);
    size_t index = controller_find_layer(controller, replaced);
    bool is_there = index != NONE;
    if (is_there)
        add_layer(&summer, &controller->layers.items[index]);
    for (const char *mark = replaced; !is_there && (mark = strstr(mark, CHILD_MARK)); mark++) {
        index = controller_find_layer(controller,
                                      text_slice(arena, replaced, (size_t)(mark - replaced)));
        const Layer *layer = index == NONE ? NULL : &controller->layers.items[index];
        is_there = layer && layer->states.count && layer->states.items[0].motion &&
                   add_children(&summer, layer->states.items[0].motion, mark + strlen(CHILD_MARK),
                                &(Map){.arena = arena});
    }
    summer.is_there = is_there;
    return summer;
}

static const char *sum_text(Arena *arena, Summer summer)
{
    return summer.is_there ? text_format(arena, "%06x", (unsigned)(summer.sum >> 40)) : NULL;
}

const char *checksum_of(Arena *arena, const Controller *controller, const char *replaced)
{
    return sum_text(arena, sum_item(arena, controller, replaced));
}

ChecksumState checksum_state(Arena *arena, const Controller *controller, const FileSpec *file,
                             const char *replaced)
{
    Summer summer = sum_item(arena, controller, replaced);
    const char *sum = sum_text(arena, summer);
    if (!sum || summer.is_unreadable)
        return sum ? CHECKSUM_UNREADABLE : CHECKSUM_ABSENT;
    for (size_t i = 0; i < file->replaced_checksums.count; i++)
        if (text_equal(file->replaced_checksums.items[i].text, sum))
            return CHECKSUM_MATCHES;
    return CHECKSUM_DIFFERS;
}

/* A Float can only be compared by greater and less. So "equal" becomes two conditions, and "not
 * equal" two transitions, one after the other. */
#include "unity/float_conditions.h"

#include "unity/graft.h"

#include <math.h>

static bool contradicts(Conditions conditions, Condition added)
{
    for (size_t i = 0; i < conditions.count; i++) {
        Condition other = conditions.items[i];
        if (other.parameter == added.parameter &&
            ((other.mode == WHEN_LESS && added.mode == WHEN_GREATER &&
              other.threshold <= added.threshold) ||
             (other.mode == WHEN_GREATER && added.mode == WHEN_LESS &&
              other.threshold >= added.threshold)))
            return true;
    }
    return false;
}

static void require(Arena *arena, Alternatives *all, Condition condition)
{
    for (size_t i = 0; i < all->count; i++)
        APPEND(arena, &all->items[i], condition);
}

static void require_either(Arena *arena, Alternatives *all, Condition a, Condition b)
{
    Alternatives split = {0};
    for (size_t i = 0; i < 2 * all->count && split.count <= MOST_ALTERNATIVES; i++) {
        Conditions old = all->items[i / 2], copy = {0};
        if (contradicts(old, i % 2 ? b : a) && (i % 2 == 0 || !contradicts(old, a)))
            continue;
        for (size_t j = 0; j < old.count; j++)
            APPEND(arena, &copy, old.items[j]);
        APPEND(arena, &copy, i % 2 ? b : a);
        APPEND(arena, &split, copy);
    }
    *all = split;
}

/* VRChat rounds a Float to make an Int of it. */
static void convert(Arena *arena, Alternatives *all, Condition old, double least_true)
{
    double whole = trunc(old.threshold);
    Condition below = {WHEN_LESS, old.parameter, whole - 0.5},
              above = {WHEN_GREATER, old.parameter, whole + 0.5};
    if (old.mode == WHEN_TRUE || old.mode == WHEN_FALSE) {
        require(arena, all,
                (Condition){old.mode == WHEN_TRUE ? WHEN_GREATER : WHEN_LESS, old.parameter,
                            least_true});
    } else if (old.mode == WHEN_EQUAL) {
        require(arena, all, (Condition){WHEN_GREATER, old.parameter, below.threshold});
        require(arena, all, (Condition){WHEN_LESS, old.parameter, above.threshold});
    } else if (old.mode == WHEN_NOT_EQUAL) {
        require_either(arena, all, below, above);
    } else {
        require(arena, all, old.mode == WHEN_LESS ? below : above);
    }
}

Alternatives conditions_as_floats(Arena *arena, Conditions conditions, const double *least_true)
{
    Alternatives all = {0};
    for (size_t i = 0; i < conditions.count && !all.count; i++)
        if (least_true[conditions.items[i].parameter] > 0)
            APPEND(arena, &all, (Conditions){0});
    for (size_t i = 0; i < conditions.count && all.count && all.count <= MOST_ALTERNATIVES; i++) {
        Condition old = conditions.items[i];
        if (least_true[old.parameter] > 0)
            convert(arena, &all, old, least_true[old.parameter]);
        else
            require(arena, &all, old);
    }
    return all;
}

typedef struct {
    Arena *arena;
    const double *least_true;
} Floats;

static void convert_list(void *self, Transitions *list)
{
    const Floats *floats = self;
    Transitions converted = {0};
    for (size_t i = 0; i < list->count; i++) {
        Alternatives all =
            conditions_as_floats(floats->arena, list->items[i].conditions, floats->least_true);
        for (size_t j = 0; j < GREATER(all.count, 1); j++) {
            APPEND(floats->arena, &converted, list->items[i]);
            if (all.count)
                LAST(&converted).conditions = all.items[j];
        }
    }
    *list = converted;
}

void layer_convert_conditions(Arena *arena, Layer *layer, const double *least_true)
{
    layer_visit_transitions(layer, convert_list, &(Floats){arena, least_true});
}

static TypeNeed need_of(const Behaviour *action, int type)
{
    bool fits = type == ANIMATOR_INT ? action->value == floor(action->value)
                                     : action->value == 0 || action->value == 1;
    if (type != ANIMATOR_INT && type != ANIMATOR_BOOL)
        return NEEDS_NO_TYPE;
    switch (action->does) {
    case DOES_RANDOM:
        return NEEDS_RANDOM;
    case DOES_OTHER:
        return NEEDS_INT_FOR_AUDIO;
    case DOES_COPY:
        return NEEDS_ROUNDING;
    default:
        return fits ? NEEDS_NO_TYPE : NEEDS_ROUNDING;
    }
}

void layer_raise_type_needs(const Controller *controller, const Layer *layer, TypeNeed *needs)
{
    for (size_t i = 0; i < layer->states.count; i++)
        for (size_t j = 0; j < layer->states.items[i].actions.count; j++) {
            const Behaviour *action = &layer->states.items[i].actions.items[j];
            size_t parameter = action->does <= DOES_COPY ? action->target : action->source;
            if (parameter == NONE)
                continue;
            TypeNeed need = need_of(action, controller->parameters.items[parameter].type);
            needs[parameter] = GREATER(needs[parameter], need);
        }
}

const char *type_need_text(TypeNeed need)
{
    return need == NEEDS_RANDOM          ? "a driver sets at random"
           : need == NEEDS_INT_FOR_AUDIO ? "Play Audio chooses its clip by"
                                         : "a driver sets to a value that must be rounded";
}

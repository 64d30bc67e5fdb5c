/* The parameters of the merged controller. The avatar's keep their places, and one that a toggle
 * shares becomes a Float. */
#include "merge/stages.h"

#include "unity/float_conditions.h"

/* Under half of the smallest step in which VRChat syncs a Float. */
#define LEAST_TRUE_FLOAT 0.001

/* The parameters that any text in some layers names, even one that Unity no longer reads. */
typedef struct {
    const Controller *fx;
    bool *is_named;
} Mentions;

static void note_mention(void *self, const Json *node)
{
    Mentions *mentions = self;
    size_t index =
        node->kind == JSON_STRING ? map_get(&mentions->fx->parameter_of_name, node->string) : NONE;
    if (index != NONE)
        mentions->is_named[index] = true;
}

static const bool *find_mentions(Arena *arena, const Merged *merged, bool of_dropped)
{
    const Controller *own = merged->job.own.fx;
    Mentions mentions = {own, NEW_ARRAY(arena, bool, own->parameters.count)};
    bool is_any_dropped = false;
    for (size_t i = 0; i < own->layers.count; i++)
        is_any_dropped |= fate_drops(&merged->fates[i]) || merged->fates[i].replaced.children.count;
    if (is_any_dropped)
        merge_reach(arena, merged, of_dropped, note_mention, &mentions);
    return mentions.is_named;
}

static const char *type_name(int type)
{
    return type == ANIMATOR_FLOAT  ? "a Float"
           : type == ANIMATOR_INT  ? "an Int"
           : type == ANIMATOR_BOOL ? "a Bool"
                                   : "a Trigger";
}

static const TypeNeed *find_type_needs(Arena *arena, const Merged *merged)
{
    const Controller *own = merged->job.own.fx;
    TypeNeed *needs = NEW_ARRAY(arena, TypeNeed, own->parameters.count);
    for (size_t i = 0; i < own->layers.count; i++)
        if (!fate_drops(&merged->fates[i]))
            layer_raise_type_needs(own, &own->layers.items[i], needs);
    return needs;
}

static AnimatorParameter converted(Merged *merged, size_t index, int wanted, TypeNeed need)
{
    const Plan *plan = merged->job.plan;
    AnimatorParameter own = merged->job.own.fx->parameters.items[index];
    if (own.type == wanted)
        return own;
    size_t ours = map_get(&plan->parameter_of_name, own.name);
    bool is_only_tested = ours != NONE && plan_own_parameter(plan, own.name) == NONE;
    const char *hint = is_only_tested ? "have a driver copy it to a Float, and test that one"
                                      : "give the toggle another parameterName";
    bool is_random = need == NEEDS_RANDOM;
    if (wanted != ANIMATOR_FLOAT || own.type == ANIMATOR_TRIGGER || is_random) {
        REPORT_ERROR(&merged->clashes, "parameter-clash", provenance_span(own.from),
                     "\"%s\" is %s%s in this controller, and the toggles need %s", own.name,
                     type_name(own.type), is_random ? " that a driver sets at random" : "",
                     type_name(wanted))
            ->hint = hint;
        return own;
    }
    if (need)
        REPORT_WARNING(&merged->faults, "parameter-clash", provenance_span(own.from),
                       "\"%s\" is %s that %s, and that may stop working once the toggles make it a "
                       "Float",
                       own.name, type_name(own.type), type_need_text(need))
            ->hint = hint;
    bool is_whole = ours != NONE && plan->parameters.items[ours].type != PARAMETER_FLOAT;
    merged->least_true[index] = is_whole ? LEAST_TRUE_WHOLE : LEAST_TRUE_FLOAT;
    own.type = ANIMATOR_FLOAT;
    return own;
}

/* Nothing in a controller can mark a parameter as a build's. Those of an earlier merge stand from
 * WEIGHT_PARAMETER on, and only its layers name them. */
void merge_fx_parameters(Arena *arena, Merged *merged, Controller *fx)
{
    const Controller *own = merged->job.own.fx, *ours = merged->ours.fx;
    const bool *in_dropped = find_mentions(arena, merged, true),
               *in_kept = find_mentions(arena, merged, false);
    const TypeNeed *needs = find_type_needs(arena, merged);
    size_t first_built = map_get(&own->parameter_of_name, WEIGHT_PARAMETER);
    merged->least_true = NEW_ARRAY(arena, double, own->parameters.count);
    for (size_t i = 0; i < own->parameters.count && own->parameters.items[i].from.node; i++) {
        const char *name = own->parameters.items[i].name;
        size_t same = map_get(&ours->parameter_of_name, name);
        bool was_ours = i >= first_built && in_dropped[i] && !in_kept[i],
             is_freed = merged->replacement && !in_kept[i] &&
                        replacement_frees(merged->replacement, merged->job.plan, name);
        if (same != NONE)
            controller_declare(
                fx, was_ours ? ours->parameters.items[same]
                             : converted(merged, i, ours->parameters.items[same].type, needs[i]));
        else if (!was_ours && !is_freed)
            controller_declare(fx, own->parameters.items[i]);
    }
    for (size_t i = 0; i < ours->parameters.count; i++)
        controller_declare(fx, ours->parameters.items[i]);
}

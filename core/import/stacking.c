/* Stacks up the chains that the layers have for each aim, the last layer's on top, and hands each
 * rule to a toggle of its parameter. A rule's toggle depends on that of the rule below it. */
#include "import/composer.h"

/* A rule, with where it comes from. */
typedef struct {
    WatchedRule rule;
    size_t part;
    KeyKind kind;
} StackedRule;

typedef struct {
    Aim aim;
    LIST(StackedRule) steps; /* the highest first */
    AimValue base;
    size_t base_part;
    KeyKind base_kind;
} AimStack;

/* A member of a group is one toggle, whatever it is asked to do; the proof tells if that will not
 * do.
 */
static size_t toggle_for(Draft *draft, const StackedRule *step, bool is_lowest, bool leaves)
{
    const WatchedRule *rule = &step->rule;
    DraftToggle wanted = {.parameter = rule->parameter,
                          rule->member,
                          rule->thresholds,
                          rule->is_smooth,
                          draft->survey->parts.items[step->part].fade,
                          !is_lowest ? OFF_UNDECIDED
                          : leaves   ? OFF_LEAVES
                                     : OFF_WRITES,
                          .part = step->part};
    Indices candidates = draft->toggles_of[rule->parameter];
    for (size_t i = 0; i < candidates.count; i++) {
        DraftToggle *toggle = &draft->toggles.items[candidates.items[i]];
        bool fits = toggle->thresholds.off == wanted.thresholds.off &&
                    toggle->thresholds.on == wanted.thresholds.on &&
                    toggle->is_smooth == wanted.is_smooth && toggle->fade == wanted.fade &&
                    (!toggle->when_off || !wanted.when_off || toggle->when_off == wanted.when_off);
        if (!same_member(toggle->member, wanted.member) ||
            !(fits || draft_is_in_group(draft, rule->parameter)))
            continue;
        toggle->when_off = toggle->when_off ? toggle->when_off : wanted.when_off;
        toggle->part = GREATER(toggle->part, step->part);
        return candidates.items[i];
    }
    return draft_add_toggle(draft, wanted);
}

static size_t node_of(const Draft *draft, size_t parameter)
{
    size_t rivals = draft->survey->rivals_of[parameter];
    return rivals != NONE && draft->is_group[rivals]
               ? draft->survey->rivals.items[rivals].members.items[0]
               : parameter;
}

static void add_dependency(Draft *draft, size_t upper, size_t lower)
{
    DraftToggle *toggle = &draft->toggles.items[upper];
    size_t node = node_of(draft, draft->toggles.items[lower].parameter);
    for (size_t i = 0; i < toggle->lower.count; i++)
        if (node_of(draft, draft->toggles.items[toggle->lower.items[i]].parameter) == node)
            return;
    APPEND(draft->arena, &toggle->lower, lower);
}

/* A value that is the same in every state still has to be written by some toggle. */
static void hold_constant(Draft *draft, AimStack *stack)
{
    const Survey *survey = draft->survey;
    const LayerPart *part = &survey->parts.items[stack->base_part];
    const Original *original = survey->original;
    bool is_needless = true;
    for (size_t i = 0; i < stack->aim.count; i++) {
        size_t property = stack->aim.properties[i];
        Shown scene = original_scene_value(original, original->fx->properties.items[property]);
        is_needless &= !scene.doubt && fabs(scene.number - stack->base.at[i]) < 1e-6 &&
                       survey->parts_of[property].count == 1;
    }
    if (is_needless || !part->reads.count)
        return;
    size_t parameter = part->reads.items[0];
    bool is_int = survey_usage(draft->survey, parameter).listed->type == PARAMETER_INT;
    Values members =
        original_int_values(draft->arena, original, survey_parameter_name(survey, parameter));
    StackedRule step = {{parameter, is_int ? LAST(&members) : NAN, {0, 1}, .on = stack->base},
                        stack->base_part,
                        stack->base_kind};
    if (stack->base_kind == KEY_MESH) { /* that key cannot say "off" and "on" alike */
        stack->base.at[0] = stack->base.at[0] <= 0;
        step.rule.thresholds = is_int ? step.rule.thresholds : (Range){-1, 0};
        for (size_t i = 0; is_int && i + 1 < members.count; i++) {
            APPEND(draft->arena, &stack->steps, step);
            LAST(&stack->steps).rule.member = members.items[i];
        }
    }
    APPEND(draft->arena, &stack->steps, step);
}

static void hand_out(Composer *composer, AimStack *stack)
{
    Draft *draft = composer->draft;
    if (!stack->steps.count && stack->base.is_written)
        hold_constant(draft, stack);
    size_t below = NONE, level = NONE; /* a toggle of the node below, and of this one */
    for (size_t i = stack->steps.count; i-- > 0;) {
        const StackedRule *step = &stack->steps.items[i];
        if (level != NONE && node_of(draft, draft->toggles.items[level].parameter) !=
                                 node_of(draft, step->rule.parameter))
            below = level;
        Effect effect = {stack->aim, step->kind, step->part, stack->base, step->rule.on};
        if (!effect.on.is_written) {
            composer_keep(
                composer, step->part,
                text_format(draft->survey->arena, "one of its inputs makes it let go of %s",
                            survey_property_label(draft->survey, stack->aim.properties[0])));
            return;
        }
        effect.off.is_written &= below == NONE;
        effect.kind =
            effect.kind == KEY_MESH && effect.on.at[0] <= 0 ? KEY_INVERSE_MESH : effect.kind;
        level = toggle_for(draft, step, below == NONE, !stack->base.is_written);
        /* A member that must write something while off writes the scene's value for the rest. */
        effect.off.is_written |= below == NONE && effect.kind != KEY_SWAP &&
                                 draft->toggles.items[level].when_off == OFF_WRITES;
        APPEND(draft->arena, &draft->toggles.items[level].effects, effect);
        if (below != NONE)
            add_dependency(draft, level, below);
    }
}

/* A rule on what a higher one has settled never applies, or always does. */
static void add_step(Draft *draft, AimStack *stack, StackedRule step)
{
    for (size_t i = 0; i < stack->steps.count; i++) {
        const WatchedRule *higher = &stack->steps.items[i].rule;
        if (higher->parameter != step.rule.parameter ||
            !same_member(higher->member, step.rule.member) ||
            survey_usage(draft->survey, higher->parameter).listed->type == PARAMETER_FLOAT)
            continue;
        if (higher->thresholds.on != step.rule.thresholds.on)
            stack->base = step.rule.on;
        return;
    }
    APPEND(draft->arena, &stack->steps, step);
}

static void add_chain(Draft *draft, AimStack *stack, size_t part, const Chain *chain)
{
    KeyKind kind = keys_kind(draft->survey->original, chain);
    stack->aim = chain->aim;
    for (size_t i = 0; i < chain->rules.count && !stack->base.is_written; i++)
        add_step(draft, stack, (StackedRule){chain->rules.items[i], part, kind});
    if (stack->base.is_written)
        return;
    stack->base = chain->base;
    stack->base_part = part;
    stack->base_kind = kind;
}

static bool plays_clip(const Chain *chain, const char *clip)
{
    for (size_t i = 0; i < chain->rules.count; i++)
        if (chain->rules.items[i].on.clip == clip)
            return true;
    return chain->base.clip == clip;
}

/* A clip of the user's comes with all its curves, even one that later layers always override. A
 * file has no way to put that one out of sight. */
static void check_overridden(Composer *composer, size_t index, const Chain *overridden)
{
    const Survey *survey = composer->draft->survey;
    const LayerPart *part = &survey->parts.items[index];
    for (size_t i = 0; i < part->chains.count; i++) {
        const Chain *chain = &part->chains.items[i];
        if (keys_kind(survey->original, chain) != KEY_NONE)
            continue;
        for (size_t j = 0; j < chain->rules.count; j++)
            if (chain->rules.items[j].on.clip &&
                plays_clip(overridden, chain->rules.items[j].on.clip))
                composer_keep(
                    composer, index,
                    text_format(survey->arena,
                                "only its own clip can say %s, and that also has %s, which a later "
                                "layer overrides",
                                survey_property_label(survey, chain->aim.properties[0]),
                                survey_property_label(survey, overridden->aim.properties[0])));
    }
}

void stacking_compose(Composer *composer)
{
    Draft *draft = composer->draft;
    const Survey *survey = draft->survey;
    size_t count = survey->original->fx->properties.count;
    AimStack *stacks = NEW_ARRAY(draft->arena, AimStack, count);
    for (size_t i = survey->parts.count; i-- > 0;) {
        const LayerPart *part = &survey->parts.items[i];
        for (size_t j = 0; j < part->chains.count && !part->reason; j++) {
            const Chain *chain = &part->chains.items[j];
            AimStack *stack = &stacks[chain->aim.properties[0]];
            if (stack->base.is_written && keys_kind(survey->original, chain) != KEY_NONE)
                check_overridden(composer, i, chain);
            add_chain(draft, stack, i, chain);
        }
    }
    for (size_t i = 0; i < count; i++)
        if (stacks[i].aim.count)
            hand_out(composer, &stacks[i]);
}

/* Stacks up the chains that the layers have for each aim, the last layer's on top, and hands each
 * rule to a toggle of its parameter. A rule's toggle depends on that of the rule below it. */
#include "import/composer.h"

/* A rule, with where it comes from. */
typedef struct {
    Rule rule;
    size_t part;
    KeyKind kind;
} Rung;

typedef struct {
    Aim aim;
    LIST(Rung) rungs; /* the highest first */
    Look base;
    size_t base_part;
    KeyKind base_kind;
} Ladder;

/* A member of a group is one toggle, whatever it is asked to do; the proof tells if that will not
 * do.
 */
static size_t toggle_for(Draft *draft, const Rung *rung, bool is_lowest, bool leaves)
{
    const Rule *rule = &rung->rule;
    DraftToggle wanted = {.parameter = rule->parameter,
                          rule->member,
                          rule->thresholds,
                          rule->is_smooth,
                          draft->survey->parts.items[rung->part].fade,
                          !is_lowest ? OFF_UNDECIDED
                          : leaves   ? OFF_LEAVES
                                     : OFF_WRITES,
                          .part = rung->part};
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
        toggle->part = GREATER(toggle->part, rung->part);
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
static void hold_constant(Draft *draft, Ladder *ladder)
{
    const Survey *survey = draft->survey;
    const Part *part = &survey->parts.items[ladder->base_part];
    const Original *original = survey->original;
    bool is_needless = true;
    for (size_t i = 0; i < ladder->aim.count; i++) {
        size_t property = ladder->aim.properties[i];
        Shown scene = original_scene_value(original, original->fx->properties.items[property]);
        is_needless &= !scene.doubt && fabs(scene.number - ladder->base.at[i]) < 1e-6 &&
                       survey->parts_of[property].count == 1;
    }
    if (is_needless || !part->reads.count)
        return;
    size_t parameter = part->reads.items[0];
    bool is_int = survey_usage(draft->survey, parameter).listed->type == EXPRESSION_INT;
    Values members =
        original_int_values(draft->arena, original, survey_parameter_name(survey, parameter));
    Rung rung = {{parameter, is_int ? LAST(&members) : NAN, {0, 1}, .on = ladder->base},
                 ladder->base_part,
                 ladder->base_kind};
    if (ladder->base_kind == KEY_MESH) { /* that key cannot say "off" and "on" alike */
        ladder->base.at[0] = ladder->base.at[0] <= 0;
        rung.rule.thresholds = is_int ? rung.rule.thresholds : (Range){-1, 0};
        for (size_t i = 0; is_int && i + 1 < members.count; i++) {
            APPEND(draft->arena, &ladder->rungs, rung);
            LAST(&ladder->rungs).rule.member = members.items[i];
        }
    }
    APPEND(draft->arena, &ladder->rungs, rung);
}

static void hand_out(Composer *composer, Ladder *ladder)
{
    Draft *draft = composer->draft;
    if (!ladder->rungs.count && ladder->base.is_written)
        hold_constant(draft, ladder);
    size_t below = NONE, level = NONE; /* a toggle of the node below, and of this one */
    for (size_t i = ladder->rungs.count; i-- > 0;) {
        const Rung *rung = &ladder->rungs.items[i];
        if (level != NONE && node_of(draft, draft->toggles.items[level].parameter) !=
                                 node_of(draft, rung->rule.parameter))
            below = level;
        Effect effect = {ladder->aim, rung->kind, rung->part, ladder->base, rung->rule.on};
        if (!effect.on.is_written) {
            composer_keep(
                composer, rung->part,
                text_format(draft->survey->arena, "one of its inputs makes it let go of %s",
                            survey_property_label(draft->survey, ladder->aim.properties[0])));
            return;
        }
        effect.off.is_written &= below == NONE;
        effect.kind =
            effect.kind == KEY_MESH && effect.on.at[0] <= 0 ? KEY_INVERSE_MESH : effect.kind;
        level = toggle_for(draft, rung, below == NONE, !ladder->base.is_written);
        /* A member that must write something while off writes the scene's value for the rest. */
        effect.off.is_written |= below == NONE && effect.kind != KEY_SWAP &&
                                 draft->toggles.items[level].when_off == OFF_WRITES;
        APPEND(draft->arena, &draft->toggles.items[level].effects, effect);
        if (below != NONE)
            add_dependency(draft, level, below);
    }
}

/* A rule on what a higher one has settled never applies, or always does. */
static void add_rung(Draft *draft, Ladder *ladder, Rung rung)
{
    for (size_t i = 0; i < ladder->rungs.count; i++) {
        const Rule *higher = &ladder->rungs.items[i].rule;
        if (higher->parameter != rung.rule.parameter ||
            !same_member(higher->member, rung.rule.member) ||
            survey_usage(draft->survey, higher->parameter).listed->type == EXPRESSION_FLOAT)
            continue;
        if (higher->thresholds.on != rung.rule.thresholds.on)
            ladder->base = rung.rule.on;
        return;
    }
    APPEND(draft->arena, &ladder->rungs, rung);
}

static void add_chain(Draft *draft, Ladder *ladder, size_t part, const Chain *chain)
{
    KeyKind kind = keys_kind(draft->survey->original, chain);
    ladder->aim = chain->aim;
    for (size_t i = 0; i < chain->rules.count && !ladder->base.is_written; i++)
        add_rung(draft, ladder, (Rung){chain->rules.items[i], part, kind});
    if (ladder->base.is_written)
        return;
    ladder->base = chain->base;
    ladder->base_part = part;
    ladder->base_kind = kind;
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
    const Part *part = &survey->parts.items[index];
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

void ladders_compose(Composer *composer)
{
    Draft *draft = composer->draft;
    const Survey *survey = draft->survey;
    size_t count = survey->original->fx->properties.count;
    Ladder *ladders = NEW_ARRAY(draft->arena, Ladder, count);
    for (size_t i = survey->parts.count; i-- > 0;) {
        const Part *part = &survey->parts.items[i];
        for (size_t j = 0; j < part->chains.count && !part->reason; j++) {
            const Chain *chain = &part->chains.items[j];
            Ladder *ladder = &ladders[chain->aim.properties[0]];
            if (ladder->base.is_written && keys_kind(survey->original, chain) != KEY_NONE)
                check_overridden(composer, i, chain);
            add_chain(draft, ladder, i, chain);
        }
    }
    for (size_t i = 0; i < count; i++)
        if (ladders[i].aim.count)
            hand_out(composer, &ladders[i]);
}

/* Stacks up the chains that the layers have for each aim, the last layer's on top, and hands each
 * rule to a toggle of its parameter. A rule's toggle depends on that of the rule below it. */
#include "import/draft.h"

#include <math.h>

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

typedef struct {
    Draft *draft;
    bool is_sound;
} Composer;

static void keep(Composer *composer, size_t part, const char *reason)
{
    composer->draft->survey->parts.items[part].reason = reason;
    composer->is_sound = false;
}

static bool same_member(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static bool is_in_group(const Draft *draft, size_t parameter)
{
    size_t rivals = draft->survey->rivals_of[parameter];
    return survey_usage(draft->survey, parameter).listed->type == EXPRESSION_INT ||
           (rivals != NONE && draft->is_group[rivals]);
}

static size_t add_toggle(Draft *draft, DraftToggle toggle)
{
    APPEND(draft->arena, &draft->toggles_of[toggle.parameter], draft->toggles.count);
    APPEND(draft->arena, &draft->toggles, toggle);
    return draft->toggles.count - 1;
}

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
            !(fits || is_in_group(draft, rule->parameter)))
            continue;
        toggle->when_off = toggle->when_off ? toggle->when_off : wanted.when_off;
        toggle->part = GREATER(toggle->part, rung->part);
        return candidates.items[i];
    }
    return add_toggle(draft, wanted);
}

static size_t plain_toggle_for(Draft *draft, size_t parameter, double member, size_t part)
{
    Indices candidates = draft->toggles_of[parameter];
    size_t found = NONE;
    for (size_t i = candidates.count; i-- > 0;)
        if (same_member(draft->toggles.items[candidates.items[i]].member, member))
            found = candidates.items[i];
    return found != NONE
               ? found
               : add_toggle(draft,
                            (DraftToggle){.parameter = parameter, member, {0, 1}, .part = part});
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
            keep(composer, rung->part,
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
                keep(
                    composer, index,
                    text_format(survey->arena,
                                "only its own clip can say %s, and that also has %s, which a later "
                                "layer overrides",
                                survey_property_label(survey, chain->aim.properties[0]),
                                survey_property_label(survey, overridden->aim.properties[0])));
    }
}

static void compose_ladders(Composer *composer)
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

static const Press *press_of(const Part *part, size_t parameter, double value)
{
    for (size_t i = 0; i < part->presses.count; i++)
        if (part->presses.items[i].button.parameter == parameter &&
            part->presses.items[i].button.value == value)
            return &part->presses.items[i];
    return NULL;
}

/* A preset names toggles, so what it sets needs one, even if only layers that are kept read it. */
static void take_what_is_set(const Draft *draft, size_t part, size_t *takers)
{
    const Part *own = &draft->survey->parts.items[part];
    for (size_t i = 0; i < own->presses.count && !own->reason; i++)
        for (size_t j = 0; j < own->presses.items[i].sets.count; j++) {
            size_t parameter = own->presses.items[i].sets.items[j].parameter;
            Usage usage = survey_usage(draft->survey, parameter);
            if (takers[parameter] == NONE && usage.listed && !usage.sensor && !usage.has_puppet)
                takers[parameter] = part;
        }
}

/* For each parameter, a part that stays converted and reads, groups or sets it; else NONE. */
static size_t *find_takers(Draft *draft)
{
    const Survey *survey = draft->survey;
    size_t *takers = no_indices(draft->arena, survey->original->fx->parameters.count);
    for (size_t i = 0; i < survey->parts.count; i++) {
        const Part *part = &survey->parts.items[i];
        for (size_t j = 0; j < part->reads.count && !part->reason; j++) {
            size_t parameter = part->reads.items[j], rivals = survey->rivals_of[parameter];
            takers[parameter] =
                takers[parameter] == NONE || part->presses.count ? i : takers[parameter];
            if (rivals == NONE || !part->has_drivers)
                continue;
            draft->is_group[rivals] = true;
            Indices members = survey->rivals.items[rivals].members;
            for (size_t k = 0; k < members.count; k++)
                takers[members.items[k]] = i;
        }
    }
    for (size_t i = 0; i < survey->parts.count; i++)
        take_what_is_set(draft, i, takers);
    return takers;
}

static void give_controls(Draft *draft, OwnedControls controls, const size_t *takers)
{
    const Survey *survey = draft->survey;
    for (size_t i = 0; i < controls.count; i++) {
        const OwnedControl *owned = &controls.items[i];
        size_t parameter =
            map_get(&survey->original->fx->parameter_of_name, owned->parameter->name);
        size_t part = parameter == NONE ? NONE : takers[parameter];
        if (part == NONE)
            continue;
        const Press *press = press_of(&survey->parts.items[part], parameter, owned->control->value);
        if (press) {
            APPEND(draft->arena, &draft->presets, (DraftPreset){owned, press, part});
            continue;
        }
        size_t index = plain_toggle_for(
            draft, parameter,
            owned->parameter->type == EXPRESSION_INT ? owned->control->value : NAN, part);
        if (owned->control->type == EXPRESSION_BUTTON && is_in_group(draft, parameter))
            continue; /* a member cannot be a button, so the control stays the avatar's */
        DraftToggle *toggle = &draft->toggles.items[index];
        toggle->control = owned;
        toggle->name = owned->control->name;
        toggle->menu = owned->menu;
        APPEND(draft->arena, &draft->order, index);
    }
}

/* Each of them needs a toggle, or the file would lose its default. */
static void cover_parameters(Draft *draft, const size_t *takers)
{
    const Survey *survey = draft->survey;
    for (size_t i = 0; i < survey->original->fx->parameters.count; i++) {
        if (takers[i] == NONE || (survey->parts.items[takers[i]].presses.count &&
                                  usage_is_button(survey_usage(draft->survey, i))))
            continue;
        const ExpressionParameter *listed = survey_usage(draft->survey, i).listed;
        if (listed->type != EXPRESSION_INT)
            plain_toggle_for(draft, i, NAN, takers[i]);
        else if (listed->default_value != 0 || !draft->toggles_of[i].count)
            plain_toggle_for(draft, i, listed->default_value != 0 ? listed->default_value : 1,
                             takers[i]);
    }
}

/* A hidden toggle is called after a shown one of its parameter, or else after the parameter. */
static void name_hidden(Draft *draft)
{
    Map taken = {.arena = draft->arena};
    for (size_t i = 0; i < draft->order.count; i++) {
        const char *name = draft->toggles.items[draft->order.items[i]].name;
        if (!map_add(&taken, name))
            map_add(&draft->shared_names, name);
    }
    for (size_t i = 0; i < draft->toggles.count; i++) {
        DraftToggle *toggle = &draft->toggles.items[i];
        if (toggle->control)
            continue;
        const DraftToggle *first =
            &draft->toggles.items[draft->toggles_of[toggle->parameter].items[0]];
        const char *stem = survey_parameter_name(draft->survey, toggle->parameter);
        stem = !isnan(toggle->member) ? text_format(draft->arena, "%s %g", stem, toggle->member)
               : first->control       ? first->name
                                      : stem;
        toggle->name = stem;
        for (size_t number = 2; !map_add(&taken, toggle->name); number++)
            toggle->name = text_format(draft->arena, "%s (%zu)", stem, number);
        toggle->menu = first->control ? first->menu : "/";
        APPEND(draft->arena, &draft->order, i);
    }
}

size_t draft_toggle_for(const Draft *draft, Assignment assignment)
{
    Indices candidates = draft->toggles_of[assignment.parameter];
    size_t other = NONE;
    for (size_t i = 0; i < candidates.count; i++) {
        double member = draft->toggles.items[candidates.items[i]].member;
        if (isnan(member) || member == assignment.value)
            return candidates.items[i];
        other = assignment.value == 0 ? candidates.items[i] : NONE;
    }
    return other;
}

static void check_presses(Composer *composer, size_t index)
{
    Draft *draft = composer->draft;
    const Survey *survey = draft->survey;
    const Part *part = &survey->parts.items[index];
    size_t owned = 0;
    for (size_t i = 0; i < draft->presets.count; i++)
        owned += draft->presets.items[i].part == index;
    if (owned < part->presses.count)
        keep(composer, index,
             "a button of it also drives another layer, or cannot be written as a preset");
    for (size_t i = 0; i < part->presses.count && !part->reason; i++) {
        const Press *press = &part->presses.items[i];
        if (draft->toggles_of[press->button.parameter].count)
            keep(composer, index, "its button both sets parameters and animates something");
        for (size_t j = 0; j < press->sets.count && !part->reason; j++)
            if (draft_toggle_for(draft, press->sets.items[j]) == NONE)
                keep(composer, index,
                     text_format(survey->arena, "it sets \"%s\", which no toggle can stand for",
                                 survey_parameter_name(survey, press->sets.items[j].parameter)));
    }
}

bool draft_compose(Arena *arena, Survey *survey, OwnedControls controls, Draft *draft)
{
    *draft = (Draft){
        arena, survey,
        .toggles_of = NEW_ARRAY(arena, Indices, survey->original->fx->parameters.count),
        .is_group = NEW_ARRAY(arena, bool, survey->rivals.count), .shared_names.arena = arena};
    Composer composer = {draft, true};
    const size_t *takers = find_takers(draft);
    compose_ladders(&composer);
    give_controls(draft, controls, takers);
    cover_parameters(draft, takers);
    name_hidden(draft);
    for (size_t i = 0; i < survey->parts.count; i++)
        if (!survey->parts.items[i].reason && survey->parts.items[i].presses.count)
            check_presses(&composer, i);
    for (size_t i = 0; i < draft->toggles.count; i++)
        if (!keys_can_write(draft->toggles.items[i].effects))
            keep(&composer, draft->toggles.items[i].part,
                 "it has a curve that no key can say, in a clip that is no .anim file of its own");
    return composer.is_sound;
}
